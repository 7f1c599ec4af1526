// The gallery menu: the files of `examples/`, grouped as its README groups them, and a wrong twin of
// each that has one in the command line's tests.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Example } from "../page/protocol";
import { repository } from "./paths";

export const TWINS = "Wrong twins";

function read(path: string): string {
  return readFileSync(join(repository, path), "utf8").replaceAll("\r\n", "\n");
}

function title(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/\.rg$/, "").replaceAll("_", " ");
}

export function examples(): Example[] {
  const groups = new Map<string, string>();
  for (const section of read("examples/README.md").split("\n## ").slice(1)) {
    for (const [, name = ""] of section.matchAll(/\]\((\w+\.rg)\)/g)) {
      if (!groups.has(name)) groups.set(name, section.slice(0, section.indexOf("\n")));
    }
  }
  for (const name of readdirSync(join(repository, "examples"))) {
    if (name.endsWith(".rg") && !groups.has(name)) groups.set(name, "Others");
  }
  const right = [...groups].map(([name, group]) => ({
    name,
    group,
    title: title(name),
    text: read(`examples/${name}`),
  }));
  const changes = twins();
  return [
    ...right,
    ...right.flatMap((it) =>
      twin(
        it,
        changes.find((change) => change.name === it.name),
      ),
    ),
  ];
}

interface Change {
  name: string;
  right: string;
  wrong: string;
}

/** The rows of the tests' tables. Their strings are written as JSON's are. */
function twins(): Change[] {
  const rows = read("tests/cli/twins.rs").matchAll(/^ +\(("examples\/.*")\),$/gm);
  const changes = [...rows].map(([, row = ""]) => {
    const [path = "", right = "", wrong = ""] = JSON.parse(`[${row}]`) as string[];
    return { name: `${path.replace("examples/", "")}.rg`, right, wrong };
  });
  if (changes.length === 0) throw new Error("tests/cli/twins.rs has no table of twins");
  // Leaving a clause out is a mistake that cannot be pointed at.
  return changes.filter((it) => it.wrong !== "");
}

function twin({ name, title, text }: Example, change: Change | undefined): Example[] {
  if (!change) return [];
  // The example's opening comment says what holds of it, and so not of its twin.
  const code = text.replace(/^(#.*\n)*/, "");
  if (!code.includes(change.right)) throw new Error(`${name} does not have \`${change.right}\``);
  const line = 1 + code.slice(0, code.indexOf(change.right)).split("\n").length;
  const comment = `# A wrong twin of ${name}, with a mistake on line ${line}.\n`;
  return [
    {
      name: name.replace(/\.rg$/, "_wrong.rg"),
      title: `${title}, wrong`,
      group: TWINS,
      text: comment + code.split(change.right).join(change.wrong),
    },
  ];
}
