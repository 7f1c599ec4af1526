// A run that breaks a program: a column for each thread, and the state after the chosen step.

import { arrowKeys, button, type Child, element } from "./dom";
import type { Binding, Run, Step } from "./protocol";

export interface Lines {
  /** The name of the file in the editor. */
  file: string;
  mark(line: number | null): void;
}

export function runView(run: Run, lines: Lines): HTMLElement {
  const state = element("p", { class: "state", "aria-live": "polite" });
  const showState = (step: Step) =>
    state.replaceChildren(element("b", {}, `After step ${step.number}`), ...step.state.map(value));

  const choose = (step: Step, row: HTMLElement) => {
    body.querySelector("[aria-current]")?.removeAttribute("aria-current");
    row.setAttribute("aria-current", "step");
    showState(step);
    lines.mark(step.file === lines.file ? step.line : null);
  };
  const latest = new Map<number, Step>();
  const rows = run.steps.map((step) => {
    const before = latest.get(step.column);
    latest.set(step.column, step);
    const goesOn =
      before?.line === step.line && before.code === step.code && before.number === step.number - 1;
    const handle = button({ "aria-label": `Step ${step.number}` }, String(step.number), () => {
      choose(step, row);
    });
    const cells = run.columns.map((_, column) =>
      element("td", {}, column === step.column && describe(step, lines.file, goesOn)),
    );
    const row = element("tr", {}, element("th", { scope: "row" }, handle), cells);
    row.classList.toggle("repeats", step.number >= (run.repeats_from ?? Infinity));
    handle.addEventListener("focus", () => choose(step, row));
    row.addEventListener("click", () => handle.focus({ preventScroll: true, focusVisible: false }));
    return { row, handle };
  });
  arrowKeys(
    rows.map((it) => it.handle),
    ["ArrowUp", "ArrowDown"],
  );
  const body = element(
    "tbody",
    {},
    rows.map((it) => it.row),
  );

  const given = [...run.constants, ...run.start].filter((it) => it.marked);
  const start = element(
    "p",
    { class: "start" },
    element("b", {}, "At the start"),
    given.map((it) => value({ ...it, marked: false })),
  );
  const last = run.steps.at(-1);
  if (!last) return element("div", { class: "run" }, given.length > 0 && start);
  showState(last);
  const headings = ["step", ...run.columns].map((it) => element("th", { scope: "col" }, it));
  const table = element(
    "table",
    { "aria-label": "The steps of the run" },
    element("thead", {}, element("tr", {}, headings)),
    body,
  );
  table.style.setProperty("--threads", String(run.columns.length));
  return element(
    "div",
    { class: "run" },
    given.length > 0 && start,
    element("div", { class: run.columns.length > 3 ? "crowded" : "" }, table),
    state,
  );
}

/** `goesOn` says that the step before was part of the same statement. */
function describe(step: Step, ownFile: string, goesOn: boolean): Child[] {
  const place = `${step.file === ownFile ? "" : `${step.file ?? ""}:`}${step.line ?? ""}`;
  const code = element(
    "code",
    { title: step.code },
    element("span", { class: "line" }, place),
    " ",
    step.code,
  );
  return [
    step.line !== null && !goesOn && code,
    element("span", {}, step.action.replaceAll(" = ", "\u00a0=\u00a0")),
  ];
}

function value({ name, value, marked }: Binding): HTMLElement {
  return element(marked ? "mark" : "span", { class: "value" }, `${name} = ${value}`);
}
