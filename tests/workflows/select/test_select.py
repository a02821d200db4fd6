import json
import random
from decimal import Decimal

import numpy as np
import pytest

from checker import InputError, check, select
from tests.catalogues import LIFT, LIGHT, WIDE, invented_rows, offered, oil, why, without
from tests.designs import ROOT

SLOW = {"type": "lift", "rated_speed": "0.63 m/s", "car_mass": "600 kg", "rated_load": "400 kg"}
SPRING = {"id": "S", "type": "spring_buffer", "stroke": "80 mm", "full_stroke_force": "14 kN"}


def house(tmp_path, rule, types="lift"):
    rules = [{"id": "own", "title": "Our rule", "check": rule, "basis": "practice", "source": "unverified"}]
    pack = {"id": "house", "title": "House", "types": [types], "always_for": [types], "rules": rules}
    (tmp_path / "house.yaml").write_text(json.dumps(pack))
    return tmp_path / "house.yaml"


def test_each_side_gets_the_least_count_and_every_other_row_a_reason():
    """The laden car is 2100 kg, the empty one 1100 kg and the counterweight 1600 kg."""
    rows = [LIGHT, oil("HEAVY", 1200, 4500), WIDE, oil("TALL", height="1300 mm"), oil("GAP", 600, 2000)]
    found = select(LIFT, rows)
    assert offered(found.car) == [("WIDE", 1), ("LIGHT", 2)]
    assert {offer.id: offer.count for offer in found.counterweight} == dict.fromkeys(
        ("LIGHT", "HEAVY", "WIDE", "TALL", "GAP"), 1
    )
    assert why(found) == {"HEAVY": "certified-mass-min", "TALL": "car-runby", "GAP": "certified-mass-max"}
    tall = found.rejected["car"][1].rules[0]
    assert tall.value == pytest.approx(1.6 - 0.35 - 0.45 - 1.3)
    assert (found.car[0].governing, found.car[0].margin) == ("oil-stroke", pytest.approx(180 / (67.4 * 1.6**2) - 1))
    assert found and check(found.lift)


@pytest.mark.parametrize(
    ("changes", "options"),
    [
        ({}, {}),
        ({"rated_speed": "1 m/s", "car_mass": "1100 ± 150 kg", "final_limit_travel": "150 mm"}, {}),
        ({"rated_speed": "0.63 m/s", "car_buffer_base": "450 mm"}, {"standards": "asme-a17.1"}),
    ],
)
def test_the_lists_are_those_of_checking_every_row_at_every_count(changes, options):
    lift, rows = LIFT | changes, invented_rows(random.Random(3), 75)
    found = select(lift, rows, **options)
    assert found
    for side, offers in found.offers.items():
        expected = {}
        for row in rows:
            wholes = (found.lift | {f"{side}_buffer": without(row, "price") | {"count": n}} for n in (1, 2, 3, 4))
            if whole := next((each for each in wholes if check(each, **options)), None):
                expected[row["id"]] = whole[f"{side}_buffer"]["count"]
        assert dict(offered(offers)) == expected
        assert {row.id for row in found.rejected[side]} == {row["id"] for row in rows} - set(expected)


def test_fewest_buffers_then_total_price_then_margin():
    rows = [
        LIGHT | {"price": 1},
        oil("UNPRICED", stroke="200 mm"),
        oil("ASK", price="on request"),
        oil("DEAR", price="€ 1.200,50"),
        oil("CHEAP", price="950 EUR"),
        oil("LONGER", price="950,-", stroke="190 mm"),
    ]
    found = select(LIFT, rows)
    order = [("LONGER", 950), ("CHEAP", 950), ("DEAR", 1200.5), ("UNPRICED", None), ("ASK", None), ("LIGHT", 2)]
    assert [(offer.id, offer.price) for offer in found.car] == order
    assert "attributes" not in found.lift["car_buffer"]
    assert found.currency == "EUR" and found.notes == ('Not read as prices: "on request" (ASK).',)


def test_rows_from_a_database_or_a_data_frame():
    rows = [oil("A", price=Decimal("12.5"), design_mass=np.nan), oil("B", price=np.int64(3)), oil("C", price=np.nan)]
    assert [(offer.id, offer.price) for offer in select(LIFT, iter(rows)).car] == [("B", 3), ("A", 12.5), ("C", None)]


def test_prices_in_two_currencies_order_nothing():
    found = select(LIFT, [oil("A", price="£100"), oil("B", price="$120", stroke="190 mm")])
    assert [(offer.id, offer.price) for offer in found.car] == [("B", None), ("A", None)]
    assert "GBP and USD" in found.notes[0]


def test_a_product_is_listed_once_with_its_other_rows():
    rows = [oil("A", 300, 4000, certified_rated_speed="1 m/s"), oil("A", 300, 1500), oil("A", stroke="long")]
    found = select(LIFT, [*rows, oil("A", manufacturer="Another")])
    assert offered(found.car) == [("A", 1), ("A", 2)]
    assert sorted(row.verdict for offer in found.car for row in offer.other_rows) == ["fail", "invalid"]


@pytest.mark.parametrize(
    ("row", "verdict", "said"),
    [
        (without(WIDE, "certified_min_mass"), "incomplete", "Add car_buffer.certified_min_mass"),
        (without(WIDE, "height"), "incomplete", "Add car_buffer.height"),
        (WIDE | {"certificate_expires": "2020-01-31"}, "incomplete", "expired on 2020-01-31"),
        (WIDE | {"stroke": "175 ± 5 mm"}, "fail", '"value": 0.1'),
        (WIDE | {"stroke": 180}, "invalid", "no unit"),
        (WIDE | {"stroke": "700 mm"}, "invalid", "less than height"),
        (without(WIDE, "type"), "invalid", "no type"),
        ({"id": "WIDE", "type": "ring_spring"}, "invalid", "no lift buffer"),
        (WIDE | {"serves": "counterweight"}, "fail", "for the counterweight alone"),
        (WIDE | {"rated_speed": "1 m/s"}, "fail", "the row is for 1 m/s"),
    ],
)
@pytest.mark.parametrize("copies", [1, 5])
def test_a_doubtful_row_is_listed_and_never_offered(row, verdict, said, copies):
    found = select(LIFT, [LIGHT, *[row] * copies])
    assert offered(found.car) == [("LIGHT", 2)]
    (rejection,) = found.rejected["car"]
    assert (rejection.id, rejection.verdict, len(rejection.other_rows)) == ("WIDE", verdict, copies - 1)
    assert said in json.dumps(rejection.to_dict())


def test_a_row_cannot_speak_for_the_lift():
    own = {"count": 1, "car_mass": "500 kg", "rated_load": "400 kg", "counterweight_mass": "700 kg"}
    own |= {"rated_speed": "2 m/s", "pit_floor_capacity": "900 kN"}
    slowed = oil("SHORT", stroke="90 mm", slowdown_monitored=True, reduced_impact_speed="0.5 m/s")
    found = select(LIFT, [LIGHT | own, slowed], "en81-1")
    assert offered(found.car) == [("LIGHT", 2)] and why(found) == {"SHORT": "oil-stroke"}
    assert own.keys() & found.lift["car_buffer"].keys() == {"count"}
    assert all(name in found.notes[0] for name in own)


def test_unread_cells_are_named():
    found = select(LIFT, [WIDE | {"Remark": "Indoors only", "price": 5}, LIGHT])
    assert [offer.unread for offer in found.car] == [{"Remark": "Indoors only"}, {}]
    assert '"Remark" (1 row)' in found.notes[0]


def test_an_unread_cell_that_could_be_the_number_of_springs():
    """The coil gives 78500 × 32⁴ / (8 × 192³ × 6) × 90 = 21.8 kN: three times the load on each of two buffers."""
    coil = {"type": "spring_buffer", "stroke": "90 mm", "wire_diameter": "32 mm", "mean_diameter": "192 mm"}
    coil |= {"active_coils": 6, "shear_modulus": "78.5 GPa"}
    lift = SLOW | {"rated_load": "900 kg", "drive": "hydraulic"}
    found = select(lift, [coil | {"id": "ONE", "Federn": 1}, coil | {"id": "THREE", "Federn": 3}])
    assert offered(found.car) == [("ONE", 2)] and found.rejected["car"][0].problems[0].key == "Federn"


def test_a_lift_with_no_counterweight_has_one_side():
    """1000 kg asks for 24.5 to 39.2 kN in all."""
    found = select(SLOW | {"drive": "hydraulic"}, [SPRING])
    assert found and list(found.chosen) == ["car"] and offered(found.car) == [("S", 2)]
    assert "counterweight_buffer" not in found.lift
    lacking = select(SLOW, [SPRING])
    assert not lacking and "counterweight_mass" in lacking.rejected["counterweight"][0].rules[0].missing


@pytest.mark.parametrize("product", [{}, oil("OLD", count=3, return_switch=True)])
def test_the_sites_facts_hold_for_every_product(product):
    """The floor must bear 4 × 2100 kg × g = 82.4 kN."""
    weak = select(LIFT | {"car_buffer": product | {"pit_floor_capacity": "82 kN"}}, [WIDE])
    assert why(weak) == {"WIDE": "pit-floor"}
    site = {"pit_floor_capacity": "83 kN", "mounting": "pit"}
    found = select(LIFT | {"car_buffer": product | site}, [WIDE, oil("CARRIED", mounting="moving")])
    assert found.lift["car_buffer"] == WIDE | site | {"count": 1}
    assert offered(found.car) == [("WIDE", 1)]
    assert ("id = OLD" in " ".join(found.notes)) == bool(product)


def test_a_count_and_a_type_can_be_asked_for():
    lift = SLOW | {"counterweight_mass": "800 kg", "Car buffer.count": 3, "counterweight_buffer": "oil_buffer"}
    found = select(lift, [SPRING | {"full_stroke_force": "12.5 kN"}, LIGHT])
    assert offered(found.car) == [("S", 3)] and offered(found.counterweight) == [("LIGHT", 1)]
    assert offered(select(LIFT, [WIDE, LIGHT], count=2).car) == [("LIGHT", 2)]
    with pytest.raises(InputError, match="from 1 to 32"):
        select(LIFT, [WIDE], count=0)


def test_a_lift_that_lacks_a_dimension_gets_lists_but_no_pass():
    found = select(without(LIFT, "underside_depth"), [WIDE, oil("TALL", height="900 mm")])
    assert (found.verdict, found.lift, offered(found.car)) == ("incomplete", None, [("WIDE", 1)])
    assert {name for rule in found.result.rules if rule.blocks for name in rule.missing} == {"underside_depth"}


def test_a_dimension_that_only_one_product_makes_necessary_counts_against_it():
    """A height of 220 mm leaves the car's floor 350 + 450 + 220 − 180 = 840 mm up, where an apron may not fit."""
    lift = LIFT | {"striker_depth": "300 mm", "underside_depth": "300 mm", "car_buffer_base": "500 mm"}
    found = select(lift, [oil("LOW", height="220 mm", price=1), WIDE])
    assert found and why(found) == {"LOW": "pit-apron"}


def test_a_lift_that_fails_whatever_its_buffers():
    found = select(LIFT | {"counterweight_runby": "0 mm"}, [WIDE])
    assert (found.verdict, found.car, [rule.id for rule in found.faults]) == ("fail", [], ["counterweight-runby"])


def test_a_buffer_must_fit_between_a_stated_base_and_runby():
    found = select(LIFT | {"car_runby": "260 mm"}, [oil(f"H{mm}", height=f"{mm} mm") for mm in range(530, 560, 4)])
    assert sorted(offer.id for offer in found.car) == ["H538", "H542"]


@pytest.mark.parametrize(
    ("rule", "chosen"),
    [
        ("min(car_buffer.count, counterweight_buffer.count) > 1", [("LIGHT", 2), ("WIDE", 2)]),
        ("car_buffer.height < counterweight_buffer.height", [("WIDE", 1), ("LIGHT", 1)]),
        ("car_buffer.height > counterweight_buffer.height", [("LIGHT", 2), ("WIDE", 1)]),
        ("given(counterweight_buffer.height)", [("WIDE", 1), ("WIDE", 1)]),
        ("car_buffer.stroke > counterweight_buffer.stroke", []),
    ],
)
def test_a_rule_on_both_buffers_waits_for_the_pair(tmp_path, rule, chosen):
    rules = house(tmp_path, rule)
    found = select(LIFT, [WIDE | {"price": 1}, LIGHT | {"price": 2, "height": "600 mm"}], rules=rules)
    assert offered(found.car) == [("WIDE", 1), ("LIGHT", 2)]
    assert offered(found.chosen.values()) == chosen
    assert bool(found) == bool(chosen) == bool(found.lift and check(found.lift, rules=rules))
    assert any("do not pass together: own" in note for note in found.notes) == (chosen != [("WIDE", 1)] * 2)


def test_the_lift_can_supply_an_input_of_a_house_pack():
    lift = SLOW | {"drive": "hydraulic", "car_buffer": {"pit_depth": "700 mm"}}
    rows = [SPRING | {"id": finish, "finish": finish} for finish in ("painted", "galvanised")]
    found = select(lift, [*rows, LIGHT], rules=ROOT / "examples" / "house-rules.yaml")
    assert offered(found.car) == [("LIGHT", 1), ("galvanised", 2)] and why(found) == {"painted": "stroke-fits-pit"}


def test_strictly_an_undeclared_fact_blocks():
    found = select(LIFT, [WIDE], strict=True)
    assert not found and found.rejected["car"][0].verdict == "incomplete"


@pytest.mark.parametrize(
    ("lift", "rows", "said"),
    [(WIDE, [WIDE], "takes a lift"), (LIFT, [], "no row"), (LIFT | {"car_buffer": {"strok": 1}}, [WIDE], "stroke")],
)
def test_refusals(lift, rows, said):
    with pytest.raises(InputError, match=said):
        select(lift, rows)


def test_a_margin_that_the_lift_alone_sets_does_not_rank_the_products():
    lift = LIFT | {"counterweight_runby": "6 in"}
    found = select(lift, [oil("SHORT", stroke="175 mm"), oil("LONG", stroke="190 mm")], standards="asme-a17.1")
    assert [(offer.id, offer.governing) for offer in found.counterweight] == [
        ("LONG", "oil-stroke"),
        ("SHORT", "oil-stroke"),
    ]
