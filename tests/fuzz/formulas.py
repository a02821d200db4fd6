"""A `let` and a check, on two lines, compiled and evaluated in a pack of one rule."""

import json

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.engine.library import Library
    from checker.readers.packs import parse_pack
    from tests.fuzz.judging import EXAMPLES, NUMBERS, judge

SEEDS = [
    "0.0674 * s**2/m * rated_speed**2\nstroke >= x",
    "max(stroke, 65 * mm) if given(count) else sqrt(stroke * m)\nabs(x) / count < 2 * inch",
    "drop(laden_mass, 1.15 * rated_speed)\nx.mean_deceleration <= g_n",
    "lookup(sides, serves)\nlisted(sides, serves) and not any_given(height, curve) or x > 1",
    "band(speeds, rated_speed)\nexp(log(count)) * tan(atan(pi)) * x != force_at(stroke) / N * mm",
    "250 °C\nserves == 'car'",
]
TABLES = {"sides": {"car": 1, "counterweight": 2}, "speeds": {"1 m/s": "65 mm", "above": "1 m"}}
DESIGN = next(example for example in EXAMPLES if example["type"] == "polyurethane_buffer")


def target(data):
    let, _, check = data.decode(errors="replace").partition("\n")
    rule = {"id": "r", "title": "R", "basis": "practice", "check": check}
    pack = {"id": "p", "always_for": [DESIGN["type"]], "tables": TABLES, "let": {"x": let}, "rules": [rule]}
    judge(DESIGN, Library({}, [parse_pack(json.dumps(pack, ensure_ascii=False), "p.yaml")]))


if __name__ == "__main__":
    words = {word for seed in SEEDS for word in seed.replace("(", "( ").split()}
    fuzz(target, SEEDS, [*NUMBERS, *sorted(words), "**-12", "**0.5", "/0", "*0", "(-1)", " in ", "True", "()"])
