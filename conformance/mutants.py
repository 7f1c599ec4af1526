#!/usr/bin/env python3
"""Measures the conformance suite by mutation testing: it must catch every broken checker.

usage: python3 mutants.py TRUSTED.json [EXPECTED.tsv]

A mutant is second_checker.py with one mistake: a call of `require` that does nothing, or an edit
from mistakes.py. It is caught if some certificate gets the wrong status from it. A mutant that only
crashes is counted apart, since another checker with that mistake might not crash.

The exit status is 0 if every mutant is caught or crashes, 1 if one survives, and 2 for bad input.
"""

from __future__ import annotations

import ast
import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from mistakes import MISTAKES

FOLDER = Path(__file__).parent


class Case(NamedTuple):
    name: str
    data: bytes
    status: int


def read_suite(expected: Path) -> list[Case]:
    rows = [line.split("\t") for line in expected.read_text(encoding="utf-8").splitlines()[1:]]
    return [Case(name, (FOLDER / name).read_bytes(), int(status)) for name, status, *_ in rows]


def cited_part(trusted_data: bytes, suite: list[Case]) -> bytes:
    """Leaves out laws that no certificate names, since every mutant has to read the rest."""
    trusted = json.loads(trusted_data)
    text = b"".join(case.data for case in suite)
    trusted["laws"] = [law for law in trusted["laws"] if f'"{law["name"]}"'.encode() in text]
    statements = [law["statement"] for law in trusted["laws"]]
    used = [i for it in statements for i in (*it["params"], *it["premises"], it["conclusion"])]
    del trusted["terms"][max(used, default=-1) + 1 :]
    return json.dumps(trusted).encode()


def without_one_requirement(source: str) -> Iterator[tuple[str, str]]:
    lines = source.splitlines(keepends=True)
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "require":
            kept = [*lines[: node.lineno - 1], " " * node.col_offset + "pass\n"]
            name = f"does not require {ast.unparse(node.args[0])}"
            yield name, "".join(kept + lines[node.end_lineno :])


def with_one_mistake(source: str) -> Iterator[tuple[str, str]]:
    for name, (right, wrong) in MISTAKES.items():
        if source.count(right) != 1:
            raise ValueError(f"the mistake `{name}` matches {source.count(right)} places, not one")
        yield name, source.replace(right, wrong)


def judge(source: str, trusted_data: bytes, suite: list[Case]) -> tuple[str, str]:
    """Says whether the checker is `caught`, `crashed` or `survived`, and on which file."""
    checker: dict[str, Any] = {"__name__": "mutant"}
    exec(source, checker)
    # A failure here is no credit to the suite, so it stops the run.
    trusted = checker["read_trusted"](trusted_data)
    outcome = "survived", ""
    for case in suite:
        try:
            if checker["check"](trusted, case.data).status != case.status:
                return "caught", case.name
        except Exception as error:
            outcome = "crashed", f"{case.name}, {type(error).__name__}"
    return outcome


def main(arguments: list[str]) -> int:
    if len(arguments) not in (1, 2):
        print(__doc__, end="", file=sys.stderr)
        return 2
    source = (FOLDER / "second_checker.py").read_text(encoding="utf-8")
    try:
        suite = read_suite(Path(arguments[1]) if arguments[1:] else FOLDER / "expected.tsv")
        trusted_data = cited_part(Path(arguments[0]).read_bytes(), suite)
        mutants = [*without_one_requirement(source), *with_one_mistake(source)]
        outcome, file = judge(source, trusted_data, suite)
        if outcome != "survived":
            raise ValueError(f"the unchanged checker fails on {file}")
    except Exception as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    counts: Counter[str] = Counter()
    for name, mutant in mutants:
        outcome, file = judge(mutant, trusted_data, suite)
        counts[outcome] += 1
        print(f"{outcome}\t{name}\t{file}")
    print(
        f"{len(mutants)} mutants on {len(suite)} certificates: {counts['caught']} caught, "
        f"{counts['crashed']} crashed, {counts['survived']} survived"
    )
    return 1 if counts["survived"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
