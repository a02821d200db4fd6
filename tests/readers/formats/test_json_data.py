import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.errors import InputError
from checker.readers.formats.json_data import parse_json


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ('{"a": 1,\n}', "line 1, column 8", "no comma after the last"),
        ("[1, ]", "line 1, column 3", "no comma after the last"),
        ('{\r\n // note\r\n"a": 1}', "line 2, column 2", "no comments"),
        ("{'a': 1}", "line 1, column 2", "straight double quotes"),
        ('{"a": “b”}', "line 1, column 7", "straight double quotes"),
        ('{"a":\u00a01}', "line 1, column 6", "U+00A0"),
        ("{}\n{}", "line 2, column 1", "second document"),
        ("{}}", "line 1, column 3", "follows the end"),
        ('{"a": 1\n"b": 2}', "line 2, column 1", "a comma"),
        ('{"a" 1}', "line 1, column 6", "a colon"),
        ("{a: 1}", "line 1, column 2", "key in double quotes"),
        ('{"a": 140 mm}', "line 1, column 11", "goes in quotes"),
        ('{"a": 1,5}', "line 1, column 8", "decimal point"),
        ('{"a": None}', "line 1, column 7", "write null"),
        ('{"a": steel}', "line 1, column 7", "text in double quotes"),
        ('{"a": "C:\\data"}', "line 1, column 10", "backslash"),
        ('{"a": "b\n"}', "line 1, column 9", "line break"),
        ('{"a": "b', "line 1, column 7", "no closing quote"),
        ('{"a": [', "line 1, column 8", "ends too early"),
        ("type: oil", "line 1, column 1", "not JSON"),
        (" ", "line 1, column 1", "nothing here"),
        ('{"a": 1,\n"b": {"a": "{"},\n"\\u0061": 2}', "line 3, column 1", "twice, first on line 1"),
        ('["\\ud83d"]', "line 1, column 2", "lone surrogate"),
        pytest.param("[" + "9" * 5000 + "]", "line 1, column 2", "300 digits", id="huge integer"),
        pytest.param("[" * 33 + "]" * 33, "line 1, column 33", "limit of 32", id="deep"),
        pytest.param("[" * 200_000, "line 1, column 33", "limit of 32", id="very deep"),
    ],
)
def test_a_fault_has_its_place_and_cause(text, place, cause):
    with pytest.raises(InputError) as caught:
        parse_json(text, "a.json")
    (problem,) = caught.value.problems
    assert (problem.file, problem.place) == ("a.json", place)
    assert cause in problem.message


def test_every_repeated_key_is_named():
    with pytest.raises(InputError) as caught:
        parse_json('{"a": {"c": 1, "c": 2}, "b": 1, "b": 1}')
    assert [problem.key for problem in caught.value.problems] == ["c", "b"]


def test_what_only_looks_like_a_fault_is_read():
    assert parse_json('["\\ud83d\\uded7", "\\\\ud83d", "' + "[" * 40 + '"]') == ["🛗", "\\ud83d", "[" * 40]
    assert len(parse_json("[[]," + "[" * 31 + "]" * 32)) == 2


def test_nan_and_infinity_are_left_to_the_record():
    nan, infinity = parse_json("[NaN, 1e999]")
    assert math.isnan(nan)
    assert infinity == math.inf


@given(
    st.recursive(
        st.integers() | st.text(), lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=8
    )
)
def test_sound_json_is_read_back(data):
    assert parse_json(json.dumps(data)) == data


@pytest.mark.parametrize(("gap", "words"), [("\n", ", first on line 1."), ("\r", ", first on line 1."), (" ", ".")])
def test_a_repeated_key_names_its_first_line_if_that_is_another(tmp_path, gap, words):
    (tmp_path / "a.json").write_bytes(f'{{"a": 1,{gap}"a": 2}}'.encode())
    with pytest.raises(checker.InputError) as caught:
        checker.check(tmp_path / "a.json")
    assert f"given twice{words}" in str(caught.value)
