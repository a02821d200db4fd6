import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker

LIFT = {"rated_speed": "1 m/s", "car_mass": "900 kg", "rated_load": "600 kg", "count": 2}
standards, systems = st.sampled_from(["en81-1", "en81-20", "asme-a17.1"]), st.sampled_from(["si", "us"])


def lifts(slowest, fastest):
    return st.fixed_dictionaries(
        {
            "rated_speed": st.integers(slowest, fastest).map(lambda cm: f"{cm / 100} m/s"),
            "car_mass": st.integers(500, 3000).map("{} kg".format),
            "rated_load": st.integers(300, 2500).map("{} kg".format),
            "count": st.integers(1, 4),
        }
    )


@given(lifts(20, 100), standards, systems)
def test_a_sized_spring_passes(lift, standard, units):
    design = json.loads(json.dumps(checker.size_spring(lift, standard, units=units).design))
    result = checker.check(design)
    assert (result.verdict, result.to_dict()["packs"][0]["id"]) == ("pass", standard)


@settings(max_examples=12)
@given(lifts(100, 400), standards, systems)
def test_a_sized_oil_buffer_passes(lift, standard, units):
    assert checker.check(checker.size_oil(lift, standard, units=units).design, standard).verdict == "pass"


def test_the_coil_has_the_force_that_was_asked_for():
    design = checker.size_spring(LIFT, force_ratio=3, spring_index=6).design
    wire, mean, stroke = (float(design[key].split()[0]) for key in ("wire_diameter", "mean_diameter", "stroke"))
    force = design["springs"] * 78500 * wire**4 / (8 * mean**3 * design["active_coils"]) * stroke
    assert (stroke, mean / wire, force) == (135, 6, pytest.approx(3 * 7357.5, rel=0.01))
    assert 8 * force / design["springs"] * mean * 1.2525 / (math.pi * wire**3) <= 0.28 * 1370


def test_new_holes_do_not_bear_the_type_examination_of_another_buffer():
    examined = {"model": "OB-16", "certificate_number": "EU-B 123", "certificate_body": "A notified body"}
    examined |= {"certificate_expires": "2020-01-01", "oil_grade": "VG 46", "certified_max_mass": "3000 kg"}
    sized = checker.size_oil(LIFT | {"rated_speed": "1.6 m/s"} | examined, holes=12)
    assert (sized.result.verdict, examined.keys() & sized.design.keys()) == ("pass", set())
    assert f"Left out, as they describe another buffer: {', '.join(examined)}." in sized.notes


def test_the_holes_follow_the_parabola():
    design = checker.size_oil(LIFT | {"rated_speed": "1.6 m/s"}, holes=12).design
    stroke = float(design["stroke"].split()[0])
    positions = [float(hole["position"].split()[0]) for hole in design["orifices"]]
    assert positions == pytest.approx([stroke * (1 - ((k - 0.5) / 12) ** 2) for k in range(12, 0, -1)], abs=0.01)


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["spring", "--rated-speed", "1.6 m/s"], 1, "speed-accumulation"),
        (["spring", "--rated-speed", "1 m/s", "--force-ratio", 5], 1, "window from 2.5 to 4"),
        (["oil", "--rated-speed", "2 m/s", "--stroke", "100 mm"], 1, "oil-stroke"),
        (["oil", "--rated-speed", "2"], 2, "no unit"),
        (["oil"], 2, "Add rated_speed"),
    ],
)
def test_why_there_is_no_design(cli, tmp_path, arguments, status, words):
    run = cli("size", *arguments, "--car-mass", "900 kg", "--rated-load", "600 kg", "--output", tmp_path / "a.json")
    assert (run.status, words in run.out + run.err, list(tmp_path.iterdir())) == (status, True, [])
