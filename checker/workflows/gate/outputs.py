"""The files of a gate. All are written from the same lines, and none takes its name before the run has ended."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from checker.findings.gate.runs import RunRecord
from checker.workflows.gate.lines import Written
from checker.writers.ci import json_lines, junit, sarif
from checker.writers.files import Drafts, check_outputs, writing


class Outputs:
    def __init__(self, paths: Mapping[str, Path], inputs: Sequence[Path], stack: ExitStack) -> None:
        """`paths` are by the names of the options. Raises InputError if one cannot be written."""
        self._paths = paths
        self._files = {name: path for name, path in paths.items() if name != "certificates"}
        check_outputs(self._files.values(), inputs)
        drafts = stack.enter_context(Drafts())
        self._folder = None
        if folder := paths.get("certificates"):
            from checker.writers.documents.certificate.folder import CertificateFolder

            self._folder = CertificateFolder(folder)
            drafts.add(folder, self._folder.staged())
        streams = {name: drafts.open(path) for name, path in self._files.items()}
        self._lines = json_lines.JsonLines(streams["jsonl"]) if "jsonl" in paths else None
        self._junit = stack.enter_context(closing(junit.JUnit(streams["junit"]))) if "junit" in paths else None
        self._sarif = sarif.Sarif(streams["sarif"]) if "sarif" in paths else None

    def write(self, written: Written) -> None:
        if self._lines:
            self._lines.add(written.jsonl)
        if self._junit:
            with writing(self._paths["junit"]):
                self._junit.add(written.suites)
        if self._sarif:
            self._sarif.add(written.alerts)
        for certificate in written.certificates:
            assert self._folder
            with writing(self._paths["certificates"]):
                self._folder.add(*certificate)

    def finish(self, run: RunRecord, files_read: Iterable[str]) -> list[str]:
        """Returns notices. `files_read` are the inputs that only the records named."""
        check_outputs(self._files.values(), map(Path, files_read))
        notices = [self._folder and self._folder.notice()]
        for name, writer in (("jsonl", self._lines), ("junit", self._junit), ("sarif", self._sarif)):
            if writer:
                with writing(self._paths[name]):
                    notices += writer.finish(run)
        return [notice for notice in notices if notice]
