"""The issuer's details, from their YAML or JSON file."""

from __future__ import annotations

import base64
import io
import os
import re
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from checker.errors import InputError, Problem, nearest, quoted
from checker.findings.issuer import Issuer
from checker.limits import MIB
from checker.readers.formats.settings_files import SettingsFile
from checker.readers.formats.text import read_bytes
from checker.readers.formats.yaml_data import parse_yaml

IssuerSource = str | os.PathLike[str] | Mapping[str, Any] | Issuer | None

_LONGEST = {"name": 120, "address": 240, "project": 160, "number": 60, "prepared": 80, "checked": 80}
_OTHER_NAMES = {"document": "number", "document_number": "number", "prepared_by": "prepared", "checked_by": "checked"}
_MOST_LINES, _LOGO_BYTES, _LOGO_PIXELS = 5, 8 * MIB, (900, 300)
_PLACE = re.compile(r"\{[^{}]*\}")


def read_issuer(source: IssuerSource) -> Issuer:
    """From a file, or from a mapping of the same keys. Raises InputError with every fault."""
    if source is None or isinstance(source, Issuer):
        return source or Issuer()
    if not isinstance(source, str | os.PathLike | Mapping):
        raise InputError(f"the issuer is the name of a file, or a mapping, not {quoted(source)}.")
    file = SettingsFile(source, "issuer") if isinstance(source, Mapping) else SettingsFile(Path(source))
    given = file.mapping((), file.data, (*_LONGEST, "logo", "words", *_OTHER_NAMES, "format_version"))
    if isinstance(given.get("address"), list):
        given["address"] = "\n".join(file.text(("address", n), line) for n, line in enumerate(given["address"]))
    found: dict[str, Any] = {}
    read = [] if isinstance(source, Mapping) else [file.name]
    folder = Path(file.name).parent
    for key, item in given.items():
        name, text = _OTHER_NAMES.get(key, key), file.text((key,), item)
        if name in found:
            file.refuse((key,), f"{name} is given twice. Keep one.")
        elif name in ("logo", "words") and text:
            read.append(str(folder / text))
            try:
                found |= _logo(folder / text) if name == "logo" else {"words": _words(folder / text)}
            except InputError as error:
                file.refuse((key,), str(error))
        elif name in _LONGEST:
            found[name] = text
            if len(text) > _LONGEST[name]:
                file.refuse((key,), f"keep this to {_LONGEST[name]} characters, so that it fits its box.")
    address = tuple(filter(None, map(str.strip, found.pop("address", "").splitlines())))
    if len(address) > _MOST_LINES:
        file.refuse(("address",), f"keep this to {_MOST_LINES} lines, so that it fits its box.")
    file.finish()
    return Issuer(address=address, files=tuple(read), **found)


def _logo(path: Path) -> dict[str, Any]:
    """A picture is made small and opaque here, once for all the documents of a run."""
    from PIL import Image, ImageOps

    data, sort = read_bytes(path, _LOGO_BYTES), "svg+xml"
    try:
        if path.suffix.lower() != ".svg":
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")) as opened:
                picture = ImageOps.exif_transpose(opened).convert("RGBA")
            picture.thumbnail(_LOGO_PIXELS)
            flat = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
            # A PDF takes a JPEG as it is, and would have to encode any other for each document.
            flat.save(stream := io.BytesIO(), "JPEG", quality=95, subsampling=0)
            data, sort, shape = stream.getvalue(), "jpeg", flat.width / flat.height
        elif b"<!ENTITY" in data or (root := ElementTree.fromstring(data)).tag != "{http://www.w3.org/2000/svg}svg":
            raise ValueError
        else:
            size = root.get("viewBox") or f"{root.get('width', 1)} {root.get('height', 1)}"
            width, height = map(float, re.findall(r"[0-9.]+", size)[-2:])
            shape = width / height
    except (OSError, ValueError, ZeroDivisionError, SyntaxError, Image.DecompressionBombError):
        raise InputError(
            Problem("this is no picture. Save the logo as PNG, JPEG or plain SVG.", file=str(path))
        ) from None
    return {"logo": f"data:image/{sort};base64,{base64.b64encode(data).decode()}", "logo_shape": shape}


def _words(path: Path) -> dict[str, str]:
    own = parse_yaml(files("checker.reports").joinpath("words.yaml").read_text(encoding="utf-8"), "words.yaml").data
    file = SettingsFile(path)
    given = dict(file.mapping((), file.data))
    phrases = file.mapping(("phrases",), given.pop("phrases", None))
    words = {key: file.text((key,), item) for key, item in given.items()}
    for key, text in words.items():
        if key not in own:
            file.refuse((key,), f"the catalogue has no such key.{nearest(key, own)}")
        elif set(_PLACE.findall(text)) != set(places := _PLACE.findall(own[key])):
            file.refuse((key,), f"it must hold {' and '.join(places) or 'nothing in braces'}, as the English does.")
    words = {key: file.text(("phrases", key), item) for key, item in phrases.items() if key not in own} | words
    file.finish()
    return words
