"""A check and a certificate, whole process, against the bare libraries that each needs."""

import sys
from tempfile import TemporaryDirectory

from tests.benchmarks.processes import COMMAND, race
from tests.designs import FIXTURES

IMPORTS = "import jsonschema, numpy, pint, rich.console, rich.table, typer, yaml; from pydantic import BaseModel"
ONE_PAGE = "import weasyprint; weasyprint.HTML(string='<h1>Certificate</h1><p>PASS').write_pdf()"


def report(processes, rounds):
    results = race(processes, rounds)
    bare = next(iter(results.values()))[0]
    for name, (seconds, memory, _) in results.items():
        print(f"{name:30} {seconds:.3f} s  {seconds / bare:.2f} times  {memory:.0f} MiB")


if __name__ == "__main__":
    passing = [COMMAND, "check", FIXTURES / "spring-pass.json"]
    checks = {
        "check that passes": passing,
        "check that fails, with hints": [*passing[:2], FIXTURES / "spring-fail.json"],
    }
    report({"bare imports": [sys.executable, "-c", IMPORTS], **checks}, 15)
    with TemporaryDirectory() as folder:
        certificate = [*passing, "--pdf", f"{folder}/certificate.pdf"]
        report({"one bare WeasyPrint page": [sys.executable, "-c", ONE_PAGE], "certificate": certificate}, 7)
