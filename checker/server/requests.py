"""From a request to an `Order`, and from an `Answer` or a refusal to the response."""

from __future__ import annotations

import hmac
from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fastapi import Request, Response
from pydantic_core import to_json
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from checker.errors import InputError, Problem, SetupError
from checker.limits import DOCUMENT_BYTES, MIB
from checker.server.lanes import Unavailable
from checker.server.query import read_options
from checker.server.work import Answer, Order, TooLarge
from checker.workflows.gate.settings import House


@dataclass(frozen=True)
class Route:
    path: str
    handle: Callable[[Order], Awaitable[Answer]]
    parameters: Sequence[str] = ()
    body: Mapping[str, Any] | None = None
    """What it takes, as OpenAPI states it. Without one, the method is GET."""
    summary: str | None = None
    """Without one, it serves the page alone, and is not public."""
    answer: Mapping[str, Any] | None = None
    most_bytes: int = DOCUMENT_BYTES


def endpoint(
    route: Route, token: str | None, pack_files: tuple[Path, ...], house: House
) -> Callable[[Request], Awaitable[Response]]:
    async def respond(request: Request) -> Response:
        if token and not _bears(request, token):
            message = 'Send the token of this service, as "Authorization: Bearer TOKEN".'
            return _refusal(401, [Problem(message)], {"WWW-Authenticate": "Bearer"})
        try:
            query = request.query_params.multi_items() if request.scope["query_string"] else ()
            options = read_options(query, route.parameters)
            body = await _body(request, route.most_bytes) if route.body else b""
            content, media_type, headers = await route.handle(Order(body, options, pack_files, house))
        except InputError as error:
            return _refusal(413 if isinstance(error, TooLarge) else 422, error.problems)
        except (SetupError, Unavailable) as error:
            return _refusal(503, [Problem(str(error))])
        except ClientDisconnect:
            return Response(status_code=400)
        return Response(content, media_type=media_type, headers=headers)

    return respond


def _bears(request: Request, token: str) -> bool:
    scheme, _, sent = request.headers.get("authorization", "").partition(" ")
    return scheme.lower() == "bearer" and hmac.compare_digest(sent.strip().encode("latin-1"), token.encode())


async def _body(request: Request, most: int) -> bytes:
    stated = request.headers.get("content-length", "")
    size, chunks = int(stated) if stated.isdecimal() else 0, []
    if size <= most:
        size = 0
        async for chunk in request.stream():
            if (size := size + len(chunk)) > most:
                break
            chunks.append(chunk)
    if size > most:
        raise TooLarge(f"the body is larger than the limit of {most // MIB} MiB. Send less at a time.")
    return b"".join(chunks)


def _refusal(status: int, problems: Iterable[Problem], headers: Mapping[str, str] | None = None) -> Response:
    listed = [problem.to_dict() for problem in problems]
    return Response(to_json({"problems": listed}), status, headers, "application/json")


async def http_refusal(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    return _refusal(error.status_code, [Problem(f"{error.detail}. /openapi.json lists the routes.")], error.headers)
