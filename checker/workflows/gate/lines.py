"""The lines of one batch, and its share of each output: the costly part of writing, which each process does itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from checker.engine.result import Result
from checker.findings.gate.lines import Line, abridged, waivers_in_force
from checker.records.many import spread
from checker.workflows.gate.settings import Settings
from checker.writers.ci import json_lines, junit, sarif


class Written(NamedTuple):
    jsonl: bytes = b""
    suites: Sequence[junit.Suite] = ()
    alerts: Sequence[sarif.Alert] = ()
    certificates: Sequence[tuple[str | None, str | None, bytes]] = ()


class Lines:
    """By position. Records that were judged as columns get a line of their own only if an output needs one."""

    def __init__(self, settings: Settings, size: int) -> None:
        self._settings = settings
        self.own: list[dict[str, Any] | None] = [None] * size
        self._encoded: list[bytes | None] = [None] * size

    def put(self, position: int, line: dict[str, Any]) -> None:
        self.own[position], self._encoded[position] = line, None

    def put_columns(self, positions: Sequence[int], columns: dict[str, Any]) -> None:
        outputs, compared = self._settings.outputs, self._settings.baseline is not None
        if "jsonl" in outputs and not compared:
            for position, text in zip(positions, json_lines.encode_each(self._stored(columns)), strict=True):
                self._encoded[position] = text
        if compared or "junit" in outputs or ("sarif" in outputs and sarif.has_alerts(columns)):
            for position, line in zip(positions, spread(columns) or (), strict=True):
                self.own[position] = line

    def written(self, certified: Mapping[int, Result]) -> Written:
        settings, outputs, units = self._settings, self._settings.outputs, self._settings.units
        lines, compared = list(filter(None, self.own)), settings.baseline is not None
        pairs = zip(self._encoded, self.own, strict=True) if "jsonl" in outputs else ()
        texts = [text or json_lines.encode(self._stored(line or {})) for text, line in pairs if text or line]
        return Written(
            b"\n".join(texts),
            [junit.suite(self._stored(line), units) for line in lines] if "junit" in outputs else (),
            sarif.alerts(lines, units, compared) if "sarif" in outputs else (),
            [self._certificate(certified[position], self.own[position] or {}) for position in sorted(certified)],
        )

    def _stored(self, line: Line) -> Line:
        return abridged(line) if self._settings.brief else line

    def _certificate(self, result: Result, line: Line) -> tuple[str | None, str | None, bytes]:
        from checker.workflows.certificate import certificate_pdf

        settings, waivers = self._settings, waivers_in_force(line)
        details: dict[str, Any] = {"units": settings.units, "signer": settings.signer, "issuer": settings.house.issuer}
        return result.id, line.get("revision"), certificate_pdf(result, waivers=waivers, **details)
