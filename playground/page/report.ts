// A report, as the right half of the page shows it.

import { button, type Child, counted, element, phrases, sentence } from "./dom";
import type { Editor } from "./editor";
import { highlighted } from "./language";
import type { Finding, Report, Status, Theorem, Theory } from "./protocol";
import { runView } from "./run";

export interface Verdict {
  kind: Status | "busy" | "stopped" | "crashed";
  title: string;
  text: string;
}

/** `file` is the name of a file that was opened, if the report is not about the editor's text. */
export function verdictOf({ status, theory, findings }: Report, file?: string): Verdict {
  const warnings = findings.filter((it) => it.status === "proved").length;
  const say = (title: string, text: string): Verdict => ({
    kind: status,
    title,
    text: [
      text,
      warnings > 0 && `${counted(warnings, "warning")}.`,
      file !== undefined && `This is about the file \`${file}\`, not the text in the editor.`,
    ]
      .filter(Boolean)
      .join(" "),
  });
  if (theory) {
    const all = counted(theory.theorems.length, "theorem");
    if (status === "proved")
      return say("Proved", `The kernel has accepted the certificate of ${all}.`);
    const open = theory.theorems.filter((it) => !it.is_proved).length;
    const rest = `${open} of ${all} ${open === 1 ? "rests" : "rest"} on a hole, such as \`sorry\`.`;
    return say("Not proved", open > 0 ? rest : "The certificate has a hole.");
  }
  if (file !== undefined)
    return say(status === "refused" ? "Refused by the kernel" : "Cannot be read", "");
  const errors = `${counted(findings.length - warnings, "error")}.`;
  if (findings.some((it) => it.run && it.status !== "proved")) {
    return say(
      "The program is wrong",
      `${errors} Choose a step of a run to see its line and its state.`,
    );
  }
  return say(status === "refused" ? "Not proved" : "Cannot be checked", errors);
}

export function reportView({ findings, theory, certificate }: Report, editor: Editor): Child[] {
  // A run of the real threads is the easiest to follow, so it comes first.
  const hasThreads = ({ run, status }: Finding) =>
    Number(
      status !== "proved" &&
        run !== null &&
        run.columns.length > 1 &&
        !run.columns.includes("environment"),
    );
  const ordered = findings.toSorted((a, b) => hasThreads(b) - hasThreads(a));
  const wrong = new Set(
    findings.filter((it) => it.run && it.status !== "proved").map((it) => it.theorem),
  );
  return [
    ...ordered.map((it) => findingView(it, wrong.has(it.theorem), editor)),
    ...(theory ? theoryView(theory, certificate === null) : []),
  ];
}

/** Once a run shows that its program `isWrong`, the prover's own account is folded away. */
function findingView(finding: Finding, isWrong: boolean, editor: Editor): HTMLElement {
  const { status, message, theorem, place, run, hints } = finding;
  const range = place?.range;
  const where = range
    ? button({ class: "link" }, `line ${place.line}`, () => editor.select(range))
    : place && `${place.file}, line ${place.line}`;
  const use = (hint: string) =>
    range &&
    button({}, `Use “${hint}”`, () => {
      editor.select(range);
      editor.insert(hint);
    });

  const isAboutRun = (line: string) => run !== null && line.endsWith(run.summary);
  const details = finding.details.filter((it) => !isAboutRun(it));
  const list =
    details.length > 0 &&
    element(
      "ul",
      {},
      details.map((it) => element("li", {}, phrases(it))),
    );
  const isFolded = isWrong && details.length > 1;
  const lines = { file: editor.source.name, mark: (line: number | null) => editor.markLine(line) };
  return element(
    "article",
    { class: status === "proved" ? "finding warning" : "finding error" },
    element(
      "p",
      { class: "where" },
      element("b", {}, status === "proved" ? "Warning" : "Error"),
      theorem && [" in ", element("code", {}, theorem)],
      where && [" at ", where],
    ),
    element("h3", {}, sentence(message)),
    isFolded ? element("details", {}, element("summary", {}, "Where the proof fails"), list) : list,
    hints.length > 0 && element("p", { class: "hints" }, hints.map(use)),
    run && !isAboutRun(message) && element("p", {}, sentence(`${run.summary}:`)),
    run && runView(run, lines),
  );
}

/** A certificate comes without its source, so there the definitions are not folded away. */
function theoryView({ declarations, theorems, notes }: Theory, isUnfolded: boolean): Child[] {
  const declared = element(
    "details",
    isUnfolded ? { class: "declarations", open: "" } : { class: "declarations" },
    element("summary", {}, "The variables and definitions, as the kernel has them"),
    code(declarations.join("\n")),
  );
  return [
    declared,
    ...theorems.map(theoremView),
    ...notes.map((it) => element("p", { class: "note" }, phrases(`Note: ${it}`))),
  ];
}

function theoremView({ name, statement, is_proved, contract, verdict }: Theorem): HTMLElement {
  return element(
    "article",
    { class: is_proved ? "theorem proved" : "theorem hole" },
    element(
      "h3",
      {},
      element("code", {}, name),
      " ",
      element("span", { class: "outcome" }, verdict),
    ),
    contract !== null && [
      code(contract),
      element("p", { class: "caption" }, "The kernel’s statement"),
    ],
    element("div", { class: "statement" }, code(inLines(statement))),
  );
}

/** Starts a line at each `⋒` and `≽` outside all brackets, if the statement is long. */
function inLines(statement: string): string {
  if (statement.length <= 70) return statement;
  let depth = 0;
  return statement.replace(/[([{⟨⌈⟦]|[)\]}⟩⌉⟧]| [⋒≽]/g, (found) => {
    if (found.startsWith(" ")) return depth === 0 ? `\n${found.trim()}` : found;
    depth += "([{⟨⌈⟦".includes(found) ? 1 : -1;
    return found;
  });
}

/** Each line is a block, so that what wraps can be indented. */
function code(text: string): HTMLElement {
  return element(
    "pre",
    {},
    text.split("\n").map((line) => element("span", { class: "row" }, highlighted(line), "\n")),
  );
}
