"""WeasyPrint, imported without the third of its start that serves no document of ours."""

from __future__ import annotations

import ctypes.util
import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

from checker.lazy import postponed

_ITS_LIBRARIES = re.compile("gobject|pango|harfbuzz|fontconfig")


def import_weasyprint() -> Any:
    """Raises OSError or ImportError where Pango is absent."""
    with (
        # It prints its own advice on standard output, which is kept for results.
        redirect_stdout(io.StringIO()),
        _libraries_by_file_name(),
        # These serve only a variable font, or a system without HarfBuzz's own subsetter.
        postponed("fontTools.subset"),
        postponed("fontTools.varLib.instancer", "instantiateVariableFont"),
    ):
        import weasyprint
    return weasyprint


@contextmanager
def _libraries_by_file_name() -> Iterator[None]:
    """WeasyPrint tries several names for each library, and on Linux the search for each runs ldconfig, gcc and ld.

    The file's own name is among them, and opens with no search.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None if _ITS_LIBRARIES.search(name) else search(name)
    try:
        yield
    finally:
        ctypes.util.find_library = search
