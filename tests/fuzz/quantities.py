"""A key and its value, on two lines: in the units layer, and laid over each type's example."""

import math
from contextlib import suppress

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.records.keys import squash
    from checker.units import ACCELERATION, FORCE, NUMBER, TEMPERATURE, kind_of_unit, named_units, split_number
    from tests.fuzz.judging import EXAMPLES, NUMBERS, judge


def refusing(read, text):
    """The units layer refuses with a ValueError, whose message is a sentence, unlike Python's own."""
    try:
        return read(text)
    except ValueError as error:
        if not str(error).endswith((".", "?")):
            raise


def target(data):
    key, _, value = data[1:].decode(errors="replace").partition("\n")
    number, unit = refusing(split_number, value) or (0, value)
    assert math.isfinite(number)
    for read in (kind_of_unit, FORCE.unit, ACCELERATION.unit, TEMPERATURE.unit, NUMBER.unit):
        refusing(read, unit)
    with suppress(ValueError):
        value = float(value)
    example = EXAMPLES[sum(data[:1]) % len(EXAMPLES)]
    judge({name: item for name, item in example.items() if not squash(key).startswith(squash(name))} | {key: value})


if __name__ == "__main__":
    seeds = [f"{chr(n)}{key}\n{value}" for n, example in enumerate(EXAMPLES) for key, value in example.items()]
    fuzz(target, [*seeds, "\0Stroke [mm]\n1 200,5"], [*NUMBERS, *named_units(), "^-9", "^9", "/(", " per ", "°"])
