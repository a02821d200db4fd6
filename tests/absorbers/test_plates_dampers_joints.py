"""Plate springs, corrugated dampers and arch joints, from the record to the verdict."""

import math

import pytest

import checker
from checker.workflows.catalogue import new_design
from tests.designs import FIXTURES, read, rule, without

# With b/a = 2, handbooks give w = 0.672·q·b²/(E·h³): 0.2688 mm a plate.
PLATE = {
    "type": "plate_spring",
    "inner_radius": "40 mm",
    "outer_radius": "80 mm",
    "thickness": "20 mm",
    "plate_count": 10,
    "youngs_modulus": "200 GPa",
    "steel": "60S2A",
    "load": "100 kN",
}
DAMPER = without(new_design("corrugated_damper"), "required_dissipation")
JOINT = new_design("friction_joint")
FRAME = read(FIXTURES / "friction-joint-pass.json")


def metric(record, name):
    return checker.check(record).metrics[name].value


@pytest.mark.parametrize(
    ("change", "millimetres"),
    [
        ({}, 2.688),
        ({"stacks": 2}, 1.344),
        ({"gap": "0.2 mm"}, 2),
        # Half the thickness bends eight times as far, but the stops hold the thin plates at 0.5 mm.
        (
            {
                "thickness": None,
                "plate_count": None,
                "plates": [{"thickness": "20 mm", "count": 10}, {"thickness": "10 mm", "count": 4, "gap": "0.5 mm"}],
            },
            4.688,
        ),
    ],
)
def test_a_stack_s_deflection_by_the_handbook(change, millimetres):
    assert metric(PLATE | change, "deflection") == pytest.approx(millimetres / 1000, rel=1e-3)


def test_a_stop_caps_the_stress():
    free = 3 * 100e3 / (2 * math.pi * 0.02**2) * (0.7 + 2.6 * 4 / 3 * math.log(2))
    assert metric(PLATE, "max_stress") == pytest.approx(free)
    assert metric(PLATE | {"gap": "0.1344 mm", "load": "5 MN"}, "max_stress") == pytest.approx(free / 2, rel=1e-3)


@pytest.mark.parametrize("name", ["60S2A", "60С2А", "60c2a"])
def test_a_steel_is_known_in_either_alphabet(name):
    assert rule(checker.check(PLATE | {"steel": name}), "stress").limit == 1400e6


def test_the_weakest_group_decides_and_none_goes_without_a_strength():
    groups = [{"thickness": "20 mm", "count": 5, "steel": "60S2A"}, {"thickness": "40 mm", "count": 5}]
    mixed = without(PLATE, "thickness", "plate_count", "steel") | {"plates": groups}
    assert checker.check(mixed).verdict == "incomplete"
    # The thick plates bear 370.4/4 = 92.6 MPa.
    assert [checker.check(mixed | {"yield_strength": f"{mpa} MPa"}).verdict for mpa in (93, 92)] == ["pass", "fail"]


def test_a_pack_of_strips_by_hand():
    stiffness = 2 * math.pi**4 * 200e9 * (0.03 * 1e-9 / 12) / 0.03**3 * 4 / 19
    share = 0.15 * 4 * math.pi**2 * 0.001 / (8 * 0.03)
    assert metric(DAMPER, "dissipated_energy") == pytest.approx(4 * stiffness * share * 0.003 * 0.004)
    assert metric(DAMPER, "max_force") == pytest.approx(stiffness * 0.007 * (1 + share))
    assert metric(DAMPER, "bending_stress") == pytest.approx(math.pi**2 * 200e9 * 0.001 * 0.007 / 19 / 0.03**2)


def test_a_joint_by_hand():
    # d₂ = 22.051 mm and tan(2.480° + 10.468°) = 0.2299, so 800 N·m/(5.070 + 4.8 mm) = 81.06 kN a bolt.
    assert metric(JOINT, "slip_force") == pytest.approx(81.06e3 * 4 * 2 * 0.3, rel=1e-3)


@pytest.mark.parametrize(
    ("record", "spare"),
    [(PLATE, ()), (DAMPER, ()), (FRAME, ("friction_surfaces",))],
    ids=["plate", "damper", "frame"],
)
def test_no_field_of_the_model_can_be_left_out(record, spare):
    for name in set(record) - {"type", "id", "title", "revision", "$schema", *spare}:
        assert checker.check(without(record, name)).verdict == "incomplete", name


@pytest.mark.parametrize(
    ("record", "field"),
    [
        (PLATE | {"load": "100 N"}, "load"),
        (PLATE | {"thickness": "20 m"}, "thickness"),
        (PLATE | {"gap": "0.0009 mm"}, "gap"),
        (PLATE | {"inner_radius": "80 mm"}, "inner_radius"),
        (PLATE | {"youngs_modulus": "2.11e-5 MPa"}, "youngs_modulus"),
        (PLATE | {"youngs_modulus": "70 GPa"}, "youngs_modulus"),
        (PLATE | {"yield_strength": "2000 MPa"}, "yield_strength"),
        (PLATE | {"plates": [{"thickness": "30 mm", "count": 2}]}, "plates"),
        (PLATE | {"safety_factor": 0.5}, "safety_factor"),
        (DAMPER | {"amplitude": "6.1 mm"}, "amplitude"),
        (DAMPER | {"amplitude": "0.003 mm"}, "amplitude"),
        (DAMPER | {"layout": "strip"}, "smooth_strips"),
        (DAMPER | {"youngs_modulus": "200 MPa"}, "youngs_modulus"),
        (DAMPER | {"allowable_stress": "1100 GPa"}, "allowable_stress"),
        (JOINT | {"service_load": "160 N"}, "service_load"),
        (JOINT | {"section_capacity": "380 MN"}, "section_capacity"),
        (JOINT | {"nut_width": "24 mm"}, "nut_width"),
        (JOINT | {"proof_stress": "900 MPa"}, "proof_stress"),
        (FRAME | {"kinetic_friction": 0.31}, "kinetic_friction"),
        (FRAME | {"load_history": {"time_s": [0, 0.1], "force_N": [0, 270]}}, "load_history"),
        (FRAME | {"load_history": {"time_s": [0, 0.2, 0.1], "force_kN": [0, 270, 0]}}, "load_history"),
    ],
)
def test_a_slip_or_a_contradiction_is_refused(record, field):
    with pytest.raises(checker.InputError) as caught:
        checker.check(record)
    assert field in str(caught.value)


@pytest.mark.parametrize(
    "record",
    [
        PLATE | {"thickness": "200 mm"},
        DAMPER | {"friction": 0.6},
        DAMPER | {"layout": "ring", "corrugations": 3},
        DAMPER | {"layout": "ring", "preload_deflection": "2 mm"},
        DAMPER | {"layout": "ring", "preload_deflection": "6.6 mm", "allowable_stress": "3000 MPa"},
        FRAME | {"roof_damping": "0 N*s/m", "side_damping": "0 N*s/m"},
    ],
    ids=["a block", "rough strips", "a short ring", "a loose ring", "a closed ring", "a frame that rings on"],
)
def test_outside_its_model_a_design_is_never_passed(record):
    result = checker.check(record)
    assert result.verdict == "incomplete"
    assert "error" in [each.status for each in result.rules]


def test_a_steel_that_no_plate_is_made_of_is_named_as_unjudged():
    group = {"thickness": "20 mm", "count": 5}
    grouped = without(PLATE, "thickness", "plate_count")
    assert "steel" in checker.check(grouped | {"plates": [group | {"yield_strength": "2000 MPa"}]}).unjudged
    assert not checker.check(grouped | {"plates": [group]}).unjudged


def test_a_burst_that_overloads_the_section_fails_however_far_the_joint_may_slip():
    # Held long enough, the whole 400 kN passes through the joint, and the section bears 380 kN.
    burst = {"load_history": {"time_s": [0, 5], "force_kN": [0, 400]}, "allowable_slip": "1 m"}
    assert checker.check(FRAME | burst).verdict == "fail"
    assert checker.check(FRAME | burst | {"section_capacity": "410 kN"}).verdict == "pass"
