"""What the readers of maps and waivers share: a small YAML or JSON file, and faults with their lines."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, nearest, quoted
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import decode, read_bytes
from checker.readers.formats.yaml_data import YamlDocument, parse_yaml
from checker.records.keys import is_empty, squash

Keys = tuple[str | int, ...]

_FORMAT_VERSION = "1"
_MOST_PROBLEMS = 50


class SettingsFile:
    def __init__(self, path: Path | Mapping[str, Any], name: str = "") -> None:
        """A mapping stands for a file of that `name`."""
        if isinstance(path, Mapping):
            self.name, self._is_json, self._document = name, True, YamlDocument(dict(path))
        else:
            self.name, self._is_json = str(path), path.suffix.lower() == ".json"
            content = read_bytes(path)
            self.sha256, text = hashlib.sha256(content).hexdigest(), decode(content, self.name).text
            self._document = YamlDocument(parse_json(text, self.name)) if self._is_json else parse_yaml(text, self.name)
        self.data = self._document.data
        self._problems: list[Problem] = []

    def place(self, path: Keys) -> str:
        items = [f"item {step + 1}" for step in path if isinstance(step, int)]
        return ", ".join(items) if self._is_json else f"line {self._document.line(*path)}"

    def refuse(self, path: Keys, message: str) -> None:
        key = path[-1] if path and isinstance(path[-1], str) else None
        self._problems.append(Problem(message, key=key, file=self.name, place=self.place(path) or None))

    def mapping(self, path: Keys, data: Any, known: Collection[str] | None = None) -> dict[str, Any]:
        """Its entries. With `known`, they are under those spellings of their keys, and empty ones are left out."""
        if not isinstance(data, dict):
            if data is not None:
                self.refuse(path, f'write entries of the form "key: value" here, not {quoted(data)}.')
            return {}
        if known is None:
            return data
        spellings, entries = {squash(name): name for name in known}, {}
        for key, item in data.items():
            name = spellings.get(squash(key))
            if name is None:
                self.refuse((*path, key), f"no such key.{nearest(key, known)} The keys are: {', '.join(known)}.")
            elif name in entries:
                self.refuse((*path, key), f"{name} is given twice. Keep one.")
            elif not is_empty(item):
                entries[name] = item
        if str(entries.get("format_version", _FORMAT_VERSION)) != _FORMAT_VERSION:
            self.refuse(("format_version",), f"this release reads format {_FORMAT_VERSION} only. Upgrade buffercheck.")
        return entries

    def text(self, path: Keys, data: Any) -> str:
        if isinstance(data, list | dict):
            self.refuse(path, f"write one text here, not {quoted(data)}.")
        return "" if data is None or isinstance(data, list | dict) else str(data).strip()

    def finish(self) -> None:
        """Raises InputError with every fault that was found."""
        if self._problems:
            raise InputError(*self._problems[:_MOST_PROBLEMS])
