"""A rule as an engineer writes it out: symbols, then numbers. Both are printed from the formula that was judged."""

from __future__ import annotations

import ast
from dataclasses import dataclass
from typing import Any

from checker.engine.formula.compiler import Formula
from checker.engine.formula.syntax import COMPARATORS
from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.result import Result
from checker.records import Facts
from checker.records.unknown import Unknown
from checker.units import Kind, UnitSystem, figure, show

SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<", "==": "=", "!=": "≠"}

_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(10)
_OPERATORS = {ast.Add: (" + ", _SUM), ast.Sub: (" − ", _SUM), ast.Mult: (" × ", _PRODUCT), ast.Div: (" / ", _PRODUCT)}
_SYMBOLS = {"g_n": "gₙ", "pi": "π", "inch": "in", "minute": "min", "deg": "°", "percent": "%"}
_SUPERSCRIPTS = {2: "²", 3: "³", 4: "⁴"}
_SHOWN_IN_FULL = ("min", "max", "abs", "sqrt", "sin", "cos", "tan", "atan", "log", "exp")
_DIGITS = 6

_Text = tuple[str, int]


@dataclass(frozen=True)
class Step:
    """One of the pack's own values that a rule uses."""

    name: str
    symbols: str
    numbers: str
    value: str
    """Empty for what is not a number or a fact."""


@dataclass(frozen=True)
class Working:
    symbols: str
    numbers: str
    when: str | None
    steps: tuple[Step, ...]


def symbols(formula: Formula) -> str:
    """The formula in print: `stroke ≥ 0.135 s²/m × rated_speed²`."""
    return _Printer(formula).text(formula.tree)[0]


def let_symbols(formula: Formula, system: UnitSystem = "si") -> str:
    term = formula.term
    if isinstance(formula.tree, ast.Name) and term.constant is not None and isinstance(term.type, Kind):
        return show(term.constant, term.type, system, _DIGITS)
    return symbols(formula)


def used_lets(pack: BoundPack, *formulas: Formula) -> list[str]:
    """The lets that the formulas stand on, each after those that it uses."""
    used: set[str] = set()
    waiting = list(formulas)
    while waiting:
        names = {node.id for node in ast.walk(waiting.pop().tree) if isinstance(node, ast.Name)}
        new = (names & set(pack.lets)) - used
        used |= new
        waiting += (pack.lets[name] for name in new)
    return [name for name in pack.lets if name in used]


def working(result: Result, bound: BoundRule, system: UnitSystem = "si") -> Working:
    pack = next(pack for pack in result.plan.packs if bound in pack.rules)
    # A copy, so that printing leaves no trace on what the result says was used.
    facts = result.plan.facts(result.design)
    facts.update(result.facts)
    steps = []
    for name in used_lets(pack, bound.check):
        formula = pack.lets[name]
        if formula.term.constant is None and pack.key(name) not in result.facts:
            continue
        printer = _Printer(formula, facts, system)
        value = printer.value(formula.tree) if formula.term.constant is None else None
        steps.append(Step(name, let_symbols(formula, system), printer.text(formula.tree)[0], value[0] if value else ""))
    when = " and ".join(
        _Printer(c).operand(c.tree, _AND if len(bound.conditions) > 1 else _CHOICE) for c in bound.conditions
    )
    numbers = _Printer(bound.check, facts, system).text(bound.check.tree)[0]
    return Working(symbols(bound.check), numbers, when or None, tuple(steps))


class _Printer:
    """With facts, it puts values in the place of names."""

    def __init__(self, formula: Formula, facts: Facts | None = None, system: UnitSystem = "si") -> None:
        self._formula, self._facts, self._system = formula, facts, system

    def text(self, node: ast.expr) -> _Text:
        """The node in print, and how tightly that binds."""
        match node:
            case ast.Constant(value=value):
                return (figure(value, 12) if type(value) in (int, float) else _word(value)), _ATOM  # type: ignore[arg-type]
            case ast.Name(id=name):
                if self._formula.vocabulary.is_constant(name):
                    return _SYMBOLS.get(name, name), _ATOM
                return self.value(node) or (name, _ATOM)
            case ast.UnaryOp(op=op, operand=operand):
                if isinstance(op, ast.Not):
                    return f"not {self.operand(operand, _NOT)}", _NOT
                return f"−{self.operand(operand, _PRODUCT)}", _SUM
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare(left=left, ops=[op], comparators=[right]):
                sign = SIGNS[COMPARATORS[type(op)]]
                return f"{self.operand(left, _SUM)} {sign} {self.operand(right, _SUM)}", _COMPARISON
            case ast.BoolOp(op=op, values=values):
                word, binding = (" and ", _AND) if isinstance(op, ast.And) else (" or ", _OR)
                return word.join(self.operand(value, _NOT) for value in values), binding
            case ast.IfExp(test=test, body=body, orelse=orelse):
                taken = self._evaluate(test)
                if isinstance(taken, bool):
                    return self.text(body if taken else orelse)
                return f"{self.operand(body, _OR)} if {self.operand(test, _OR)}, else {self.text(orelse)[0]}", _CHOICE
            case ast.Call(func=ast.Name(id=name), args=arguments):
                known = None if name in _SHOWN_IN_FULL else self.value(node)
                return known or (f"{name}({', '.join(self.operand(argument, _OR) for argument in arguments)})", _ATOM)
        raise AssertionError(type(node))

    def operand(self, node: ast.expr, at_least: int) -> str:
        text, binding = self.text(node)
        return text if binding >= at_least else f"({text})"

    def value(self, node: ast.expr) -> _Text | None:
        value = self._evaluate(node)
        if isinstance(value, bool | str):
            return _word(value), _ATOM
        kind = self._formula.part(node).term.type if isinstance(value, int | float) and value - value == 0 else None
        if not isinstance(kind, Kind):
            return None
        text = show(value, kind, self._system, _DIGITS)
        return text, _SUM if value < 0 else _QUANTITY if " " in text else _ATOM

    def _evaluate(self, node: ast.expr) -> Any:
        return Unknown() if self._facts is None else self._formula.part(node).evaluate(self._facts)

    def _arithmetic(self, node: ast.BinOp) -> _Text:
        left, right = node.left, node.right
        if isinstance(node.op, ast.Pow):
            raised = _SUPERSCRIPTS.get(right.value) if isinstance(right, ast.Constant) else None  # type: ignore[arg-type]
            return self.operand(left, _ATOM) + (raised or f"^{self.operand(right, _ATOM)}"), _POWER
        sign, binding = _OPERATORS[type(node.op)]
        if binding == _PRODUCT and self._is_unit(right) and self._is_figure(left):
            joint = "/" if isinstance(node.op, ast.Div) else " " if isinstance(left, ast.Constant) else "·"
            return f"{self.text(left)[0]}{joint}{self.operand(right, _POWER)}".replace(" °", "°"), _QUANTITY
        # Without its brackets, the unit of a divisor would read as a factor.
        tighter = _POWER if isinstance(node.op, ast.Div) else binding + 1
        return f"{self.operand(left, binding)}{sign}{self.operand(right, tighter)}", binding

    def _is_unit(self, node: ast.expr) -> bool:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return self._is_unit(node.left)
        return isinstance(node, ast.Name) and self._formula.vocabulary.is_constant(node.id)

    def _is_figure(self, node: ast.expr) -> bool:
        """A number, with any units after it."""
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
            return self._is_figure(node.left) and self._is_unit(node.right)
        return isinstance(node, ast.Constant)


def _word(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else f"“{value}”"
