"""Rule packs from their YAML files."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.engine.packs.pack import Pack, pack_problem
from checker.errors import InputError, Problem, nearest, quoted
from checker.readers.formats.text import decode, read_bytes
from checker.readers.formats.yaml_data import parse_yaml

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_MOST_PROBLEMS = 30
_SORTS = {"string": "text", "object": "a mapping", "array": "a list", "boolean": "true or false", "number": "a number"}


@dataclass(frozen=True)
class InstalledPack:
    """Its file is named after its id."""

    file: str
    text: str

    @cached_property
    def pack(self) -> Pack:
        """Its shape is held to the schema by `rules test`, not at every start."""
        document = parse_yaml(self.text, self.file)
        return Pack(document.data, self.text, self.file, True, document.line)


@cache
def installed_packs() -> dict[str, InstalledPack]:
    found = sorted((entry.name, entry) for entry in files("checker.rules").iterdir() if entry.name.endswith(".yaml"))
    return {name.removesuffix(".yaml"): InstalledPack(name, entry.read_text(encoding="utf-8")) for name, entry in found}


def released_hashes() -> dict[str, list[str]]:
    """By id, the SHA-256 of each form that a pack has had in a release."""
    hashes: dict[str, list[str]] = json.loads(files("checker.rules").joinpath("released.json").read_bytes())
    return hashes


def pack_files(paths: Iterable[Path]) -> list[Path]:
    """The named files, and the YAML files of the named folders."""
    found: dict[Path, Path] = {}
    for path in paths:
        inside = sorted(p for p in path.iterdir() if p.suffix.lower() in (".yaml", ".yml")) if path.is_dir() else [path]
        if not inside:
            raise InputError(Problem("this folder holds no .yaml file.", file=str(path)))
        found |= {file.resolve(): file for file in inside}
    return list(found.values())


def read_pack(path: Path) -> Pack:
    return parse_pack(decode(read_bytes(path), str(path)).text, str(path))


def parse_pack(text: str, file: str) -> Pack:
    """A pack of the right shape. The library that takes it checks its formulas."""
    document = parse_yaml(text, file)
    problems = [
        pack_problem(document.data, file, document.line, path, message)
        for error in islice(_validator().iter_errors(document.data), _MOST_PROBLEMS)
        for path, message in _explain(error)
    ]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return Pack(document.data, text, file, False, document.line)


def pack_schema() -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(files("checker.rules").joinpath("pack.schema.json").read_text(encoding="utf-8"))
    return schema


@cache
def _validator() -> Draft202012Validator:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(pack_schema())


def _explain(error: ValidationError) -> Iterator[tuple[list[str | int], str]]:
    path, found = list(error.absolute_path), error.instance
    schema: Any = error.schema
    wanted: Any = error.validator_value
    if error.validator == "additionalProperties" and isinstance(found, dict):
        for key in [key for key in found if key not in schema["properties"]][:_MOST_PROBLEMS]:
            hint = nearest(key, schema["properties"]) or f" The keys are: {', '.join(schema['properties'])}."
            yield [*path, key], f"no such key.{hint}"
    elif error.validator == "required" and isinstance(found, dict):
        yield path, f"add {' and '.join(quoted(key) for key in wanted if key not in found)}."
    elif error.validator == "enum":
        yield path, f"{quoted(found)} is not one of: {', '.join(wanted)}."
    elif error.validator == "type":
        sorts = [_SORTS[name] for name in ([wanted] if isinstance(wanted, str) else wanted)]
        yield path, f"write {' or '.join(sorts)} here, not {quoted(found)}."
    elif error.validator in ("minItems", "minProperties"):
        yield path, "it is empty. Add an entry, or remove it."
    else:
        yield path, f"{quoted(found)} is not {schema.get('description', 'allowed here')}."
