"""Formulas: checked for names and dimensions, and compiled once.

No character of a pack reaches Python's compiler except inside a string literal that `repr` wrote. The source is put
together here from the whitelisted tree, and runs without builtins.
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from checker.engine.formula import operations
from checker.engine.formula.calls import check_call, common_type, kind, require
from checker.engine.formula.syntax import ARITHMETIC, COMPARATORS, FormulaError, parse
from checker.engine.formula.vocabulary import Term, Vocabulary, constant
from checker.errors import nearest
from checker.records import Facts
from checker.records.sorts import TEXT, YES_NO
from checker.units import DIMENSIONLESS, NUMBER, Kind, kind_of

_GREATEST_POWER = 12

_FOLD: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
_RUNTIME = {
    "__builtins__": {},
    "compare": operations.COMPARISONS,
    "numeric": operations.NUMERIC,
    "same": operations.same,
    "negated": operations.negated,
    "both": operations.both,
    "either": operations.either,
    "FAULTS": (ArithmeticError, ValueError),
    "NOT_FINITE": operations.NOT_FINITE,
}
_TEMPLATE = "def evaluate(facts):\n try:\n  return {}\n except FAULTS:\n  return NOT_FINITE"


@dataclass(frozen=True, eq=False)
class Formula:
    tree: ast.expr
    vocabulary: Vocabulary
    term: Term

    @cached_property
    def evaluate(self) -> Callable[[Facts], Any]:
        """Gives a value in SI, or an `Unknown`."""
        names: dict[str, Any] = {"tables": self.vocabulary.tables, "offered": self.vocabulary.absorber.functions}
        names |= _RUNTIME
        exec(compile(_TEMPLATE.format(self.term.source), "<formula>", "exec"), names)
        evaluate: Callable[[Facts], Any] = names["evaluate"]
        return self.vocabulary.seen_through(evaluate) if self.vocabulary.seen_through else evaluate

    @cached_property
    def names(self) -> frozenset[str]:
        """All that stand in it, units and functions too."""
        return frozenset(node.id for node in ast.walk(self.tree) if isinstance(node, ast.Name))

    def part(self, tree: ast.expr) -> Formula:
        return _part(self, tree)


@lru_cache(4096)
def _part(whole: Formula, tree: ast.expr) -> Formula:
    """Every certificate of a run, and every field of a hint, asks for the same ones."""
    return Formula(tree, whole.vocabulary, _Checker(whole.vocabulary).check(tree))


def compile_formula(text: str, vocabulary: Vocabulary) -> Formula:
    """Raises FormulaError."""
    tree = parse(text)
    return Formula(tree, vocabulary, _Checker(vocabulary).check(tree))


class _Checker:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._temporaries = 0

    def check(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(value=bool() as fact):
                return Term(repr(fact), YES_NO)
            case ast.Constant(value=str() as text):
                return Term(repr(text), TEXT, texts=(text,))
            case ast.Constant(value=int() | float() as number):
                return constant(float(number) if number < 1e300 else math.inf, NUMBER)
            case ast.Name(id=name):
                return self._vocabulary.term(name)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return Term(f"negated({self._fact(operand, 'what follows `not`')})", YES_NO)
            case ast.UnaryOp(operand=operand):
                return self._arithmetic("*", constant(-1.0, NUMBER), self.check(operand))
            case ast.BinOp(left=left, op=op, right=right):
                return self._arithmetic(ARITHMETIC[type(op)], self.check(left), self.check(right))
            case ast.Compare(left=left, ops=[op], comparators=[right]):
                return self._comparison(COMPARATORS[type(op)], self.check(left), self.check(right))
            case ast.BoolOp():
                return self._logic(node)
            case ast.IfExp():
                return self._choice(node)
            case ast.Call():
                return check_call(node, self._vocabulary, self.check)
        raise FormulaError(f"{type(node).__name__} is not allowed.")

    def _fact(self, node: ast.expr, where: str) -> str:
        return require(self.check(node), YES_NO, where).source

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def _arithmetic(self, sign: str, left: Term, right: Term) -> Term:
        first, second = kind(left, sign), kind(right, sign)
        source = f"({left.source} {sign} {right.source})"
        if sign in "+-":
            result = kind(Term("", common_type([left, right], sign)), sign)
        elif sign == "**":
            result = _power(first, right)
            if right.constant is None or not right.constant.is_integer():
                source = f"numeric['power']({left.source}, {right.source})"
        elif second == NUMBER:
            result = first
        elif first == NUMBER and sign == "*":
            result = second
        else:
            result = kind_of(first.dimension * second.dimension ** (1 if sign == "*" else -1))
        if left.constant is None or right.constant is None:
            return Term(source, result)
        try:
            return constant(_FOLD[sign](left.constant, right.constant), result)
        except (ArithmeticError, ValueError):
            raise FormulaError("its constants overflow, divide by zero or root a negative number.") from None

    def _comparison(self, sign: str, left: Term, right: Term) -> Term:
        shared = common_type([left, right], f"the comparison {sign}")
        if isinstance(shared, Kind):
            return Term(f"compare[{sign!r}]({left.source}, {right.source})", YES_NO)
        if shared not in (TEXT, YES_NO) or sign not in ("==", "!="):
            raise FormulaError(f"{shared.name} cannot be compared with {sign}.")
        if left.texts and right.texts and not set(left.texts) & set(right.texts):
            (word, *_), choices = sorted((left.texts, right.texts), key=len)
            raise FormulaError(f'"{word}" is not one of: {", ".join(choices)}.{nearest(word, choices)}')
        source = f"same({left.source}, {right.source})"
        return Term(source if sign == "==" else f"negated({source})", YES_NO)

    def _logic(self, node: ast.BoolOp) -> Term:
        word, decisive, join = ("and", False, "both") if isinstance(node.op, ast.And) else ("or", True, "either")
        first, *others = (self._fact(value, f"each side of `{word}`") for value in node.values)
        # One flat chain, however many sides there are: it stops at the first that decides.
        so_far = self._temporary()
        steps = [f"({so_far} := {first})", *(f"({so_far} := {join}({so_far}, {other}))" for other in others)]
        decided = " or ".join(f"{step} is {decisive}" for step in steps)
        return Term(f"({decisive} if {decided} else {so_far})", YES_NO)

    def _choice(self, node: ast.IfExp) -> Term:
        condition, test = self._fact(node.test, "the condition of `if`"), self._temporary()
        yes, no = self.check(node.body), self.check(node.orelse)
        source = f"({yes.source} if ({test} := {condition}) is True else {no.source} if {test} is False else {test})"
        return Term(source, common_type([yes, no], "`if`"))


def _power(base: Kind, exponent: Term) -> Kind:
    require(exponent, NUMBER, "a power")
    if exponent.constant is None:
        if base.dimension != DIMENSIONLESS:
            raise FormulaError(f"the power of {base.name} must be a constant, or its unit would vary.")
        return NUMBER
    if abs(exponent.constant) > _GREATEST_POWER:
        raise FormulaError(f"the power {exponent.constant:g} is past the limit of {_GREATEST_POWER}.")
    return kind_of(base.dimension**exponent.constant)
