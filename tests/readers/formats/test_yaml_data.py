import pytest

from checker.errors import InputError
from checker.readers.formats.yaml_data import parse_yaml

BOMB = "a0: &a0 []\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1},' * 10}]\n" for i in range(1, 10))
TOWER = "a0: &a0 []\n" + "".join(f"a{i}: &a{i} [*a{i - 1}]\n" for i in range(1, 40))


@pytest.mark.parametrize(
    "text",
    ["no", "on", "010", "00123", "1:30", "1_000", "10.10", "10.4.3", "2020-01-31", "0x1F", ".nan", "1e999", "+1"],
)
def test_text_stays_text(text):
    assert parse_yaml(f"a: {text}", "p").data == {"a": text}


def test_plain_values_and_keys():
    data = parse_yaml("{1: 12, true: -1.5, null: true, 1.0: FALSE, a: ~, b: '12', c: }", "p").data
    assert data == {"1": 12, "true": -1.5, "null": True, "1.0": False, "a": None, "b": "12", "c": None}
    assert parse_yaml("# nothing", "p").data is None
    assert parse_yaml("---\na: 1\n---\n", "p").data == {"a": 1}


def test_lines_follow_the_path_as_far_as_it_exists():
    document = parse_yaml("# pack\nid: p\nrules:\n  - id: a\n  - id: b\n    check: c\n", "p")
    paths = [(), ("rules",), ("rules", 1), ("rules", 1, "check"), ("rules", 1, "when"), ("rules", 7), ("id", "x", 0)]
    assert [document.line(*path) for path in paths] == [2, 3, 5, 6, 5, 3, 2]


def test_own_keys_outrank_merged_ones_and_earlier_outrank_later():
    document = parse_yaml("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  <<: [*a, *b]\n  x: 3\n", "p")
    assert document.data["c"] == {"x": 3, "y": 1, "z": 2}
    assert [document.line("c", key) for key in "xyz"] == [5, 1, 2]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: 1\nb: 2\n'a': 3", 'line 3, "a": this key is given twice, first on line 1'),
        ("a: !!python/name:os.getcwd", "line 1: the tag"),
        ("a: &a [*a]", "inside what it refers to"),
        ("a: *b", 'no anchor "&b"'),
        ("<<: 1", "merges mappings only"),
        ("[a]: 1", "plain text"),
        ("a: 1\n---\nb: 2", "line 3: a second document"),
        ("a:\n\tb: 1", "line 2, column 1: .* not tabs"),
        ("a: 1\nb:\u00a02\nc: 3", "Line 2 has a no-break space"),
        ("a: b: c", "line 1, column 5: .* in quotes"),
        ("a: 'b\nc: 1", "from line 1.* Close the quotes"),
        ("a: 1\nb: \x07", "line 2: .* control character"),
        ("a: \ud800", "line 1: .* control character"),
        pytest.param(BOMB, "limit of 16 MiB", id="bomb"),
        pytest.param(TOWER, "line 32: .* limit of 32", id="deep by aliases"),
        pytest.param("[" * 200_000, "limit of 32", id="deep"),
        pytest.param("- " * 200_000, "limit of 32", id="deep block"),
    ],
)
def test_a_fault_has_its_place_and_cause(text, expected):
    with pytest.raises(InputError, match=expected) as caught:
        parse_yaml(text, "pack.yaml")
    assert caught.value.problems[0].file == "pack.yaml"
