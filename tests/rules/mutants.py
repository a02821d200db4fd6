"""Copies of a pack with one figure moved by 2 %, or one comparison turned round."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from checker.engine.packs.flatten import reach
from checker.engine.packs.pack import Pack

MOVES = {"up": 1.02, "down": 0.98}

_TURNED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "!=", "!=": "=="}
# Quoted text and names are matched only so that the digits in them are passed over.
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|[^\W\d]\w*|(?P<figure>\d*\.?\d+(?:[eE][-+]?\d+)?)|(?P<sign>[<>]=?|[=!]=)""")


@dataclass(frozen=True)
class Mutant:
    name: str
    pack: Pack
    """Changed in one place, and cut down to the rules that the change can reach."""
    positions: tuple[int, ...]
    """Where those rules stand in the whole pack."""


def changes(text):
    """A name and the new text for each change of a formula or a quantity. Zero has no 2 %.

    >>> dict(changes("x2 > 0 and kind == '8.8' or y > 50"))  # doctest: +NORMALIZE_WHITESPACE
    {'> turned': "x2 < 0 and kind == '8.8' or y > 50", '== turned': "x2 > 0 and kind != '8.8' or y > 50",
     '> (2) turned': "x2 > 0 and kind == '8.8' or y < 50", '50 up': "x2 > 0 and kind == '8.8' or y > 51",
     '50 down': "x2 > 0 and kind == '8.8' or y > 49"}
    """
    text, seen = str(text), Counter()
    for token in _TOKEN.finditer(text):
        if token["sign"]:
            others = {"turned": _TURNED[token[0]]}
        elif token["figure"] and float(token[0]):
            others = {way: f"{float(token[0]) * factor:.12g}" for way, factor in MOVES.items()}
        else:
            continue
        seen[token[0]] += 1
        name = token[0] if seen[token[0]] == 1 else f"{token[0]} ({seen[token[0]]})"
        for way, other in others.items():
            yield f"{name} {way}", text[: token.start()] + other + text[token.end() :]


def mutants(pack):
    for name, section, key, changed in _edits(pack):
        if section == "rules":
            data, positions = {**pack.data, "rules": [changed]}, (key,)
        else:
            data = {**pack.data, section: changed if key is None else {**pack.data[section], key: changed}}
            positions = tuple(
                rule.position
                for rule in pack.rules
                if key is None or key in reach(pack.data, pack.data["rules"][rule.position])
            )
            data["rules"] = [pack.data["rules"][position] for position in positions]
        yield Mutant(name, replace(pack, data={**data, "charts": []}), positions)


def _edits(pack):
    """The name of each change, the section and key that it replaces, and what stands there instead."""
    for change, text in changes(pack.data.get("when", "")):
        yield f"when, {change}", "when", None, text
    for key, let in pack.data.get("let", {}).items():
        for type_name, formula in let.items() if isinstance(let, Mapping) else [(None, let)]:
            for change, text in changes(formula):
                place = f"let {key} for {type_name}" if type_name else f"let {key}"
                yield f"{place}, {change}", "let", key, {**let, type_name: text} if type_name else text
    for key, rows in pack.data.get("tables", {}).items():
        for row, value in rows.items():
            for change, text in changes(value):
                yield f"table {key} at {row}, {change}", "tables", key, {**rows, row: text}
            # A key with no unit is a name, such as the bolt class 8.8.
            for change, text in changes(row) if re.match(r"[\d.]+ ", row) else ():
                moved = {text if each == row else each: rows[each] for each in rows}
                yield f"table {key}, key {change}", "tables", key, moved
    ids = Counter(rule.id for rule in pack.rules)
    for rule, entry in zip(pack.rules, pack.data["rules"], strict=True):
        place = rule.id if ids[rule.id] == 1 else f"{rule.id} for {rule.types[0]}"
        for part in ("when", "check"):
            for change, text in changes(entry.get(part, "")):
                yield f"{place} {part}, {change}", "rules", rule.position, {**entry, part: text}
