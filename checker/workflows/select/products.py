"""From a catalogue's rows to products: a buffer's own values, with nothing that is the lift's to say."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from checker.engine.designs import ENVELOPE, read_envelope
from checker.errors import InputError, Problem, quoted
from checker.readers.designs import series_loader
from checker.readers.tables.batches import Notice, Refusal, Skipped, Source
from checker.readers.tables.catalogue import Entry, ExportRow
from checker.records import Context
from checker.records.keys import splits
from checker.records.parser import PartParser
from checker.units import DecimalMark
from checker.workflows.select.prices import Price, is_price, read_price
from checker.workflows.select.site import SITE_FACTS, SPEEDS, Site
from checker.writers.line_wording import place

_EXAMPLES = 5


@dataclass(slots=True, eq=False)
class Row:
    id: str
    source: Source
    product: tuple[Any, ...]
    """The same for all rows of one product."""
    type: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    serves: str | None = None
    speed: float | None = None
    """The lift's speed that it states. In a supplier's list, that is the most that the product is sold for."""
    price: Price | None = None
    unread: Mapping[str, Any] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    """Why it cannot be tried."""


class Catalogue:
    def __init__(
        self, site: Site, decimal: DecimalMark | None, on_read: Callable[[Path], object], prices: Mapping[str, str]
    ) -> None:
        """`prices` holds the columns that a map gives for the price, squashed, each with its key."""
        self._site, self._decimal, self._on_read, self._prices = site, decimal, on_read, prices
        shared = (name for slot in site.absorber.slots.values() for name in slot.shared)
        self._of_the_lift = frozenset((*shared, *SITE_FACTS, "count"))
        self._parser, self._field = cache(self._make_parser), cache(self._find_field)
        self._as_price = cache(self._find_price)
        self._set_aside, self._unread, self._skipped = Counter[str](), Counter[str](), Counter[str]()
        self._unpriced: list[str] = []
        self.rows: list[Row] = []
        self.not_read: list[Problem] = []
        self.notes: list[str] = []
        self.currency: str | None = None

    def read(self, entries: Iterable[Entry]) -> None:
        """Raises InputError if there is no row at all."""
        for entry in entries:
            if isinstance(entry, Notice):
                self.notes.append(entry.text)
            elif isinstance(entry, Refusal):
                self.not_read += InputError(*entry.problems).at(place(entry.source)).problems
            elif isinstance(entry.data, Skipped):
                self._skipped[entry.data.reason] += 1
            else:
                self.rows.append(self._row(entry))
        self.notes += (f"Skipped, as {reason}: {_rows(count)}." for reason, count in self._skipped.items())
        if not self.rows:
            raise InputError(*self.not_read, *self.notes, "The catalogue gives no row of a buffer.")
        if self._set_aside:
            self.notes.append(f"Set aside, as they are the lift's to say: {_tallied(self._set_aside)}.")
        if self._unread:
            self.notes.append(
                f"Columns that no rule has read: {_tallied(self._unread)}. If one limits a product's use, map it."
            )
        self._settle_prices()
        products = {row.id: row.product for row in self.rows if not row.problems}
        for row in self.rows:
            row.product = products.get(row.id, row.product) if row.problems else row.product

    def _row(self, entry: ExportRow) -> Row:
        try:
            if isinstance(data := entry.data, InputError):
                raise data
            return self._product(entry, data)
        except InputError as error:
            problems = (replace(p, file=None) if p.file == entry.source["file"] else p for p in error.problems)
            name = entry.identity.get("id")
            product = (name, None) if name else (None, len(self.rows))
            return Row(name or place(entry.source), entry.source, product, problems=tuple(entry.placed(problems)))

    def _product(self, entry: ExportRow, data: Any) -> Row:
        members = self._site.absorber.members
        if (
            not isinstance(data, dict)
            or (type_name := data.get("type")) not in list(members)
            or "format_version" in data
        ):
            type_name = read_envelope(data)
        if type_name not in members:
            raise InputError(Problem(f"a {type_name} is no lift buffer. A --map can skip it.", "type"))
        decimal = self._decimal or entry.decimal
        parser = self._parser(type_name, entry.folder, decimal)
        aside = {key: name for key in data if (name := self._field(type_name, key)) in self._of_the_lift}
        values = parser.parse({key: item for key, item in data.items() if key not in aside} if aside else data)
        self._set_aside.update(name for name in aside.values() if name)
        name = values.get("id") or values.get("model") or values.get("title")
        product = (name, values.get("manufacturer")) if name else (None, len(self.rows))
        row = Row(name or place(entry.source), entry.source, product, type_name, values, values.pop("serves", None))
        if speeds := {key: data[key] for key, name in aside.items() if name in SPEEDS}:
            row.speed = max(parser.parse(speeds).values(), default=None)
        cells = values.get("attributes", {})
        title = next((title for title in cells if self._as_price(title)), None)
        if title is not None and not (price := read_price(self._as_price(title) or "", cells[title], decimal)):
            self._unpriced.append(f"{quoted(cells[title])} ({row.id})")
        elif title is not None:
            row.price = price
        if cells:
            row.unread = {column: cell for column, cell in entry.unread.items() if column != title}
            # What a buyer pays does not belong in the lift's record, or on its certificate.
            values["attributes"] = {column: cell for column, cell in cells.items() if column != title}
            self._unread.update(map(quoted, row.unread))
        return row

    def _make_parser(self, type_name: str, folder: Path | None, decimal: DecimalMark | None) -> PartParser:
        loader = None if folder is None else series_loader(folder, decimal, self._on_read)
        return PartParser(self._site.absorber.members[type_name].record, Context(decimal, loader), ENVELOPE)

    def _find_field(self, type_name: str, key: str) -> str | None:
        found = self._site.absorber.members[type_name].field_of(str(key))
        return found.name if found else None

    def _find_price(self, title: str) -> str | None:
        """A column of prices, named with its currency."""
        for name, unit in splits(title):
            if name in self._prices and (unit is None or is_price(f"price {unit}")):
                return f"price [{unit}]" if unit else self._prices[name]
        return title if is_price(title) and not self._prices else None

    def _settle_prices(self) -> None:
        if self._unpriced:
            more = f" and {len(self._unpriced) - _EXAMPLES} more" * (len(self._unpriced) > _EXAMPLES)
            self.notes.append(f"Not read as prices: {', '.join(self._unpriced[:_EXAMPLES])}{more}.")
        currencies = sorted({row.price.currency for row in self.rows if row.price and row.price.currency})
        if len(currencies) > 1:
            self.notes.append(f"The prices are in {' and '.join(currencies)}, so none is used. Give them in one.")
            for row in self.rows:
                row.price = None
        elif currencies:
            self.currency = currencies[0]


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"


def _tallied(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{name} ({_rows(count)})" for name, count in counts.items())
