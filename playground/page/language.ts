// Highlighting. It goes by words alone: the parser is in the worker.

import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { type Child, element } from "./dom";

const WORDS = {
  keyword: `theory imports const var def theorem law lemma proof qed by using have let also
    procedure partial atomic ghost local returns begin end if then else fi while do od repeat
    until for in break await forall exists fun not and or div mod notin subseteq subset supseteq
    supset union inter induction`,
  meta: "requires ensures rely guar always invariant decreases assert assumes shows",
  typeName: "bool int set array cmd pred rel state val expr",
  atom: "true false nil magic abort skip chaos term idle opt test pgm env τ π ε",
  invalid: "sorry",
};

const STYLES = new Map(
  Object.entries(WORDS).flatMap(([style, words]) => words.split(/\s+/).map((it) => [it, style])),
);

function token(stream: StringStream): string | null {
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^\d+/)) return "number";
  // The name of a law is one word, even if a part of it is a keyword.
  if (stream.match(/^[\p{L}_][\p{L}\p{N}_]*(-\p{L}[\p{L}\p{N}_]*)*/u)) {
    return STYLES.get(stream.current()) ?? null;
  }
  stream.next();
  return null;
}

const language = StreamLanguage.define({ token, languageData: { commentTokens: { line: "#" } } });

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.meta, class: "clause" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.atom, tags.number], class: "literal" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.invalid, class: "gap" },
]);

export const rgLanguage = [language, syntaxHighlighting(highlighter)];

/** A longer text is left plain, since it would hold up the page. */
const MOST_CHARACTERS = 20_000;

/** Code outside the editor, in the same colours. */
export function highlighted(code: string): Child[] {
  if (code.length > MOST_CHARACTERS) return [code];
  const parts: Child[] = [];
  const put = (text: string, style: string) =>
    parts.push(style ? element("span", { class: style }, text) : text);
  highlightCode(code, language.parser.parse(code), highlighter, put, () => parts.push("\n"));
  return parts;
}
