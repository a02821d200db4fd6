"""buffercheck judges the design of a mechanical energy absorber against a standard.

The names in `__all__` are the whole public interface. Every module below this one is private.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem, SetupError
from checker.version import VERSION as __version__

if TYPE_CHECKING:
    from checker.engine.result import Result, RuleResult
    from checker.workflows.check import check
    from checker.workflows.compare import compare
    from checker.workflows.size_oil import size_oil
    from checker.workflows.size_spring import size_spring
    from checker.workflows.solve import solve

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "Result": "engine.result",
    "RuleResult": "engine.result",
    "check": "workflows.check",
    "compare": "workflows.compare",
    "size_oil": "workflows.size_oil",
    "size_spring": "workflows.size_spring",
    "solve": "workflows.solve",
}

__all__ = [
    "InputError",
    "Problem",
    "Result",
    "RuleResult",
    "SetupError",
    "__version__",
    "check",
    "compare",
    "size_oil",
    "size_spring",
    "solve",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    return value


def __dir__() -> list[str]:
    return list(__all__)
