"""What goes on which page. Heights are estimated, in mm, so that the pages seldom have to be set twice."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache, partial
from itertools import groupby
from typing import Any

from checker.engine.result import Result
from checker.findings.calculation.sheet import sheets
from checker.findings.issuer import Issuer
from checker.records import Plot
from checker.units import UnitSystem
from checker.writers.documents.certificate import summary
from checker.writers.documents.certificate.closing import closing
from checker.writers.documents.certificate.figures import Figures
from checker.writers.documents.certificate.mathematics import unformatted
from checker.writers.documents.certificate.prose import Prose
from checker.writers.documents.certificate.summary import Row, Waivers
from checker.writers.documents.certificate.workings import Worked, Workings
from checker.writers.documents.words import Words

_PAGE, _LINE, _PADDING, _FIGURE, _SECTION = 266, 3.55, 0.8, 68, 100
# The head, the subject, the verdict, the headings and the boxes to sign, when each is at its lowest.
_FIXED = 91
_STEP = 12
# How the pages after the first give way, each in addition to those before it.
_ROOMY, _FEWER_PLOTS, _DENSE, _FLOWING, _BRIEF = range(5)
# In pages: by so much an estimate may be too high.
_DOUBT = 0.15
_MUCH_TO_SPARE = 0.1


class Layout:
    def __init__(self, result: Result, units: UnitSystem, waivers: Waivers, issuer: Issuer) -> None:
        prose, found = Prose(result, units, Words(issuer.words)), sheets(result)
        self._rows = list(summary.rows(found, prose, waivers))
        self._figures = [Figures(sheet, prose) for sheet in found]
        self._sheets = [Workings(sheet, prose).content(self._rows) for sheet in found]
        self.fixed = summary.content(found, self._rows, prose)
        self._closing = cache(partial(closing, found, self._rows, prose))
        self._room = _PAGE - _FIXED - _summary_height(self.fixed, issuer)
        # Measured data are evidence, and their plots take the pages that they need. A simulation keeps its first.
        measured = not result.design.absorber.long_fields.isdisjoint(result.design.values)
        self._most_pages = 3 + len(result.parts) if result.parts else math.inf if measured else 2
        self._tightness, self._tightest = _ROOMY, _DENSE if found[0].rests_on_a_model else _BRIEF
        while self._tightness < self._tightest and self._pages() > self._most_pages:
            self._tightness += 1
        # What cannot be brought within the limit is not made ugly for nothing.
        if self._pages() > self._most_pages + _DOUBT * (self._tightest == _BRIEF):
            self._tightness, self._most_pages = _ROOMY, math.inf

    def content(self) -> dict[str, Any]:
        kept, (leading, *plots) = _leading(self._rows, self._room)[0], self._plots()
        later = [
            sheet | {"rules": self._worked(sheet), "drawings": figures.sections, "plots": figures.drawn(own)}
            for sheet, figures, own in zip(self._sheets, self._figures, plots, strict=True)
        ]
        return (
            self.fixed
            | self._closing(brief=self._tightness >= _BRIEF)
            | {
                "brief": self._tightness >= _BRIEF,
                "groups": [(group, list(members)) for group, members in groupby(kept, lambda row: row.group)],
                "left_out": [row for row in self._rows if row not in kept],
                "plots": self._figures[0].drawn(leading),
                "sheets": later,
                "dense": self._tightness >= _DENSE,
                "new_page": self._tightness < _FLOWING,
            }
        )

    def tighten(self, pages: int, *, first_overflows: bool) -> bool:
        """After the pages were set. False if they shall stay as they are."""
        if first_overflows and self._room > 0:
            self._room -= _leading(self._rows, self._room)[1] % _FIGURE + _STEP
            return True
        if pages > self._most_pages and self._tightness < self._tightest:
            self._tightness += 1
            return True
        return False

    def _plots(self) -> list[list[Plot]]:
        """Those of page one, and of each sheet."""
        has_room = _leading(self._rows, self._room)[1] >= _FIGURE and self._tightness < _FLOWING
        first, *others = (figures.plots for figures in self._figures)
        leading = first[: 2 * (has_room and not others)]
        every = self._tightness < _FEWER_PLOTS
        later = ([plot for unmet, plot in own if unmet or every] for own in (first[len(leading) :], *others))
        return [[plot for _, plot in leading], *(own if self._tightness < _FLOWING else [] for own in later)]

    def _worked(self, sheet: dict[str, Any]) -> list[Worked]:
        """A fact that page one gives as met needs no line; nor, if room is short, does practice that is amply met."""
        leading = {row.number for row in _leading(self._rows, self._room)[0]}

        def is_needed(each: Worked) -> bool:
            rule = each.row.line.rule
            ample = self._tightness >= _BRIEF and rule.basis == "practice" and (rule.margin or 0) > _MUCH_TO_SPARE
            return each.row.number not in leading or (bool(each.formula or each.remark) and not ample)

        return list(filter(is_needed, sheet["rules"]))

    def _pages(self) -> float:
        scale = 0.89 if self._tightness >= _DENSE else 1.0

        def lines(text: str, width: int) -> int:
            return _lines(text, int(width / scale))

        def row(words: str, maths: str, remark: str) -> float:
            worked = lines(maths + " " * int(0.8 * len(unformatted(remark))), 76) + ('"fraction"' in maths)
            return max(3.4 * lines(words, 48), 3.9 * worked) + _PADDING

        fixed = self.fixed | self._closing(brief=self._tightness >= _BRIEF)
        texts = [*fixed["notes"], *("; ".join([heading, *entries]) for heading, entries in fixed["sources"])]
        texts += ("; ".join(more) for _, more in fixed["limits"].values() if more)
        height = 25.0
        for sheet in self._sheets:
            texts += ["; ".join(sheet["stated"]), *sheet["idle"]]
            height += 10 + sum(7 for key in ("given", "derived", "rules", "further") if sheet[key])
            height += sum(4.9 * math.ceil(len(sheet[key]) / 2) for key in ("given", "further"))
            height += sum(row(e.meaning, f"{e.symbol} = {e.steps}{e.value}", e.remark) for e in sheet["derived"])
            for line, formula, provided, remark in self._worked(sheet):
                maths = f"{formula}{line.required}; provided {provided}{line.provided}; {line.margin}"
                height += row(f"{line.title} {line.line.rule.clause or ''}", maths, remark)
        height += sum(_LINE * lines(text, 138) + 1 for text in texts if text)
        rows = [*(_FIGURE * math.ceil(len(own) / 2) for own in self._plots()[1:])]
        rows += (_SECTION * math.ceil(len(figures.sections) / 2) for figures in self._figures)
        spare = _leading(self._rows, self._room)[1] if self._tightness >= _FLOWING else 0
        return 1 + float(scale * height + sum(rows) - spare) / _PAGE


def _lines(text: str, width: int) -> int:
    """`width` is in small Latin letters. Capitals and the wide scripts take more."""
    size = sum(2.1 if letter > "\u2e7f" else 1.4 if letter.isupper() else 1 for letter in unformatted(text))
    return math.ceil(size / width)


def _summary_height(content: dict[str, Any], issuer: Issuer) -> float:
    names, verdict = content["names"], content["verdict"]
    left = sum(_lines(line, 36) for line in (issuer.name, *issuer.address))
    right = 2.8 + _lines(issuer.number, 36) + _lines(issuer.project, 44)
    lines = max(left, right, 4.4 * bool(issuer.logo)) * 1.1 - 3 + _lines(issuer.prepared + issuer.checked, 90) // 2
    lines += 1.7 * (_lines(f"{content['kind']} {names['id']} {names['revision']}", 70) - 1)
    facts = [names["title"], names["manufacturer"], "".join(f"{title} · " for title, _ in content["packs"])]
    facts += ("".join(f"{name} {value} · " for name, value, _ in stated) for _, stated in content["parts"])
    lines += sum(1.1 * _lines(text, 104) + 0.25 for text in facts if text)
    lines += 2.6 * _lines("".join(f"{max(name, value, key=len)}      " for name, value, _ in content["duty"]), 104)
    governing = [f"Governing margin and rule {verdict['governing'].title}"] if verdict["governing"] else []
    width = 75 if content["result"].verdict == "incomplete" else 92
    lines += 1.1 * max(0, sum(_lines(text, width) for text in (verdict["counts"], *governing, *verdict["gaps"])) - 2)
    lines += sum(
        _lines("; ".join(kept) + " " * (22 + 30 * bool(more)), 138) + 0.3 for kept, more in content["limits"].values()
    )
    return float(lines * _LINE)


def _leading(rows: Sequence[Row], room: float) -> tuple[list[Row], float]:
    """The rules that fit on page one, and the room that they leave."""
    kept: dict[int, Row] = {}
    for row in sorted(rows, key=summary.urgency):
        lines = max(_lines(row.title, 54), _lines(row.clause, 15), _lines(row.outcome, 55 if row.line.examined else 15))
        height = lines * _LINE + _PADDING + (_LINE + 1.4) * all(row.group != other.group for other in kept.values())
        if height > room and kept:
            break
        kept[row.number], room = row, room - height
    return [kept[number] for number in sorted(kept)], room
