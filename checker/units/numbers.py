"""Numbers as people write them."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Literal

from checker.errors import quoted

DecimalMark = Literal[".", ","]

_SPACES = " \u00a0\u2009\u202f'’"
_NUMBER = re.compile(rf"([-+−]?)([.,]?[0-9](?:[0-9.,]|[{_SPACES}](?=[0-9]))*)([eE][-+−]?[0-9]{{1,3}}(?![0-9]))?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:_[0-9]{3})+")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，＋－", "0123456789.,+-")
_LONGEST = 200
_OF_INCHES = re.compile("[/'’′¼½¾⅛⅜⅝⅞]|f[eo]*t", re.IGNORECASE)
_FEET_AND_INCHES = r"""(?ix) (?P<sign>[-+−])?
    (?: (?P<feet>[0-9]+) \s* (?:feet|foot|ft\.?|['’′](?!['’′])) [\s-]* )?
    (?P<whole>[0-9]+(?:\.[0-9]{1,2})?(?![0-9]*/))?
    (?: (?(whole)[\s-]+) (?P<above>[0-9]+)/(?P<below>2|4|8|16|32|64) )?
    \s* (?P<unit>inch(?:es)?|in\.?|["”″]|['’′]{2})?"""


def split_number(text: str, decimal: DecimalMark | None = None) -> tuple[float, str]:
    """The number that a text starts with, and the rest. Raises ValueError with a message for the user.

    `decimal` is the decimal mark that the file or an option has settled. It decides only what is in doubt: a lone
    mark before exactly three digits.

    >>> split_number("22 072,5 N"), split_number("1,800 kg", "."), split_number("1.800kg", ",")
    ((22072.5, 'N'), (1800.0, 'kg'), (1800.0, 'kg'))
    """
    text = text.strip() if text.isascii() else text.strip().translate(_FULL_WIDTH)
    if len(text) <= _LONGEST and _OF_INCHES.search(text) and (length := _feet_and_inches(text)):
        return length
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


def _feet_and_inches(text: str) -> tuple[float, str] | None:
    """A length as American drawings write it. With no unit, only a mixed number such as 8 1/4 is one."""
    text = re.sub("[¼½¾⅛⅜⅝⅞]", lambda sign: " " + unicodedata.normalize("NFKD", sign[0]).replace("⁄", "/"), text)
    if not (found := re.fullmatch(_FEET_AND_INCHES, text.strip())):
        return None
    sign, feet, whole, above, below, unit = found.groups()
    fraction = int(above) / int(below) if above else 0.0
    inches = float(whole or 0) + fraction
    if fraction >= 1 or (above and "." in (whole or "")):
        return None
    if not ((unit and (whole or above) and inches < 12) if feet else (above and (whole or unit))):
        return None
    return (12 * float(feet or 0) + inches) * (1 if sign in (None, "+") else -1), "in" if unit else ""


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
