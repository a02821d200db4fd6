"""Ways in which a design that should not pass might. Fields that are left out are tried in test_check.py."""

import pytest

import checker
from checker.records.fields.numeric import Count, Quantity
from checker.workflows.check import load_job
from tests.designs import FIXTURES, SPRING, fixture_files, read, rule, without

# 22 kN from a 10 mm wire: about 3100 MPa.
COIL = without(SPRING, "full_stroke_force") | {
    "wire_diameter": "10 mm",
    "mean_diameter": "40 mm",
    "active_coils": 10,
    "shear_modulus": "80 GPa",
}
CERTIFIED = {"certified_min_mass": "200 kg", "certified_max_mass": "3000 kg", "certified_impact_speed": "2 m/s"}
FOAM = read(FIXTURES / "polyurethane-fail.json")


def outcome(record, standards=None):
    try:
        return checker.check(record, standards).verdict
    except checker.InputError:
        return "refused"


@pytest.mark.parametrize("path", fixture_files(), ids=lambda path: path.stem)
def test_a_slip_of_a_thousand_never_passes(path):
    design = load_job(path).design
    record, passed = design.to_dict(), []
    for name, value in design.values.items():
        spec = design.absorber.fields[name]
        # Where the range starts at zero, a thousandth is a value that a design may have.
        if isinstance(spec, Quantity) and not isinstance(spec, Count) and value:
            slips = (value * 1000, value / 1000) if spec.low > 0 else (value * 1000,)
            passed += [(name, slip) for slip in slips if outcome(record | {name: spec.write(slip)}) == "pass"]
    assert passed == []


@pytest.mark.parametrize("standard", ["en81-1", "en81-20", "asme-a17.1"])
@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (SPRING | {"stroke": "15 m"}, "incomplete"),
        (COIL | {"tensile_strength": "1400 MPa"}, "fail"),
        (COIL | {"wire_diameter": "5 mm", "mean_diameter": "16 mm"}, "incomplete"),
        (COIL | {"full_stroke_force": "19 kN"}, "fail"),
        (SPRING | {"stiffness": "400 N/mm"}, "refused"),
        (SPRING | {"counterweight_mass": "9 t"}, "refused"),
        (SPRING | {"serves": "counterweight"}, "incomplete"),
        (FOAM | {"exponent": 1.2}, "refused"),
        (FOAM | {"certified_max_mass": "3 t"}, "incomplete"),
    ],
    ids=range(9),
)
def test_absurd_and_contradictory_designs(record, expected, standard):
    assert outcome(record, standard) == expected


@pytest.mark.parametrize(
    ("record", "warning"),
    [
        (SPRING | {"allowable_shear_stress": "100 MPa"}, "coil-described"),
        (without(FOAM, "curve") | CERTIFIED | {"height": "10 mm"}, "pu-certificate-plausible"),
    ],
)
def test_what_is_taken_on_trust_but_looks_wrong_warns(record, warning):
    result = checker.check(record)
    assert (result.verdict, rule(result, warning).status) == ("pass", "warn")
    assert checker.check(record, strict=True).verdict == "fail"


@pytest.mark.parametrize("path", [p for p in fixture_files() if p.stem.endswith("fail")], ids=lambda path: path.stem)
def test_no_choice_of_a_pack_that_always_runs_drops_a_check(path):
    job = load_job(path)
    record, type_name = job.design.to_dict(), job.design.absorber.name
    others = [pack.id for pack in job.library.packs() if pack not in job.library.standards(type_name)]
    assert {outcome(record, name) for name in others} <= {"fail", "refused"}
