// Links, and files that are dropped or chosen.

import assert from "node:assert/strict";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve, verdict } from "../scripts/browser";
import {
  address,
  button,
  check,
  choose,
  downloaded,
  editor,
  rgcert,
  saved,
  scratch,
  shows,
  TRUE,
  visit,
} from "./harness";

const certificate = rgcert("certify", "examples/counter.rg", "-o", "-").toString();

test("a link holds the source and its name, and a damaged one says so", async (t) => {
  const page = await visit(t);
  const source = { name: "größe.rg", text: `# 😀 ≽\n${TRUE}` };
  await choose(page, source.name, source.text);
  await button(page, "Copy link").click();
  await page.getByText("The link is copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await visit(t, new URL(link).hash);
  assert.equal(await verdict(other), "proved");
  assert.deepEqual(await saved(other), source);

  const altered = link.slice(0, -20) + (link.at(-20) === "A" ? "B" : "A") + link.slice(-19);
  for (const damaged of [
    link.slice(0, -3),
    altered,
    `${address}#source=%`,
    `${address}#example=none.rg`,
  ]) {
    await other.goto(damaged);
    await other.getByText("This link cannot be opened").waitFor();
    await other.goto(link);
    await other.getByRole("heading", { name: "Proved", exact: true }).waitFor();
  }
});

test("the user's text survives an example, a link and a reload", async (t) => {
  const page = await visit(t);
  const own = { name: "counter.rg", text: TRUE };
  await check(page, TRUE);
  await page.getByLabel("Gallery").selectOption("euclid.rg");
  await button(page, "Undo").click();
  assert.deepEqual(await saved(page), own);
  await page.reload();
  assert.deepEqual(await saved(page), own);

  const tab = await visit(t, "#example=euclid.rg");
  await tab.reload();
  assert.equal((await saved(tab)).name, "euclid.rg");
  await editor(tab).press("ControlOrMeta+z");
  assert.deepEqual(await saved(tab), own);
});

test("a dropped certificate is checked, and its notes are not shown", async (t) => {
  const page = await visit(t);
  const before = await saved(page);
  const forged = certificate.replaceAll("ensures x' = x + 2", "ensures <img src=forged>");
  assert.notEqual(forged, certificate);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "<i>.rgcert"));
    return transfer;
  }, forged);
  await editor(page).dispatchEvent("drop", { dataTransfer });
  assert.equal(await verdict(page), "proved");
  await shows(page, "#verdict", /about the file <i>\.rgcert/);
  await shows(page, ".statement", /\[x' = x \+ 2\]/);
  assert.doesNotMatch(await page.locator("#report").innerText(), /forged|ensures/);
  assert.deepEqual(await saved(page), before);
  assert.equal((await downloaded(page, "Isabelle theory")).name, "Counter.thy");
});

test("files are read as people save them, and others get an error", async (t) => {
  const page = await visit(t);
  const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  assert.equal(await choose(page, "a.rgcert", utf16(certificate)), "proved");
  assert.equal(await choose(page, "a.txt", `\ufeff${certificate}`), "proved");
  assert.equal(await choose(page, "a.rg", utf16(TRUE).swap16()), "proved");
  assert.deepEqual(await saved(page), { name: "a.rg", text: TRUE });

  const tampered = JSON.parse(certificate) as { facts: { statement: unknown }[] };
  const [other, last] = tampered.facts.slice(-2);
  assert(other && last);
  last.statement = other.statement;
  assert.equal(await choose(page, "a.rgcert", JSON.stringify(tampered)), "refused");
  assert.equal(await page.locator(".theorem").count(), 0);

  for (const [name, contents, expected] of [
    ["a.rgcert", "", /Not a certificate/],
    ["a.rgcert", certificate.slice(0, 5000), /Not a certificate/],
    ["a.rgcert", Buffer.from([0x89, 0xff, 0, 1]), /neither UTF-8 nor UTF-16/],
    ["a.rg", Buffer.from("theory Gr\xf6\xdfe", "latin1"), /save it as UTF-8/],
    ["a.rg", " ".repeat(5 << 20), /Over the limit/],
  ] as const) {
    assert.equal(await choose(page, name, contents), "unusable");
    await shows(page, ".finding", expected);
  }
  const huge = join(scratch, "huge.rgcert");
  writeFileSync(huge, "{");
  truncateSync(huge, 300 << 20);
  await page.locator("input[type=file]").setInputFiles(huge);
  assert.equal(await verdict(page), "unusable");
  await shows(page, ".finding", /limit of \d+ bytes in a certificate/);
  assert.equal((await saved(page)).text, TRUE);
});

test("the page's policy forbids a request to another server", async (t) => {
  // Not the visited page itself, for which such an attempt fails the test.
  const page = await (await visit(t)).context().newPage();
  await page.goto(address);
  const reaches = (url: string) =>
    page.evaluate(
      (url) =>
        fetch(url, { mode: "no-cors" }).then(
          () => true,
          () => false,
        ),
      url,
    );
  assert.deepEqual([await reaches(address), await reaches(await serve())], [true, false]);
  await page.close();
});
