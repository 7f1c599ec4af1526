// The right half of the page: starting and stopping checks, and showing what they find.

import { Checker, loadModule } from "./checker";
import { element, part, phrases } from "./dom";
import { type Accepted, downloadButtons } from "./downloads";
import type { Editor } from "./editor";
import { galleryFiles } from "./gallery";
import type { Report, Source } from "./protocol";
import { reportView, type Verdict, verdictOf } from "./report";

/** Milliseconds without a keystroke, after which the text is checked. */
const PAUSE = 600;
/** One more byte than the kernel reads, so that it can say why it will not. */
const MOST_BYTES = (128 << 20) + 1;

export class Checking {
  private readonly checker = new Checker();
  private readonly verdict = part("verdict", HTMLElement);
  private readonly downloads = part("downloads", HTMLElement);
  private readonly report = part("report", HTMLElement);
  private readonly stale = part("stale", HTMLElement);
  private readonly button = part("check", HTMLButtonElement);
  /** Aborted as soon as what it was begun for is no longer what the page is about. */
  private current = new AbortController();
  private isBusy = false;

  constructor(
    private readonly editor: Editor,
    private readonly notify: (message: string) => void,
  ) {
    this.button.addEventListener("click", () => (this.isBusy ? this.stop() : this.checkSource()));
  }

  /** The last report stays in sight while one types, marked as out of date. */
  edited() {
    const signal = this.begin("Checking…", true);
    setTimeout(() => signal.aborted || this.attempt(signal, this.certify(signal)), PAUSE);
  }

  checkSource() {
    const signal = this.begin("Checking…", false);
    this.attempt(signal, this.certify(signal));
  }

  /** Checks a certificate. A source is handed to `opened`. */
  openFile(file: File, opened: (source: Source) => void) {
    const signal = this.begin("Checking the file…", false);
    const open = async () => {
      const certificate = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
      const answer = await this.checker.ask(
        { action: "open", name: file.name },
        certificate,
        signal,
      );
      signal.throwIfAborted();
      if ("source" in answer) opened({ name: file.name, text: answer.source });
      if (!("report" in answer)) return;
      this.show(answer.report, verdictOf(answer.report, file.name));
      if (answer.report.theory) this.offer({ certificate, source: undefined, signal });
    };
    this.attempt(signal, open());
  }

  /** Nothing is checked, since a verdict would be taken for that of the link's source. */
  refuseLink(text: string) {
    this.begin("", false);
    this.say({ kind: "unusable", title: "This link cannot be opened", text });
  }

  private stop() {
    this.current.abort();
    this.say({ kind: "stopped", title: "Stopped", text: "The check did not finish." });
  }

  private async certify(signal: AbortSignal) {
    const { name, text } = this.editor.source;
    const ask = async (action: "certify" | "explain") => {
      const request = { action, name, beside: galleryFiles };
      const answer = await this.checker.ask(request, new TextEncoder().encode(text), signal);
      signal.throwIfAborted();
      return (answer as { report: Report }).report;
    };
    await this.load(signal);
    let report = await ask("certify");
    if (report.findings.some((it) => it.status === "refused" && it.theorem !== null)) {
      const text = "Looking for a run that breaks the program…";
      this.show(report, { kind: "busy", title: "Not proved", text });
      const explained = await ask("explain");
      if (explained.findings.length > 0) report = explained;
    }
    this.show(report, verdictOf(report));
    if (report.certificate === null) return;
    this.offer({ certificate: new TextEncoder().encode(report.certificate), source: name, signal });
  }

  /** Says so if the module is slow to arrive. */
  private async load(signal: AbortSignal) {
    const say = (title: string) => signal.aborted || this.say({ kind: "busy", title, text: "" });
    const slow = setTimeout(() => say("Loading the prover…"), 200);
    await loadModule().finally(() => clearTimeout(slow));
    if (this.verdict.textContent.startsWith("Loading")) say("Checking…");
  }

  private begin(title: string, keepsReport: boolean): AbortSignal {
    this.current.abort();
    this.current = new AbortController();
    if (!keepsReport) this.report.replaceChildren();
    this.markStale(this.report.hasChildNodes());
    this.downloads.replaceChildren();
    this.editor.showFindings([]);
    this.say({ kind: "busy", title, text: "" });
    return this.current.signal;
  }

  private attempt(signal: AbortSignal, work: Promise<void>) {
    work.catch((error: unknown) => {
      const text = error instanceof Error ? error.message : String(error);
      if (!signal.aborted) this.say({ kind: "crashed", title: "No result", text });
    });
  }

  private markStale(isStale: boolean) {
    this.report.inert = isStale;
    this.stale.hidden = !isStale;
  }

  private say({ kind, title, text }: Verdict) {
    this.isBusy = kind === "busy";
    this.button.textContent = this.isBusy ? "Stop" : "Check";
    this.verdict.dataset.kind = kind;
    this.verdict.replaceChildren(element("h2", {}, title), element("p", {}, phrases(text)));
  }

  private show(report: Report, verdict: Verdict) {
    this.report.replaceChildren(element("div", {}, reportView(report, this.editor)));
    this.markStale(false);
    this.editor.showFindings(report.findings);
    this.say(verdict);
  }

  private offer(accepted: Accepted) {
    const buttons = downloadButtons(accepted, this.checker, this.notify);
    this.downloads.replaceChildren(element("div", {}, element("span", {}, "Download"), buttons));
  }
}
