"""The route that chooses a lift's buffers. Neither the lift nor a row can name a file."""

from __future__ import annotations

from pydantic_core import to_json

from checker.errors import InputError
from checker.readers.tables.catalogue import CatalogueReader
from checker.records import Context
from checker.server.work import Answer, Order, library_of, read_record
from checker.workflows.catalogue import new_design
from checker.workflows.select.choice import choose
from checker.workflows.select.products import Catalogue
from checker.workflows.select.site import Site

_ROWS = {"anyOf": [{"type": "array", "items": {"type": "object"}}, {"type": "string", "description": "A table"}]}
_LIFT = new_design("lift")
BODY = {
    "application/json": {
        "schema": {
            "type": "object",
            "required": ["lift", "catalogue"],
            "properties": {"lift": {"type": "object"}, "catalogue": _ROWS},
            "additionalProperties": False,
        },
        "example": {
            "lift": {key: item for key, item in _LIFT.items() if not isinstance(item, dict)},
            "catalogue": [{"id": "A", **_LIFT["car_buffer"]}],
        },
    }
}


def select(order: Order) -> Answer:
    body, options, library = read_record(order), order.options, library_of(order.pack_files)
    if (
        not isinstance(body, dict)
        or set(body) != {"lift", "catalogue"}
        or not isinstance(body["catalogue"], list | str)
    ):
        raise InputError('send {"lift": {...}, "catalogue": ...}, with a list of rows or the text of a table.')
    site = Site(body["lift"], library, Context(options.decimal), options.standards, options.strict)
    reader = CatalogueReader(library, order.column_map, None, lambda path: None)
    catalogue, rows = Catalogue(site, options.decimal, lambda path: None, {}), body["catalogue"]
    catalogue.read(reader.of_text(rows) if isinstance(rows, str) else reader.of_objects(rows, None))
    return Answer(to_json(choose(site, catalogue, options.count).to_dict()))
