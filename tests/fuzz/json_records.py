"""A record's file, from its bytes to its result."""

import json

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.readers.formats.json_data import parse_json
    from checker.readers.formats.text import decode
    from tests.fuzz.judging import EXAMPLES, NUMBERS, judge

NESTED = [
    {"type": "polyurethane_buffer", "curve": {"displacement_mm": [0, 50, 90, 0], "force_kN": [0, 5, 20, 0]}},
    {"type": "oil_buffer", "orifices": [{"position": "9 mm", "diameter": {"value": 3, "unit": "mm"}}]},
    {"type": "oil_buffer", "attributes": {"a": [1.5]}, "standards": ["en81-1"], "format_version": 1, "id": "\u0142"},
    {
        "type": "oil_buffer",
        "drop_tests": [{"mass_t": 1, "impact_speed": "1 m/s", "trace": {"time_s": [0, 1], "acceleration_g": [0, 2]}}],
    },
]


def target(data):
    judge(parse_json(decode(data, "a.json").text, "a.json"))


if __name__ == "__main__":
    fuzz(target, map(json.dumps, EXAMPLES + NESTED), [*NUMBERS, "\\ud800", "\\u0000", '""', "[[1]]", "\ufeff"])
