"""A pack's formula as plain text, for those who read the pack."""

from __future__ import annotations

import ast
from collections.abc import Iterable

from checker.engine.formula.compiler import Formula
from checker.engine.formula.syntax import COMPARATORS
from checker.engine.formula.vocabulary import Vocabulary
from checker.engine.packs.binding import BoundPack
from checker.units import Kind, figure, show

SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<", "==": "=", "!=": "≠"}

_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(10)
_OPERATORS = {ast.Add: (" + ", _SUM), ast.Sub: (" − ", _SUM), ast.Mult: (" × ", _PRODUCT), ast.Div: (" / ", _PRODUCT)}
_SYMBOLS = {"g_n": "gₙ", "pi": "π", "inch": "in", "minute": "min", "deg": "°", "percent": "%"}
_SUPERSCRIPTS = {2: "²", 3: "³", 4: "⁴"}
_DIGITS = 6

_Text = tuple[str, int]


def symbols(formula: Formula) -> str:
    """The formula in print: `stroke ≥ 0.135 s²/m × rated_speed²`."""
    return _Printer(formula).text(formula.tree)[0]


def let_symbols(formula: Formula) -> str:
    term = formula.term
    if isinstance(formula.tree, ast.Name) and term.constant is not None and isinstance(term.type, Kind):
        return show(term.constant, term.type, digits=_DIGITS)
    return symbols(formula)


def used_lets(pack: BoundPack, *formulas: Formula) -> list[str]:
    """The lets that the formulas stand on, each after those that it uses."""
    used: set[str] = set()
    waiting = list(formulas)
    while waiting:
        new = waiting.pop().names.intersection(pack.lets) - used
        used |= new
        waiting += (pack.lets[name] for name in new)
    return [name for name in pack.lets if name in used]


def is_unit(node: ast.expr, vocabulary: Vocabulary) -> bool:
    """Or a power or a product of units. Pi and gravity are quantities."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        return is_unit(node.left, vocabulary) and isinstance(node.right, ast.Constant)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        return is_unit(node.left, vocabulary) and is_unit(node.right, vocabulary)
    return isinstance(node, ast.Name) and vocabulary.is_constant(node.id) and node.id not in ("pi", "g_n")


def unit_text(units: Iterable[tuple[ast.expr, int]]) -> str:
    """Of units, each with 1 where it multiplies and -1 where it divides.

    >>> unit_text([(ast.parse("s**2", mode="eval").body, 1), (ast.Name("minute"), -1)])
    's²/min'
    """

    def text(node: ast.expr) -> str:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return text(node.left) + _SUPERSCRIPTS.get(power := ast.literal_eval(node.right), f"^{power}")
        if isinstance(node, ast.BinOp):
            return f"({unit_text([(node.left, 1), (node.right, 1 if isinstance(node.op, ast.Mult) else -1)])})"
        return _SYMBOLS.get(name := ast.unparse(node), name)

    ordered = sorted(units, key=lambda unit: -unit[1])
    return "".join(("·" if power > 0 else "/") + text(node) for node, power in ordered).removeprefix("·")


class _Printer:
    def __init__(self, formula: Formula) -> None:
        self._formula = formula

    def text(self, node: ast.expr) -> _Text:
        """The node in print, and how tightly that binds."""
        match node:
            case ast.Constant(value=value):
                return (figure(value, 12) if type(value) in (int, float) else _word(value)), _ATOM  # type: ignore[arg-type]
            case ast.Name(id=name):
                if self._formula.vocabulary.is_constant(name):
                    return _SYMBOLS.get(name, name), _ATOM
                return name, _ATOM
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
                return f"{self.operand(body, _OR)} if {self.operand(test, _OR)}, else {self.text(orelse)[0]}", _CHOICE
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return (f"{name}({', '.join(self.operand(argument, _OR) for argument in arguments)})", _ATOM)
        raise AssertionError(type(node))

    def operand(self, node: ast.expr, at_least: int) -> str:
        text, binding = self.text(node)
        return text if binding >= at_least else f"({text})"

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
