"""Tolerances: how they are written, and that each rule is judged at its own worst corner."""

import itertools
import json
import pickle
import random

import pytest

import checker
from checker.workflows.check import load_job
from tests.designs import FIXTURES, LIFT, OIL, SPRING, read, rule, without


def ends(record, name, **options):
    value = load_job(record, **options).design.tolerances[name]
    return pytest.approx((value, *value.ends))


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        *((text, 138, 142) for text in ("140 ± 2 mm", "140±2mm", "140 +/- 2 mm", "140 +-2 mm", "140 +/−2 mm")),
        *(
            (text, 138, 142)
            for text in ("140 mm ± 2 mm", "140 mm ± 2", "(140 ± 2) mm", "0.14 m ± 2 mm", "1.4e2 ± 2e+0 mm")
        ),
        *((text, 137, 141) for text in ("140 +1/-3 mm", "140 mm +1/-3", "140 -3/+1 mm", "140 +1 -3 mm", "140+1/−3mm")),
        *((text, 137, 141) for text in ("140 mm +1 mm / -3 mm", "140 +1 mm/-3 mm", "140 + 1 / – 3 mm")),
        *((text, 126, 154) for text in ("140 mm ± 10 %", "140mm±10%", "140 ± 10 % mm", "(140 ± 10 %) mm")),
        *((text, 126, 147) for text in ("140 mm +5/-10 %", "140 mm +5 %/-10 %")),
        ("140 +0/-3 mm", 137, 140),
        ("140 0/-3 mm", 137, 140),
        ("140 +2/0 mm", 140, 142),
        ("140 +3/+1 mm", 141, 143),
        ("140 ± 0,5 mm", 139.5, 140.5),
        ({"value": "140 ± 2", "unit": "mm"}, 138, 142),
    ],
)
def test_spellings(text, low, high):
    assert ends(SPRING | {"stroke": text}, "stroke") == (0.14, low / 1000, high / 1000)


@pytest.mark.parametrize(("text", "low"), [("140 ± 2", 0.138), ("140 +1/-3", 0.137), ("140 ± 10 %", 0.126)])
def test_under_a_key_with_the_unit(text, low):
    assert load_job(without(SPRING, "stroke") | {"Stroke [mm]": text}).design.tolerances["stroke"].ends[
        0
    ] == pytest.approx(low)


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("stroke", "140 ± 2", "no unit"),
        ("stroke", "140 +2 mm", "each way"),
        ("stroke", "140 mm -2", "not known"),
        ("stroke", "140 ± mm", "not a number"),
        ("stroke", "140 ± -2 mm", "not a number"),
        ("stroke", "140 ± 2 ± 3 mm", "not known"),
        ("stroke", "140 mm ± 2 kg", "not a length"),
        ("stroke", "140 mm +1 mm/-3 %", "mixes"),
        ("stroke", "140 ± 135 mm", "reaches 5 mm"),
        ("stroke", "140 ± 1,000 mm", "could be"),
        ("count", "2 ± 1", "whole number"),
    ],
)
def test_refusals(field, text, words):
    with pytest.raises(checker.InputError, match=words):
        checker.check(SPRING | {field: text})


def test_per_cent_of_a_share_is_ambiguous():
    pad = read(FIXTURES / "polyurethane-pass.json")
    assert ends(pad | {"energy_loss": "(30 ± 5) %"}, "energy_loss") == (0.3, 0.25, 0.35)
    with pytest.raises(checker.InputError, match="two readings"):
        checker.check(pad | {"energy_loss": "30 % ± 5 %"})


def test_a_rule_has_the_figures_of_its_worst_corner():
    record = without(SPRING, "full_stroke_force") | {
        "stroke": "140 ± 2 mm",
        "stiffness": "160 N/mm ± 10 %",
        "car_mass": "900 +50/-20 kg",
    }
    result = checker.check(record)
    least, most, stroke = (rule(result, name) for name in ("spring-force-min", "spring-force-max", "spring-stroke"))
    assert (least.value, least.limit) == pytest.approx((144 * 138, 2.5 * 775 * 9.81))
    assert (most.value, most.limit) == pytest.approx((176 * 142, 4 * 740 * 9.81))
    assert least.nominal_margin == pytest.approx(160 * 140 / (2.5 * 750 * 9.81) - 1)
    assert stroke.to_dict()["corner"] == {"stroke": {"value": pytest.approx(0.138), "unit": "m"}}
    assert "corner" not in rule(result, "speed-accumulation").to_dict()
    assert result.metrics["static_load"].value == pytest.approx(750 * 9.81)


def test_the_verdict_is_the_worst_of_plain_checks_at_every_corner():
    chance, verdicts = random.Random(7), set()
    bands = {
        "rated_speed": (0.95, "m/s"),
        "car_mass": (900, "kg"),
        "stroke": (132, "mm"),
        "full_stroke_force": (20, "kN"),
    }
    for _ in range(40):
        spread = {name: (size, size * chance.uniform(0, 0.06), unit) for name, (size, unit) in bands.items()}
        whole = checker.check(SPRING | {name: f"{a} ± {b} {unit}" for name, (a, b, unit) in spread.items()})
        choices = [[(name, f"{a + sign * b} {unit}") for sign in (-1, 1)] for name, (a, b, unit) in spread.items()]
        plain = [checker.check(SPRING | dict(corner)) for corner in itertools.product(*choices)]
        assert bool(whole) == all(plain)
        for place, found in enumerate(whole.rules):
            if found.margin is not None:
                assert found.margin == pytest.approx(min(each.rules[place].margin for each in plain), abs=1e-9)
        verdicts.add(whole.verdict)
    assert verdicts == {"pass", "fail"}


def test_the_nominal_value_is_judged_too(tmp_path):
    pack = tmp_path / "own.yaml"
    pack.write_text("{id: own, always_for: [spring_buffer], rules: [{id: off, check: abs(stroke - 140*mm) >= 1*mm}]}")
    found = rule(checker.check(SPRING | {"stroke": "140 ± 2 mm"}, rules=pack), "off")
    assert (found.status, found.corner) == ("fail", ())


def test_stated_values_need_agree_only_at_their_nominal_values():
    assert checker.check(SPRING | {"full_stroke_force": "22.4 kN ± 5 %", "stiffness": "160 N/mm ± 5 %"})
    coil = read(FIXTURES / "spring-coil-pass.json")
    force = checker.check(coil).metrics["coil_force"].value
    assert rule(checker.check(coil | {"full_stroke_force": f"{force} N ± 12 %"}), "coil-force-agrees").status == "pass"


def test_inside_a_list_and_a_coefficient():
    drilled = without(OIL, *(name for name in OIL if name.startswith("certified"))) | {
        **{name: LIFT[name] for name in ("rated_speed", "car_mass", "rated_load")},
        **{"plunger_diameter": "60 mm", "oil_density": "870 kg/m^3", "discharge_coefficient": 0.7},
    }

    def end_speed(diameter):
        return rule(
            checker.check(drilled | {"orifices": [{"position": "0.2 m", "diameter": diameter}]}), "oil-end-speed"
        )

    assert end_speed("7 ± 1 mm").value == pytest.approx(end_speed("8 mm").value)
    assert [figure.name for figure in end_speed("7 ± 1 mm").corner] == ["orifices[1].diameter"]
    pad = without(SPRING, "full_stroke_force") | {"type": "polyurethane_buffer", "exponent": 1}
    assert rule(checker.check(pad | {"coefficient": "100 N/mm^n ± 10 %"}), "pu-capacity").value == pytest.approx(
        90e3 * 0.14**2 / 2
    )


def test_a_tolerance_is_stored_and_reads_back():
    record = LIFT | {
        "pit_depth": "1500 +0.01/-7 mm",
        "headroom": "4 m ± 0 %",
        "car_buffer": OIL | {"stroke": "200 mm ± 3 %"},
    }
    design = load_job(record).design
    again = load_job(json.loads(json.dumps(design.to_dict()))).design
    assert {name: value.ends for name, value in again.tolerances.items()} == {
        name: value.ends for name, value in pickle.loads(pickle.dumps(design.tolerances)).items()
    }
    assert design.sha256() == again.sha256() != load_job(LIFT).design.sha256()


def test_a_lift_hands_its_tolerances_down_and_takes_its_buffers():
    result = checker.check(LIFT | {"car_mass": "1100 ± 100 kg", "car_buffer": OIL | {"stroke": "200 +5/-10 mm"}})
    found = {rule.id: rule for rule in result.rules if rule.part != "counterweight_buffer"}
    assert [found[name].value for name in ("certified-mass-max", "oil-stroke", "pit-clearance")] == pytest.approx(
        [2200, 0.19, 0.645]
    )
    assert [figure.name for figure in found["oil-stroke"].corner] == ["car_buffer.stroke"]


def test_more_than_ten_are_refused():
    lengths = [name for name, value in LIFT.items() if str(value).endswith((" mm", " kg"))]
    loose = LIFT | {name: f"{LIFT[name]} ± 1 %" for name in lengths}
    assert (len(lengths), checker.check(loose).verdict) == (10, "pass")
    with pytest.raises(checker.InputError, match="11 quantities"):
        checker.check(loose | {"car_buffer": OIL | {"stroke": "200 ± 1 mm"}})


def test_solve_keeps_the_tolerance():
    assert checker.solve(SPRING | {"stroke": "130 +1/-3 mm"}, "stroke").ranges[0].low.text == "138 mm"
    assert checker.solve(SPRING | {"stroke": "130 mm ± 10 %"}, "stroke").ranges[0].low.text == "150 mm"


def test_a_gate_does_not_take_the_nominal_value_for_a_column(tmp_path, cli):
    rows = [f"P{n},spring_buffer,1,900,600,2,{'137 ± 3' if n == 40 else 137},22" for n in range(60)]
    header = "id,type,rated_speed [m/s],car_mass [kg],rated_load [kg],count,stroke [mm],full_stroke_force [kN]"
    (tmp_path / "parts.csv").write_text("\n".join([header, *rows, ""]), encoding="utf-8")
    run = cli("gate", tmp_path / "parts.csv")
    assert (run.status, "P40" in run.out) == (1, True)


def test_the_console_names_the_corner(tmp_path, cli):
    (tmp_path / "d.json").write_text(json.dumps(SPRING | {"stroke": "137 ± 3 mm"}))
    out = " ".join(cli("check", tmp_path / "d.json").out.split())
    assert "spring-stroke: at stroke = 134 mm; nominal margin +1.5 %" in out
    assert "pass with stroke at 138 mm or more (now 137 ± 3 mm)" in out
