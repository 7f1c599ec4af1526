// The built page in headless Chromium, for the tests and the screenshot.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { dist } from "./paths";

/** Not at the root, and with no type for WebAssembly: the page must not need either. */
const FOLDER = "/some/folder/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves `dist/` for as long as the process has other work, and returns its address. */
export async function serve(): Promise<string> {
  const files = new Map(readdirSync(dist).map((name) => [FOLDER + name, name])).set(
    FOLDER,
    "index.html",
  );
  const server = createServer(({ url = "" }, response) => {
    const name = files.get(url);
    if (name === undefined) return void response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain" })
      .end(readFileSync(join(dist, name)));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
}

export function launch(...flags: string[]): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((it) => join(it, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((it) => existsSync(it));
  if (executablePath === undefined)
    throw new Error("put `chromium` on PATH, or name it in CHROMIUM");
  const offline = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  return chromium.launch({ executablePath, args: [...offline, ...flags] });
}

/** Waits for the check that is under way, and returns the kind of its verdict. */
export function verdict(page: Page): Promise<string | null> {
  return page
    .locator("#verdict[data-kind]:not([data-kind=busy])")
    .getAttribute("data-kind", { timeout: 300_000 });
}
