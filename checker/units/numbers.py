"""Numbers as people write them."""

from __future__ import annotations

import math
import re
from typing import Literal

from checker.errors import quoted

DecimalMark = Literal[".", ","]

_SPACES = " \u00a0\u2009\u202f'’"
_NUMBER = re.compile(rf"([-+−]?)([.,]?[0-9](?:[0-9.,]|[{_SPACES}](?=[0-9]))*)([eE][-+−]?[0-9]{{1,3}}(?![0-9]))?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:_[0-9]{3})+")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，＋－", "0123456789.,+-")
_LONGEST = 200


def split_number(text: str, decimal: DecimalMark | None = None) -> tuple[float, str]:
    """The number that a text starts with, and the rest. Raises ValueError with a message for the user.

    `decimal` is the decimal mark that the file or an option has settled. It decides only what is in doubt: a lone
    mark before exactly three digits.

    >>> split_number("22 072,5 N"), split_number("1,800 kg", "."), split_number("1.800kg", ",")
    ((22072.5, 'N'), (1800.0, 'kg'), (1800.0, 'kg'))
    """
    text = text.strip() if text.isascii() else text.strip().translate(_FULL_WIDTH)
    match = _NUMBER.match(text) if len(text) <= _LONGEST else None
    if not match:
        raise ValueError(f"{quoted(text)} is not a number.")
    sign, digits, exponent = match.groups("")
    mark = _decimal_mark(digits, decimal)
    whole, fraction = digits.rsplit(mark, 1) if mark else (digits, "")
    whole = re.sub(f"[.,{_SPACES}]", "_", whole)
    if ("_" in whole and not _GROUPED.fullmatch(whole)) or not re.fullmatch(
        rf"(?:[0-9]{{3}}[{_SPACES}])*[0-9]*", fraction
    ):
        raise ValueError(f"{quoted(text)} is not one number. Digits are grouped in threes, with one decimal mark.")
    fraction = re.sub(f"[{_SPACES}]", "", fraction)
    number = float(f"{sign}{whole or 0}.{fraction or 0}{exponent}".replace("−", "-"))
    if not math.isfinite(number):
        raise ValueError(f"{quoted(text)} is too large a number.")
    return number, text[match.end() :].strip()


def parse_number(text: str, decimal: DecimalMark | None = None) -> float:
    """A text that is a number and nothing else."""
    number, rest = split_number(text, decimal)
    if rest:
        raise ValueError(f"{quoted(text)} is not a plain number.")
    return number


def _decimal_mark(digits: str, settled: DecimalMark | None) -> str | None:
    marks = [c for c in digits if c in ".,"]
    if not marks or marks.count(marks[-1]) > 1:
        if len(set(marks)) > 1:
            raise ValueError(f"{quoted(digits)} is not one number. Write it with one decimal mark.")
        return None
    mark = marks[-1]
    whole, fraction = digits.rsplit(mark, 1)
    if not (len(fraction) == 3 and whole.isdigit() and int(whole) > 0):
        return mark
    if settled is None and mark == ",":
        raise ValueError(
            f'"{digits}" could be {whole}{fraction} or {whole}.{fraction}. '
            "Write it as one of those, or state the decimal mark with --decimal."
        )
    return mark if settled in (None, mark) or len(whole) > 3 else None
