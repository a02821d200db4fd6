"""The absorber types. Each is one module, named as its `type`, that defines `ABSORBER`."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module

from checker.errors import nearest, quoted
from checker.records import Absorber
from checker.records.keys import squash


@cache
def type_names() -> tuple[str, ...]:
    return tuple(sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")))


def type_name(spelling: object) -> str:
    """The type that a user's spelling means. Raises ValueError with a message for the user."""
    for name in type_names():
        if isinstance(spelling, str) and squash(spelling) == squash(name):
            return name
    hint = nearest(spelling, type_names()) if isinstance(spelling, str) else ""
    raise ValueError(f"{quoted(spelling)} is not a known type.{hint} The types are: {', '.join(type_names())}.")


def absorber(name: str) -> Absorber:
    """Its module is imported only now, so that a check pays for one type alone."""
    found: Absorber = import_module(f"{__name__}.{name}").ABSORBER
    return found
