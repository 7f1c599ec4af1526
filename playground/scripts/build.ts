// Makes `dist/`, the folder that is hosted.

import { build } from "esbuild";
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildModule } from "./cargo";
import { examples } from "./examples";
import { bundledPackages, licenses } from "./licenses";
import { dist, playground } from "./paths";

const { path, crates } = buildModule();
rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: playground,
  entryPoints: ["main.ts", "worker.ts", "styles/style.css", "index.html", "icon.svg"].map(
    (it) => `page/${it}`,
  ),
  entryNames: "[name]",
  loader: { ".html": "copy", ".svg": "copy" },
  define: { EXAMPLES: JSON.stringify(examples()) },
  target: ["chrome111", "firefox115", "safari16.4"],
  outdir: dist,
  bundle: true,
  minify: true,
  metafile: true,
});
copyFileSync(path, join(dist, "rgcert.wasm"));
const packages = [...bundledPackages(Object.keys(metafile.inputs)), ...crates];
writeFileSync(join(dist, "licenses.txt"), licenses(packages));
console.log(`The playground is in ${dist}`);
