"""Fields that hold columns of samples, inline or in a file."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker import limits
from checker.errors import InputError, Problem, nearest, quoted
from checker.lazy import Floats, np
from checker.records.fields.numeric import Quantity, to_si
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.keys import is_empty, splits, squash
from checker.records.sorts import SERIES, Sort
from checker.units import Kind, UnitSystem, show

Samples = Floats


class Series:
    """Columns of equal length in SI, with the signs that they were given: `series["force"]`."""

    def __init__(self, columns: Mapping[str, Samples], origin: str | None = None) -> None:
        self.columns = columns
        self.origin = origin
        """The file that the samples came from, for reports."""

    def __getitem__(self, name: str) -> Samples:
        return self.columns[name]

    @property
    def size(self) -> int:
        return len(next(iter(self.columns.values())))


@dataclass(frozen=True, kw_only=True)
class Columns(Spec):
    columns: tuple[tuple[str, Quantity], ...]
    """The range of each is that of its reach: its greatest value less its least, or its greatest size."""

    @property
    def type(self) -> Sort:
        return SERIES

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> Series:
            if isinstance(raw, str):
                raw = {"file": raw}
            if not isinstance(raw, dict) or not raw:
                raise ValueError(f"{quoted(raw)} is not a series. Write {self._example}.")
            parts = {str(key): item for key, item in raw.items() if not is_empty(item)}
            from_file = any(squash(key) == "file" for key in parts)
            series = self._load(parts, context) if from_file else self._inline(parts, context)
            if problems := list(self._faults(series)):
                raise InputError(*problems)
            return series

        return read

    @property
    def _example(self) -> str:
        inline = ", ".join(f'"{name} [{spec.kind.metric[-1]}]": [...]' for name, spec in self.columns)
        return f'{{{inline}}} or {{"file": "test.csv"}}'

    def _load(self, raw: Mapping[str, Any], context: Context) -> Series:
        if context.load_series is None:
            raise ValueError("a file cannot be named here. Give the samples inline.")
        kinds = {name: spec.kind for name, spec in self.columns}
        options = {squash(key).removesuffix("column"): item for key, item in raw.items()}
        for key, item in options.items():
            if key not in ("file", *kinds) or not isinstance(item, str | int) or len(options) < len(raw):
                raise ValueError(f"beside the file's name, give only the name of its {' or '.join(kinds)} column.")
        file = str(options.pop("file"))
        return Series(*context.load_series(file, kinds, {name: str(item) for name, item in options.items()}))

    def _inline(self, raw: Mapping[str, Any], context: Context) -> Series:
        specs, columns, origin = dict(self.columns), {}, None
        for key, item in raw.items():
            if key == "origin" and isinstance(item, str):
                origin = item[:500]
                continue
            name, unit = next(((n, u) for n, u in splits(key) if n in specs), ("", None))
            if not name or name in columns:
                cause = f"{name} is given twice." if name else f"no such column.{nearest(key, specs)}"
                raise InputError(Problem(f"{cause} Write {self._example}.", key=key))
            try:
                columns[name] = _samples(item, specs[name], name, unit, context)
            except ValueError as error:
                raise InputError(Problem(str(error), key=key)) from None
        if absent := [name for name in specs if name not in columns]:
            raise ValueError(f"the series has no {' and no '.join(absent)}. Write {self._example}.")
        return Series({name: columns[name] for name in specs}, origin)

    def _faults(self, series: Series) -> list[Problem]:
        sizes = {name: len(samples) for name, samples in series.columns.items()}
        if len(set(sizes.values())) > 1:
            return [Problem(f"the columns differ in length: {', '.join(f'{n} has {s}' for n, s in sizes.items())}.")]
        if series.size < 2:
            return [Problem("a series needs at least two samples.")]
        problems = []
        for name, spec in self.columns:
            least, greatest = float(series[name].min()), float(series[name].max())
            if not np.isfinite([least, greatest]).all():
                sample = int(np.argmin(np.isfinite(series[name]))) + 1
                problems.append(Problem(f"sample {sample} is not a finite number.", name))
            elif greatest - least > spec.high or max(greatest - least, abs(least), abs(greatest)) < spec.low:
                reach = f"it runs from {show(least, spec.kind)} to {show(greatest, spec.kind)}"
                problems.append(
                    Problem(f"{reach}, outside the physical range of {spec.allowed}. Check its unit.", name)
                )
        return problems

    @property
    def allowed(self) -> str:
        return "a series of " + " and ".join(name for name, _ in self.columns)

    def write(self, value: Series) -> dict[str, Any]:
        plain: dict[str, Any] = {f"{name} [{spec.kind.si}]": value[name].tolist() for name, spec in self.columns}
        return plain | ({"origin": value.origin} if value.origin else {})

    def fingerprint(self, value: Series) -> dict[str, str]:
        return {name: hashlib.sha256(value[name].astype("<f8").tobytes()).hexdigest() for name, _ in self.columns}

    def show(self, value: Series, system: UnitSystem = "si") -> str:
        return f"{value.size} samples" + (f" from {value.origin}" if value.origin else "")

    def schema(self) -> dict[str, Any]:
        names = [name for name, _ in self.columns]
        samples = {"type": "array", "minItems": 2, "items": {"type": ["number", "string"]}}
        closed = {"type": "object", "additionalProperties": False}
        inline = {"properties": {"origin": {"type": "string"}}, "patternProperties": {f"^({'|'.join(names)})": samples}}
        chosen = {name: {"type": ["string", "integer"]} for name in names}
        in_file = {"properties": {"file": {"type": "string"}} | chosen, "required": ["file"]}
        return {"anyOf": [closed | inline, closed | in_file, {"type": "string"}]}


def _samples(raw: Any, spec: Quantity, name: str, unit: str | None, context: Context) -> Samples:
    if isinstance(raw, np.ndarray) and raw.ndim == 1:
        raw = raw.tolist()
    if not isinstance(raw, list | tuple):
        raise ValueError(f"{quoted(raw)} is not a list of numbers.")
    if len(raw) > limits.SERIES_SAMPLES:
        raise ValueError(f"{len(raw):,} samples are past the limit of {limits.SERIES_SAMPLES:,}.")
    read = spec.reader(name, unit, context)
    samples = np.empty(len(raw))
    for position, item in enumerate(raw):
        try:
            samples[position] = read(item)
        except ValueError as error:
            raise ValueError(f"sample {position + 1}: {error}") from None
    return samples


def series(description: str, **columns: tuple[Kind, str, str]) -> Any:
    """Declare a `Series | None`. Each column has a kind, and the least and greatest reach that it may have."""
    specs = tuple(
        (name, Quantity(kind=kind, low=to_si(low, kind), high=to_si(high, kind), description=name))
        for name, (kind, low, high) in columns.items()
    )
    return Columns(columns=specs, description=description).field()
