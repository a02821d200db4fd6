"""A check and a certificate, whole process, in turns with the first release and with a bare WeasyPrint page."""

import sys
from statistics import median
from tempfile import TemporaryDirectory

from tests.benchmarks.processes import COMMAND, release, turns
from tests.designs import FIXTURES

ONE_PAGE = "import weasyprint; weasyprint.HTML(string='<h1>Certificate</h1><p>PASS').write_pdf()"


def report(title, arguments, rounds, **others):
    """Each ratio is the median of the rounds' own ratios. On a busy machine, trust that of processor time."""
    runs = turns({"this": [COMMAND, *arguments], "release": [release(), *arguments], **others}, rounds)
    print(title)
    for name, own in runs.items():
        pairs = list(zip(own, runs["this"], strict=True))
        print(
            f"  {name:10} {median(run.seconds for run in own):.3f} s, "
            f"{median(run.seconds / this.seconds for run, this in pairs):.2f} times this;  "
            f"processor {median(run.processor for run in own):.3f} s, "
            f"{median(run.processor / this.processor for run, this in pairs):.2f} times;  "
            f"{max(run.memory for run in own):.0f} MiB"
        )


if __name__ == "__main__":
    rounds = int(sys.argv[1]) if sys.argv[1:] else 15
    passing = ["check", FIXTURES / "spring-pass.json"]
    report("A check that passes", passing, rounds)
    report("A check that fails, with hints", ["check", FIXTURES / "spring-fail.json"], rounds)
    with TemporaryDirectory() as folder:
        certificate = [*passing, "--pdf", f"{folder}/certificate.pdf"]
        report("A certificate", certificate, rounds, WeasyPrint=[sys.executable, "-c", ONE_PAGE])
