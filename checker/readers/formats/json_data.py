"""JSON to plain data. The standard parser does the work; the text is scanned only to place a fault."""

from __future__ import annotations

import json
import re
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.limits import NESTING

_MOST_DIGITS = 300
_MOST_PROBLEMS = 20
_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_TOKEN = re.compile(rf"({_STRING})(\s*+:)?|[\[\]{{}}]|-?[0-9][-+.eE0-9]*+", re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")
_ESCAPED_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")
_CURLY = "“”„‟«»‘’"


class _FaultError(Exception):
    """The parser met a fault whose place it does not know."""


def parse_json(text: str, name: str | None = None) -> Any:
    """One JSON document. NaN and Infinity pass as floats, for the reader of the record to refuse by field.

    >>> parse_json('{"count": 2,}', "a.json")
    Traceback (most recent call last):
    checker.errors.InputError: a.json, line 1, column 12: JSON allows no comma after the last item. Remove it.
    """
    text = text.removeprefix("\ufeff").rstrip("\x1a")
    try:
        data = _DECODER.decode(text)
    except json.JSONDecodeError as error:
        position, message = _explain(text, error)
        raise InputError(_problem(text, position, message, name)) from None
    except (_FaultError, RecursionError):
        raise InputError(*_faults(text, name)) from None
    too_deep = text.count("[") + text.count("{") > NESTING and _too_deep(data)
    surrogates = ("\\u" in text and _ESCAPED_SURROGATE.search(text)) or (not text.isascii() and _SURROGATE.search(text))
    if (too_deep or surrogates) and (problems := _faults(text, name)):
        raise InputError(*problems)
    return data


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _FaultError
    return members


def _integer(digits: str) -> int:
    if len(digits) > _MOST_DIGITS:
        raise _FaultError
    return int(digits)


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_int=_integer)


def _too_deep(data: Any) -> bool:
    level = [data]
    for _ in range(NESTING):
        children = (node.values() if type(node) is dict else node for node in level if type(node) in (dict, list))
        level = [child for group in children for child in group if type(child) in (dict, list)]
    return bool(level)


def _faults(text: str, name: str | None) -> list[Problem]:
    """What is well-formed JSON and still cannot be taken, each with its place."""
    problems: list[Problem] = []
    open_keys: list[dict[str, int]] = []
    for token in _TOKEN.finditer(text):
        position, first = token.start(), token[0][0]
        if first in "[{":
            open_keys.append({})
            if len(open_keys) > NESTING:
                message = f"the nesting is deeper than the limit of {NESTING} levels. Flatten the data."
                return [*problems, _problem(text, position, message, name)]
        elif first in "]}":
            del open_keys[-1:]
        elif first != '"':
            if len(token[0]) > _MOST_DIGITS and token[0].lstrip("-").isdigit():
                message = f"this number has more than {_MOST_DIGITS} digits. Check it, or put it in quotes."
                problems.append(_problem(text, position, message, name))
        elif _SURROGATE.search(value := _string(token[1])):
            message = "this text holds half of a character (a lone surrogate). Remove it, or write the whole character."
            problems.append(_problem(text, position, message, name))
        elif token[2] and open_keys and (earlier := open_keys[-1].setdefault(value, position)) != position:
            line = _line(text, earlier)
            before = f", first on line {line}" if line != _line(text, position) else ""
            message = f"this key is given twice{before}. Keep one of the two."
            problems.append(_problem(text, position, message, name, key=value))
        if len(problems) == _MOST_PROBLEMS:
            break
    return problems


def _string(token: str) -> str:
    try:
        return str(json.loads(token)) if "\\" in token else token[1:-1]
    except json.JSONDecodeError:
        return token


def _explain(text: str, error: json.JSONDecodeError) -> tuple[int, str]:
    position, cause = error.pos, error.msg
    before, rest = text[:position].rstrip(), text[position : position + 200]
    if not text.strip():
        return 0, 'there is nothing here. Write a JSON object, such as {"type": "spring_buffer"}.'
    if cause.startswith("Unterminated"):
        return position, "this text has no closing quote. Add it, or check that the file is complete."
    if cause.startswith("Invalid control"):
        return (
            position,
            "a line break or control character stands inside quotes. Close the quotes, or write \\n or \\t.",
        )
    if cause.startswith("Invalid \\"):
        return position, "a backslash starts an escape in JSON. Write \\\\ for a backslash, or / in a path."
    if not rest:
        return position, "the JSON ends too early. Close every bracket, or check that the file is complete."
    if "trailing comma" in cause or (before.endswith(",") and rest[0] in "]}"):
        comma = position if rest[0] == "," else len(before) - 1
        return comma, "JSON allows no comma after the last item. Remove it."
    if cause.startswith("Extra") and rest.lstrip(", \r\n").startswith(("{", "[")):
        return position, "a second document starts here. Keep one to a file, or one to a line in a .jsonl file."
    if before.endswith(",") and before[-2:-1].isdigit() and rest[0].isdigit():
        return len(before) - 1, 'a bare number takes a decimal point. Write 1.5, or put it in quotes: "1,5 m/s".'
    return position, _stray_character(rest) or _expected(cause, before, rest)


def _stray_character(rest: str) -> str | None:
    if rest.startswith(("//", "/*", "#")):
        return "JSON allows no comments. Remove this one."
    if rest[0] == "'" or rest[0] in _CURLY:
        return f'JSON takes straight double quotes. Replace {rest[0]} with ".'
    if not rest[0].isprintable():
        return f"the invisible character U+{ord(rest[0]):04X} is not allowed here. Delete it, or type a plain space."
    return None


def _expected(cause: str, before: str, rest: str) -> str:
    word = re.split(r"(?<=.)[\r\n,:\]}]", rest)[0].strip()
    if cause.startswith("Extra"):
        return f"{quoted(word)} follows the end of the JSON. Remove it, or check the brackets before it."
    if "property name" in cause:
        return f"a key in double quotes must stand here, not {quoted(word)}."
    if "':'" in cause:
        return "a colon must follow the key. Add it."
    if "','" in cause:
        if before[-1:].isdigit() and rest[0].isalpha():
            return 'a number with its unit goes in quotes. Write it as "140 mm".'
        return "a comma or the matching bracket is missing before this. Add it."
    if not before:
        return f'this is not JSON: it starts with {quoted(word)}. Write an object, such as {{"type": "spring_buffer"}}.'
    if word.lower() in ("true", "false", "null", "none"):
        return f"write {word.lower().replace('none', 'null')} in place of {word}."
    return f"a value must stand here, not {quoted(word)}. Put text in double quotes, and write null for no value."


def _line(text: str, position: int) -> int:
    return 1 + (text.count("\n", 0, position) or text.count("\r", 0, position))


def _problem(text: str, position: int, message: str, name: str | None, key: str | None = None) -> Problem:
    column = position - max(text.rfind("\n", 0, position), text.rfind("\r", 0, position))
    return Problem(message, key=key, file=name, place=f"line {_line(text, position)}, column {column}")
