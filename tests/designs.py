"""Designs and packs that many tests start from."""

import json
from pathlib import Path

from checker.engine.library import Library
from checker.readers.packs import installed_packs, parse_pack

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "fixtures"
VERDICTS = ("pass", "fail", "incomplete")

# 750 kg on each buffer: a static load of 7357.5 N, and a least stroke of 135 mm.
SPRING = {
    "type": "spring_buffer",
    "rated_speed": "1.0 m/s",
    "car_mass": "900 kg",
    "rated_load": "600 kg",
    "count": 2,
    "stroke": "140 mm",
    "full_stroke_force": "22 kN",
}

OIL = {
    "type": "oil_buffer",
    "stroke": "200 mm",
    "height": "600 mm",
    "certified_min_mass": "500 kg",
    "certified_max_mass": "3000 kg",
    "certified_impact_speed": "1.84 m/s",
}
# A runby of 1500 - 300 - 600 - 400 = 200 mm. The car sinks by 400 mm, and leaves 650 mm under it.
LIFT = {
    "type": "lift",
    "rated_speed": "1.6 m/s",
    "car_mass": "1100 kg",
    "rated_load": "1000 kg",
    "counterweight_mass": "1600 kg",
    "car_buffer": OIL,
    "counterweight_buffer": OIL,
    "pit_depth": "1500 mm",
    "car_buffer_base": "300 mm",
    "striker_depth": "400 mm",
    "underside_depth": "450 mm",
    "headroom": "4100 mm",
    "counterweight_runby": "250 mm",
    "car_height": "2300 mm",
}


def without(record, *names):
    return {key: value for key, value in record.items() if key not in names}


def fixture_files():
    return [path for path in sorted(FIXTURES.glob("*.json")) if path.stem.rpartition("-")[2] in VERDICTS]


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


def library_with(*pack_texts):
    return Library(installed_packs(), [parse_pack(text, f"own{n}.yaml") for n, text in enumerate(pack_texts, 1)])


def rule(result, rule_id):
    (found,) = (each for each in result.rules if each.id == rule_id)
    return found


def flat(design):
    """As a record, with a part's fields under dotted names."""
    fields = design.absorber.fields
    return {"type": design.absorber.name} | {name: fields[name].write(v) for name, v in design.values.items()}
