"""The packs' own examples must hold, and must notice any change of a figure or a comparison.

A change that no example can notice is listed in `uncaught/PACK.yaml`, as `name of the change: reason`.
"""

from functools import cache
from pathlib import Path

import pytest
import yaml

from checker.engine.designs import DesignParser
from checker.engine.packs.binding import BoundPack
from checker.errors import InputError
from checker.readers.packs import installed_packs, parse_pack
from checker.workflows.check import load_library
from checker.workflows.examples import disagreement, example_problems, example_record
from tests.designs import library_with
from tests.rules.mutants import mutants

UNCAUGHT = Path(__file__).with_name("uncaught")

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
    assert parse_pack(entry.text, entry.file).id == pack_id
    library.verify(entry.pack)
    assert [str(problem) for problem in example_problems(library, entry.pack)] == []


@every_pack
def test_the_examples_catch_every_change(pack_id):
    library, listing = load_library(), UNCAUGHT / f"{pack_id}.yaml"
    listed = yaml.safe_load(listing.read_text(encoding="utf-8")) if listing.exists() else {}
    if broken := list(example_problems(library, library.pack(pack_id))):
        pytest.fail(f"An example that is wrong already would seem to catch everything: {broken[0]}")
    found = survivors(library, library.pack(pack_id))
    complaints = [
        *(f"no example catches: {name}" for name in found if name not in listed),
        *(f"caught or gone, but still listed: {name}" for name in listed if name not in found),
        *(f"listed without a reason: {name}" for name, reason in listed.items() if not reason),
    ]
    assert not complaints, "\n".join([f"Add an example, or mend {listing.name}:", *complaints])


def test_every_list_belongs_to_a_pack():
    assert {path.stem for path in UNCAUGHT.glob("*.yaml")} <= set(installed_packs())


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
