// Typing symbols: `\cap` completes to `∩`, and a bar has a button for each common one.

import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { EditorView } from "@codemirror/view";
import { arrowKeys, button } from "./dom";

/** Each symbol with its names, most of which are LaTeX's. The first group is on the bar. */
const COMMON = `∧ and land wedge, ∨ or lor vee, ¬ not neg lnot, ⇒ implies Rightarrow,
  ⇔ iff Leftrightarrow, ∀ forall, ∃ exists, ≤ le leq, ≥ ge geq, ≠ ne neq, ∈ in, ∉ notin,
  ⊆ subseteq, ∪ cup union, ∩ cap inter, ∥ parallel, ⋒ Cap, ≽ refines succcurlyeq succeq`;
const RARE = `⊂ subset, ⊇ supseteq, ⊃ supset, ≼ preccurlyeq preceq, ⊑ sqsubseteq, ⊒ sqsupseteq,
  ≡ equiv, ↦ mapsto, → to rightarrow, ∑ sum, ⋀ bigwedge, ⋁ bigvee, ⟨ langle, ⟩ rangle, ⌈ lceil,
  ⌉ rceil, ⟦ llbracket, ⟧ rrbracket, ◁ lhd dres, ▷ rhd rres, ⨾ semi fatsemi, ⊗ otimes, λ lambda,
  μ mu, ν nu, τ tau, π pi, ε epsilon, ω omega, ∞ infty`;

function table(text: string) {
  return text.split(",").map((entry) => {
    const [symbol = "", ...names] = entry.trim().split(" ");
    return { symbol, names: names.map((name) => `\\${name}`) };
  });
}

const SYMBOLS = new Map(
  table(`${COMMON}, ${RARE}`).flatMap(({ symbol, names }) => names.map((it) => [it, symbol])),
);

/** The backslash and the letters that end a text, unless that backslash is part of `/\`. */
const NAME = /(?<!\/)\\[A-Za-z]*$/;

function complete(context: CompletionContext) {
  const typed = context.matchBefore(NAME);
  const options = [...SYMBOLS].map(([label, symbol]) => ({ label, detail: symbol, apply: symbol }));
  return typed && { from: typed.from, options, validFor: NAME };
}

/** A whole name is replaced by whatever ends it, so that one can type on without looking. */
const replaceAtEnd = EditorView.inputHandler.of((view, from, to, text) => {
  if (/^[A-Za-z]/.test(text) || view.composing) return false;
  const name = NAME.exec(view.state.sliceDoc(Math.max(0, from - 32), from))?.[0] ?? "";
  const symbol = SYMBOLS.get(name);
  if (!symbol) return false;
  const [start, insert] = [from - name.length, symbol + text];
  const selection = { anchor: start + insert.length };
  view.dispatch({ changes: { from: start, to, insert }, selection, userEvent: "input.type" });
  return true;
});

export const symbolInput = [autocompletion({ override: [complete], icons: false }), replaceAtEnd];

export function symbolButtons(insert: (symbol: string) => void): HTMLElement[] {
  const buttons = table(COMMON).map(({ symbol, names: [name = ""] }) =>
    button({ title: name, "aria-label": `Insert ${symbol}, ${name}` }, symbol, () =>
      insert(symbol),
    ),
  );
  arrowKeys(buttons, ["ArrowLeft", "ArrowRight"]);
  return buttons;
}
