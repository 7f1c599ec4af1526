// What the page says of the text in its editor.

import { unzipSync } from "fflate";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { verdict } from "../scripts/browser";
import { repository } from "../scripts/paths";
import {
  button,
  check,
  downloaded,
  editor,
  rgcert,
  saved,
  scratch,
  shows,
  TRUE,
  visit,
  write,
} from "./harness";

test("an example is proved, with the kernel's statements and the command line's files", async (t) => {
  const [page, path] = [await visit(t), "examples/fibonacci.rg"];
  const menu = await page
    .locator("option")
    .evaluateAll((all) => all.map((it) => it.getAttribute("value")));
  const sources = readdirSync(join(repository, "examples")).filter((it) => it.endsWith(".rg"));
  assert.deepEqual(
    sources.filter((it) => !menu.includes(it)),
    [],
  );
  await page.getByLabel("Gallery").selectOption("fibonacci.rg");
  assert.equal(await verdict(page), "proved");

  const { files } = JSON.parse(rgcert("check", "--json", path).toString()) as {
    files: [{ theorems: { statement: string }[] }];
  };
  const words = (text: string) => text.trim().split(/\s+/);
  const shown = await page.locator(".statement").allTextContents();
  assert.deepEqual(
    shown.map(words),
    files[0].theorems.map((it) => words(it.statement)),
  );

  const certificate = await downloaded(page, "Certificate");
  assert.equal(certificate.name, "fibonacci.rgcert");
  assert(certificate.bytes.equals(rgcert("certify", path, "-o", "-")));

  rgcert("export", path, "-o", join(scratch, "Fibonacci"));
  const entries = readdirSync(scratch, { recursive: true, withFileTypes: true }).filter((it) =>
    it.isFile(),
  );
  const exported = entries.map((it) => relative(scratch, join(it.parentPath, it.name)));
  const zipped = unzipSync((await downloaded(page, "Isabelle session")).bytes);
  assert.deepEqual(Object.keys(zipped).sort(), exported.sort());
  for (const [name, bytes] of Object.entries(zipped))
    assert(readFileSync(join(scratch, name)).equals(bytes), name);
  const theory = await downloaded(page, "Isabelle theory");
  assert(theory.bytes.equals(readFileSync(join(scratch, "Fibonacci", theory.name))));
});

test("a wrong lock shows its run, and a step its line and state", async (t) => {
  const page = await visit(t, "#example=spin_lock_wrong.rg");
  await shows(page, "#verdict", /The program is wrong/);
  assert.equal(await button(page, "Certificate").count(), 0);
  const run = page.locator(".run").first();
  assert((await run.getByRole("columnheader", { name: /thread/ }).count()) >= 2);
  await run
    .getByRole("row", { name: /x := x \+ 1/ })
    .first()
    .click();
  await shows(page, ".marked-line", /^ *x := x \+ 1;$/);
  await page.keyboard.press("End");
  const steps = await run.locator("tbody tr").count();
  assert.match(await run.locator(".state").innerText(), RegExp(`^After step ${steps}\\s`));
  assert.match(await run.locator(".state mark").innerText(), /^x = \d$/);

  await page.setViewportSize({ width: 340, height: 700 });
  assert(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("errors are marked in UTF-16 positions, and a hint can be filled in", async (t) => {
  const page = await visit(t);
  const text =
    "theory T # 😀😀\nlemma a (𝑥 : int): 𝑥 ⩽ 𝑥 ∧ missing by logic\nlemma b: 1 = ) by logic";
  assert.equal(await check(page, text), "unusable");
  assert.deepEqual(await page.locator(".cm-lintRange-error").allTextContents(), ["missing", ")"]);
  await button(page, "line 2").click();
  assert.equal(await page.evaluate(() => getSelection()?.toString()), "missing");

  assert.equal(
    await check(page, "theory T\nvar x : int\nlemma a: {x > 0}; term ≽ term by ?"),
    "refused",
  );
  await page.locator(".hints button").first().click();
  assert.equal(await verdict(page), "proved");
});

test("a hole is not proved, and a warning is shown", async (t) => {
  const page = await visit(t);
  assert.equal(await check(page, `${TRUE}lemma gap: 1 = 2 by sorry`), "hole");
  await shows(page, "#verdict", /^Not proved1 of 2 theorems rests on a hole/);
  await shows(page, ".outcome", /^proved\nNOT PROVED/);
  assert.equal(
    await check(page, "theory T\nlemma a (n : int) assumes h: n < n shows n = 1 by logic using h"),
    "proved",
  );
  await shows(page, ".finding", /^Warning/);
  assert.notEqual(await page.locator(".cm-lintRange-warning").count(), 0);
  assert.equal(await check(page, "theory T\nvar x : int"), "unusable");
  await shows(page, ".finding", /states no theorem/);
});

test("an edit takes the verdict and the downloads away at once", async (t) => {
  const page = await visit(t);
  assert.equal(await check(page, TRUE), "proved");
  // The next check waits here until the page has been looked at.
  const [worker] = page.workers();
  assert(worker);
  await worker.evaluate(`{
    const [answer, gate] = [self.onmessage, new Promise((open) => (self.openGate = open))];
    self.onmessage = (job) => gate.then(() => answer(job));
  }`);
  await write(page, TRUE.replace("+ 1", "- 1"));
  await shows(page, "#verdict", /^Checking/);
  assert(await page.getByText("Out of date").isVisible());
  assert.equal(await button(page, "Certificate").count(), 0);
  await worker.evaluate("self.openGate()");
  assert.equal(await verdict(page), "refused");
  await shows(page, ".finding", /n = 0/);
  assert.equal(await page.locator(".theorem").count(), 0);
});

test("the file name goes into the certificate", async (t) => {
  const page = await visit(t);
  await page.getByLabel("File name").fill("some/folder/mine.rg");
  await page.keyboard.press("Enter");
  assert.equal(await verdict(page), "proved");
  const { name, bytes } = await downloaded(page, "Certificate");
  assert.equal(name, "mine.rgcert");
  assert(bytes.includes('"mine.rg"') && !bytes.includes("counter.rg"));
});

test("symbols are typed by name, completed, or taken from the bar", async (t) => {
  const page = await visit(t);
  await write(page, "a");
  await editor(page).pressSequentially(" \\cap b \\/ c /\\in \\subsete");
  await page.getByRole("option", { name: "\\subseteq" }).click();
  await page.getByRole("button", { name: "Insert ⋒" }).click();
  assert.equal((await saved(page)).text, "a ∩ b \\/ c /\\in ⊆⋒");
});
