import pytest

from checker.readers.lab.series import read_series
from checker.units import FORCE, LENGTH


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("series") / "test.csv"

    def read(text, kinds=None, saved_as="utf-8", **options):
        path.write_bytes(text.encode(saved_as))
        return read_series(path, kinds or {"displacement": LENGTH, "force": FORCE}, **options)

    return read
