"""The command line. Each command is the module of its name, with a command or a group of that name."""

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
from itertools import pairwise, takewhile

import click

from checker.cli.options import REFUSED, say
from checker.errors import InputError, SetupError, quoted
from checker.limits import MIB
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


class _Commands(click.Group):
    """Only the command that is asked for is imported."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # A misspelt one needs them all, for the nearest to be offered.
        for name in [cmd_name] if cmd_name in COMMANDS else COMMANDS:
            self.add_command(getattr(import_module(f"{__name__}.{name}"), name))
        return self.commands.get(cmd_name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command:
            _refuse_lost_options(command, rest)
        return name, command, rest


def _refuse_lost_options(command: click.Command, words: list[str]) -> None:
    """Click would read `--pdf --strict` as a file of that name, and the design would not be judged strictly."""
    if words and isinstance(command, click.Group) and words[0] in command.commands:
        command = command.commands[words[0]]
    known = {name: each for each in command.params if isinstance(each, click.Option) for name in each.opts}
    for word, following in pairwise(takewhile("--".__ne__, words)):
        if word in known and not known[word].is_flag and following.partition("=")[0] in known:
            raise InputError(f"{word} needs a value, and {quoted(following)} is another option. Put the value between.")


@click.group(cls=_Commands, context_settings={"show_default": True, "help_option_names": ["--help", "-h"]})
@click.version_option(VERSION, message="buffercheck %(version)s", help="Print the version.")
def buffercheck() -> None:
    """Judge the design of a lift buffer, or another energy absorber, against a standard.

    Exit status: 0 pass, 1 fail, 2 refused input or wrong usage, 3 incomplete.
    """


def run(arguments: Sequence[str]) -> int:
    """The exit status. Whatever goes wrong, it is never one that reads as a verdict."""
    try:
        status: int = buffercheck.main(list(arguments), "buffercheck", standalone_mode=False)
        sys.stdout.flush()
    except (InputError, SetupError) as error:
        say(*str(error).splitlines())
        return REFUSED
    except (KeyboardInterrupt, click.Abort):
        say("Interrupted.")
        return _INTERRUPTED
    except SystemExit:
        # Click and Rich exit with 1 when the reader of the output has gone.
        return REFUSED
    except click.ClickException as error:
        error.show()
        return REFUSED
    except Exception as error:
        if isinstance(error, OSError):
            say(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        elif os.environ.get("BUFFERCHECK_DEBUG"):
            raise
        else:
            say(f"buffercheck met a fault of its own, and gives no verdict: {error!r}.")
            say("Please report it with the input. BUFFERCHECK_DEBUG=1 shows where it happened.")
        return REFUSED
    return status


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """For a terminal or pipe whose code page lacks a sign."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end]
    plain = "".join(_PLAIN_SIGNS.get(c) or unicodedata.normalize("NFKC", c) for c in text)
    return plain.encode("ascii", "backslashreplace").decode(), error.end


def main() -> None:
    # No matrix here is large enough to repay the start of BLAS's threads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")
    # A run that is told to stop removes its unfinished files, as it does on Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Imports and batches of records make many objects and few cycles. Searching them took a fifth of a run.
    gc.set_threshold(100_000)
    # Once it has freed a block this large, glibc keeps smaller ones for the next batch: see mallopt(3) on its dynamic
    # threshold. Fetching their pages anew took a tenth of a gate.
    bytes(24 * MIB)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
