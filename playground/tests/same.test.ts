// The worker's certificates are the command line's. `ALL_SOURCES=1` compares all, not a sample.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import type { Answer, Job, Reply, Request } from "../page/protocol";
import { examples, TWINS } from "../scripts/examples";
import { repository } from "../scripts/paths";
import { rgcert, scratch, visit } from "./harness";

const IS_ALL = process.env.ALL_SOURCES === "1";
const SAMPLE = [
  "examples/bank.rg",
  "examples/fibonacci.rg",
  "examples/parallel_sum.rg",
  "examples/peterson.rg",
  "examples/power.rg",
  "examples/remove_calculation.rg",
];

function read(path: string): string {
  return readFileSync(join(repository, path), "utf8");
}

function sourcesIn(folder: string): string[] {
  const names = readdirSync(join(repository, folder)).filter((it) => it.endsWith(".rg"));
  return names.map((it) => `${folder}/${it}`);
}

/** Asks a worker directly, since the page has only the gallery beside its text. */
async function ask(page: Page, request: Request, text: string): Promise<Answer> {
  const reply = await page.evaluate(
    async ({ request, text }) => {
      const module = await WebAssembly.compile(await (await fetch("rgcert.wasm")).arrayBuffer());
      const worker = new Worker("worker.js");
      worker.postMessage({ module, request, file: new TextEncoder().encode(text) } satisfies Job);
      const event = await new Promise<MessageEvent<Reply>>(
        (resolve) => (worker.onmessage = resolve),
      );
      worker.terminate();
      return event.data;
    },
    { request, text },
  );
  if ("crash" in reply) throw new Error(reply.crash);
  return reply.answer;
}

async function report(page: Page, action: "certify" | "explain", path: string, text: string) {
  const beside = Object.fromEntries(sourcesIn(dirname(path)).map((it) => [basename(it), read(it)]));
  const answer = await ask(page, { action, name: basename(path), beside }, text);
  assert("report" in answer);
  return answer.report;
}

test("a certificate is the command line's, byte for byte", async (t) => {
  const page = await visit(t);
  const cases = ["tests/cases", "tests/procedures"].flatMap(sourcesIn);
  const all = [...sourcesIn("examples"), ...cases.filter((it) => /^# expect: 0/.test(read(it)))];
  for (const path of IS_ALL ? all : SAMPLE) {
    await t.test(path, async () => {
      const { status, certificate, findings } = await report(page, "certify", path, read(path));
      assert.equal(status, "proved", findings[0]?.message);
      assert(certificate !== null);
      assert(rgcert("certify", path, "-o", "-").equals(Buffer.from(certificate)));
      if (!IS_ALL) return;

      // The manifest has the digest of every other file of the session.
      const answer = await ask(page, { action: "export" }, certificate);
      assert("session" in answer);
      writeFileSync(join(scratch, "a.rgcert"), certificate);
      rgcert("export", join(scratch, "a.rgcert"), "-o", join(scratch, "session"));
      const manifest = readFileSync(join(scratch, "session/.rgcert-export"), "utf8");
      assert.equal(answer.session.files[".rgcert-export"], manifest);
    });
  }
});

test("each wrong twin is refused", { skip: !IS_ALL }, async (t) => {
  const page = await visit(t);
  for (const { name, text } of examples().filter((it) => it.group === TWINS)) {
    await t.test(name, async () => {
      const { findings } = await report(page, "explain", `examples/${name}`, text);
      assert(findings.some((it) => it.status === "refused"));
      // That twin has a wrong variant in a right program.
      assert.equal(
        findings.some((it) => it.run),
        name !== "remove_wrong.rg",
      );
    });
  }
});
