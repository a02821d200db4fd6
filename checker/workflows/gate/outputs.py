"""The files of a gate. All are written from the same lines, and none takes its name before the run has ended."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

from checker.units import UnitSystem
from checker.workflows.check import FilePath
from checker.workflows.gate.judge import Judged
from checker.writers.ci.junit import JUnit
from checker.writers.ci.sarif import Sarif
from checker.writers.documents.certificate.folder import CertificateFolder
from checker.writers.files import check_outputs, whole_file


class Outputs:
    def __init__(
        self,
        jsonl: FilePath | None,
        junit: FilePath | None,
        sarif: FilePath | None,
        certificates: FilePath | None,
        units: UnitSystem,
        inputs: Sequence[Path],
    ) -> None:
        """Raises InputError if one cannot be written."""
        self._paths = [None if path is None else Path(path) for path in (jsonl, junit, sarif)]
        check_outputs(self._paths, inputs)
        self._folder = None if certificates is None else CertificateFolder(Path(certificates))
        self._units = units
        self._lines: BinaryIO | None = None
        self._reports: list[JUnit | Sarif] = []

    def open(self, stack: ExitStack) -> None:
        if self._folder:
            stack.enter_context(self._folder.staged())
        self._lines, junit, sarif = (stack.enter_context(whole_file(path)) if path else None for path in self._paths)
        if junit:
            self._reports.append(JUnit(junit, self._units))
        if sarif:
            self._reports.append(Sarif(sarif, self._units))

    def write(self, judged: Judged) -> None:
        if self._lines and judged.lines:
            self._lines.write("\n".join([*judged.lines, ""]).encode())
        for line in map(json.loads, judged.lines) if self._reports else ():
            for report in self._reports:
                report.add(line)
        for certificate in judged.certificates:
            assert self._folder
            self._folder.add(*certificate)

    def finish(self, files_read: Iterable[str]) -> list[str]:
        """Returns notices. `files_read` are the inputs that only the records named."""
        check_outputs(self._paths, map(Path, files_read))
        notices = [report.finish() for report in self._reports] + [self._folder.notice() if self._folder else None]
        return list(filter(None, notices))
