"""A formula as it applied to one design: only the branches that were taken, and why."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from checker.engine.formula.compiler import Formula
from checker.engine.formula.syntax import ARITHMETIC, COMPARATORS
from checker.engine.packs.binding import BoundPack
from checker.findings.calculation.quantities import Quantities, in_words
from checker.findings.calculation.terms import Number, Operation, Quantity, Reason, Term, Use, spaced
from checker.findings.calculation.tracing import traced
from checker.findings.formula_text import is_unit, unit_text
from checker.records import Facts
from checker.records.sorts import TABLE
from checker.records.unknown import Unknown
from checker.units import NUMBER, Kind, figure

_OPPOSITES = {">=": "<", "<=": ">", ">": "<=", "<": ">=", "==": "!=", "!=": "=="}


class Unworkable(Exception):
    """The formula needs a value that the design lacks."""


class Reading:
    """Of one formula. What it uses is entered among the quantities."""

    def __init__(self, quantities: Quantities, pack: BoundPack | None, formula: Formula, facts: Facts) -> None:
        self._quantities, self._pack, self._formula, self._facts = quantities, pack, formula, facts
        self.reasons: list[Reason] = []
        """For the branches that `term` has taken."""

    def term(self, node: ast.expr) -> Term:
        """Raises Unworkable."""
        match node:
            case ast.Constant(value=int() | float() as number):
                return Number(number, NUMBER, figure(number, 6))
            case ast.Name(id=name) if not self._is_unit(node):
                return self._named(node, name)
            case ast.Name() | ast.BinOp(op=ast.Mult() | ast.Div()):
                return self._product(node)
            case ast.UnaryOp(operand=operand):
                return Operation("-", (self.term(operand),))
            case ast.BinOp(left=left, op=op, right=right):
                if self._is_unit(node):
                    return self._product(node)
                return Operation(ARITHMETIC[type(op)], (self.term(left), self.term(right)))
            case ast.IfExp():
                return self.term(self._branch(node))
            case ast.Call(func=ast.Name(id=name)):
                return self._call(node, name)
        raise Unworkable

    def why(self, node: ast.expr) -> list[Reason]:
        """What makes a yes/no formula come out as it does. Raises Unworkable."""
        holds = self._value(node)
        match node:
            case ast.UnaryOp(operand=operand):
                return self.why(operand)
            case ast.IfExp():
                return self.why(node.body if self._value(node.test) else node.orelse)
            case ast.BoolOp(op=op, values=sides):
                deciding = (side for side in sides if self._formula.part(side).evaluate(self._facts) is holds)
                every = isinstance(op, ast.And) == holds
                return [reason for side in (sides if every else [next(deciding)]) for reason in self.why(side)]
            case ast.Compare(left=left, ops=[op], comparators=[right]):
                if not isinstance(self._type(left), Kind):
                    return [reason for side in (left, right) for reason in self.why(side)]
                sign = COMPARATORS[type(op)] if holds else _OPPOSITES[COMPARATORS[type(op)]]
                return [Reason("relation", term=Operation(sign, (self.term(left), self.term(right))))]
            case ast.Call(func=ast.Name(id="given" | "any_given"), args=fields):
                names = [name for name in map(ast.unparse, fields) if not holds or name in self._facts.given]
                return [
                    Reason("stated" if holds else "absent", in_words(name, self._quantities.absorber)) for name in names
                ]
            case ast.Call(func=ast.Name(id="listed"), args=[_, key]):
                return [self._row(key, found=holds)]
            case ast.Name(id=name) | ast.Call(func=ast.Name(id=name)):
                return self._fact(name, holds)
        return []

    def _fact(self, name: str, value: bool | str) -> list[Reason]:
        phrases = self._quantities.notation(name, self._pack)
        if isinstance(value, str):
            return [
                Reason("choice", (phrases and phrases[0]) or in_words(name, self._quantities.absorber), spaced(value))
            ]
        if len(phrases) > 1:
            return [Reason("phrase", phrases[0 if value else 1])]
        if let := self._let(name):
            return self._of(let).why(let.tree)
        return [Reason("yes" if value else "no", self._quantities.description(name))]

    def _branch(self, node: ast.IfExp) -> ast.expr:
        self.reasons += self.why(node.test)
        return node.body if self._value(node.test) else node.orelse

    def _named(self, node: ast.expr, name: str) -> Term:
        quantities, value, kind = self._quantities, self._value(node), self._type(node)
        if not isinstance(kind, Kind) or isinstance(value, tuple):
            raise Unworkable
        if self._formula.vocabulary.is_constant(name):
            return Use(quantities.enter(name, quantities.gravity), value) if name == "g_n" else Number(value, kind, "π")
        if self._pack and (let := self._let(name)):
            if self._pack.pack.installed and not quantities.notation(name, self._pack):
                # What was stated, and what was not, is no news.
                term, self.reasons[:] = (
                    self._within(let),
                    [r for r in self.reasons if r.form not in ("stated", "absent")],
                )
                return term
            return Use(self._derived(self._pack.key(name), name, self._pack, let, value, kind), value)
        absorber = quantities.absorber
        if name in self._facts.given or name not in absorber.physics.values:
            return Use(quantities.of_field(name), value)
        known = name in quantities.entered
        formula = None if known else traced(absorber.physics.values[name], absorber, self._facts)
        return Use(self._derived(name, name, None, formula, value, kind), value)

    def _derived(
        self, key: str, name: str, pack: BoundPack | None, formula: Formula | None, value: float, kind: Kind
    ) -> Quantity:
        """Its own entry is worked at the nominal values, if it has a value there."""
        quantities = self._quantities
        if key not in quantities.entered:
            nominal = quantities.result.facts[key]
            facts, value = (self._facts, value) if isinstance(nominal, Unknown) else (quantities.result.facts, nominal)
            quantity = quantities.new(name, pack, value, kind, "derived" if formula else "modelled")
            if formula:
                reading = Reading(quantities, pack, formula, facts)
                quantity.formula, quantity.reasons = reading._within(formula), tuple(reading.reasons)
            if isinstance(quantity.formula, Use) and pack and quantity.symbol:
                quantity.reasons = tuple(r for r in quantity.reasons if r.form not in ("stated", "absent"))
            quantities.enter(key, quantity)
        return quantities.entered[key]

    def _within(self, let: Formula) -> Term:
        if isinstance(let.tree, ast.Name) and let.term.constant is not None and isinstance(let.term.type, Kind):
            return Number(let.term.constant, let.term.type)
        reading = self._of(let)
        term = reading.term(let.tree)
        self.reasons += reading.reasons
        return term

    def _product(self, node: ast.expr) -> Term:
        """Its units are gathered on its first number, wherever they stand."""
        factors = list(self._factors(node, 1))
        units = [(each, power) for each, power in factors if self._is_unit(each)]
        terms = [(self.term(each), power) for each, power in factors if not self._is_unit(each)]
        above, below = ([term for term, power in terms if power == side] for side in (1, -1))
        for side in (above, below):
            side.sort(key=lambda term: not isinstance(term, Number))
        empirical = False
        if units or not above:
            plain = next((each for each in above if isinstance(each, Number) and each.kind == NUMBER), None)
            number = plain or Number(1, NUMBER, "1")
            tree: ast.expr = ast.Constant(1)
            for each, power in units:
                tree = ast.BinOp(tree, ast.Mult() if power > 0 else ast.Div(), each)
            size, kind = self._value(tree), self._type(tree)
            above = [each for each in above if each is not plain]
            empirical = bool(above or below) and len(units) > 1 and size == 1
            above.insert(0, Number(number.value * size, kind, number.digits, unit_text(units)))
        top, bottom = (side[0] if len(side) == 1 else Operation("*", tuple(side)) for side in (above, below))
        whole = Operation("/", (top, bottom)) if below else top
        return replace(whole, empirical=empirical) if isinstance(whole, Operation) else whole

    def _factors(self, node: ast.expr, power: int) -> Iterator[tuple[ast.expr, int]]:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
            yield from self._factors(node.left, power)
            divides = isinstance(node.op, ast.Div)
            yield from [(node.right, -power)] if divides else self._factors(node.right, power)
        else:
            yield node, power

    def _call(self, node: ast.Call, name: str) -> Term:
        quantities, value, kind = self._quantities, self._value(node), self._type(node)
        if name in ("lookup", "band"):
            self.reasons.append(self._row(node.args[1], found=True))
            return Number(value, kind)
        if name not in quantities.absorber.physics.functions:
            operands = tuple(dict.fromkeys(map(self.term, node.args)))
            return operands[0] if name in ("min", "max") and not operands[1:] else Operation(name, operands)
        quantity = quantities.new(name, None, value, kind, "modelled")
        arguments = tuple(term for argument in node.args for term in self._arguments(argument))
        quantity.arguments = tuple(replace(t, value=t.quantity.value) if isinstance(t, Use) else t for t in arguments)
        nominal = self._formula.part(node).evaluate(quantities.result.facts)
        quantity.value = value if isinstance(nominal, Unknown) else nominal
        return Use(quantities.enter((name, quantity.arguments, quantity.value), quantity), value)

    def _arguments(self, node: ast.expr) -> list[Term]:
        """A simulation stands as the numbers that it was run with."""
        if isinstance(sort := self._type(node), Kind) or sort is TABLE:
            return [] if sort is TABLE else [self.term(node)]
        if isinstance(node, ast.IfExp):
            return self._arguments(self._branch(node))
        if isinstance(node, ast.Name) and (let := self._let(node.id)):
            return self._of(let)._arguments(let.tree)
        return [term for argument in getattr(node, "args", ()) for term in self._arguments(argument)]

    def _row(self, key: ast.expr, *, found: bool) -> Reason:
        form: Any = "table" if found else "no_table"
        if isinstance(self._type(key), Kind):
            return Reason(form, term=self.term(key))
        choice = self._value(key)
        return (
            replace(self._fact(key.id, choice)[0], form=form) if isinstance(key, ast.Name) else Reason(form, "", choice)
        )

    def _let(self, name: str) -> Formula | None:
        return self._pack.lets.get(name) if self._pack else None

    def _of(self, formula: Formula) -> Reading:
        return Reading(self._quantities, self._pack, formula, self._facts)

    def _is_unit(self, node: ast.expr) -> bool:
        return is_unit(node, self._formula.vocabulary)

    def _type(self, node: ast.expr) -> Any:
        return self._formula.part(node).term.type

    def _value(self, node: ast.expr) -> Any:
        if isinstance(value := self._formula.part(node).evaluate(self._facts), Unknown):
            raise Unworkable
        return value
