"""The sections through a lift's pit and headroom. Expected figures are worked by hand from `LIFT`."""

import random
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

import checker
from checker.findings.sections import drawings
from checker.writers.documents.sections import section_figures
from checker.writers.documents.words import Words
from tests.designs import LIFT, OIL, without

SVG = "{http://www.w3.org/2000/svg}"
PAD = {"type": "polyurethane_buffer", "height": "100 mm"}
SPRING = {"type": "spring_buffer", "stroke": "140 mm", "height": "400 mm"}
OVERHEAD = ("headroom", "counterweight_runby", "car_height")


def figures(design, standards=None, units="si", words=None, **options):
    return section_figures(checker.check(design, standards, **options), units, words)


def spoken(figure):
    return ElementTree.fromstring(figure["svg"]).get("aria-label")


def test_each_clearance_has_its_value_and_limit():
    pit, top = map(spoken, figures(LIFT))
    for words in ("Pit depth 1500 mm", "Lowest part: 650 mm ≥ 500 mm", "Runby: 200 mm > 0 mm", "Compression: 200 mm"):
        assert words in pit
    # 4100 - 250 - 200 - 0.035 × 1.6² × 1000 - 2300
    assert "Refuge: 1260 mm ≥ 1000 mm" in top
    assert "Jump: 89.6 mm" in top
    assert "NOT MET" not in pit + top


def test_us_units():
    assert "Lowest part: 25.59 in ≥ 24 in" in spoken(figures(LIFT, "asme-a17.1", "us")[0])


def test_heights_are_to_scale():
    tree = ElementTree.fromstring(figures(LIFT)[0]["svg"])
    lines = [re.fullmatch(r"M(\S+) (\S+)L\1 (\S+)", path.get("d")) for path in tree.iter(f"{SVG}path")]
    lengths = sorted(abs(float(line[3]) - float(line[2])) for line in lines if line)
    assert [1500 * length / lengths[-1] for length in lengths] == pytest.approx([200, 200, 300, 650, 650, 1500], abs=1)


def test_a_failure_is_named_in_words_and_may_be_negative():
    pit = figures(LIFT | {"apron_depth": "1200 mm"})[0]
    assert "Apron: −100 mm ≥ 100 mm NOT MET" in spoken(pit)
    assert [text.text for text in ElementTree.fromstring(pit["svg"]).iter(f"{SVG}text")].count("NOT MET") == 1


def test_under_tolerances_the_worst_figure_stands_beside_the_one_that_is_drawn():
    pit, top = figures(LIFT | {"underside_depth": "590 ± 20 mm"})
    assert "Lowest part: 490 mm (510 mm) ≥ 500 mm NOT MET" in spoken(pit)
    assert "nominal" in pit["caption"]
    assert "nominal" not in top["caption"]


def test_only_what_the_record_gives_is_drawn():
    bare = without(LIFT, "car_buffer_base", "striker_depth", *OVERHEAD) | {"car_runby": "200 mm"}
    (pit,) = drawings(checker.check(bare))
    assert not {"steel", "fixed"} & {shape.ink for shape in pit.section.shapes}
    assert [size.label for size in pit.readings] == ["Lowest part", "Refuge", "Runby"]
    assert figures(without(bare, "pit_depth")) == []
    assert figures(OIL | {"rated_speed": "1.6 m/s"}) == []


def test_a_pad_gives_way_by_nine_tenths_and_a_moving_buffer_meets_a_pedestal():
    assert "Compression: 90 mm" in spoken(figures(LIFT | {"car_buffer": PAD})[0])
    for stated in ({}, {"pedestal_height": "300 mm"}):
        moving = LIFT | {"car_buffer": SPRING | {"mounting": "moving"} | stated}
        assert "Pedestal: 300 mm ≥ 500 mm NOT MET" in spoken(figures(moving, "en81-1")[0])


def test_a_code_without_a_rise_has_no_headroom_and_its_runby_is_listed():
    (pit,) = figures(LIFT | {"counterweight_runby": "5 in"}, "asme-a17.1", "us")
    assert "Counterweight runby (not shown): 5 in ≥ 6 in, 5 in ≤ 36 in, NOT MET." in pit["caption"]
    assert "Runby: 7.874 in ≥ 6 in ≤ 24 in" in spoken(pit)


def test_codes_share_a_drawing_with_the_tightest_limit_unless_their_jumps_differ():
    pit, _ = figures(LIFT, ["en81-20", "asme-a17.1", "en81-1"])
    assert "Lowest part: 650 mm ≥ 609.6 mm" in spoken(pit)
    slowed = LIFT | {"rated_speed": "3 m/s", "slowdown_monitored": True, "reduced_impact_speed": "1.6 m/s"}
    _, newer, older = figures(slowed, ["en81-20", "en81-1"])
    assert "EN 81-20" in newer["title"] and "Jump: 89.6 mm" in spoken(newer)
    assert "EN 81-1" in older["title"] and "Jump: 250 mm" in spoken(older)


def test_a_rule_that_measures_something_else_is_not_put_on_a_dimension(tmp_path):
    pack = tmp_path / "own.yaml"
    pack.write_text(
        "id: own\ntitle: Own\ntypes: [lift]\nrules:\n"
        "  - {id: pit-clearance, title: Deep, check: pit_depth >= 1.45 * m, basis: practice, source: unverified}\n"
        "  - {id: car-runby, title: Runby, check: car_runby >= 0.1 * m, basis: practice, source: unverified}\n"
    )
    pit, _ = figures(LIFT, ["en81-20", "own"], rules=pack)
    assert "Runby: 200 mm ≥ 100 mm" in spoken(pit)
    assert "Lowest part: 650 mm ≥ 500 mm" in spoken(pit)


def test_an_own_input_that_is_named_like_a_codes_value_moves_nothing(tmp_path):
    pack = tmp_path / "own.yaml"
    pack.write_text(
        "id: own\ntitle: Own\ntypes: [lift]\ninputs: {rise: m}\nrules:\n"
        "  - {id: travel, title: Travel, check: rise <= 40 * m, basis: practice, source: unverified}\n"
    )
    assert len(figures(LIFT | {"rise": "30 m"}, ["asme-a17.1", "own"], rules=pack)) == 1


def test_a_translation_stays_text():
    words = Words({"Refuge": "<b>&Raum", "section_scale": "Höhen"})
    pit = figures(LIFT, words=words)[0]
    assert "<b>&Raum" in [text.text for text in ElementTree.fromstring(pit["svg"]).iter(f"{SVG}text")]
    assert pit["caption"] == "Höhen"


def random_lift(pick):
    def length(low, high):
        return f"{pick.uniform(low, high):.1f}{pick.choice(['', '', '', '', '', '', '', ' ± 3'])} mm"

    size = pick.choice([1, 1, 3, 8])
    oil = OIL | {"stroke": f"{200 * size} mm", "height": f"{500 * size} mm"}
    ranges = {
        **dict.fromkeys(("striker_depth", "underside_depth", "floor_depth", "shoe_depth", "apron_depth"), (50, 900)),
        **dict.fromkeys(("pit_equipment_height", "counterweight_rail_reserve", "final_limit_travel"), (10, 600)),
        **dict.fromkeys(("roof_equipment_height", "top_shoe_height", "balustrade_height"), (2400, 3500)),
        **dict.fromkeys(("machine_headroom", "rail_top"), (2500, 4500 * size)),
    }
    return without(LIFT, "car_buffer_base") | {
        "rated_speed": f"{pick.uniform(0.3, 1.25 * size):.2f} m/s",
        "car_buffer": pick.choice([oil, PAD, SPRING]) | {"mounting": pick.choice(["pit", "moving"])},
        "counterweight_buffer": oil,
        "pit_depth": length(300, 1800 * size),
        "car_runby": length(10, 500),
        "headroom": length(2000, 4500 * size),
        **{name: length(*ends) for name, ends in ranges.items() if pick.random() < 0.8},
    }


@pytest.mark.parametrize("seed", range(40))
def test_every_judged_length_is_shown_and_no_lettering_collides(seed):
    pick = random.Random(seed)
    result = checker.check(random_lift(pick), pick.choice(["en81-20", "en81-1", "asme-a17.1", "kr-2022"]))
    shown = {name for each in drawings(result) for size in each.readings for name in size.rules}
    shown |= {name for each in drawings(result) for _, names in each.section.elsewhere for name in names}
    assert {r.id for r in result.rules if not r.part and r.status in ("pass", "fail") and r.unit == "m"} <= shown
    for figure in section_figures(result, pick.choice(["si", "us"])):
        tree = ElementTree.fromstring(figure["svg"])
        _, _, width, height = map(float, tree.get("viewBox").split())
        texts = [text for text in tree.iter(f"{SVG}text") if text.get("textLength")]
        boxes = [[float(text.get(name)) for name in ("x", "y", "textLength")] for text in texts]
        assert all(x >= 0 and x + size <= width and 6 <= y <= height for x, y, size in boxes)
        for (x, y, size), (other_x, other_y, other_size) in combinations(boxes, 2):
            assert abs(y - other_y) > 8 or x + size < other_x or other_x + other_size < x
        assert 7.5 * 248 / width > 5.2, "verify takes smaller letters for hidden ones"
