from __future__ import annotations

from pathlib import Path

import click

from checker.cli import options
from checker.errors import InputError, nearest, quoted
from checker.readers.packs import check_shape
from checker.workflows.catalogue import describe_pack, type_named
from checker.workflows.check import load_library
from checker.workflows.examples import example_problems
from checker.writers.console.rules import print_packs, print_rule, print_rules
from checker.writers.console.terminal import console

rules = click.Group("rules", help="List, explain and test rule packs.")

_only_type = click.option("--type", "only_type", metavar="TYPE", help="Only what concerns this type.")


@rules.command("list")
@click.argument("pack", required=False, help="List this pack's rules.")
@_only_type
@options.rules
@options.output_format
def list_rules(pack: str | None, only_type: str | None, rules: list[Path] | None, output_format: str) -> int:
    """List the packs, or the rules of one."""
    library, type_name = load_library(rules), only_type and type_named(only_type)
    packs = [library.pack(pack)] if pack else library.packs(type_name)
    if output_format == "json":
        options.print_json({"packs": [describe_pack(each) for each in packs]})
    elif pack:
        print_rules(console(), packs[0], type_name)
    else:
        print_packs(console(), packs)
    return 0


@rules.command()
@click.argument("name", metavar="RULE", help="PACK/RULE; a RULE in every pack; or a whole PACK.")
@_only_type
@options.rules
def show(name: str, only_type: str | None, rules: list[Path] | None) -> int:
    """Explain a rule: its formula, its source and its examples."""
    library, type_name = load_library(rules), only_type and type_named(only_type)
    pack_id, _, rule_id = (name + "/" * (name in library.ids)).rpartition("/")
    packs = [library.pack(pack_id)] if pack_id else library.packs()
    known = [(pack, rule) for pack in packs for rule in pack.rules if not type_name or type_name in rule.types]
    found = [(pack, rule) for pack, rule in known if rule_id in ("", rule.id)]
    if not found:
        hint = nearest(rule_id, [*(rule.id for _, rule in known), *library.ids])
        raise InputError(f"There is no rule {quoted(name)}.{hint} `buffercheck rules list PACK` lists them.")
    out = console()
    for pack, rule in found:
        for each_type in [type_name] if type_name else rule.types:
            bound_pack = library.bind(pack, each_type)
            print_rule(out, bound_pack, next(bound for bound in bound_pack.rules if bound.rule is rule))
            out.print()
    return 0


@rules.command()
@click.argument("packs", nargs=-1, metavar="[PACK]...", help="By default your own, else all.")
@options.rules
def test(packs: tuple[str, ...], rules: list[Path] | None) -> int:
    """Run the examples of the rules. Exits with 1 if one disagrees, or a rule lacks one on either side."""
    library = load_library(rules)
    chosen = (
        [library.pack(name) for name in packs] if packs else [p for p in library.packs() if not (rules and p.installed)]
    )
    failed = False
    for pack in chosen:
        if pack.installed:
            # Only the user's own were held to the schema as they were loaded.
            check_shape(pack.id)
        library.verify(pack)
        problems = list(example_problems(library, pack))
        for problem in problems:
            print(problem)
        outcome = f"{len(problems)} to mend" if problems else "all agree"
        print(
            f"{pack.id}: {len(pack.rules)} rules, {sum(len(rule.examples) for rule in pack.rules)} examples, {outcome}"
        )
        failed |= bool(problems)
    return int(failed)
