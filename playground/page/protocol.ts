// What the WebAssembly module is asked, and what it answers. `src/` has the same types in Rust.

/** The text of each file, by its name. */
export type Files = Record<string, string>;

export type Request =
  | { action: "certify" | "explain"; name: string; beside: Files }
  | { action: "open"; name: string }
  | { action: "export" };

export type Answer = { report: Report } | { source: string } | { session: Session };

export interface Session {
  name: string;
  files: Files;
}

export type Status = "proved" | "hole" | "refused" | "unusable";

export interface Report {
  status: Status;
  findings: Finding[];
  /** Present only if the kernel has accepted the certificate. */
  theory: Theory | null;
  certificate: string | null;
}

export interface Theory {
  declarations: string[];
  theorems: Theorem[];
  notes: string[];
}

export interface Theorem {
  name: string;
  statement: string;
  is_proved: boolean;
  contract: string | null;
  verdict: string;
}

/** With the status `proved`, it is a warning. */
export interface Finding {
  status: Status;
  message: string;
  details: string[];
  theorem: string | null;
  place: { file: string; line: number; range: [number, number] | null } | null;
  run: Run | null;
  hints: string[];
}

export interface Run {
  summary: string;
  columns: string[];
  constants: Binding[];
  start: Binding[];
  steps: Step[];
  repeats_from: number | null;
}

export interface Step {
  number: number;
  column: number;
  file: string | null;
  line: number | null;
  code: string;
  action: string;
  state: Binding[];
}

export interface Binding {
  name: string;
  value: string;
  /** Whether the step changed it. At the start, whether the run depends on it. */
  marked: boolean;
}

/** A file with its name, which is part of its certificate. */
export interface Source {
  name: string;
  text: string;
}

export interface Example extends Source {
  title: string;
  group: string;
}

/** From the page to the worker. */
export interface Job {
  module: WebAssembly.Module;
  request: Request;
  file: Uint8Array;
}

/** From the worker to the page. */
export type Reply = { answer: Answer } | { crash: string };
