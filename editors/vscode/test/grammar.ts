// Runs the TextMate grammar with the engine that VS Code uses.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const GRAMMAR = "syntaxes/rg.tmLanguage.json";
const EXAMPLES = "../../examples";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns: string[]) => new OnigScanner(patterns),
    createOnigString: (text: string) => new OnigString(text),
  })),
  loadGrammar: () => Promise.resolve(parseRawGrammar(readFileSync(GRAMMAR, "utf8"), GRAMMAR)),
});

/** Each token that has a scope, as `text scope`. */
async function highlighted(text: string): Promise<string[]> {
  const grammar = await registry.loadGrammar("source.rg");
  assert.ok(grammar);
  let stack = INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      scopes.slice(1).map((scope) => `${line.slice(startIndex, endIndex)} ${scope.slice(0, -3)}`),
    );
  });
}

void test("a theorem has its name, types and symbols", async () => {
  assert.deepEqual(await highlighted("lemma drop-it (c : cmd): c ≽ nil # why"), [
    "lemma storage.type",
    "drop-it entity.name.function",
    ": keyword.operator",
    "cmd support.type",
    ": keyword.operator",
    "≽ keyword.operator",
    "nil constant.language",
    "# why comment.line.number-sign",
  ]);
});

void test("a hint goes on after a comma, and ends with its line", async () => {
  assert.deepEqual(await highlighted("by rely-weaken(r2: true),\n  seq-assoc twice using h\nc"), [
    "by keyword.other",
    "rely-weaken entity.name.function.law",
    "r2 variable.parameter",
    ": keyword.operator",
    "true constant.language",
    "seq-assoc entity.name.function.law",
    "twice keyword.other",
    "using keyword.other",
    "h entity.name.function.law",
  ]);
});

void test("a hole stands out", async () => {
  assert.ok((await highlighted("by sorry")).includes("sorry invalid.illegal.hole"));
});

void test("a keyword is not found in a name, or where it is assigned to", async () => {
  assert.deepEqual(await highlighted("ending été_if x1 end := interval"), [
    ": keyword.operator",
    "= keyword.operator",
  ]);
});

void test("every theorem and procedure of the gallery is found", async () => {
  const files = readdirSync(EXAMPLES).filter((name) => name.endsWith(".rg"));
  assert.ok(files.length > 0);
  for (const file of files) {
    const text = readFileSync(`${EXAMPLES}/${file}`, "utf8");
    const tokens = await highlighted(text);
    for (const [, name] of text.matchAll(/^(?:theorem|lemma|(?:\w+ )?procedure) ([\w.-]+)/gm)) {
      assert.ok(tokens.includes(`${String(name)} entity.name.function`), `${file}: ${String(name)}`);
    }
  }
});
