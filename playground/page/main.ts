// Joins the editor, the checks, the gallery, links and files.

import { Checking } from "./checking";
import { button, type Child, element, part } from "./dom";
import { download } from "./downloads";
import { loadDraft, saveDraft } from "./draft";
import { Editor } from "./editor";
import { exampleLike, examples, menuGroups } from "./gallery";
import { fromFragment, toFragment } from "./link";
import type { Source } from "./protocol";
import { symbolButtons } from "./symbols";

const EXAMPLE_PREFIX = "#example=";

const menu = part("gallery", HTMLSelectElement);
const name = part("name", HTMLInputElement);
const notice = part("notice", HTMLElement);
const chooser = part("file", HTMLInputElement);

const draft = loadDraft();
const first = draft ?? examples.find((it) => it.name === "spin_lock.rg") ?? examples[0];
/** Whether the editor has text that the user wrote, and whether the browser failed to keep it. */
let isOwn = draft !== undefined;
let isUnsaved = false;

const editor = new Editor(part("editor", HTMLElement), first, {
  changed(isEdit) {
    showSource();
    if (!isEdit) return;
    isOwn = !exampleLike(editor.source);
    isUnsaved = isOwn && !saveDraft(editor.source);
    setFragment("");
    notice.replaceChildren();
    checking.edited();
  },
  check: () => checking.checkSource(),
});
const checking = new Checking(editor, notify);

function notify(message: string, action?: Child) {
  const dismiss = button({ class: "link" }, "Dismiss", () => notice.replaceChildren());
  notice.replaceChildren(element("p", {}, element("span", {}, message), action, dismiss));
}

function showSource() {
  name.value = editor.source.name;
  menu.value = exampleLike(editor.source)?.name ?? "";
}

function setFragment(fragment: string) {
  if (fragment !== location.hash)
    history.replaceState(null, "", location.pathname + location.search + fragment);
}

function open(source: Source, fragment: string) {
  const before = editor.source;
  notice.replaceChildren();
  if (source.name !== before.name || source.text !== before.text) {
    editor.open(source);
    if (isOwn)
      notify(
        "This has replaced your text.",
        button({ class: "link" }, "Undo", () => editor.undo()),
      );
    isOwn = false;
  }
  setFragment(fragment);
  checking.checkSource();
}

async function openLink() {
  const fragment = location.hash;
  const source =
    examples.find((it) => EXAMPLE_PREFIX + it.name === fragment) ?? (await fromFragment(fragment));
  if (fragment !== location.hash) return;
  if (source) return open(source, fragment);
  if (fragment === "") return checking.checkSource();
  const why = fragment.startsWith(EXAMPLE_PREFIX)
    ? "The gallery has no such example."
    : "It is damaged, and may have been cut short when it was copied.";
  checking.refuseLink(`${why} The editor does not show what the link was meant to.`);
}

async function copyLink() {
  const source = editor.source;
  const fragment = await toFragment(source);
  if (source.text !== editor.source.text) return;
  setFragment(fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied. It holds the whole source.");
  } catch {
    notify("Copy the link from the address bar. It holds the whole source.");
  }
}

function openFiles(files: FileList | null | undefined) {
  const [file, other] = files ?? [];
  if (!file) return;
  if (other) return notify("Open one file at a time.");
  notice.replaceChildren();
  checking.openFile(file, (source) => open(source, ""));
  if (!file.name.endsWith(".rg")) part("verdict", HTMLElement).scrollIntoView({ block: "nearest" });
}

function acceptDrops() {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const showTarget = (isShown: boolean) => document.body.classList.toggle("dropping", isShown);
  addEventListener("dragover", (event) => showTarget(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", (event) => event.relatedTarget ?? showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
}

menu.append(...menuGroups());
menu.addEventListener("change", () => {
  const example = examples.find((it) => it.name === menu.value);
  if (example) open(example, EXAMPLE_PREFIX + example.name);
});
name.addEventListener("change", () => {
  editor.rename(name.value);
  showSource();
});
chooser.addEventListener("change", () => {
  openFiles(chooser.files);
  // Otherwise the same file could not be chosen again.
  chooser.value = "";
});
part("choose", HTMLElement).addEventListener("click", () => chooser.click());
part("share", HTMLElement).addEventListener("click", () => void copyLink());
part("save", HTMLElement).addEventListener("click", () =>
  download(editor.source.name, editor.source.text),
);
part("symbols", HTMLElement).append(...symbolButtons((symbol) => editor.insert(symbol)));
addEventListener("hashchange", () => void openLink());
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
acceptDrops();
showSource();
void openLink();
