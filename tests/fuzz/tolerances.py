"""A tolerance on one field of a type's example. What is accepted must read back from the stored record unchanged."""

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.engine.designs import DesignParser
    from checker.errors import InputError
    from checker.workflows.check import load_library
    from tests.designs import flat
    from tests.fuzz.judging import EXAMPLES, NUMBERS, judge

PARSER = DesignParser(load_library())


PLACES = [
    (record, name)
    for record in (flat(design) for design in map(PARSER.parse, EXAMPLES) if design.is_plain)
    for name in record
]


def target(data):
    record, name = PLACES[sum(data[:1]) % len(PLACES)]
    record = record | {name: data[1:].decode(errors="replace")}
    design = PARSER.parse(record)
    try:
        again = PARSER.parse(design.to_dict())
    except InputError as error:
        raise AssertionError(error) from None
    assert {n: (v, *v.ends) for n, v in again.tolerances.items()} == {
        n: (v, *v.ends) for n, v in design.tolerances.items()
    }
    judge(record)


if __name__ == "__main__":
    forms = ("{} ± 1 %", "{} +1/-2 %", "{} +0.001/-0.002", "({} +/- 0.001)")
    seeds = [chr(n) + forms[n % 4].format(record[name]) for n, (record, name) in enumerate(PLACES[:128])]
    fuzz(target, seeds, [*NUMBERS, "±", "+/-", "−", "%", "mm", "kg", "°C", "(", ")", "/0"])
