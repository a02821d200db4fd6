"""XML, an API's answer, a long table or a workbook, under each of several maps; and a cell's number format."""

import io
import zipfile
from contextlib import suppress

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.errors import InputError
    from checker.readers.formats.workbook.shown import formatted
    from checker.readers.tables.batch_records import BatchReader
    from checker.readers.tables.batches import Origin, RecordBatch
    from checker.readers.tables.column_map import ColumnMap, read_map
    from checker.readers.tables.column_names import ColumnNames
    from checker.readers.tables.record_files import stream_batches
    from checker.workflows.check import load_library
    from tests.fuzz.judging import ROOT

LIBRARY = load_library(())
PLAIN = ColumnNames(LIBRARY, ColumnMap())
NAMES = [PLAIN, *(ColumnNames(LIBRARY, read_map(path, PLAIN.field)) for path in ROOT.glob("examples/*-map.yaml"))]
XML = """<R total="1"><Item type="spring_buffer" IPN="1"><stroke unit="mm">140</stroke>
<State><Value>RELEASED</Value></State>
<parameters><p><template name="count" units=""/><data>2</data></p></parameters></Item></R>"""
ODS = """<table name="a"><table-row><table-cell><p>type</p></table-cell>
<table-cell number-rows-spanned="2"><p>stroke</p>
</table-cell></table-row><table-row number-rows-repeated="2"><table-cell><p>spring_buffer</p></table-cell>
<table-cell value-type="percentage" value="1" number-columns-repeated="1"><p>100 %</p></table-cell>
</table-row></table>"""


def as_workbook(data):
    held = io.BytesIO()
    with zipfile.ZipFile(held, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", data)
    return held.getvalue()


def target(data):
    formatted(1234.5, data[:20].decode("latin-1"))
    content = as_workbook(data) if data.startswith(b"<table") else data
    for names in NAMES:
        with suppress(InputError):
            for batch in stream_batches(io.BytesIO(content), Origin("a"), names, 3):
                if isinstance(batch, RecordBatch):
                    records = BatchReader(names, print).read(batch)
                    assert len(records.data) == len(batch.sources())
                    for position in range(len(records.data)):
                        records.identity(position), records.unread(position), records.placed(position, [])


if __name__ == "__main__":
    examples = [(ROOT / "examples" / name).read_text() for name in ("long-table.csv", "nested-answer.json")]
    lines = '{"Part": 1, "Class": "lift", "Parameter": "Travel", "Value": 1, "Unit": "m"}\n' * 2
    words = ["null", "[]", "{}", "<a/>", "<a b='1'>x</a>", "&a;", '"next"', ".", "0.0%", r"00\-00", "[mm]", "false"]
    fuzz(target, [XML, ODS, lines, *examples], words)
