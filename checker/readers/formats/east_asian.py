"""How well a text suits each code page of Chinese, Japanese and Korean.

Nearly any pair of high bytes is a character in each of them. But each national standard keeps its common characters
in one range, so a wrong reading soon strays among the rare ones.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

LANGUAGE_OF = {
    "gb18030": "Chinese",
    "cp950": "traditional Chinese",
    "cp932": "Japanese",
    "euc_jp": "Japanese",
    "cp949": "Korean",
}

# Costs are on the scale of the European pages, where a usual letter of one byte costs 1 to 3.
_USUAL, _COMMON, _RARE, _FOREIGN, _BROKEN = 3.0, 4.0, 9.0, 14.0, 25.0
_START = 1.0
# The ideographs of each standard's first level, then of its second.
_LEVELS = {
    "gb18030": ((0xB0A1, 0xD7F9), (0xD8A1, 0xF7FE)),
    "cp950": ((0xA440, 0xC67E), (0xC940, 0xF9D5)),
    "cp932": ((0x889F, 0x9872), (0x989F, 0xEAA4)),
    "euc_jp": ((0xB0A1, 0xCFD3), (0xD0A1, 0xF4A6)),
    "cp949": ((0, 0), (0xCAA1, 0xFDFE)),
}
_SIGNS = "、。，．：；？！（）［］「」『』【】《》“”‘’・·～—－／％＃＋　°℃±×φΦ㎜㎝㎏㎡"
_USUAL_SYLLABLE = re.compile("[ᄀᄂᄃᄅᄆᄇᄉᄋᄌᄎᄏᄐᄑᄒ][ᅡᅢᅥᅦᅧᅨᅩᅪᅬᅭᅮᅯᅱᅲᅳᅴᅵ][ᆨᆫᆯᆷᆸᆼ]?")
# An accented letter and the plain one after it also make a character, in the middle of a European word.
_IN_A_WORD = re.compile(r"[a-z][^\x00-\x7f]{1,2}(?![^\x00-\x7f])|(?<![^\x00-\x7f])[^\x00-\x7f]{1,2}[a-z]")
_HALF_KANA_IN_KANJI = re.compile("[ｦ-ﾟ][一-龥]|[一-龥][ｦ-ﾟ]")


def page_costs(words: Collection[bytes]) -> dict[str, float]:
    return {page: _START + sum(_word_cost(word.decode(page, "replace"), page) for word in words) for page in _LEVELS}


def _word_cost(word: str, page: str) -> float:
    cost = sum(_cost(c, page) for c in word if not c.isascii()) + _COMMON * len(_IN_A_WORD.findall(word))
    return cost + _RARE * bool(_HALF_KANA_IN_KANJI.search(word))


@lru_cache(maxsize=8192)
def _cost(character: str, page: str) -> float:
    code = int.from_bytes(character.encode(page, "ignore"))
    if character == "\ufffd":
        return _BROKEN
    if character in _SIGNS or (code > 0xFF and unicodedata.normalize("NFKC", character).isascii()):
        return _COMMON
    if "ぁ" <= character <= "ー":
        return _USUAL if LANGUAGE_OF[page] == "Japanese" else _FOREIGN
    if "ｦ" <= character <= "ﾟ":
        return _RARE / 2 if page == "cp932" else _FOREIGN
    if "가" <= character <= "힣" and code >= 0xB0A1 and code & 0xFF >= 0xA1:
        return _USUAL if _USUAL_SYLLABLE.fullmatch(unicodedata.normalize("NFD", character)) else _RARE - _USUAL
    if page in ("gb18030", "cp949") and code & 0xFF < 0xA1:
        return _FOREIGN
    for (first, last), cost in zip(_LEVELS[page], (_COMMON, _RARE), strict=True):
        if first <= code <= last:
            return cost
    return _FOREIGN
