"""A user's pack, from its bytes to its examples and a result."""

import re

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.engine.library import Library
    from checker.readers.formats.text import decode
    from checker.readers.packs import parse_pack
    from checker.workflows.examples import example_problems
    from tests.fuzz.judging import EXAMPLES, NUMBERS, ROOT, judge

SEED = """\
id: p
default_for: &t [spring_buffer]
when: count > 0
inputs:
  gap: {unit: mm, min: 1, max: 99, default: 5}
  n: {type: integer, default: 2}
  c: {choices: [a, b], default: a}
tables: {t: {1 m/s: 2 mm, above: 3 mm}}
let: {x: {spring_buffer: "band(t, rated_speed)", otherwise: 1 mm}}
designs: {d: &d {rated_speed: 1 m/s}}
charts: [{sweep: rated_speed, rules: [r]}, {plot: force_plot, levels: {L: 2 * kN}}]
not_covered: [{title: T, clause: 1.10, types: *t}]
rules:
- {id: r, title: T, basis: clause, clause: 1, check: gap > x, examples: [{<<: *d, expect: pass, value: 5 mm}]}
"""
EXTENDING = """\
id: q
extends: asme-a17.1
include: [site]
types: [oil_buffer]
drop: [oil-end-speed]
assumes: {compressed_share: 0.8}
let: {overspeed: 1.2}
change: {oil-stroke: 1.1, pit-clearance: {check: car_buffer.stroke > 0, note: null, optional_unless: pit_stated}}
"""


def target(data):
    pack = parse_pack(decode(data, "p.yaml").text, "p.yaml")
    library = Library({}, [pack])
    # A pack that takes a whole code has too many examples to run for each input.
    if len(pack.rules) < 10:
        list(example_problems(library, pack))
    assert parse_pack(pack.text, "flat.yaml").sha256 == pack.sha256
    for example in EXAMPLES:
        if example["type"] in pack.types:
            judge(example, library)


if __name__ == "__main__":
    manual = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/writing-a-pack.md").read_text("utf-8"), re.DOTALL)
    keys = re.findall(r'"(\w+)"', (ROOT / "rules/pack.schema.json").read_text("utf-8"))
    fuzz(
        target,
        [SEED, EXTENDING, *manual[:2]],
        [*NUMBERS, *sorted(set(keys)), "<<: ", "*t", "*d", "!!", "---\n", "? ", '"\\0"'],
    )
