"""What every console report shares. Users' text is printed as text: never as markup or control codes."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterable, Mapping

from rich.console import Console
from rich.table import Table
from rich.text import Text

from checker.errors import printable

_PIPED_WIDTH = 120

STYLES: Mapping[str, str] = {
    "pass": "green",
    "fail": "bold red",
    "invalid": "bold red",
    "error": "bold magenta",
    "incomplete": "bold yellow",
    "missing": "bold yellow",
    "warn": "yellow",
    "undeclared": "dim",
    "not_applicable": "dim",
}


def console() -> Console:
    piped = not sys.stdout.isatty()
    width = shutil.get_terminal_size((_PIPED_WIDTH, 24)).columns if not piped else _PIPED_WIDTH
    return Console(width=width, markup=False, highlight=False, emoji=False)


def plain(text: object, style: str = "") -> Text:
    return Text(printable(str(text)), style=style)


def status_text(status: str) -> Text:
    """What stands in the way is in capitals, so that it shows without colour too."""
    word = "n/a" if status == "not_applicable" else status
    return Text(word if status in ("pass", "undeclared", "not_applicable") else word.upper(), STYLES.get(status, ""))


def table(*headers: str, right: Iterable[str] = (), show_header: bool = True) -> Table:
    grid = Table(box=None, padding=(0, 2, 0, 0), pad_edge=False, header_style="bold", show_header=show_header)
    for header in headers:
        grid.add_column(header, justify="right" if header in right else "left", overflow="fold")
    return grid


def section(out: Console, title: str, lines: Iterable[str | Text]) -> None:
    """A heading with its lines indented under it; nothing if there are none."""
    if texts := [line if isinstance(line, Text) else plain(line) for line in lines]:
        out.print()
        out.print(Text(title, "bold"))
        for text in texts:
            depth = len(text.plain) - len(text.plain.lstrip(" "))
            for line in text[depth:].wrap(out, out.width - 2 - depth):
                line.rstrip()
                out.print(Text.assemble(" " * (2 + depth), line))
