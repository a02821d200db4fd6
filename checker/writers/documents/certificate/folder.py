"""A folder of certificates, with names that are safe on every system and distinct on those that ignore case."""

from __future__ import annotations

import re
import secrets
import shutil
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.errors import InputError, Problem
from checker.writers.documents.printing import require_pdf
from checker.writers.files import replace

_DEVICES = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)")
_LONGEST_BYTES = 120


def safe_name(record: str | None, revision: str | None = None) -> str:
    """
    >>> safe_name("../LB 1/2", "B"), safe_name("NUL"), safe_name(None)
    ('LB_1_2_B', 'NUL_', 'unnamed')
    """
    text = unicodedata.normalize("NFKC", "_".join(filter(None, (record, revision))))
    name = re.sub(r"(?:[^\w.-]|\.{2,})+", "_", text).encode()[:_LONGEST_BYTES].decode(errors="ignore").strip("._-")
    return f"{name[: device.end()]}_{name[device.end() :]}" if (device := _DEVICES.match(name)) else name or "unnamed"


class CertificateFolder:
    def __init__(self, folder: Path) -> None:
        if folder.exists() and not folder.is_dir():
            raise InputError(Problem("this is a file. Name a folder for the certificates.", file=str(folder)))
        require_pdf()
        self._folder, self._stage = folder, folder / f".{secrets.token_hex(4)}.partial"
        self._uses: Counter[str] = Counter()
        self._names: list[str] = []

    @contextmanager
    def staged(self) -> Iterator[None]:
        """The certificates take their names only if the block ends without an error."""
        created = not self._folder.exists()
        self._stage.mkdir(parents=True)
        try:
            yield
            for number, name in enumerate(self._names):
                replace(self._stage / str(number), self._folder / name)
        finally:
            shutil.rmtree(self._stage, ignore_errors=True)
            if created:
                with suppress(OSError):
                    self._folder.rmdir()

    def add(self, record: str | None, revision: str | None, pdf: bytes) -> None:
        stem = safe_name(record, revision)
        self._uses[stem.casefold()] += 1
        uses = self._uses[stem.casefold()]
        (self._stage / str(len(self._names))).write_bytes(pdf)
        # No safe name holds a tilde, so a numbered one cannot be another record's.
        self._names.append(f"{stem}~{uses}.pdf" if uses > 1 else f"{stem}.pdf")

    def notice(self) -> str | None:
        others = {path.name for path in self._folder.glob("*.pdf")} - set(self._names)
        if not others:
            return None
        return f"{self._folder} also holds {len(others):,} PDF files that are not from this run, such as {min(others)}."
