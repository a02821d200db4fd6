"""Prices as a supplier's list gives them. They order the offers, and never decide whether one passes."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from checker.units import DecimalMark, split_number

_TITLE = re.compile(r"(?i:(?:unit|list|net)?[\s_-]*price)[\s_,]*(?:(?i:in)\s)?(?:[\[(](.*)[\])]|([A-Za-z]{3}|\W))?")
_AMOUNT = re.compile(r"([^\d.,+−-]*)(\d(?:[\d.,'’\s]*\d)?)(?:[.,][-–—]+)?([^\d]*)")
_SIGNS = {"€": "EUR", "£": "GBP", "$": "USD", "US$": "USD", "₩": "KRW", "₹": "INR", "₽": "RUB", "ZŁ": "PLN"}
_LONGEST, _DEAREST = 60, 1e15


class Price(NamedTuple):
    amount: float
    currency: str | None


@lru_cache(1024)
def is_price(title: str) -> bool:
    """
    >>> [is_price(title) for title in ("Price", "Unit price [€]", "price_eur", "Price date", "Price list")]
    [True, True, True, False, False]
    """
    return bool(_TITLE.fullmatch(title.strip()))


def read_price(title: str, cell: Any, decimal: DecimalMark | None) -> Price | None:
    """None unless it is one amount above zero. A list writes zero for "on request".

    >>> read_price("Price", "1.234,50 €", None), read_price("Price [USD]", "1,200", None)
    (Price(amount=1234.5, currency='EUR'), Price(amount=1200.0, currency='USD'))
    """
    currency = _currency_of_column(title)
    if isinstance(cell, str):
        found = _AMOUNT.fullmatch(cell.strip()) if len(cell) <= _LONGEST else None
        if not found or ((sign := f"{found[1]}{found[3]}".strip()) and not (currency := _currency(sign))):
            return None
        # Money has no thousandths, so three digits after a lone mark are thousands unless the file proves otherwise.
        try:
            cell, _ = split_number(found[2], decimal or ("," if "." in found[2] else "."))
        except ValueError:
            return None
    return Price(float(cell), currency) if type(cell) in (int, float) and 0 < cell < _DEAREST else None


@lru_cache(1024)
def _currency_of_column(title: str) -> str | None:
    found = _TITLE.fullmatch(title.strip())
    return _currency(found[1] or found[2] or "") if found else None


def _currency(text: str) -> str | None:
    sign = text.strip().removesuffix(".").upper()
    is_one = len(sign) <= 3 and (sign.isalpha() or any(unicodedata.category(c) == "Sc" for c in sign))
    return _SIGNS.get(sign, sign) if is_one else None
