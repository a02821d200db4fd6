"""What a gate is sent: a table, JSON Lines or an array. Its summary alone must agree with its full results."""

import json

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.server.query import Options
    from checker.server.work import Order, gate
    from tests.fuzz.judging import EXAMPLES, NUMBERS, ROOT

TABLE = (ROOT / "fixtures" / "parts-fail.csv").read_text()
UNITS = 'Parts\n\nid;type;stroke;orifices;attributes\n;;mm;;\n="07";oil buffer;1.200,5;"[{""position_mm"": 9}]";{}\n'


def target(data):
    full, summary = (json.loads(gate(Order(data, Options(results=each), ())).content) for each in (True, False))
    assert len(full.pop("results")) == full["records"]
    assert full == summary


if __name__ == "__main__":
    lifts = [example for example in EXAMPLES if example["type"].endswith("buffer")]
    lines = "\n".join(map(json.dumps, lifts))
    seeds = [TABLE, TABLE + f"{TABLE.splitlines()[1]}\n" * 13, UNITS, lines, json.dumps({"value": lifts})]
    fuzz(target, seeds, [*NUMBERS, '"', '""', "\r", "\t", "sep=;\n", "attributes.", "[mm]", "n/a", "standards", "\0"])
