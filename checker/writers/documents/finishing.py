"""What is added to a PDF once its pages are drawn: its embedded files, and its claim to PDF/UA."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

# PDF/A takes the mark of PDF/UA only with a schema that describes it.
_ALSO_UA = b"""
<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" pdfuaid:part="1"/>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema><pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name><pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file meets</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property></rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description>
"""


@dataclass(frozen=True)
class Enclosure:
    """A file inside a PDF."""

    name: str
    data: bytes
    media_type: str
    description: str


def finish(issued: datetime, enclose: Callable[[tuple[str, ...]], Iterable[Enclosure]], _: Any, pdf: Any) -> None:
    """WeasyPrint takes its attachments before it draws the pages, too early to hold their hashes."""
    pages = [item for item in pdf.objects if isinstance(item, dict) and item.get("Type") == "/Page"]
    digests = []
    for page in pages:
        contents = pdf.objects[int(page["Contents"].split()[0])]
        drawing = b"\n".join(
            s if isinstance(s, bytes) else getattr(s, "data", None) or str(s).encode() for s in contents.stream
        )
        contents.stream = [drawing]
        digests.append(hashlib.sha256(drawing).hexdigest())
    for item in pdf.objects:
        # PDF/A forbids asking for a picture to be smoothed.
        getattr(item, "extra", {}).pop("Interpolate", None)
    # WeasyPrint declares one standard at a time.
    metadata = pdf.objects[int(pdf.catalog["Metadata"].split()[0])].stream
    metadata[0] = metadata[0].replace(b"</rdf:RDF>", _ALSO_UA + b"</rdf:RDF>")
    _embed(pdf, sorted(enclose(tuple(digests)), key=lambda file: file.name), issued)
    _compress(pdf)


def _compress(pdf: Any) -> None:
    """Left to pydyf, each stream is compressed at the slowest level, and once more for the file's identifier."""
    for item in pdf.objects:
        if getattr(item, "compress", False) and all(isinstance(piece, bytes) for piece in item.stream):
            item.stream, item.compress = [zlib.compress(b"\n".join(item.stream))], False
            item.extra["Filter"] = "/FlateDecode"


def _embed(pdf: Any, enclosures: Sequence[Enclosure], issued: datetime) -> None:
    from pydyf import Array, Dictionary, Stream, String

    names, associated = Array(), Array()
    for file in enclosures:
        details = Dictionary({"Size": len(file.data), "ModDate": String(f"D:{issued:%Y%m%d%H%M%S}Z")})
        header = {"Type": "/EmbeddedFile", "Subtype": f"/{file.media_type.replace('/', '#2f')}", "Params": details}
        stream = Stream([file.data], header, compress=True)
        pdf.add_object(stream)
        entry = Dictionary(
            {
                "Type": "/Filespec",
                "F": String(file.name),
                "UF": String(file.name),
                "Desc": String(file.description),
                "AFRelationship": "/Data",
                "EF": Dictionary({"F": stream.reference, "UF": stream.reference}),
            }
        )
        pdf.add_object(entry)
        names += (String(file.name), entry.reference)
        associated.append(entry.reference)
    pdf.catalog.setdefault("Names", Dictionary())["EmbeddedFiles"] = Dictionary({"Names": names})
    pdf.catalog["AF"] = associated
