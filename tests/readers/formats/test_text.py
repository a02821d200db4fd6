import io
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import InputError
from checker.readers.formats import text as module
from checker.readers.formats.text import decode, open_text, read_bytes

TEXT = '{"title": "Буфер Łódź 🛗"}\r\n'
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


class Trickle(io.BytesIO):
    def read(self, size=-1):
        return super().read(7)


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("mark", ["", "\ufeff", "\ufeff\ufeff"])
def test_unicode_is_read_with_or_without_a_mark(encoding, mark):
    decoded = decode((mark + TEXT).encode(encoding), "a")
    assert (decoded.text, decoded.encoding, decoded.guessed) == (TEXT, encoding, False)
    assert open_text(Trickle((mark + 300 * TEXT).encode(encoding)), "a").read() == 300 * TEXT


def test_a_stated_encoding_is_used_unless_a_mark_contradicts_it():
    assert decode(b"\xe8", "a", encoding="windows-1250") == module.Decoded("č", "cp1250", False)
    assert decode("č".encode("utf-8-sig"), "a", encoding="cp1250").text == "č"
    assert decode(TEXT.encode("utf-16-be"), "a", encoding="UTF-16").text == TEXT


@pytest.mark.parametrize("encoding", ["klingon", "base64", "a\0"])
def test_an_unknown_encoding_is_refused(encoding):
    with pytest.raises(InputError, match="is not known"):
        decode(b"a", "a", encoding=encoding)


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (b"%PDF-1.7", "a PDF document"),
        (b"PK\x03\x04", "a zip archive"),
        (bytes(range(256)), "binary data"),
        (bytes(100), "binary data"),
        ("Łódź\nŁódź\n".encode() + b"\xb3", "line 3: the text is not utf-8"),
        ("a\nb".encode("utf-16")[:-1], "line 2: the text is not utf-16"),
    ],
)
def test_what_is_not_text_is_refused(data, expected):
    with pytest.raises(InputError, match=expected):
        decode(data, "a")
    with pytest.raises(InputError, match=expected):
        open_text(io.BytesIO(data), "a").read()


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
@pytest.mark.parametrize("start", ["", "20 °C\n"])
def test_a_late_name_is_read_right(monkeypatch, encoding, start):
    monkeypatch.setattr(module, "_BLOCK", 4096)
    for padding in range(8180, 8195):
        text = start + "1" * padding + "Щербинка\n"
        stream = open_text(io.BytesIO(text.encode(encoding)), "a")
        assert "".join(stream) == text
        assert (stream.source_encoding, stream.guessed) == (encoding, encoding != "utf-8")


def test_closing_leaves_the_source_open():
    source = io.BytesIO(b"a")
    open_text(source, "a").close()
    assert not source.closed


@given(st.text(st.characters(exclude_categories=["C"])), st.sampled_from(UNICODE))
def test_marked_text_survives(text, encoding):
    assert decode(("\ufeff" + text).encode(encoding), "a").text == text


def test_files_that_cannot_be_read_are_refused(tmp_path):
    (tmp_path / "empty").touch()
    (tmp_path / "large").write_bytes(bytes(2**20 + 1))
    causes = {"absent": "no such file", "": "a folder", "empty": "is empty", "large": "limit of 1 MiB"}
    for name, cause in {**causes, "a\0": "cannot be read", "a" * 5000: "cannot be read"}.items():
        with pytest.raises(InputError, match=cause):
            read_bytes(tmp_path / name, 2**20)
    assert len(read_bytes(tmp_path / "large", 2**20 + 1)) == 2**20 + 1


def test_standard_input_is_read_no_further_than_the_limit(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"0123456789")))
    with pytest.raises(InputError, match="standard input: the file is larger"):
        read_bytes("-", 5)
    assert read_bytes("-", 5) == b"6789"
