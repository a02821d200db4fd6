"""The functions of formulas: what each takes, and what it gives."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence

from checker.engine.formula.syntax import FormulaError
from checker.engine.formula.vocabulary import Term, Vocabulary
from checker.errors import nearest
from checker.records.sorts import TEXT, YES_NO, ValueType
from checker.units import ANGLE, NUMBER, Kind, kind_of

_ELEMENTARY = {
    "sin": (ANGLE, NUMBER),
    "cos": (ANGLE, NUMBER),
    "tan": (ANGLE, NUMBER),
    "atan": (NUMBER, ANGLE),
    "log": (NUMBER, NUMBER),
    "exp": (NUMBER, NUMBER),
}
FUNCTIONS = ("given", "any_given", "min", "max", "abs", "sqrt", "lookup", "listed", "band", *_ELEMENTARY)


def fits(term: Term, wanted: ValueType) -> bool:
    if isinstance(term.type, Kind) and isinstance(wanted, Kind):
        return term.type.dimension == wanted.dimension or (term.constant == 0 and term.type == NUMBER)
    return term.type == wanted


def require(term: Term, wanted: ValueType, where: str) -> Term:
    if not fits(term, wanted):
        raise FormulaError(f"{where} must be {wanted.name}, but it is {term.type.name}.")
    return term


def kind(term: Term, where: str) -> Kind:
    if not isinstance(term.type, Kind):
        raise FormulaError(f"{where} needs numbers, but it is given {term.type.name}.")
    return term.type


def common_type(terms: Sequence[Term], where: str) -> ValueType:
    """The one type of terms that are added, compared or chosen among. A bare zero has every dimension."""
    first = next((term.type for term in terms if not (term.constant == 0 and term.type == NUMBER)), NUMBER)
    if odd := next((term for term in terms if not fits(term, first)), None):
        raise FormulaError(f"{where} has {first.name} on one side and {odd.type.name} on the other. Check the units.")
    return first


def check_call(node: ast.Call, vocabulary: Vocabulary, check: Callable[[ast.expr], Term]) -> Term:
    offered = vocabulary.absorber.physics.functions
    name = node.func.id if isinstance(node.func, ast.Name) else ""
    if name not in (*FUNCTIONS, *offered):
        known = [*FUNCTIONS, *offered]
        raise FormulaError(f'"{name}" is not a function.{nearest(name, known)} The functions are: {", ".join(known)}.')
    if name in ("given", "any_given"):
        return _given(name, node.args, vocabulary)
    terms = [check(argument) for argument in node.args]
    sources = ", ".join(term.source for term in terms)
    if name in offered:
        _count(name, terms, len(offered[name].parameters))
        for position, (term, wanted) in enumerate(zip(terms, offered[name].parameters, strict=True), 1):
            require(term, wanted, f"argument {position} of {name}()")
        return Term(f"offered[{name!r}](facts, {sources})", offered[name].type)
    if name in ("lookup", "listed", "band"):
        return _table_call(name, terms)
    return Term(f"numeric[{name!r}]({sources})", _numeric_type(name, terms))


def _count(name: str, arguments: Sequence[object], wanted: int) -> None:
    if len(arguments) != wanted:
        raise FormulaError(f"{name}() takes {wanted} argument{'s' * (wanted != 1)}, not {len(arguments)}.")


def _given(name: str, arguments: Sequence[ast.expr], vocabulary: Vocabulary) -> Term:
    if name == "given" or not arguments:
        _count(name, arguments, 1)
    fields = [ast.unparse(argument) for argument in arguments]
    for field in fields:
        if field not in vocabulary.absorber.fields:
            hint = nearest(field, vocabulary.absorber.fields)
            raise FormulaError(f'{name}() asks after "{field}", which is no field of {vocabulary.absorber.name}.{hint}')
    return Term(f"({' or '.join(f'{field!r} in facts.given' for field in fields)})", YES_NO)


def _table_call(name: str, terms: Sequence[Term]) -> Term:
    _count(name, terms, 2)
    table, key = terms[0].table, terms[1]
    if table is None:
        raise FormulaError(f"the first argument of {name}() must be one of the pack's tables.")
    if key.type is not TEXT or name == "band":
        if table.key_kind is None:
            raise FormulaError(
                f"the keys of the table {table.name} are not all quantities, so {name}() cannot use it so."
            )
        require(key, table.key_kind, f"the key of {table.name}")
    elif key.texts and len(key.texts) > 1 and (stray := [row for row in table if row not in key.texts]):
        raise FormulaError(f'the table {table.name} has a row "{stray[0]}", which its key can never be.')
    return Term(f"{terms[0].source}.{name}({key.source})", YES_NO if name == "listed" else table.kind)


def _numeric_type(name: str, terms: Sequence[Term]) -> ValueType:
    kinds = [kind(term, f"{name}()") for term in terms]
    if name in ("min", "max"):
        if len(terms) < 2:
            _count(name, terms, 2)
        return common_type(terms, f"{name}()")
    _count(name, terms, 1)
    if name in _ELEMENTARY:
        require(terms[0], _ELEMENTARY[name][0], f"the argument of {name}()")
        return _ELEMENTARY[name][1]
    return kinds[0] if name == "abs" else kind_of(kinds[0].dimension ** 0.5)
