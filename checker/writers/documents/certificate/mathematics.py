"""Terms as HTML: in symbols, or with the numbers put in. Fractions are stacked blocks, so all of it stays text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from markupsafe import Markup

from checker.findings.calculation.terms import Number, Operation, Quantity, Reason, Term, Use, leaves, spaced
from checker.findings.formula_text import SIGNS
from checker.records.fields.tolerance import Toleranced
from checker.units import NUMBER, Kind, UnitSystem, figure, show, with_unit
from checker.writers.documents.words import Words, escaped

_SUM, _PRODUCT, _MEASURE, _POWER, _ATOM = range(5)
_RAISED = {"2": "²", "3": "³"}
_FUNCTIONS = {"log": "ln", "atan": "arctan"}
_TAG = re.compile("<[^>]*>")
_FRACTION = '<span class="fraction"><span>{}</span><span>{}</span></span>'


def unformatted(html: str) -> str:
    return _TAG.sub("", html).replace("\xa0", " ").replace("ₙ", "n")


def measure(text: str) -> Markup:
    """A value with its unit. The fonts have no small n."""
    return escaped(text).replace("gₙ", Markup("<i>g</i><sub>n</sub>"))


def amount(value: float, kind: Kind, units: UnitSystem) -> str:
    """A round value keeps all its digits.

    >>> from checker.units import MASS
    >>> amount(1234.5, MASS, "si"), amount(900, MASS, "us")
    ('1234.5 kg', '1984 lb')
    """
    symbol, unit = kind.display(value, units)
    return with_unit(_rounded(unit.from_si(value)), symbol)


def with_tolerance(value: Toleranced, units: UnitSystem) -> str:
    """
    >>> from checker.units import MASS
    >>> [with_tolerance(Toleranced(1100.25, MASS, -50, 50, False), units) for units in ("si", "us")]
    ['1100.25 ± 50 kg', '2426 ± 110.2 lb']
    """
    symbol, unit = value.kind.display(value, units)
    return value.spelt(_rounded(unit.from_si(value)), symbol, _rounded, unit.factor)


def _rounded(number: float) -> str:
    exact = figure(number, 6)
    return exact if exact == figure(number, 9) else figure(number)


@dataclass(frozen=True)
class Mathematics:
    units: UnitSystem
    words: Words
    numbers: bool = False
    """Values stand in the place of symbols."""
    bare: bool = False
    """They are in SI, and have no unit."""
    common: str = ""
    """A unit that all the values and the result share, which only the result bears."""
    flat: bool = False
    """A fraction is written with a slash, as it is within another."""

    def symbol(self, quantity: Quantity) -> Markup:
        if quantity.symbol is None:
            name = escaped(self.words.phrase(spaced(quantity.name)))
        else:
            letter, _, index = map(escaped, quantity.symbol.partition("_"))
            name = Markup(f"<i>{letter}</i><sub>{index.replace('_', ',')}</sub>" if index else f"<i>{letter}</i>")
        inline = replace(self, numbers=False, bare=False, common="", flat=True)
        arguments = ", ".join(inline._set(term)[0] for term in quantity.arguments)
        return Markup(f"{name}{'′' * quantity.primes}{arguments and f'({arguments})'}")

    def value(self, quantity: Quantity, value: float) -> str:
        if quantity.origin == "constant":
            return (
                f"{figure(value)} m/s²"
                if self.units == "si"
                else f"{figure(quantity.kind.unit('ft/s^2').from_si(value))} ft/s²"
            )
        return (amount if quantity.origin == "stated" else show)(value, quantity.kind, self.units)

    def formula(self, term: Term) -> Markup:
        return Markup(self._set(term)[0])

    def steps(self, term: Term, result: str) -> list[Markup]:
        """The formula and then its numbers, as far as they say more than the result does."""
        found = [self.formula(term)]
        if isinstance(term, Operation) and not _is_figure(term):
            unit = result.partition(" ")[2]
            numbers = replace(self, numbers=True)
            shared = not _any(term, lambda leaf: numbers._measured(leaf).partition(" ")[2] not in ("", unit))
            found.append(replace(numbers, common=unit * (shared and unit != "%")).formula(term))
        elif isinstance(term, Number) and _digits(unformatted(found[0])) == _digits(result):
            return []
        texts = [*map(unformatted, found), unformatted(result)]
        return [step for n, step in enumerate(found) if texts[n] not in texts[n + 1 :]]

    def reasons(self, reasons: Iterable[Reason]) -> Markup:
        *most, last = [*dict.fromkeys(map(self._reason, reasons))] or [Markup()]
        return self.words.html("list", most=Markup(", ").join(most), last=last) if most else last

    def _reason(self, reason: Reason) -> Markup:
        subject, choice = (self.words.phrase(text) for text in (reason.subject, reason.choice))
        if reason.form == "phrase":
            return escaped(subject)
        if reason.term:
            maths = Markup('<span class="maths">{}</span>').format(replace(self, flat=True).formula(reason.term))
            return maths if reason.form == "relation" else self.words.html(f"reason_{reason.form}", subject=maths)
        if "table" in reason.form:
            subject = f"{subject} “{choice}”".strip()
        return self.words.html(f"reason_{reason.form}", subject=subject, choice=choice)

    def _set(self, term: Term) -> tuple[str, int]:
        """The HTML, and how tightly that binds."""
        if isinstance(term, Use):
            if not self.numbers:
                return str(self.symbol(term.quantity)), _ATOM if term.quantity.symbol else _MEASURE
            if self.bare:
                whole = term.value == round(term.value) and abs(term.value) < 10 and term.quantity.kind != NUMBER
                return _measure(f"{term.value:.1f}" if whole else figure(term.value))
        elif isinstance(term, Number) and self.bare and term.digits:
            return _measure(term.digits)
        if not isinstance(term, Operation):
            return _measure(self._measured(term).removesuffix(f" {self.common}"))
        inner = replace(self, bare=True) if term.empirical else self
        return inner._operation(term.sign, term.operands)

    def _measured(self, term: Use | Number) -> str:
        if isinstance(term, Use):
            stated = term.quantity.formula
            return self._measured(stated) if isinstance(stated, Number) else self.value(term.quantity, term.value)
        written = f"{term.digits} {term.unit}".strip().replace(" °", "°")
        # Among the numbers of a working, a length of the pack is in the unit of the others.
        converted = (
            self.numbers and term.unit and _digits(written) == _digits(amount(term.value, term.kind, self.units))
        )
        return written if written and not converted else amount(term.value, term.kind, self.units)

    def _operation(self, sign: str, operands: tuple[Term, ...]) -> tuple[str, int]:
        first, last, flat = operands[0], operands[-1], replace(self, flat=True)
        if sign in SIGNS:
            return f"{self._set(first)[0]}\xa0{escaped(SIGNS[sign])}\xa0{self._set(last)[0]}", _SUM
        if sign == "-" and len(operands) == 1:
            return f"−{self._within(first, _PRODUCT)}", _SUM
        if sign in ("+", "-"):
            plain = sign == "+" and isinstance(last, Operation) and last.operands[1:]
            return (
                f"{self._set(first)[0]} {sign.replace('-', '−')} {self._within(last, _SUM if plain else _PRODUCT)}",
                _SUM,
            )
        if sign == "*":
            return self._product(operands), _PRODUCT
        if sign == "/":
            if self.flat:
                return f"{self._within(first, _PRODUCT)}/{self._within(last, _POWER)}", _PRODUCT
            return _FRACTION.format(flat._set(first)[0], flat._set(last)[0]), _MEASURE
        if sign == "**":
            power = flat._set(last)[0]
            return self._within(first, _ATOM) + _RAISED.get(power, f"<sup>{power}</sup>"), _POWER
        if sign == "sqrt":
            return f'√<span class="root">{flat._set(first)[0]}</span>', _MEASURE
        inside = ", ".join(self._set(term)[0] for term in operands)
        if sign == "abs":
            return _enclosed(inside, "||"), _ATOM
        return f"{_FUNCTIONS.get(sign, sign)}\u2009{_enclosed(inside)}", _MEASURE

    def _product(self, factors: tuple[Term, ...]) -> str:
        """Symbols stand side by side. Numbers and words need a sign between them."""
        html, tight = "", False
        for factor in factors:
            text = self._within(factor, _PRODUCT)
            spelt = _any(
                factor, lambda t: bool(t.unit and not self.bare) if isinstance(t, Number) else not t.quantity.symbol
            )
            beside = tight and not (self.numbers or spelt or unformatted(text)[0].isdigit())
            html += f"\xa0{text}" if beside else f" × {text}" if html else text
            tight = not spelt
        return html

    def _within(self, term: Term, least: int) -> str:
        html, binding = self._set(term)
        return html if binding >= least else _enclosed(html)


def _measure(text: str) -> tuple[str, int]:
    digits, exponent = re.fullmatch(r"(-?[0-9.]*)(?:e([-+]?[0-9]+))?.*", text).groups()  # type: ignore[union-attr]
    html = str(measure(text)).replace(" ", "\xa0")
    if exponent:
        html = html.replace(f"e{exponent}", f"\xa0×\xa010<sup>{int(exponent)}</sup>", 1)
    return html.replace("-", "−"), _SUM if text[0] == "-" else _ATOM if text in (digits, "π") else _MEASURE


def _digits(text: str) -> str:
    """The same for 0.5 m and 500 mm."""
    return text.partition(" ")[0].replace(".", "").strip("0")


def _enclosed(html: str, pair: str = "()") -> str:
    left, right = (f'<span class="tall">{side}</span>' if '"fraction"' in html else side for side in pair)
    return f"{left}{html}{right}"


def _any(term: Term, test: Callable[[Use | Number], bool]) -> bool:
    return any(map(test, leaves(term)))


def _is_figure(term: Term) -> bool:
    """Such as 2.5 gₙ, where there is nothing to put in."""
    return not _any(term, lambda each: isinstance(each, Use) and each.quantity.origin != "constant")
