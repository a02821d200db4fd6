"""A default that decides, parts that come twice, and lists that stay short."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

import checker
from checker.findings.gate import twins
from checker.readers.tables.nested.alike_lines import alike_lines
from checker.workflows.gate import workers
from tests.designs import LIFT, without
from tests.gates import GOOD, SHORT, waiver
from tests.tables import HEADER, PASSES, results, save

# 1530 kg weigh 15 kN, so 42 kN is 2.8 times the load on one buffer, and 5.6 times that on each of two: 4 is the most.
UNCOUNTED = "id,type,rated_speed [m/s],car_mass [kg],rated_load [kg],stroke [mm],full_stroke_force [kN]"
ROW = "A,spring_buffer,0.8,900,630,110,42"


@pytest.mark.parametrize("rows", [1, 30])
@pytest.mark.parametrize(
    ("title", "cell", "verdict"),
    [
        ("缓冲器数", "2", "invalid"),
        ("Per pit (no.)", "2.0", "invalid"),
        ("Fitted", "2 pcs", "invalid"),
        ("Menge", "2.000", "invalid"),
        ("Menge", "2 Stück", "invalid"),
        ("Fitted", "2x", "invalid"),
        ("数量", "２个", "invalid"),
        ("Gap", "2 mm", "pass"),
        ("Sheet", "2A", "pass"),
        ("Side", "Counterweight", "invalid"),
        ("Per pit", "1", "pass"),
        ("Per pit", "", "pass"),
        ("Year", "2024", "pass"),
        ("Price", "2.5", "pass"),
        ("Net weight [kg]", "2", "pass"),
        ("Released", "yes", "pass"),
        ("attributes.Level", "2", "pass"),
    ],
)
def test_a_default_decides_no_pass_beside_a_cell_that_could_be_the_value(tmp_path, title, cell, verdict, rows):
    lines = results(tmp_path, [f"{UNCOUNTED},{title}", *[f"{ROW},{cell}"] * rows])
    assert [line["verdict"] for line in lines] == [verdict] * rows
    assert checker.gate(tmp_path / "parts.csv").counts[verdict] == rows
    if verdict == "invalid":
        (problem,) = lines[0]["problems"]
        assert problem["key"] == title
        assert all(words in problem["message"] for words in (f"State {problem['field']}", '"attribute"'))


def test_an_unread_number_is_harmless_if_the_count_is_stated_or_the_verdict_stays(tmp_path):
    assert results(tmp_path, [f"{HEADER},Level", f"{PASSES},3"])[0]["verdict"] == "pass"
    assert results(tmp_path, [f"{UNCOUNTED},Level", f"{ROW.replace('110', '70')},2"])[0]["verdict"] == "fail"
    # Two certified buffers bear 765 kg and 450 kg each, as one bears twice that: all within 400 kg to 2000 kg.
    oil = {"type": "oil_buffer", "rated_speed": "1.6 m/s", "car_mass": "900 kg", "rated_load": "630 kg", "Level": 2}
    oil |= {"certified_min_mass": "400 kg", "certified_max_mass": "2000 kg", "certified_impact_speed": "1.84 m/s"}
    oil |= {"stroke": "180 mm"}
    assert results(tmp_path, [",".join(oil), ",".join(map(str, oil.values()))])[0]["verdict"] == "pass"


def test_a_waiver_lets_no_default_decide(tmp_path):
    waivers = save(tmp_path, "w.json", json.dumps([waiver("A")]))
    short = ROW.replace("110", "70")
    lines = results(tmp_path, [f"{UNCOUNTED},Per pit", f"{short},1", f"{short},2"], waivers=waivers)
    assert [(line["verdict"], line["blocking"]) for line in lines] == [("fail", False), ("invalid", True)]


def test_a_default_of_a_lifts_buffer_decides_no_pass(tmp_path):
    record = without(LIFT, "car_buffer") | {"car_buffer": without(LIFT["car_buffer"], "count")}
    column_map = save(tmp_path, "m.yaml", "columns: {Number: id}")
    lines = results(
        tmp_path, [record | {"Number": "A", "Per pit": n} for n in (1, 32)], "a.jsonl", column_map=column_map
    )
    assert [line["verdict"] for line in lines] == ["pass", "invalid"]


@pytest.mark.parametrize("others", [0, 200])
def test_one_id_and_revision_with_two_sets_of_values_is_named(monkeypatch, tmp_path, others):
    monkeypatch.setattr(twins, "_AT_ONCE", 50)
    changes = {
        "same": {"title": "Another name"},
        "units": {"stroke": "14 cm"},
        "revised": {"revision": "B", "stroke": "141 mm"},
        "stroke": {"stroke": "140.001 mm"},
        "swapped": {"car_mass": GOOD["rated_load"], "rated_load": GOOD["car_mass"]},
        "more": {"data_plate": True},
    }
    first = [GOOD | {"id": name, "revision": "A"} for name in (*changes, *map(str, range(others)))]
    second = [GOOD | {"id": name, "revision": "A"} | change for name, change in changes.items()]
    summary = checker.gate([save(tmp_path, "a.jsonl", first), save(tmp_path, "b.jsonl", second)])
    listed = [{"id": name, "revision": "A"} for name in ("more", "stroke", "swapped")]
    assert (summary.exit_status, summary.to_dict()["conflicting_parts"]) == (0, {"count": 3, "listed": listed})


def test_lists_are_capped_and_the_rest_is_counted(tmp_path):
    column_map = save(tmp_path, "m.yaml", "only: {id: ['007']}")
    rows = [PASSES, *(PASSES.replace("007", f"P{number}") for number in range(2500))]
    run = results(tmp_path, [HEADER, *rows], column_map=column_map)[-1]["run"]
    assert (run["skipped_parts"]["count"], len(run["skipped_parts"]["listed"])) == (2500, 1000)
    assert (sum(run["skipped"].values()), len(run["skipped"])) == (2500, 1001)


@pytest.mark.parametrize(
    "odd",
    [
        json.dumps(SHORT)[:-1] + ', "stroke": "140 mm"}',
        json.dumps(GOOD) + json.dumps(SHORT),
        json.dumps(SHORT, indent=0),
        json.dumps(SHORT | {"colour": 1}),
        json.dumps(without(SHORT, "count") | {"cuont": 2}),
        json.dumps(SHORT | {"count": [2]}),
        json.dumps(SHORT)[:-9],
        "",
    ],
)
def test_lines_are_read_as_columns_only_if_none_is_odd(odd):
    lines = [json.dumps(GOOD)] * 120
    assert list(alike_lines("\n".join([*lines, ""]))) == [GOOD] * 120
    assert alike_lines("\n".join([*lines, odd, *lines])) is None


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch, tmp_path):
    sizes = []

    def pool(size, context, start, given):
        sizes.append(size)
        monkeypatch.setattr(workers, "_judge", workers.Judge(*given))
        return ThreadPoolExecutor(1)

    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(workers, "ProcessPoolExecutor", pool)
    summary = checker.gate([save(tmp_path, f"{name}.csv", [HEADER, PASSES]) for name in "ab"], jobs=100)
    assert (summary.counts["pass"], sizes) == (2, [61])


def test_a_terminal_is_shown_progress(cli, monkeypatch, tmp_path):
    records = save(tmp_path, "a.csv", [HEADER, PASSES])
    assert cli("gate", records).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Judged 1 records" in cli("gate", records).err
