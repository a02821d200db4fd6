"""An export of a test machine or a logger."""

import tempfile
from pathlib import Path

import numpy as np

from tests.fuzz.harness import fuzz, instrumented

with instrumented():
    from checker.readers.lab.series import read_series
    from tests.fuzz.judging import NUMBERS
    from tests.readers.lab.test_series import AXES, CURVE, CURVES, HEADER, TRACE, ramp

CHOICES = [
    (CURVE, {}),
    (TRACE, {"acceleration": "Acceleration z"}),
    (CURVE, {"displacement": "1 [m]", "force": "2 [N]"}),
]
PATH = Path(tempfile.gettempdir(), "buffercheck-fuzz.csv")


def target(data):
    PATH.write_bytes(data)
    kinds, names = CHOICES[len(data) % len(CHOICES)]
    first, second = read_series(PATH, kinds, names=names).columns.values()
    assert len(first) == len(second) > 0
    assert np.isfinite([first, second]).all()


if __name__ == "__main__":
    # Only files of some length reach NumPy's parser.
    long = [HEADER + "".join(ramp(150)), "x [m],F [N]\n" + '"1,5","2,5"\n' * 90, "x[m] F[N] n\n" + "1.5 2.5 a\n" * 90]
    fuzz(target, [*CURVES.values(), AXES, *long], [*NUMBERS, "\r", "\n\n", '"', "Max", "[mm]", "(g)", "\0", "\u00a0"])
