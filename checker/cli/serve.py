from __future__ import annotations

import ipaddress
import os
import socket
from pathlib import Path

import click

from checker.cli import options
from checker.errors import InputError, SetupError, quoted
from checker.workflows.check import load_library, own_pack_files
from checker.workflows.gate.settings import read_house

_TOKEN_VARIABLE = "BUFFERCHECK_TOKEN"


@click.command()
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help=f"Any but loopback needs {_TOKEN_VARIABLE}.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="With 0, any that is free.")
@options.rules
@options.column_map
@options.waivers
@options.issuer
@click.option("--time-limit", type=click.FloatRange(0.001), default=60, metavar="SECONDS", help="For one long request.")
def serve(
    host: str,
    port: int,
    rules: list[Path] | None,
    column_map: Path | None,
    waivers: Path | None,
    issuer: Path | None,
    time_limit: float,
) -> int:
    """Serve the HTTP interface, and a page for engineers."""
    token = os.environ.get(_TOKEN_VARIABLE, "").strip() or None
    if token is None and not _is_loopback(host):
        raise InputError(f"Other machines could reach {quoted(host)}. Set {_TOKEN_VARIABLE} to a long secret first.")
    try:
        import uvicorn

        from checker.server.app import create_app
    except ImportError:
        raise SetupError(
            'The service needs FastAPI and uvicorn. Install buffercheck with its extra "server".'
        ) from None
    pack_files = [path.resolve() for path in own_pack_files(rules)]
    app = create_app(token, pack_files, time_limit, read_house(load_library(pack_files), column_map, waivers, issuer))
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise InputError(f"Port {port} of {quoted(host)} cannot be used: {error.strerror}. Choose another.") from None
    # Each connection inherits it. Without it, an answer's body waits for the receipt of its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    options.say(f"Serving on http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/ until Ctrl-C.")
    config = uvicorn.Config(
        app,
        log_level="warning",
        access_log=False,
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=5,
    )
    uvicorn.Server(config).run([listener])
    return 0


def _is_loopback(host: str) -> bool:
    """
    >>> [_is_loopback(host) for host in ("127.0.0.1", "::1", "localhost", "0.0.0.0", "", "localhost.example")]
    [True, True, True, False, False, False]
    """
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
