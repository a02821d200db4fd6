"""The packs' own examples must hold, and must notice any change of a figure or a comparison.

A change that no example can notice shows a figure that does nothing, or a rule that needs another example.
"""

import itertools
from functools import cache
from types import SimpleNamespace

import pytest

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.engine.packs.binding import BoundPack
from checker.errors import InputError
from checker.readers.formats.yaml_data import parse_yaml
from checker.readers.packs import check_shape, installed_packs, parse_pack, shared_files
from checker.workflows.check import load_library
from checker.workflows.examples import disagreement, example_problems, example_record
from tests.designs import library_with
from tests.rules.mutants import mutants

every_pack = pytest.mark.parametrize("pack_id", list(installed_packs()))


def survivors(library, pack):
    """The names of the changes with which every example still holds."""
    parser = DesignParser(library)

    @cache
    def examples(position):
        rule = pack.rules[position]
        return [(example, parser.parse(example_record(pack, rule, example))) for example in rule.examples]

    def caught(mutant):
        bind = cache(lambda type_name: BoundPack(mutant.pack, library.absorber(type_name)))
        try:
            return any(
                disagreement(bind(design.absorber.name), rule, example, design)
                for rule, position in zip(mutant.pack.rules, mutant.positions, strict=True)
                for example, design in examples(position)
            )
        except InputError as error:
            # Only a moved power can stop a pack from loading: the dimensions no longer agree.
            assert any(words in str(error) for words in ("Check the units", "must be", "power")), mutant.name
            return True

    return [mutant.name for mutant in mutants(pack) if not caught(mutant)]


@every_pack
def test_every_rule_has_examples_on_both_sides_and_they_hold(pack_id):
    library, entry = load_library(), installed_packs()[pack_id]
    check_shape(pack_id)
    assert entry.pack.id == pack_id
    # A library parses only the files that name the type, and the key that it is after.
    assert "inputs" in entry.text or "inputs" not in entry.pack.data
    assert all(name in entry.text for name in entry.pack.types)
    flat = Library({pack_id: SimpleNamespace(text=entry.pack.text, pack=entry.pack)})
    for key, shelf in itertools.product(("default_for", "always_for"), (library, flat)):
        assert all(entry.pack in shelf.packs(name, key) for name in getattr(entry.pack, key))
    embedded = parse_pack(entry.pack.text, entry.file)
    assert (embedded.data, embedded.sha256) == (entry.pack.data, entry.pack.sha256)
    library.verify(entry.pack)
    assert [str(problem) for problem in example_problems(library, entry.pack)] == []


@every_pack
def test_the_examples_catch_every_change(pack_id):
    library = load_library()
    if broken := list(example_problems(library, library.pack(pack_id))):
        pytest.fail(f"An example that is wrong already would seem to catch everything: {broken[0]}")
    found = survivors(library, library.pack(pack_id))
    assert not found, "\n".join(["No example catches:", *found])


def test_every_shared_file_belongs_to_a_pack():
    included = {
        name for entry in installed_packs().values() for name in parse_yaml(entry.text, "").data.get("include", ())
    }
    assert included == set(shared_files())
    assert all(entry.pack.id == name for name, entry in shared_files().items())


LOOSE = """
id: loose
types: [spring_buffer]
tables:
  strokes: {1 m/s: 100 mm, above: 200 mm}
let:
  least: band(strokes, rated_speed)
  unused: 3 kg
rules:
  - id: stroke
    when: count < 10
    check: stroke >= 1.5 * least
    examples:
      - {expect: pass, rated_speed: 1 m/s, stroke: 150 mm}
      - {expect: fail, rated_speed: 1 m/s, stroke: 100 mm}
"""


def test_loose_examples_let_changes_through():
    library = library_with(LOOSE)
    assert survivors(library, library.pack("loose")) == [
        "let unused, 3 up",
        "let unused, 3 down",
        "table strokes at 1 m/s, 100 down",
        "table strokes, key 1 up",
        "table strokes at above, 200 up",
        "table strokes at above, 200 down",
        "stroke when, 10 up",
        "stroke when, 10 down",
        "stroke check, 1.5 down",
    ]
