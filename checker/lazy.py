"""Libraries that are imported when they are first used. To import is most of the work of a single check."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

__all__ = ["Floats", "LazyModule", "Mask", "msgspec", "np", "postponed"]


class LazyModule(ModuleType):
    """Stands in for the module of its name.

    >>> LazyModule("math").sqrt(9)
    3.0
    """

    def __getattr__(self, name: str) -> Any:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        value = getattr(import_module(self.__name__), name)
        setattr(self, name, value)
        return value


@contextmanager
def postponed(name: str, *functions: str) -> Iterator[None]:
    """A library that is imported meanwhile gets a stand-in for a module that it imports and seldom uses.

    `functions` are those that it takes with `from … import`. Whoever imports the module later gets the real one.
    """
    stand_in = LazyModule(name)
    if functions:
        vars(stand_in).update({function: _forward(name, function) for function in functions}, __path__=[])
    sys.modules.setdefault(name, stand_in)
    try:
        yield
    finally:
        if sys.modules.get(name) is stand_in:
            del sys.modules[name]


def _forward(module: str, function: str) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        if isinstance(sys.modules.get(module), LazyModule):
            del sys.modules[module]
        return getattr(import_module(module), function)(*arguments, **options)

    return call


# The modules that every check loads take these from here, and use them only inside functions.
if TYPE_CHECKING:
    import msgspec
    import numpy as np
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]
    Mask = NDArray[np.bool_]
else:
    msgspec, np = LazyModule("msgspec"), LazyModule("numpy")
    Floats = Mask = Any
