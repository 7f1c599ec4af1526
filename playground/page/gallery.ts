// The examples, which the build takes from `examples/`.

import { element } from "./dom";
import type { Example, Files, Source } from "./protocol";

declare const EXAMPLES: [Example, ...Example[]];

export const examples = EXAMPLES;

/** What a source can import, apart from the files that come with the prover. */
export const galleryFiles: Files = Object.fromEntries(examples.map((it) => [it.name, it.text]));

export function exampleLike({ name, text }: Source): Example | undefined {
  return examples.find((it) => it.name === name && it.text === text);
}

export function menuGroups(): HTMLElement[] {
  const option = (it: Example) => element("option", { value: it.name }, it.title);
  return [...new Set(examples.map((it) => it.group))].map((label) =>
    element("optgroup", { label }, examples.filter((it) => it.group === label).map(option)),
  );
}
