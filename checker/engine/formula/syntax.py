"""The subset of Python's expression syntax that a formula may use."""

from __future__ import annotations

import ast
import warnings
from functools import lru_cache

from checker import limits
from checker.errors import quoted

COMPARATORS: dict[type[ast.AST], str] = {
    ast.GtE: ">=",
    ast.Gt: ">",
    ast.LtE: "<=",
    ast.Lt: "<",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
ARITHMETIC: dict[type[ast.AST], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_ALLOWED = {
    *(ast.Constant, ast.Name, ast.Load, ast.Call, ast.IfExp, ast.Compare, ast.BinOp, ast.BoolOp, ast.UnaryOp),
    *(ast.And, ast.Or, ast.Not, ast.USub),
    *COMPARATORS,
    *ARITHMETIC,
}
_REFUSED: dict[type[ast.AST], str] = {
    ast.Attribute: "attribute access is not allowed. Name a field or a metric.",
    ast.Subscript: "indexing is not allowed. Use lookup(table, key).",
    ast.BitXor: "^ is not a power here. Write **.",
    ast.keyword: "a function takes no named arguments.",
    ast.Tuple: "a list is not allowed. In a formula the decimal mark is a point.",
}
_TOO_DEEP = f"it is nested deeper than the limit of {limits.NESTING} levels. Name its parts under let."


class FormulaError(ValueError):
    """A mistake in a formula. The pack's loader adds its place."""


@lru_cache(maxsize=2048)
def parse(text: str) -> ast.expr:
    """The tree of a formula, which holds nothing but allowed syntax. Callers must not change it."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(f"it has {len(text):,} characters, past the limit of {limits.FORMULA_CHARACTERS:,}.")
    if "#" in text:
        raise FormulaError("a formula holds no comment. Move it to the rule's note.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (RecursionError, MemoryError):
        raise FormulaError(_TOO_DEEP) from None
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise FormulaError(_TOO_DEEP) from None
        mend = "A unit is multiplied in, as in 65 * mm; the inch is `inch`, and equality is ==."
        raise FormulaError(f"{quoted(text)} is not a formula. {mend}") from None
    _inspect(tree, 1)
    return _Dotted().visit(tree) if any(isinstance(node, ast.Attribute) for node in ast.walk(tree)) else tree


class _Dotted(ast.NodeTransformer):
    """`part.field` is one name. Nothing is ever looked up on an object."""

    def visit_Attribute(self, node: ast.Attribute) -> ast.Name:
        return ast.Name(ast.unparse(node), ast.Load())


def _inspect(node: ast.AST, depth: int) -> None:
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and not node.attr.startswith("_"):
        return
    if type(node) not in _ALLOWED:
        general = f"{type(node).__name__} is not allowed. A formula holds arithmetic, comparisons, and, or, not and if."
        raise FormulaError(_REFUSED.get(type(node), general))
    if depth > limits.NESTING:
        raise FormulaError(_TOO_DEEP)
    if isinstance(node, ast.Constant) and not isinstance(node.value, int | float | str):
        raise FormulaError("only numbers and texts can be written as constants.")
    if isinstance(node, ast.Compare) and len(node.ops) > 1:
        raise FormulaError("comparisons cannot be chained. Write two rules, or join them with `and`.")
    for child in ast.iter_child_nodes(node):
        _inspect(child, depth + 1)
