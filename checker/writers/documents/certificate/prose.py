"""What a result says of fields and rules, in the words of the catalogue and without the names of the program."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from checker.absorbers import type_names
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.findings.calculation.quantities import in_words
from checker.findings.calculation.sheet import Line
from checker.records.fields.columns import Columns
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice
from checker.records.fields.tolerance import Toleranced
from checker.records.lists import Items
from checker.records.model import specs_of
from checker.units import UnitSystem
from checker.writers.documents.certificate.mathematics import amount, with_tolerance
from checker.writers.documents.printing import shortened
from checker.writers.documents.words import Words

# So that no row is taller than a page.
LONGEST_TEXT = 700
_NAME = re.compile(r"(?<![\w/\\-])[A-Za-z]\w*(?:\.[a-z]\w*)*")
_CONDITION = re.compile(r" It applies when .*")


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def runs(numbers: Sequence[int]) -> str:
    """
    >>> runs([1, 2, 3, 5])
    '1–3, 5'
    """
    found = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in found)


class Prose:
    def __init__(self, result: Result, units: UnitSystem, words: Words) -> None:
        self.result, self.units, self.words = result, units, words
        self._names = set(type_names())
        for each in (result, *result.parts.values()):
            absorber = each.design.absorber
            self._names |= {*absorber.fields, *absorber.physics.values, *absorber.physics.functions}
            lists = (spec.model for spec in absorber.fields.values() if isinstance(spec, Items))
            self._names.update(*map(specs_of, lists))

    def name(self, name: str) -> str:
        return self.words.phrase(in_words(name, self.result.design.absorber))

    def label(self, name: str) -> str:
        return capitalised(self.name(name))

    def text(self, text: str) -> str:
        """A sentence of a pack or of a model. Only known names are spelt out, so that of a file stays as it is."""
        text = _CONDITION.sub("", self.words.phrase(text)).replace("`", "")
        return shortened(_NAME.sub(lambda m: self.name(m[0]) if m[0] in self._names else m[0], text), LONGEST_TEXT)

    def value(self, spec: Spec, value: Any) -> str:
        if isinstance(value, bool):
            return self.words("yes" if value else "no")
        if isinstance(spec, Choice):
            return self.name(value)
        if isinstance(value, Toleranced):
            return with_tolerance(value, self.units)
        if isinstance(spec, Quantity):
            return amount(value, spec.kind, self.units)
        if isinstance(spec, Columns):
            return self.words("samples_from" if value.origin else "samples", count=value.size, origin=value.origin)
        if isinstance(spec, Items):
            return "; ".join(f"({number}) {self._item(spec, item)}" for number, item in enumerate(value, 1))
        return shortened(spec.show(value, self.units), LONGEST_TEXT)

    def _item(self, spec: Items, item: Any) -> str:
        return ", ".join(f"{self.name(name)} {self.value(field, value)}" for name, field, value in spec.given(item))

    def clause(self, rule: RuleResult) -> str:
        return rule.clause or self.words(f"basis_{rule.basis}")

    def cited(self, title: str, clause: str | None) -> str:
        """As an item of a list within a sentence. A translation keeps its own capitals."""
        text = self.text(title)
        text = (
            text[:1].lower() + text[1:]
            if text[1:2].lower() == text[1:2] and self.words.phrase(title) == title
            else text
        )
        return f"{text} ({clause})" if clause else text

    def lack(self, line: Line) -> str:
        """Why it could not be judged."""
        if not line.lacks:
            return self.text(line.rule.message or "")
        shared = [name for name in line.lacks[0] if all(name in way for way in line.lacks)]
        ways = [self.words.listed(self.name(n) for n in way if n not in shared) for way in line.lacks]
        either = self.words("one_of", ways="; ".join(ways)) if ways[1:] else ""
        return self.words("needs", names=self.words.listed([*map(self.name, shared), either]))
