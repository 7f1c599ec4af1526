// The Rust half of the build.

import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import type { Package } from "./licenses";
import { repository } from "./paths";

const TARGET = "wasm32-unknown-unknown";
/** For the data of the module's frames. The frames themselves are on the browser's stack. */
const STACK_BYTES = 32 << 20;
const CRATE = ["--locked", "--package", "rgcert-playground", "--target", TARGET];

function cargo(...words: string[]): string {
  return execFileSync("cargo", words, {
    cwd: repository,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: ["ignore", "pipe", "inherit"],
  });
}

interface Metadata {
  target_directory: string;
  packages: {
    name: string;
    version: string;
    license: string;
    manifest_path: string;
    source: string | null;
  }[];
}

/** Returns the path of the module, and the crates of others that it is made from. */
export function buildModule(): { path: string; crates: Package[] } {
  const linking = ["--crate-type", "cdylib", "--", "-C", `link-arg=-zstack-size=${STACK_BYTES}`];
  cargo("rustc", ...CRATE, "--profile", "playground", ...linking);

  const tree = cargo("tree", ...CRATE, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split(/\r?\n/).map((line) => line.split(" ", 2).join(" ")));
  const metadata = JSON.parse(
    cargo("metadata", "--locked", "--format-version", "1", "--filter-platform", TARGET),
  ) as Metadata;
  const crates = metadata.packages
    .filter((it) => it.source !== null && linked.has(`${it.name} v${it.version}`))
    .map((it) => ({ ...it, folder: dirname(it.manifest_path) }));
  return {
    path: join(metadata.target_directory, TARGET, "playground/rgcert_playground.wasm"),
    crates,
  };
}
