// The licence notices of everything that the page ships.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { playground, repository } from "./paths";

export interface Package {
  name: string;
  version: string;
  license: string;
  folder: string;
}

/** The npm packages that the bundler has read from. */
export function bundledPackages(inputs: string[]): Package[] {
  const folders = inputs.flatMap((it) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(it)?.[0] ?? []);
  return [...new Set(folders)].sort().map((path) => {
    const folder = join(playground, path);
    return {
      ...(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Package),
      folder,
    };
  });
}

function notices(folder: string): string[] {
  const files = readdirSync(folder, { withFileTypes: true });
  const names = files.filter(
    (it) => it.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(it.name),
  );
  return names.map((it) => readFileSync(join(folder, it.name), "utf8").replaceAll("\r", "").trim());
}

/** A list of the packages, and then each distinct notice once, under the names that it is for. */
export function licenses(packages: Package[]): string {
  const holders = new Map<string, string[]>();
  for (const { name, folder } of [{ name: "rgcert", folder: repository }, ...packages]) {
    for (const text of notices(folder)) holders.set(text, [...(holders.get(text) ?? []), name]);
  }
  const list = packages.map((it) => `  ${it.name} ${it.version}: ${it.license}\n`).join("");
  const head = `rgcert is under MIT OR Apache-2.0, and so is the Rust standard library, which this page includes.\nIt also includes:\n\n${list}`;
  const texts = [...holders].map(([text, names]) => `${names.join(", ")}\n\n${text}\n`);
  // The mark tells a browser the encoding, where the server does not.
  return `\ufeff${[head, ...texts].join(`\n${"=".repeat(80)}\n`)}`;
}
