"""The formula of a metric, found by running its Python on symbols in place of numbers. So none is written twice."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from functools import cache
from types import FunctionType
from typing import Any

from checker.engine.formula.compiler import Formula, compile_formula
from checker.engine.formula.vocabulary import Vocabulary
from checker.mechanics.constants import GRAVITY
from checker.records import Absorber, Facts
from checker.records.physics import Computed
from checker.records.unknown import Unknown
from checker.units import Kind

# Beyond this, a formula explains less than the sentence that describes it.
_MOST_OPERATIONS, _SHORT = 22, 4
_CONSTANTS = {GRAVITY: "g_n", math.pi: "pi", math.pi**2: "(pi**2)"}


def traced(metric: Computed, absorber: Absorber, facts: Facts) -> Formula | None:
    """The branch that these facts take. None for more than arithmetic, and unless it gives the metric's own value."""
    if (found := _run(metric, facts)) is None:
        return None
    text = ast.unparse(found.tree)
    if found.size > _SHORT:
        # A long one is shortened by the metrics that it contains, such as a spring's index.
        others = (other for name, other in absorber.physics.values.items() if name in absorber.physics.symbols)
        parts = [
            (other.name, part) for other in others if other is not metric and (part := _run(other, facts)) is not None
        ]
        for name, part in sorted(parts, key=lambda pair: pair[1].size):
            text = (
                ast.unparse(_Naming(part.tree, name).visit(ast.parse(text, mode="eval").body))
                if 0 < part.size < found.size
                else text
            )
    try:
        formula = compile_formula(text, Vocabulary(absorber))
    except ValueError:
        return None
    kind, value = formula.term.type, formula.evaluate(facts)
    same_kind = isinstance(kind, Kind) and isinstance(metric.type, Kind) and kind.dimension == metric.type.dimension
    return (
        formula
        if same_kind and isinstance(value, int | float) and math.isclose(value, facts[metric.name], abs_tol=1e-9)
        else None
    )


def _run(metric: Computed, facts: Facts) -> _Symbol | None:
    symbols = _Symbols()
    symbols.given, symbols.facts = facts.given, facts
    try:
        inputs = {p.name: symbols if p.name == "facts" else symbols[p.name] for p in metric.inputs}
        found = _for_symbols(metric.function)(**{n: None if isinstance(v, Unknown) else v for n, v in inputs.items()})
    except Exception:  # Code that is more than arithmetic may meet a symbol in any way.
        return None
    return found if isinstance(found, _Symbol) else None


class _Naming(ast.NodeTransformer):
    def __init__(self, part: ast.expr, name: str) -> None:
        self._part, self._name = ast.unparse(part), name

    def visit(self, node: ast.AST) -> ast.AST:
        is_part = isinstance(node, ast.expr) and ast.unparse(node) == self._part
        return ast.Name(self._name) if is_part else self.generic_visit(node)


@cache
def _for_symbols(function: Any) -> Callable[..., Any]:
    """A copy of it and of its module's other functions, with built-ins that keep a symbol's formula."""
    names = function.__globals__ | {"float": lambda x: x, "min": _extreme(min), "max": _extreme(max)}

    def copy(each: Any) -> FunctionType:
        return FunctionType(each.__code__, names, None, each.__defaults__, each.__closure__)

    names |= {name: copy(f) for name, f in names.items() if getattr(f, "__globals__", None) is function.__globals__}
    return copy(function)


class _Symbols(Facts):
    facts: Facts

    def __missing__(self, name: str) -> Any:
        value = self.facts[name]
        if isinstance(value, bool | str | Unknown):
            return value
        # A number that came out of a series or a simulation would look like a constant of the formula.
        return _Symbol(ast.Name(name), float(value))


def _arithmetic(sign: ast.operator, function: Callable[[Any, Any], Any]) -> tuple[Any, Any]:
    def join(one: Any, other: Any) -> _Symbol:
        left, right = _symbol(one), _symbol(other)
        if isinstance(sign, ast.Add) and 0 in (type(one) is _Symbol or one, type(other) is _Symbol or other):
            return left if left is one else right
        return _Symbol(ast.BinOp(left.tree, sign, right.tree), function(left.value, right.value), left, right)

    return join, lambda one, other: join(other, one)


def _comparison(function: Callable[[float, float], bool]) -> Any:
    return lambda one, other: function(one.value, _symbol(other).value)


def _extreme(function: Callable[..., float]) -> Callable[..., Any]:
    def call(*arguments: Any) -> _Symbol:
        found = [_symbol(each) for each in (arguments if arguments[1:] else arguments[0])]
        # Among lengths, a bare number is a bound that has no unit to print: the one that applies stands alone.
        if len(found) == 1 or any(isinstance(each.tree, ast.Constant) for each in found):
            return function(found, key=lambda each: each.value)  # type: ignore[return-value]
        tree = ast.Call(ast.Name(function.__name__), [each.tree for each in found], [])
        return _Symbol(tree, function(each.value for each in found), *found)

    return call


class _Symbol:
    """It is no float, so that nothing can quietly drop its formula."""

    def __init__(self, tree: ast.expr, value: float, *operands: _Symbol) -> None:
        self.tree, self.value = tree, value
        self.size: int = sum(each.size for each in operands) + bool(operands)
        if self.size > _MOST_OPERATIONS:
            raise OverflowError

    __add__, __radd__ = _arithmetic(ast.Add(), operator.add)
    __sub__, __rsub__ = _arithmetic(ast.Sub(), operator.sub)
    __mul__, __rmul__ = _arithmetic(ast.Mult(), operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(ast.Div(), operator.truediv)
    __pow__, __rpow__ = _arithmetic(ast.Pow(), operator.pow)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__ = _comparison(operator.eq)

    def __neg__(self) -> _Symbol:
        return _Symbol(ast.UnaryOp(ast.USub(), self.tree), -self.value, self)

    def __abs__(self) -> _Symbol:
        return _Symbol(ast.Call(ast.Name("abs"), [self.tree], []), abs(self.value), self)

    def __round__(self, digits: int) -> _Symbol:
        return self

    def __bool__(self) -> bool:
        return bool(self.value)


def _symbol(value: Any) -> _Symbol:
    if isinstance(value, _Symbol):
        return value
    return _Symbol(ast.Name(_CONSTANTS[value]) if value in _CONSTANTS else ast.Constant(value), float(value))
