// A browser, the built page and the command line, for the tests of one file.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, type TestContext } from "node:test";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { launch, serve, verdict } from "../scripts/browser";
import { repository } from "../scripts/paths";

export const address = await serve();
export const scratch = mkdtempSync(join(tmpdir(), "rgcert-playground-"));
const browser = await launch();
const shared = await windowOf(browser);
// It would close with its last tab.
await shared.newPage();
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

export const TRUE = "theory Small\nlemma positive (n : int): n * n + 1 > 0 by logic\n";

/** What the command line prints, in the repository. */
export function rgcert(...words: string[]): Buffer {
  const program = process.env.RGCERT ?? join(repository, "target/debug/rgcert");
  return execFileSync(program, words, { cwd: repository, maxBuffer: 1 << 28, stdio: "pipe" });
}

/** The tests share a window, since opening one takes longer than most of them. */
export function windowOf(browser: Browser): Promise<BrowserContext> {
  return browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    reducedMotion: "reduce",
  });
}

/** A new user's page. The test fails if it throws, breaks its policy or asks another address. */
export async function visit(test: TestContext, fragment = "#example=counter.rg", context = shared) {
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("request", (it) => it.url().startsWith(address) || faults.push(it.url()));
  page.on("pageerror", (it) => faults.push(it.message));
  page.on("console", (it) => it.text().includes("Content Security") && faults.push(it.text()));
  test.after(async () => {
    await page.evaluate(() => localStorage.clear());
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address + fragment);
  await verdict(page);
  return page;
}

export function editor(page: Page) {
  return page.getByRole("textbox", { name: "Source" });
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** Types the text in place of the editor's. */
export async function write(page: Page, text: string) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function check(page: Page, text: string) {
  await write(page, text);
  await page.keyboard.press("ControlOrMeta+Enter");
  return verdict(page);
}

export async function choose(page: Page, name: string, contents: string | Buffer) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) };
  await page.locator("input[type=file]").setInputFiles(file);
  return verdict(page);
}

export async function downloaded(page: Page, label: string) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, label).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The name and the whole text of the editor's file. */
export async function saved(page: Page) {
  const { name, bytes } = await downloaded(page, "Save");
  return { name, text: bytes.toString() };
}

export async function shows(page: Page, selector: string, expected: RegExp) {
  assert.match((await page.locator(selector).allTextContents()).join("\n"), expected);
}
