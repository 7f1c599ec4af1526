// Checks that do not finish. After each, the next one works.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { call } from "../page/call";
import type { Request } from "../page/protocol";
import { launch, verdict } from "../scripts/browser";
import { dist } from "../scripts/paths";
import { button, check, choose, shows, TRUE, visit, windowOf } from "./harness";

test("Stop ends the worker", async (t) => {
  const page = await visit(t);
  const [worker] = page.workers();
  assert(worker);
  // From now on this worker never answers.
  await worker.evaluate("self.onmessage = () => { for (;;); }");
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await button(page, "Check").click();
  await button(page, "Stop").click();
  await closed;
  assert.equal(await verdict(page), "stopped");
  await button(page, "Check").click();
  assert.equal(await verdict(page), "proved");
});

test("running out of stack is explained", async (t) => {
  const page = await visit(t);
  const deep = `theory T\nlemma a (n : int): n${"\n+ n".repeat(14_000)} = 0 by sorry`;
  assert.equal(await choose(page, "deep.rg", deep), "crashed");
  await shows(page, "#verdict", /ran out of stack space/);
  assert.equal(await check(page, TRUE), "proved");
});

test("running out of memory is explained", async (t) => {
  // 64 MiB, half of which is the stack.
  const small = await launch("--js-flags=--wasm-max-mem-pages=1024");
  const page = await visit(t, undefined, await windowOf(small));
  t.after(() => small.close());
  const strings = `{"format": "rgcert", "version": 1, "terms": [${'{"free":["a",0]},'.repeat(900_000)}`;
  assert.equal(await choose(page, "large.rgcert", strings), "crashed");
  await shows(page, "#verdict", /ran out of memory/);
  assert.equal(await check(page, TRUE), "proved");
});

test("a module that does not arrive is fetched again", async (t) => {
  const page = await visit(t);
  await page.route("**/rgcert.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.reload();
  assert.equal(await verdict(page), "crashed");
  await shows(page, "#verdict", /could not be loaded.*503/);
  await button(page, "Check").click();
  assert.equal(await verdict(page), "proved");
});

test("a panic is reported with its message", async () => {
  const { instance } = await WebAssembly.instantiate(readFileSync(join(dist, "rgcert.wasm")));
  const reply = call(instance, { action: "none" } as unknown as Request, new Uint8Array());
  assert.match("crash" in reply ? reply.crash : "", /a bug in rgcert.*sends only requests/s);
});
