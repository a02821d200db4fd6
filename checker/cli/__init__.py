"""The command line. Each command is the module of its name, with a function or a Typer group of that name."""

from __future__ import annotations

import codecs
import gc
import io
import os
import signal
import sys
import unicodedata
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from checker.cli.options import REFUSED, say
from checker.errors import InputError, SetupError
from checker.lazy import postponed
from checker.version import VERSION

COMMANDS = (
    "check",
    "select",
    "solve",
    "compare",
    "size",
    "gate",
    "map",
    "audit",
    "verify",
    "serve",
    "new",
    "schema",
    "rules",
)

_INTERRUPTED = 130
# Read when each library is imported. No matrix here is large enough to repay the start of BLAS's threads, and the
# search for Pydantic's plugins opens every installed package.
_LIBRARY_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "PYDANTIC_DISABLE_PLUGINS": "__all__"}
_PLAIN_SIGNS = {
    "≥": ">=",
    "≤": "<=",
    "≠": "!=",
    "−": "-",
    "×": "*",
    "·": "*",
    "“": '"',
    "”": '"',
    "→": "->",
    "°": "deg",
}


def build_app(commands: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_root)
    for name in commands:
        command = getattr(import_module(f"{__name__}.{name}"), name)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"buffercheck {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", help="Print the version.", callback=_print_version)] = False,
) -> None:
    """Judge the design of a lift buffer, or another energy absorber, against a standard.

    Exit status: 0 pass, 1 fail, 2 refused input or wrong usage, 3 incomplete.
    """


def _start_pydantic() -> None:
    """Its first validator imports the means to search for plugins, even when they are switched off."""
    with postponed("importlib.metadata", "entry_points"):
        from pydantic import TypeAdapter

        TypeAdapter(int)


def run(arguments: Sequence[str]) -> int:
    """The exit status. Whatever goes wrong, it is never one that reads as a verdict."""
    try:
        _start_pydantic()
        # Only the command that is asked for is imported.
        app = build_app(arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS)
        command = typer.main.get_command(app)
        status = command.main(list(arguments), "buffercheck", standalone_mode=False)
        sys.stdout.flush()
    except (InputError, SetupError) as error:
        say(*str(error).splitlines())
        return REFUSED
    except (KeyboardInterrupt, typer.Abort):
        say("Interrupted.")
        return _INTERRUPTED
    except SystemExit:
        # Typer and Rich exit with 1 when the reader of the output has gone.
        return REFUSED
    except Exception as error:
        if callable(show := getattr(error, "show", None)):
            show()
        elif isinstance(error, OSError):
            say(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        elif os.environ.get("BUFFERCHECK_DEBUG"):
            raise
        else:
            say(f"buffercheck met a fault of its own, and gives no verdict: {error!r}.")
            say("Please report it with the input. BUFFERCHECK_DEBUG=1 shows where it happened.")
        return REFUSED
    return status if isinstance(status, int) else 0


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """For a terminal or pipe whose code page lacks a sign."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end]
    plain = "".join(_PLAIN_SIGNS.get(c) or unicodedata.normalize("NFKC", c) for c in text)
    return plain.encode("ascii", "backslashreplace").decode(), error.end


def main() -> None:
    for name, value in _LIBRARY_SETTINGS.items():
        os.environ.setdefault(name, value)
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")
    # A run that is told to stop removes its unfinished files, as it does on Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Imports and batches of records make many objects and few cycles. Searching them took a fifth of a run.
    gc.set_threshold(100_000)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
