"""A pack compiled for one absorber type."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from checker import limits
from checker.engine.formula.calls import FUNCTIONS, common_type, require
from checker.engine.formula.compiler import Formula, compile_formula
from checker.engine.formula.syntax import COMPARATORS, FormulaError
from checker.engine.formula.tables import Table, read_quantity
from checker.engine.formula.vocabulary import Term, Vocabulary, constant
from checker.engine.packs.names import Overlaid, reserved
from checker.engine.packs.pack import Pack, Path, Rule, for_type
from checker.errors import InputError, Problem
from checker.records import PLOT, YES_NO, Absorber
from checker.records.facts import Definition, always
from checker.records.fields.numeric import Quantity
from checker.units import Kind

_QUANTITY = re.compile(r"-?[0-9.]+(?:[eE][-+]?[0-9]+)? +(?!if\b|and\b|or\b)(?:[^\W\d]|[°%]).*")


@dataclass(frozen=True)
class Comparison:
    value: Formula
    sign: str
    limit: Formula
    kind: Kind
    resolution: float = 0.0
    """Sides that differ by less are equal."""


@dataclass(frozen=True, eq=False)
class BoundRule:
    rule: Rule
    clause: str | None
    conditions: tuple[Formula, ...]
    """The pack's `when` and the rule's own."""
    check: Formula
    comparison: Comparison | None
    """None for a yes/no rule."""
    needed: Formula | None = None
    """Its `optional_unless`."""
    part: str | None = None
    """In the plan of a whole: the part that it judges."""


@dataclass(frozen=True)
class Chart:
    title: str | None
    when: Formula | None
    plot: Formula | None
    sweep: str | None
    """Without a plot: the field over which the rules' limits are drawn."""
    rules: tuple[BoundRule, ...]
    levels: Mapping[str, Formula]


class BoundPack:
    """Raises InputError with every mistake in the pack that concerns this type."""

    def __init__(self, pack: Pack, absorber: Absorber) -> None:
        self.pack, self.absorber = pack, absorber
        self.lets: dict[str, Formula] = {}
        """Those that a rule or chart for this type uses, each after the ones that it uses."""
        self._problems: list[Problem] = []
        self._open_lets: list[str] = []
        tables = self._tables()
        lets = {name: partial(self.let, name) for name in pack.data.get("let", {}) if self._is_free("let", name)}
        self.vocabulary = Vocabulary(absorber, tables, lets)
        if pack.installed and isinstance(absorber, Overlaid):
            self.vocabulary = Vocabulary(absorber.base, tables, lets, absorber.unaware)
        self.when: Formula | None = None
        with self._noting("when"):
            self.when = self._condition(pack.data.get("when"))
        self.rules = tuple(self._rules())
        self.charts = () if self._problems else tuple(self._charts())
        if self._problems:
            raise InputError(*dict.fromkeys(self._problems))

    def key(self, let: str) -> str:
        """Where the facts hold one of this pack's own values."""
        return f"{self.pack.id}/{let}"

    @property
    def definitions(self) -> dict[str, Definition]:
        lets = {self.key(name): formula.evaluate for name, formula in self.lets.items()}
        return lets | {name: always(float(share)) for name, share in self.assumes.items()}

    @property
    def assumes(self) -> dict[str, float]:
        """The figures that it gives to this type's model."""
        stated = self.pack.data.get("assumes", {})
        return {name: share for name, share in stated.items() if name in self.absorber.physics.assumptions}

    def let(self, name: str) -> Term:
        if name not in self.lets:
            self.lets[name] = self._compile_let(name)
        term = self.lets[name].term
        return term if term.constant is not None else replace(term, source=f"facts[{self.key(name)!r}]")

    def _compile_let(self, name: str) -> Formula:
        text = for_type(self.pack.data["let"][name], self.absorber.name)
        if text is None:
            raise FormulaError(f'the let "{name}" has no formula for {self.absorber.name}. Add one, or `otherwise`.')
        if name in self._open_lets:
            raise FormulaError(f"the lets go round in a circle: {' → '.join([*self._open_lets, name])}.")
        self._open_lets.append(name)
        try:
            if _QUANTITY.fullmatch(text):
                return Formula(ast.Name(name), self.vocabulary, constant(*read_quantity(text)))
            formula = compile_formula(text, self.vocabulary)
            if self._depth(formula) >= limits.NESTING:
                raise RecursionError
            return formula
        except InputError:
            raise
        except (ValueError, RecursionError) as error:
            deep = f"the lets are nested deeper than the limit of {limits.NESTING} levels."
            raise InputError(
                self.pack.problem(("let", name), str(error) if isinstance(error, ValueError) else deep)
            ) from None
        finally:
            self._open_lets.pop()

    def _depth(self, formula: Formula) -> int:
        """How long a chain of lets it stands on."""
        level, depth = [formula], -1
        while level and depth < limits.NESTING:
            used = {name for each in level if each.term.constant is None for name in each.names}
            level, depth = [self.lets[name] for name in used if name in self.lets], depth + 1
        return depth

    @contextmanager
    def _noting(self, *path: str | int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._problems += error.problems
        except ValueError as error:
            self._problems.append(self.pack.problem(path, str(error)))

    def _is_free(self, section: str, name: str) -> bool:
        physics, inputs = self.absorber.physics, self.pack.data.get("inputs", ())
        others = self.pack.data.get("tables", {}) if section == "let" else ()
        ours = name in self.absorber.fields or name in physics.values or name in physics.functions
        if (ours and name in reserved(self.absorber.name)) or any(
            name in names for names in (inputs, FUNCTIONS, others)
        ):
            message = (
                f"{self.absorber.name} already has a field, metric, function or table of this name. Choose another."
            )
            self._problems.append(self.pack.problem((section, name), message))
            return False
        return True

    def _tables(self) -> dict[str, Table]:
        tables = {}
        for name, rows in self.pack.data.get("tables", {}).items():
            with self._noting("tables", name):
                if self._is_free("tables", name):
                    tables[name] = Table(name, rows)
        return tables

    def _typed(self, text: Any, check: Callable[[Term], object]) -> Formula:
        formula = compile_formula(str(text), self.vocabulary)
        check(formula.term)
        return formula

    def _condition(self, text: Any) -> Formula | None:
        return None if text is None else self._typed(text, lambda term: require(term, YES_NO, "it"))

    def _rules(self) -> Iterator[BoundRule]:
        seen = set()
        for rule in self.pack.rules:
            if self.absorber.name not in rule.types:
                continue
            path: Path = ("rules", rule.position)
            if rule.id in seen:
                mend = "Rename one, or alter a rule from another pack under `change`."
                self._problems.append(self.pack.problem(path, f"{self.absorber.name} has two rules of this id. {mend}"))
            seen.add(rule.id)
            when = needed = None
            with self._noting(*path, "when"):
                when = self._condition(rule.when)
            with self._noting(*path, "optional_unless"):
                needed = self._condition(rule.optional_unless)
            with self._noting(*path, "check"):
                check = self._typed(rule.check, lambda term: require(term, YES_NO, "a check"))
                conditions = tuple(condition for condition in (self.when, when) if condition)
                clause = for_type(rule.clause, self.absorber.name)
                yield BoundRule(rule, clause, conditions, check, _comparison(check), needed)

    def _charts(self) -> Iterator[Chart]:
        rules = {bound.rule.id: bound for bound in self.rules if bound.comparison}
        for position, chart in enumerate(self.pack.data.get("charts", ())):
            usual = self.pack.usual_types if self.absorber.slots else [self.absorber.name]
            if self.absorber.name not in chart.get("types", usual):
                continue
            with self._noting("charts", position):
                if absent := [name for name in chart.get("rules", ()) if name not in rules]:
                    raise ValueError(
                        f'"{absent[0]}" is not a comparison that this pack makes for {self.absorber.name}.'
                    )
                if "sweep" in chart and not isinstance(self.absorber.fields.get(chart["sweep"]), Quantity):
                    raise ValueError(f'"{chart["sweep"]}" is not a numeric field of {self.absorber.name}.')
                levels = chart.get("levels", {})
                yield Chart(
                    title=chart.get("title"),
                    when=self._condition(chart.get("when")),
                    plot=self._typed(chart["plot"], lambda term: require(term, PLOT, "plot"))
                    if "plot" in chart
                    else None,
                    sweep=chart.get("sweep"),
                    rules=tuple(rules[name] for name in chart.get("rules", ())),
                    levels={label: compile_formula(str(text), self.vocabulary) for label, text in levels.items()},
                )


def _comparison(check: Formula) -> Comparison | None:
    tree = check.tree
    if isinstance(tree, ast.BoolOp | ast.IfExp):
        raise FormulaError(
            "a check is one comparison or one yes/no fact. Split it into rules, or move a part to `when`."
        )
    if all(map(check.vocabulary.is_constant, check.names)):
        raise FormulaError("this check reads nothing of the design, so it could never tell two designs apart.")
    if not isinstance(tree, ast.Compare):
        return None
    value, limit = check.part(tree.left), check.part(tree.comparators[0])
    kind = common_type([value.term, limit.term], "the check")
    if not isinstance(kind, Kind):
        return None
    resolution = check.vocabulary.absorber.resolution.get(kind, 0.0)
    return Comparison(value, COMPARATORS[type(tree.ops[0])], limit, kind, resolution)
