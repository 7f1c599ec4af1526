// The editor. It holds the file's name too, so that undo brings both back.

import { acceptCompletion } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  undo,
} from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { StateEffect, StateField, Transaction } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { rgLanguage } from "./language";
import type { Finding, Source } from "./protocol";
import { symbolInput } from "./symbols";

const setName = StateEffect.define<string>();

const fileName = StateField.define<string>({
  create: () => "",
  update: (name, { effects }) => effects.findLast((it) => it.is(setName))?.value ?? name,
});

const undoRenaming = invertedEffects.of(({ effects, startState }) =>
  effects.some((it) => it.is(setName)) ? [setName.of(startState.field(fileName))] : [],
);

const setMarkedLine = StateEffect.define<DecorationSet>();

/** The line of the chosen step of a run. */
const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marked, { docChanged, effects }) =>
    effects.findLast((it) => it.is(setMarkedLine))?.value ??
    (docChanged ? Decoration.none : marked),
  provide: (field) => EditorView.decorations.from(field),
});

/** Makes the editor's lines and offsets those of the prover, which reads a text so. */
function asShown(text: string): string {
  return text.replaceAll("\ufeff", "").replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n");
}

/** A name without a folder, since imports are looked for beside it. */
function asFileName(wish: string): string {
  const name = wish
    .replace(/^.*[/\\]/s, "")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, "")
    .trim();
  return /^\.*$/.test(name) ? "untitled.rg" : name;
}

function diagnostic(
  { status, message, details, place, hints }: Finding,
  end: number,
): Diagnostic[] {
  if (!place?.range) return [];
  const [from, to] = [Math.min(place.range[0], end), Math.min(place.range[1], end)];
  const actions = hints.map((insert) => ({
    name: insert,
    apply: (view: EditorView, from: number, to: number) =>
      view.dispatch({ changes: { from, to, insert } }),
  }));
  const severity = status === "proved" ? "warning" : "error";
  return [{ from, to, severity, message: [message, ...details].join("\n"), actions }];
}

interface Listeners {
  /** The text or the name has changed. `isEdit` is false if a whole file took its place. */
  changed(isEdit: boolean): void;
  check(): void;
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, { name, text }: Source, listeners: Listeners) {
    const check = () => {
      listeners.check();
      return true;
    };
    const extensions = [
      fileName.init(() => asFileName(name)),
      history({ minDepth: 2000 }),
      undoRenaming,
      markedLine,
      lineNumbers(),
      highlightSpecialChars(),
      bracketMatching(),
      rgLanguage,
      symbolInput,
      keymap.of([
        { key: "Mod-Enter", run: check },
        { key: "Tab", run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.clipboardInputFilter.of(asShown),
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      // The page opens a dropped file. The editor would paste it.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, state, startState, transactions }) => {
        if (!docChanged && state.field(fileName) === startState.field(fileName)) return;
        listeners.changed(
          !transactions.some((it) => it.annotation(Transaction.userEvent) === "open"),
        );
      }),
    ];
    this.view = new EditorView({ parent, doc: asShown(text), extensions });
  }

  get source(): Source {
    return { name: this.view.state.field(fileName), text: this.view.state.doc.toString() };
  }

  /** Replaces the text and the name, as one step of undo. */
  open({ name, text }: Source) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: asShown(text) },
      effects: setName.of(asFileName(name)),
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
      userEvent: "open",
    });
  }

  rename(name: string) {
    this.view.dispatch({ effects: setName.of(asFileName(name)) });
  }

  undo() {
    undo(this.view);
    this.view.focus();
  }

  insert(text: string) {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  select([from, to]: [number, number]) {
    const end = this.view.state.doc.length;
    const [anchor, head] = [Math.min(from, end), Math.min(to, end)];
    const effects = EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 80 });
    this.view.dispatch({ selection: { anchor, head }, effects });
    this.view.focus();
  }

  /** Marks a line, or none. It scrolls the editor alone, so that the run stays in sight. */
  markLine(number: number | null) {
    const { doc } = this.view.state;
    const start = number === null || number > doc.lines ? [] : [doc.line(number).from];
    const mark = Decoration.line({ class: "marked-line" });
    this.view.dispatch({
      effects: setMarkedLine.of(Decoration.set(start.map((it) => mark.range(it)))),
    });
    const { scrollDOM } = this.view;
    for (const { top, bottom } of start.map((it) => this.view.lineBlockAt(it))) {
      const isInSight =
        top > scrollDOM.scrollTop && bottom + 16 < scrollDOM.scrollTop + scrollDOM.clientHeight;
      if (!isInSight) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
    }
  }

  showFindings(findings: Finding[]) {
    const { state } = this.view;
    const diagnostics = findings.flatMap((it) => diagnostic(it, state.doc.length));
    this.view.dispatch(setDiagnostics(state, diagnostics), {
      effects: setMarkedLine.of(Decoration.none),
    });
  }
}
