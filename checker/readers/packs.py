"""Rule packs from their YAML files."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.engine.packs.flatten import BUILDING, flatten
from checker.engine.packs.pack import Pack
from checker.errors import InputError, Problem, nearest, quoted
from checker.readers.formats.text import decode, read_bytes
from checker.readers.formats.yaml_data import parse_yaml
from checker.records.keys import squash

if TYPE_CHECKING:
    from importlib.resources.abc import Traversable

    from jsonschema import Draft202012Validator, ValidationError

_MOST_PROBLEMS = 30
_LONGEST_CHAIN = 8
_SORTS = {"string": "text", "object": "a mapping", "array": "a list", "boolean": "true or false", "number": "a number"}


@dataclass(frozen=True)
class InstalledPack:
    """Its file is named after its id, and names every type that it judges."""

    file: str
    text: str

    @cached_property
    def pack(self) -> Pack:
        """Its shape is held to the schema by `rules test`, not at every start."""
        return _flat(_parsed(self.text, self.file, installed=True), {})


@cache
def installed_packs() -> dict[str, InstalledPack]:
    return _shelf(files("checker.rules"))


@cache
def shared_files() -> dict[str, InstalledPack]:
    return _shelf(files("checker.rules") / "shared")


def _shelf(folder: Traversable) -> dict[str, InstalledPack]:
    found = sorted((entry.name, entry) for entry in folder.iterdir() if entry.name.endswith(".yaml"))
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


def read_packs(paths: Iterable[Path]) -> list[Pack]:
    """The user's packs, which may extend each other."""
    packs = [_checked(_parsed(decode(read_bytes(path), str(path)).text, str(path))) for path in paths]
    return [_flat(pack, {squash(other.id): other for other in packs}) for pack in packs]


def parse_pack(text: str, file: str) -> Pack:
    """A flat pack of the right shape. The library that takes it checks its formulas."""
    return _flat(_checked(_parsed(text, file)), {})


def check_shape(pack_id: str) -> None:
    """Hold an installed pack to the schema, as it is written and flat. Raises InputError."""
    entry = installed_packs()[pack_id]
    _checked(_parsed(entry.text, entry.file))
    _checked(entry.pack)


def _parsed(text: str, file: str, *, installed: bool = False) -> Pack:
    document = parse_yaml(text, file)
    return Pack(document.data, text, file, installed, document.line)


def _checked(pack: Pack) -> Pack:
    problems = [
        pack.problem(path, message)
        for error in islice(_validator().iter_errors(pack.data), _MOST_PROBLEMS)
        for path, message in _explain(error)
    ]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return pack


def _flat(pack: Pack, own: Mapping[str, Pack], chain: tuple[str, ...] = ()) -> Pack:
    """`chain` holds the ids of the packs that wait for this one."""
    if pack.data.keys().isdisjoint(BUILDING):
        return pack
    shared = []
    for position, name in enumerate(dict.fromkeys(pack.data.get("include", ()))):
        if name not in shared_files():
            message = f"{quoted(name)} is not a shared file. They are: {', '.join(shared_files())}."
            raise InputError(pack.problem(("include", position), message))
        shared.append(shared_files()[name].pack)
    flat = flatten(pack, _base(pack, own, (*chain, pack.id)) if "extends" in pack.data else None, shared)
    if pack.installed:
        return flat
    if any(squash(pack.title) in (squash(name), squash(e.pack.title)) for name, e in installed_packs().items()):
        key = "title" if "title" in pack.data else "id"
        raise InputError(pack.problem([key], f"an installed pack is named so. Give yours its own {key}."))
    return _checked(flat)


def _base(pack: Pack, own: Mapping[str, Pack], chain: tuple[str, ...]) -> Pack:
    name = pack.data["extends"]
    for known, entry in installed_packs().items():
        if squash(known) == squash(name):
            return entry.pack
    if (base := own.get(squash(name))) is None:
        ids = [*installed_packs(), *(other.id for other in own.values())]
        message = f"{quoted(name)} is not a known pack.{nearest(name, ids)} Load a pack of your own with --rules too."
    elif base.id in chain:
        message = f"the packs extend each other in a circle: {' → '.join([*chain, base.id])}."
    elif len(chain) >= _LONGEST_CHAIN:
        message = f"more than {_LONGEST_CHAIN} packs extend each other, from {chain[0]} on. Merge some."
    else:
        return _flat(base, own, chain)
    raise InputError(pack.problem(["extends"], message))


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
