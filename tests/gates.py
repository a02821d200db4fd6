"""Records and waivers for the gate's tests. A spring at 1 m/s needs a stroke of 135 mm."""

import random
from datetime import timedelta

from checker.absorbers import type_names
from checker.workflows.catalogue import new_design
from checker.workflows.gate.settings import today
from tests.designs import SPRING, without

GOOD, SHORT = SPRING | {"id": "A"}, SPRING | {"id": "B", "stroke": "120 mm"}
LACKING, BROKEN = without(SPRING, "car_mass") | {"id": "C"}, SPRING | {"id": "D", "stroke": 140}


def waiver(record="B", rule="spring-stroke", days=0, **more):
    expires = str(today() + timedelta(days))
    return {"record": record, "rule": rule, "reason": "Test rig", "approver": "QA", "expires": expires, **more}


def varied(count, seed):
    """Designs of every type about their limits, with faults of every sort among them."""
    draw = random.Random(seed)
    examples = [without(new_design(name), "title") for name in type_names()]
    examples = [each for each in examples if not any(isinstance(value, dict) for value in each.values())]
    for number in range(count):
        record = draw.choice([SPRING] * 6 + examples) | {"id": f"P{number}"}
        for key, value in list(record.items()):
            if isinstance(value, str) and value[0].isdigit() and " " in value and draw.random() < 0.5:
                figure, unit = value.split()
                record[key] = f"{float(figure) * draw.choice([0.8, 0.964285714286, 1, 1, 1.1, 1.4]):.9g} {unit}"
            if key not in ("type", "id") and draw.random() < 0.004:
                record[key] = draw.choice([None, "", 5, True, "nan mm", "1e9 kg", "1,800 kg", "1\n2 mm", [1], 10**40])
        yield record | ({"buffered_return": draw.random() < 0.5} if record["type"] == "spring_buffer" else {})
