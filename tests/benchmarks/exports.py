"""The same spring buffers in each shape of export, beside JSON Lines: a summary alone, in one process."""

import csv
import json
import re
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.benchmarks.gate import springs
from tests.benchmarks.processes import COMMAND, turns

SPELT = ["ID", "Type", "Rated speed [m/s]", "Car mass [kg]", "Rated load [kg]", "Count", "Stroke [mm]"]
SPELT += ["Full stroke force [kN]"]
OWN = ["Nr", "Klasse", "v [m/s]", "Fahrkorb [kg]", "Nennlast [kg]", "Anzahl", "Hub [mm]", "Kraft [kN]"]


def table(path, header, rows, **options):
    with path.open("w", newline="") as file:
        writer = csv.writer(file, **options)
        writer.writerow(header)
        writer.writerows(rows)
    return path


def main(folder, count=100_000, rounds=3):
    def records():
        return (record for record, _ in springs(count))

    def bare():
        return ([str(cell).split()[0] for cell in record.values()] for record in records())

    def parameters():
        for record in records():
            for name in keys[2:]:
                yield record["id"], record["type"], name, *f"{record[name]} ".split(" ")[:2]

    def written(name, pieces):
        with (folder / name).open("w") as file:
            file.writelines(pieces)
        return folder / name

    keys = list(next(records()))
    elements = ("<Item>{}</Item>\n".format("".join(f"<{k}>{v}</{k}>" for k, v in each.items())) for each in records())
    own = written("own.json", json.dumps({"columns": dict(zip(OWN, keys, strict=True))}))
    pivot = written("pivot.yaml", "pivot: {key: id, name: name, value: value, unit: unit}")
    inputs = {
        "JSON Lines": [written("a.jsonl", (f"{json.dumps(record)}\n" for record in records()))],
        "CSV, id,type,count": [table(folder / "a.csv", keys, map(dict.values, records()))],
        "CSV, ID,Type,Count": [table(folder / "b.csv", SPELT, bare())],
        "CSV, all quoted": [table(folder / "c.csv", SPELT, bare(), quoting=csv.QUOTE_ALL)],
        "CSV under a map": [table(folder / "d.csv", OWN, bare()), "--map", own],
        "XML": [written("a.xml", ["<Result>", *elements, "</Result>"])],
        "a long table": [
            table(folder / "e.csv", ["id", "type", "name", "value", "unit"], parameters()),
            "--map",
            pivot,
        ],
    }
    runs = turns({name: [COMMAND, "gate", *arguments] for name, arguments in inputs.items()}, rounds)
    seconds = {name: median(run.processor for run in each) for name, each in runs.items()}
    for name, each in runs.items():
        ratio, memory = seconds[name] / seconds["JSON Lines"], max(run.memory for run in each)
        print(f"{name:22} {seconds[name]:6.2f} s of processor  {ratio:5.2f} times  {memory:4.0f} MiB")
    assert len({re.findall(r"(\d+) pass", each[0].output)[-1] for each in runs.values()}) == 1


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary), *map(int, sys.argv[1:]))
