"""Packs that build on others."""

import hashlib

import pytest

import checker
from checker.readers.packs import parse_pack
from tests.designs import ROOT, SPRING, rule, without
from tests.tables import save

HEAD = "id: own\nextends: en81-20\n"
SHORT = SPRING | {"stroke": "120 mm"}
PAD = without(SPRING, "stroke") | {"type": "polyurethane_buffer", "height": "200 mm", "exponent": 1.2}


def check(folder, *packs, record=SPRING, standards="own"):
    files = [save(folder, f"own{n}.yaml", text) for n, text in enumerate(packs)]
    return checker.check(record, standards, rules=files)


def own_entry(result):
    return next(pack for pack in result.to_dict()["packs"] if pack["id"] == "own")


def test_a_pack_that_only_extends_judges_as_its_base(tmp_path):
    ours, theirs = check(tmp_path, HEAD, record=SHORT), checker.check(SHORT, "en81-20")
    assert [(r.id, r.clause, r.status, r.source) for r in ours.rules] == [
        (r.id, r.clause, r.status, r.source) for r in theirs.rules
    ]
    assert (ours.verdict, ours.governing.pack, ours.governing.limit) == ("fail", "own", pytest.approx(0.135))


def test_a_pack_extends_another_of_the_users_in_any_order(tmp_path):
    site = "id: own\nextends: firm\nlet: {least: 150 mm}\nchange: {spring-stroke: Site 4}"
    firm = "id: firm\nextends: en81-1\nlet: {least: 100 mm}\nrules: [{id: long, check: stroke >= least}]"
    result = check(tmp_path, site, firm)
    assert (rule(result, "long").status, rule(result, "long").limit) == ("fail", pytest.approx(0.15))
    assert (rule(result, "spring-stroke").clause, rule(result, "spring-stroke").status) == ("Site 4", "pass")


def test_a_pack_takes_only_the_shared_files_that_it_names(tmp_path):
    result = check(tmp_path, "id: own\ninclude: [impact, springs]\nchange: {spring-stroke: '4.10'}", record=SHORT)
    assert (result.governing.clause, sum(each.pack == "own" for each in result.rules)) == ("4.10", 5)


def test_extending_the_default_does_not_make_a_pack_run(tmp_path):
    result = check(tmp_path, "id: own\nextends: en81-1", standards=None)
    assert {each.pack for each in result.rules} == {"en81-1", "lift-practice"}


@pytest.mark.parametrize(
    ("weakening", "says"),
    [
        ("drop: [spring-stroke]", "It drops spring-stroke."),
        ("change: {spring-stroke: {check: stroke >= 1 * mm}}", "It alters spring-stroke."),
        ("change: {spring-stroke: {severity: warning}}", "It alters spring-stroke."),
        ("let: {s: 0.5 s}", "spring-stroke"),
    ],
)
def test_a_weakened_code_says_so_and_bears_no_codes_name(tmp_path, weakening, says):
    result = check(tmp_path, HEAD + weakening, record=SHORT)
    entry = own_entry(result)
    assert (result.verdict, entry["title"], entry["installed"]) == ("pass", "own", False)
    assert "not that of a standard" in entry["notes"][0] and says in entry["notes"][0]
    assert [(r.basis, r.source) for r in result.rules if r.id == "spring-stroke"] in ([], [("practice", "unverified")])
    assert rule(result, "spring-force-min").source == "secondary"


def test_a_flat_pack_stands_alone_and_its_hash_covers_its_base(tmp_path):
    own = 'id: own\nextends: firm\nnotes: ["Größe \\u2028 \\x85 ≤ 1e-05: null"]'
    firm = "id: firm\ntypes: [spring_buffer]\nlet: {least: 100 mm}\nrules: [{id: 'null', check: stroke > least}]"
    one, other = (check(tmp_path, own, text).plan.packs[0].pack for text in (firm, firm.replace("100", "101")))
    again = parse_pack(one.text, "own.yaml")
    assert (again.data, again.sha256) == (one.data, one.sha256) and one.sha256 != other.sha256


def test_a_pack_in_one_file_has_the_hash_of_that_file():
    text = (ROOT / "tests/released/format-1/pack.yaml").read_bytes()
    assert parse_pack(text.decode(), "pack.yaml").sha256 == hashlib.sha256(text.replace(b"\r\n", b"\n")).hexdigest()


CHAIN = ["id: own\nextends: p0", *(f"id: p{n}\nextends: p{n + 1}" for n in range(9)), "id: p9\nextends: en81-1"]


@pytest.mark.parametrize(
    ("packs", "says"),
    [
        (["id: own\nextends: en81-21"], r'line 2, extends: "en81-21" is not a known pack. Did you mean'),
        (["id: own\nextends: own"], "own → own"),
        (["id: own\nextends: b", "id: b\nextends: own"], "own → b → own"),
        (CHAIN, "more than 8 packs"),
        (["id: own\ninclude: [../en81-1]"], "line 2, include: .* not a shared file"),
        ([HEAD + "drop: [spring-strok]"], 'line 3, drop: .* no rule "spring-strok" .* Did you mean "spring-stroke"'),
        ([HEAD + "change:\n  nothing: '1'"], "line 4, change.nothing: the pack takes no rule"),
        ([HEAD + "change: {pit-floor/oil_buffer: '1'}"], "Name it without a type"),
        ([HEAD + "change:\n  pit-floor:\n    sorce: primary"], "line 5, rule pit-floor, sorce: no such key"),
        ([HEAD + "change:\n  pit-floor: {check: stroke > 1}"], "line 4, rule pit-floor, check: .* Check the units"),
        ([HEAD + "change: {pit-floor: {id: other}}"], "not a key that can be changed"),
        (
            [HEAD + "rules:\n- {id: spring-stroke, types: [spring_buffer], check: stroke > 0}"],
            "line 4.* under `change`",
        ),
        ([HEAD + f"title: {checker.check(SPRING, 'en81-20').plan.packs[0].pack.title}"], "its own title"),
        ([HEAD + "title: EN 81-20"], "its own title"),
        (["id: EN81-20\nextends: en81-20"], "its own id"),
        ([HEAD + "assumes: {compressed_share: 90}"], "not a share"),
        ([HEAD + "assumes: {compressed: 0.8}"], "They take: compressed_share"),
    ],
)
def test_mistakes_are_placed(tmp_path, packs, says):
    with pytest.raises(checker.InputError, match=says):
        check(tmp_path, *packs)


def test_a_pack_states_how_far_a_pad_is_compressed(tmp_path):
    def usable(pack):
        return check(tmp_path, pack, record=PAD).metrics["usable_stroke"].value

    silent = "id: own\ntypes: [polyurethane_buffer]\nrules: [{id: r, check: usable_stroke > 0}]"
    half = HEAD + "assumes: {compressed_share: 0.5}"
    assert [usable(HEAD), usable(half), usable(silent)] == pytest.approx([0.18, 0.1, 0.18])
    with pytest.raises(checker.InputError, match="differ in compressed_share"):
        check(tmp_path, half, record=PAD, standards=["own", "en81-20"])


@pytest.mark.parametrize(
    ("section", "formula", "stated"),
    [
        ("let: {full_compression: 7 mm}", "full_compression", {}),
        ("tables: {full_compression: {car: 7 mm}}", "lookup(full_compression, serves)", {}),
        ("inputs: {full_compression: mm}", "full_compression", {"full_compression": "7 mm"}),
        ("inputs: {full_compression: {unit: mm, default: 7}}", "full_compression", {}),
    ],
)
def test_a_users_name_wins_over_a_later_one(tmp_path, section, formula, stated):
    pack = f"id: own\nalways_for: [polyurethane_buffer]\n{section}\nrules:\n- id: r\n  check: {formula} < height"
    result = check(tmp_path, pack, record=PAD | stated, standards=None)
    assert (rule(result, "r").value, result.metrics["usable_stroke"].value) == pytest.approx((0.007, 0.18))
