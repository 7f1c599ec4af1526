// Saving a certificate and its Isabelle session.

import { strToU8, zipSync } from "fflate";
import type { Checker } from "./checker";
import { button, element } from "./dom";
import type { Session } from "./protocol";

export function download(name: string, contents: string | Uint8Array<ArrayBuffer>) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export interface Accepted {
  /** The bytes that the kernel has accepted. */
  certificate: Uint8Array<ArrayBuffer>;
  /** The name of its source. Without one, the user has the certificate already. */
  source: string | undefined;
  /** Raised when the result is no longer current. */
  signal: AbortSignal;
}

export function downloadButtons(
  { certificate, source, signal }: Accepted,
  checker: Checker,
  failed: (why: string) => void,
) {
  let exported: Promise<Session> | undefined;
  const isabelle = (label: string, title: string, save: (session: Session) => void) => {
    const made = button({ title }, label, () => {
      made.ariaBusy = "true";
      exported ??= exportSession(checker, certificate, signal);
      exported
        .then(save, (error: unknown) => {
          exported = undefined;
          if (!signal.aborted) failed(`There is no Isabelle session. ${(error as Error).message}`);
        })
        .finally(() => (made.ariaBusy = null));
    });
    return made;
  };
  const saveCertificate = (name: string) =>
    download(`${name.replace(/\.rg$/, "")}.rgcert`, certificate);
  return [
    source !== undefined &&
      button({ title: "Check it with: rgcert check FILE" }, "Certificate", () =>
        saveCertificate(source),
      ),
    isabelle(
      "Isabelle theory",
      "To read. Isabelle needs the whole session to check it",
      ({ name, files }) => download(`${name}.thy`, files[`${name}.thy`] ?? ""),
    ),
    isabelle(
      "Isabelle session",
      "Unzip it, and check it with: isabelle build -D FOLDER",
      ({ name, files }) => {
        const entries = Object.entries(files).map(
          ([path, text]) => [`${name}/${path}`, strToU8(text)] as const,
        );
        download(`${name}.zip`, zipSync(Object.fromEntries(entries)));
      },
    ),
  ];
}

async function exportSession(checker: Checker, certificate: Uint8Array, signal: AbortSignal) {
  const answer = await checker.ask({ action: "export" }, certificate, signal);
  if ("session" in answer) return answer.session;
  throw new Error("report" in answer ? answer.report.findings[0]?.message : undefined);
}
