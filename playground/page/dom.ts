// Making elements. Strings only ever become text nodes, so nothing in a file can pass as HTML.

export type Child = Node | string | false | null | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) if (child) made.append(child);
  return made;
}

export function button(attributes: Record<string, string>, label: Child, action: () => void) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/** A message, with what stands between backquotes set as code. */
export function phrases(message: string): Child[] {
  return message.split("`").map((part, at) => (at % 2 ? element("code", {}, part) : part));
}

/** The same, as the start of a sentence. */
export function sentence(message: string): Child[] {
  return phrases(message.charAt(0).toUpperCase() + message.slice(1));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** An element of `index.html`. */
export function part<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

/** Makes the items one stop of the Tab key, within which two arrow keys, Home and End move. */
export function arrowKeys(items: HTMLElement[], [back, on]: [string, string], first = 0) {
  let stop = items[first];
  items.forEach((item, at) => {
    item.tabIndex = item === stop ? 0 : -1;
    item.addEventListener("focus", () => {
      if (stop) stop.tabIndex = -1;
      item.tabIndex = 0;
      stop = item;
    });
    item.addEventListener("keydown", (event) => {
      const to = { [back]: at - 1, [on]: at + 1, Home: 0, End: items.length - 1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      items[to]?.focus();
    });
  });
}
