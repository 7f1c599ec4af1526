"""Mistakes that the author of a checker could make, for mutants.py.

Each has a name, a text that occurs once in second_checker.py, and what replaces that text.
Leaving out a call of `require` needs no entry: mutants.py does that for each of them.
"""

Edits = dict[str, tuple[str, str]]


def unless(original: str, condition: str) -> tuple[str, str]:
    """Turns a test off under a condition."""
    return original, f"({condition} or {original})"


FILE: Edits = {
    "refuses a byte-order mark": ('"utf-8-sig"', '"utf-8"'),
    "repairs bad UTF-8": ('"utf-8-sig"', '"utf-8-sig", "replace"'),
    "ignores text after the object": (
        "json.loads(text,",
        "(lambda it, **options: json.JSONDecoder(**options).raw_decode(it)[0])(text,",
    ),
    "allows control characters in strings": ("json.loads(text,", "json.loads(text, strict=False,"),
    "allows a lone surrogate": (" and not SURROGATE.search(value)", ""),
    "reads true as 1": ("type(value) is int and", "isinstance(value, int) and"),
    "reads 1.0 as 1": ("parse_int=", "parse_float=lambda it: int(float(it)), parse_int="),
    "reads -0 as 0": ('digits[0] == "-" or ', ""),
    "allows a negative index": ("0 <= value < 2**32", "value < 2**32"),
    "allows an index of 33 bits": ("value < 2**32", "value <= 2**32"),
    "allows only 31 bits": ("value < 2**32", "value < 2**31"),
    "ignores extra items in a row": ("len(value) == len(items)", "len(value) >= len(items)"),
    "ignores an unknown key in a row": ("key in fields and fields", "key not in fields or fields"),
    "allows a missing key in a row": ("and required <= value.keys()", ""),
    "ignores a second key in a row": ("len(value) != 1", "len(value) < 1"),
    "allows an unknown word": ("return value in words.split()", "return True"),
    "allows an unknown tag": ("tag in variants and variants", "tag not in variants or variants"),
    "does not look at notes": ("notes=NOTES", "notes=lambda _: True"),
    "refuses a place of null": ("value is None or PLACE(value)", "PLACE(value)"),
    "needs every key of the notes": ('"place assumptions steps provisos subproofs"', '""'),
    "takes the last row for a missing one": (
        "    if index >= len(table):",
        "    index = min(index, len(table) - 1) if table else index\n    if index >= len(table):",
    ),
}

NAMES: Edits = {
    "allows an empty name": ('text != "" and all', "all"),
    "allows a digit first": ("ord(text[0]) not in characters(NUMERIC)", "True"),
    "knows only ASCII digits": (
        "ord(text[0]) not in characters(NUMERIC)",
        "not '0' <= text[0] <= '9'",
    ),
    "allows a keyword": ("text not in KEYWORDS.split()", "True"),
    "forgets the Greek keywords": (" τ π ε λ", ""),
    "refuses an underscore": (' or character == "_"', ""),
    "allows a prime": ('character == "_"', 'character in "_\'"'),
    "allows a dot in a name": ('character == "_"', 'character in "_."'),
    "allows modifier letters": (" and not 0x2B0 <= code <= 0x2FF", ""),
    "allows only ASCII": ("code in characters(ALPHANUMERIC)", "False"),
    "allows all outside ASCII": ("code in characters(ALPHANUMERIC)", "True"),
    "allows only letters and numbers": ("code in characters(ALPHANUMERIC)", "character.isalnum()"),
    "knows only 16-bit characters": ("code in characters(", "code < 2**16 and code in characters("),
    "allows an empty part in a fact name": ('"[-.]"', '"[-.]+"'),
    "wants names in a fact name": (
        "map(is_word, re",
        "map(lambda it: is_word(it) and is_name(it), re",
    ),
    "allows any digits in a numeral": ("text.isascii() and text.isdigit()", "text.isdigit()"),
    "allows a plus sign": ("text.isdigit()", 'text.lstrip("+").isdigit()'),
    "allows a minus sign": ("text.isdigit()", 'text.lstrip("-").isdigit()'),
    "reads a leading zero as octal": ("int(text)", 'int(text, 8 if text[0] == "0" else 10)'),
    "reads numerals in 64 bits": ("int(text)", "int(text) % 2**64"),
}

VALUE_KINDS = '("bool", "int", "value_param")'
TYPES: Edits = {
    **{
        f"takes {kind} for a value type": (VALUE_KINDS, f'("{kind}", *{VALUE_KINDS})')
        for kind in ("state", "cmd", "val", "var", "expr", "fun", "param", "set", "array")
    },
    "takes no set for a value type": ('kind in ("set", "array")', 'kind == "array"'),
    "takes no array for a value type": ('kind in ("set", "array")', 'kind == "set"'),
    "looks for parameters in one part": ("for part in parts:", "for part in parts[-1:]:"),
    "confuses the two kinds of parameter": (
        "dict(instance).get(general, general)",
        "{p.number: t for p, t in instance}.get(general.number, general)",
    ),
    "replaces type parameters in turn": (
        "dict(instance).get(general, general)",
        "instantiate_type(instance[0][1] if instance[0][0] is general else general, instance[1:])"
        " if instance else general",
    ),
    "takes any unknown built-in": (
        'kind == "builtin":',
        'kind == "builtin" and label in builtins:',
    ),
    "gives a parameter two types": (" and chosen.setdefault(general, actual) is actual", ""),
    "gives a built-in any type for a value": ("may_stand_for(general, actual) and ", ""),
    "confuses sets and arrays": unless(
        "general.kind == actual.kind", '{general.kind, actual.kind} == {"set", "array"}'
    ),
}

TERMS: Edits = {
    "does not reduce by beta": ("if isinstance(function, Lam):", "if False:"),
    "does not reduce by eta": ("        isinstance(body, App)\n", "        False\n"),
    "reduces by eta though the variable occurs": (
        "all(index > 0 for index, _ in body.function.loose)",
        "(domain is BOOL or all(index > 0 for index, _ in body.function.loose))",
    ),
    "does not shift after eta": ("shift(body.function, 0, -1)", "body.function"),
    "captures a variable": ("shift(value, 0, depth)", "value"),
    "shifts a variable that is bound inside": (
        "shift(term.body, depth + 1,",
        "shift(term.body, depth,",
    ),
    "does not lower outer variables": ('"bound", index - 1,', '"bound", index,'),
    "substitutes for an inner variable": (
        "substitute(term.body, depth + 1,",
        "substitute(term.body, depth,",
    ),
    "does not reduce by eta after beta": (
        "lam(term.domain, substitute(",
        "(lambda *it: (lam if isinstance(lam(*it), Lam) else Lam)(*it))(term.domain, substitute(",
    ),
    "abstracts to an inner variable": (
        "abstract(term.body, depth + 1,",
        "abstract(term.body, depth,",
    ),
    "misses free variables in a function": (
        "union(function.frees, argument.frees)",
        "argument.frees",
    ),
    "misses free variables in an argument": (
        "union(function.frees, argument.frees)",
        "function.frees",
    ),
    "misses free variables under a binder": ("self.frees = body.frees", "self.frees = EMPTY"),
    "misses a type parameter in a function": ("function.polymorphic or ", ""),
    "misses a type parameter in an argument": (" or argument.polymorphic", ""),
    "misses a type parameter under a binder": ("body.polymorphic or ", ""),
    "misses a type parameter of a binder": (" or bool(domain.params)", ""),
    "misses a declaration in a function": ("max(function.last_declared,", "max(-1,"),
    "misses a declaration in an argument": (", argument.last_declared)", ", -1)"),
    "misses a declaration under a binder": ("= body.last_declared", "= -1"),
}

DECLARATIONS: Edits = {
    "allows recursion": ("last_declared < len(earlier)", "last_declared <= len(earlier)"),
    "allows a later declaration": ("last_declared < len(earlier)", "last_declared != len(earlier)"),
    "allows no declaration in a definition": ("last_declared < len(earlier)", "last_declared < 0"),
    "allows a variable of any type": unless("of_type.is_value", 'kind == "variable"'),
    "allows a family of any type": unless("of_type.is_value", 'kind == "family"'),
    "types a family as a variable": ('compound("array", of_type)', "of_type"),
    "gives slots to all declarations": (
        'leaf("number", number, INT)',
        'leaf("number", field.label, INT)',
    ),
    "gives all the same slot": ('leaf("number", number, INT)', 'leaf("number", 0, INT)'),
    "leaves families out of the state": (
        'it.kind in ("variable", "family")',
        'it.kind == "variable"',
    ),
    "reverses a conjunction": ("BOOL, formula, result", "BOOL, result, formula"),
    "swaps the parameters of read": ("[j, s] if", "[s, j] if"),
    "swaps the states in unchanged": ("equal(after, before)", "equal(before, after)"),
    "does not quantify over a family": ('quantify("forall", j, kept)', "kept"),
    "grants a state with no variable": (
        "    return facts\n",
        '    else:\n        grant("state.equal", [s, t], equal(equal(s, t), call("true", BOOL)))\n'
        "    return facts\n",
    ),
    "grants every state for one that exists": ('quantify("exists"', 'quantify("forall"'),
}

FACTS: Edits = {
    **{
        f"does not compare the {part} of a given fact": (
            "statement == original",
            f"statement._replace({part}=original.{part}) == original",
        )
        for part in ("type_params", "params", "premises", "conclusion")
    },
    **{
        f"ignores the order of the {part} of a given fact": (
            "statement == original",
            f"statement._replace({part}=set(statement.{part}))"
            f" == original._replace({part}=set(original.{part}))",
        )
        for part in ("type_params", "params", "premises")
    },
    "does not compare a trusted fact": unless("statement == original", 'kind == "trusted"'),
    "does not compare a declared fact": unless("statement == original", 'kind == "declared"'),
    **{
        f"takes a {kind} fact of any new name": (
            "if kind in given:",
            f'if kind == "{kind}" and name not in given[kind]: pass\n        elif kind in given:',
        )
        for kind in ("trusted", "declared")
    },
    "takes any term for a parameter": ('label_of(param, "free")', 'label_of(param, "free") or "x"'),
    "takes a law as declared": (
        "granted_facts(declarations)}",
        "trusted.laws | granted_facts(declarations)}",
    ),
    "takes a declared fact as a law": (
        ": trusted.laws,",
        ": trusted.laws | granted_facts(declarations),",
    ),
    "wants all fact names distinct": (
        "(kind, name) not in self.fact_names",
        "all(name != it for _, it in self.fact_names)",
    ),
    **{
        f"allows two {kind} facts of one name": unless(
            "(kind, name) not in self.fact_names", f'kind == "{kind}"'
        )
        for kind in ("trusted", "declared", "library")
    },
    "tells parameters apart by type": ("len(set(names))", "len(set(params))"),
    "allows unlisted variables in a premise": ("(*premises, conclusion)", "[conclusion]"),
    "allows unlisted variables in a conclusion": ("(*premises, conclusion)", "premises"),
    "lists variables by name alone": (
        "formula.frees <= listed",
        "all(it.label in names for it in formula.frees)",
    ),
    "wants every type parameter listed": (
        "formula.frees <= listed",
        "formula.frees <= listed and (type_params != () or not formula.polymorphic)",
    ),
    "allows a lemma with open assumptions": unless("not assumptions", 'kind == "library"'),
    "allows the premises to stay assumed": (
        "not assumptions",
        "assumptions <= set(statement.premises)",
    ),
    "allows a lemma to prove something else": unless("conclusion is claim", 'kind == "library"'),
    "reverses the premises": ("reversed(statement.premises)", "statement.premises"),
    "lets a fact cite itself": (
        "assumptions, conclusion, rests_on_hole = self.sequent(root)",
        "self.facts.append(Fact(name, kind, statement, False)); "
        "assumptions, conclusion, rests_on_hole = self.sequent(root); self.facts.pop()",
    ),
    "lets a fact cite any fact": (
        '    for row in file["facts"]:\n        try:\n',
        '    for row in file["facts"]:\n        try:\n'
        '            proofs.facts = [Fact("", "", read_statement(it["statement"], types, terms),'
        " False) for it in file['facts']]\n",
    ),
}

UNION = "assumptions = union(assumptions, sequent.assumptions)"
NODES: Edits = {
    "skips unused nodes": ('range(len(file["nodes"]))', "list(proofs.sequents)"),
    "skips nodes on a cycle": (
        'raise RuleError(f"node {node} depends on itself")',
        'return Sequent(EMPTY, call("false", BOOL), False)',
    ),
    "wants nodes in order": (
        "elif node in entered:",
        "elif node in entered or any(it > node for it in named_nodes(row)):",
    ),
    "takes a shared node for a cycle": (
        "if node in self.sequents:",
        "if node in self.sequents and node not in entered:",
    ),
    **{
        f"drops assumptions in {rule}": (UNION, f'{UNION} if rule != "{rule}" else EMPTY')
        for rule in ("law", "discharge", "generalise", "rewrite", "linear")
    },
    **{
        f"keeps the assumptions of only the {which} node in {rule}": (
            UNION,
            f'{UNION} if rule != "{rule}" else below[{index}].assumptions',
        )
        for rule in ("law", "rewrite", "linear")
        for which, index in (("first", 0), ("last", -1))
    },
    "drops assumptions of weight 0": (
        "for sequent in below:",
        'for sequent in (below if rule != "linear" else'
        ' [it for it, (k, _) in zip(below, content) if k != "0"]):',
    ),
    "assumes for nothing": ("frozenset([conclusion])", "EMPTY"),
    "discharges everything": ("assumptions - {premise}", "EMPTY"),
    "discharges nothing": ("assumptions - {premise}", "assumptions"),
    "discharges only what is assumed": (
        "assumptions - {premise}",
        'assumptions - {premise}; require(premise in below[0].assumptions, "")',
    ),
    "discharges a term that is no formula": (
        "formula_at(self.terms, content[0])",
        'row_at(self.terms, content[0], "term")',
    ),
    "takes any term for a hole": (
        "formula_at(self.terms, content)\n            rests_on_hole",
        'row_at(self.terms, content, "term")\n            rests_on_hole',
    ),
    "generalises by name alone": (
        "variable in assumption.frees",
        "variable.label in [it.label for it in assumption.frees]",
    ),
    "generalises if one assumption allows it": ("occurs = any(", "occurs = assumptions and all("),
    "takes a hole for a proof": ("rests_on_hole = True", "pass"),
    "overlooks an unused hole": (
        "sequent.rests_on_hole for sequent in sequents",
        "fact.rests_on_hole for fact in proofs.facts",
    ),
    "lets a hole hide a fault": (
        "require(conclusion is claim,",
        "require(rests_on_hole or conclusion is claim,",
    ),
    "compares only the first premise": unless("instantiate(premise) is formula", "number > 1"),
    "takes premises in any order": (
        "instantiate(premise) is formula",
        "instantiate(premise) in formulas",
    ),
    "ignores extra premises": ("len(formulas) == len(law", "len(formulas) >= len(law"),
    "ignores extra terms": ("len(values) == len(law", "len(values) >= len(law"),
    "ignores extra types": ("len(types) == len(law", "len(types) >= len(law"),
    "allows too few terms": ("len(values) == len(law", "len(values) <= len(law"),
    "allows too few types": ("len(types) == len(law", "len(types) <= len(law"),
    "puts types into the terms of an instance": (
        "return values[term]",
        "return instantiator(types, {})(values[term])",
    ),
    "replaces parameters in turn": (
        "return values[term]",
        "return values.get(values[term], values[term])",
    ),
    "leaves the type of a binder": (
        "lam(instantiate_type(term.domain, types),",
        "lam(term.domain,",
    ),
}

REWRITE: Edits = {
    "rewrites only left to right": ("term is left or term is right", "term is left"),
    "rewrites only right to left": ("term is left or term is right", "term is right"),
    "rewrites by any relation": unless(
        'label_of(head, "builtin") == relation', 'relation == "equal"'
    ),
    "reads the path 0 as 1": ("if path == 1:", "if path <= 1:"),
    "enters a binder by 1": (
        "isinstance(term, Lam) and not enters_argument",
        "isinstance(term, Lam)",
    ),
    "enters no binder": ("isinstance(term, Lam) and not enters_argument", "False"),
    "stops a path at a leaf": ('raise RuleError("the path leads nowhere")', "return term"),
    "rewrites from the last step": (
        "in zip(paths, formulas[1:])",
        "in [*zip(paths, formulas[1:])][::-1]",
    ),
    "does only the first step": ("zip(paths, formulas[1:])", "zip(paths, formulas[1:2])"),
    "ignores a path with no equation": (
        "len(formulas) == len(paths) + 1",
        "len(formulas) <= len(paths) + 1",
    ),
    "does not reduce by beta after a step": (
        "return app(replace_at(term.function, rest, left, right), term.argument)",
        "new = replace_at(term.function, rest, left, right); "
        "return (App if isinstance(new, Lam) else app)(new, term.argument)",
    ),
}

LINEAR: Edits = {
    "adds up any relation": unless(
        'label_of(head, "builtin") == relation', 'relation == "less_eq"'
    ),
    "allows a sum of 0": ("total.get(ONE, 0) < 0", "total.get(ONE, 0) <= 0"),
    "allows a positive sum": ("total.get(ONE, 0) < 0", "total.get(ONE, 0) != 0"),
    "allows atoms with a negative multiple": (
        "total.keys() <= {ONE}",
        "all(it < 0 for it in total.values())",
    ),
    "allows atoms with a positive multiple": (
        "total.keys() <= {ONE}",
        "all(it > 0 for atom, it in total.items() if atom is not ONE)",
    ),
    "ignores the weights": (
        "weight = read_numeral(numeral)",
        "weight = min(1, read_numeral(numeral))",
    ),
    "refuses the weight 0": (
        "weight = read_numeral(numeral)",
        'weight = read_numeral(numeral); require(weight > 0, "")',
    ),
    **{
        f"adds up in {bits} bits": (
            "total.get(atom, 0) + weight * multiple",
            f"(total.get(atom, 0) + weight * multiple + 2**{bits - 1}) % 2**{bits} - 2**{bits - 1}",
        )
        for bits in (32, 64, 128)
    },
    "does not negate": ("(-1, sum_of(arguments[0]))", "(1, sum_of(arguments[0]))"),
    "subtracts for plus": ("(1, left), (1, right)", "(1, left), (-1, right)"),
    "adds for minus": ("(1, left), (-1, right)", "(1, left), (1, right)"),
    "drops the atoms of a left factor": ("if left.keys() <= {ONE}:", "if ONE in left or not left:"),
    "drops the atoms of a right factor": (
        "if right.keys() <= {ONE}:",
        "if ONE in right or not right:",
    ),
    "knows no factor on the left": ("if left.keys() <= {ONE}:", "if False:"),
    "knows no factor on the right": ("if right.keys() <= {ONE}:", "if False:"),
    "wants a factor to be a number": (
        "if left.keys() <= {ONE}:",
        'if label_of(arguments[0], "number") is not None:',
    ),
    "multiplies for div": ('"minus", "times")', '"minus", "times", "div")'),
    "identifies atoms by their head": ("return {term: 1}", "return {head: 1}"),
    "takes a variable for an operator": (
        'operator = label_of(head, "builtin")',
        "operator = head.label",
    ),
}

MISTAKES = FILE | NAMES | TYPES | TERMS | DECLARATIONS | FACTS | NODES | REWRITE | LINEAR
