"""Which legacy code page a text is in, judged by which reading of its words looks most like a language.

General detectors need a page of prose. A design record may hold one name, so the spelling itself is weighed.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import islice

from checker.readers.formats.east_asian import page_costs

MOST_WORDS = 300

# The letters beyond ASCII of each language, in groups from common to rare. The first of equals wins.
_LANGUAGES = {
    "cp1252": (
        "äöüß é",  # German
        "é èàç êôîâ ûëïùœ",  # French
        "óíáé ñú ü",  # Spanish
        "ãçéá óíõê úâôà",  # Portuguese
        "åäö éü",  # Swedish, Finnish
        "åøæ é",  # Danish, Norwegian
        "- àè ùòéì",  # Italian
    ),
    "cp1250": (
        "łęąóż śćń ź",  # Polish
        "áíěéřž ýčšů úňťďóľôä",  # Czech, Slovak
        "éá öóőü íúű",  # Hungarian
        "čšž ćđ",  # Croatian, Slovene
        "ă şţîâ",  # Romanian
    ),
    "cp1251": ("оеаинтсрвлкм дпуяыьгзб чйхжшюцфі щэёъїєў",),
    "cp1253": ("αοιετσνηρπκμλςάέίό υωδγήύώχθφ βξζ ψϊϋΐ",),
    "cp1254": ("ıüş çğöİ âî",),
}
_ASCII_NEIGHBOURS = {"cp1251": 8, "cp1253": 8}
_RARER_PAGES = ("cp1253", "cp1254")
_SIGNS = "°µ±×·§€£©®™½¼¾–—‘’‚“”„«»…•№ºª¿¡\u00a0"
_UNLIKELY = 9
_PIECE = 16 * 1024
_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]{0,30}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_RUN = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*+[\x80-\xff][\x40-\xff]*+")
_LONGEST_RUN = 200
_CLEAR_LEAD = 4
_POWER = re.compile(r"(?i)(?:[cdm]?m|s|sec|in|ft)?[²³]")
_VOWELS = set("аеёиоуыэюяіїєαεηιουωάέήίόύώϊϋΐ")
_SHORT_WORDS = {"ø", "à", "м", "с", "т", "н", "г", "мм", "см", "мс", "кг", "кн", "кгс", "тс", "дж", "кдж", "гц", "шт"}
_MISSPELT = re.compile(
    r"ς\w|\wσ\b|[άέήίόύώ]\w*[άέήίόύώ]|[^\Wαεηιουωάέήίόύώςν]\b(?<=[α-ω]{3})|\b[α-ω]{5,}\b|(?<![αεουάέό])[ϊϋΐ]"
    r"|\b[ыьъ]|[аеиоуыэюя][ыьъ]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{5}"
    r"|[àèìòù](?=[a-z]{4})|ñ(?![aeiouáéíóú])|õ(?!e)|[ńśćź][aeiouy]|[aeiouy]ê|\bê|œ(?![ui])|\bæ|[aeiouy]æ"
    r"|[^aeiouy]č(?:[cdglmqrstv]|[bgtv]r|ch)es?\b"
)


def foreign_part(data: bytes) -> bytes:
    """The data without its long stretches of ASCII, such as a million samples under a German header."""
    pieces = (data[start : start + _PIECE] for start in range(0, len(data), _PIECE))
    return b"".join(piece for piece in pieces if not piece.isascii())


def foreign_words(data: bytes) -> list[bytes]:
    """The first words that hold a byte beyond ASCII, each once. None ends inside a character of two bytes."""
    matches = islice(_RUN.finditer(foreign_part(data)), 20 * MOST_WORDS)
    return list(dict.fromkeys(match[0][:_LONGEST_RUN] for match in matches))[:MOST_WORDS]


def guess_code_pages(runs: Collection[bytes], data: bytes) -> list[str]:
    """The page that suits the words best, or several where an East Asian one is in doubt.

    >>> [guess_code_pages([name], name) for name in ("Michał".encode("cp1250"), "Иван".encode("cp1251"))]
    [['cp1250'], ['cp1251']]
    """
    words = [word for run in runs for word in _WORD.findall(run)]
    costs = {page: _page_cost(words, page) for page in _LANGUAGES}
    best = min(costs, key=costs.__getitem__)
    eastern = page_costs(runs)
    likeliest = min(eastern.values())
    costs[best] += _UNLIKELY * sum(_is_jumbled(word.decode(best, "replace")) for word in words)
    # Greek and Cyrillic words are runs of high bytes too, and so they need a lead.
    if likeliest < costs[best] + (2 if best in _ASCII_NEIGHBOURS else -_CLEAR_LEAD * 2 * _is_latin(words, best)):
        close = [page for page in sorted(eastern, key=eastern.__getitem__) if eastern[page] < likeliest + _CLEAR_LEAD]
        return close + [best] * (costs[best] < likeliest + _CLEAR_LEAD)
    foreign = sum(byte > 127 for word in words for byte in word)
    if foreign >= 12 and costs[best] > 5 * foreign:
        return [_other_code_page(data) or best]
    return [best]


def _is_latin(words: Collection[bytes], page: str) -> bool:
    """Whether they are words, and one language of the page has all their letters."""
    texts = [word.decode(page, "replace") for word in words]
    letters = {c for text in texts for c in text.lower() if not c.isascii()}
    sound = all(text.isalpha() and (text.islower() or text.istitle()) for text in texts)
    return sound and any(letters <= set(language) for language in _LANGUAGES[page])


def _is_jumbled(word: str) -> bool:
    """Whether it mixes signs, capitals and small letters as no language does, and as pairs of bytes do.

    >>> [_is_jumbled(word) for word in ("Иван", "«ЛИФТ»", "°C", "µçÌÝ", "ХЕОа", "±±ѕ©")]
    [False, False, False, True, True, True]
    """
    core = word.strip("«»„“”‘’…–—№®™\u00a0")
    if sum(not c.isascii() for c in core) < 3:
        return False
    parts = re.split("[’·–—×\u00a0]", core)
    if not all(part.isalpha() and (part.islower() or part.isupper() or part.istitle()) for part in parts if part):
        return True
    all_accents = len(core) > 3 and all("\x7f" < c < "\u0250" for c in core) and not core.istitle()
    return all_accents or bool(re.search("µ|.[ΆΈΉΊΌΎΏ]|[ЂЃЅЈЉЊЋЌЏ]", core))


def _other_code_page(data: bytes) -> str | None:
    from charset_normalizer import from_bytes

    sample = b"\n".join(islice((line for line in foreign_part(data).splitlines() if not line.isascii()), MOST_WORDS))
    match = from_bytes(sample, cp_isolation=["cp866", "koi8_r", "cp850"]).best()
    return match.encoding if match else None


def _page_cost(words: Collection[bytes], page: str) -> float:
    """Roughly the surprise, in nats, of the words under the best-fitting language of the page."""
    cost, letters = float(page in _RARER_PAGES), ""
    for raw in words:
        word = raw.decode(page, "replace")
        if _POWER.fullmatch(word) or word.lower() in _SHORT_WORDS:
            cost += 1
            continue
        cost += _spelling_cost(word, page)
        letters += "".join(c if c == "İ" else c.lower() for c in word if not c.isascii() and c not in _SIGNS)
    return cost + min(_letter_cost(letters, language) for language in _LANGUAGES[page])


def _letter_cost(letters: str, language: str) -> float:
    costs = {letter: 1 + rank for rank, group in enumerate(language.split()) for letter in group}
    return sum(costs.get(letter, _UNLIKELY) for letter in letters)


def _spelling_cost(word: str, page: str) -> float:
    cost = 4.0 * len(_MISSPELT.findall(word.lower() if not word.isupper() or page != "cp1253" else ""))
    if page in _ASCII_NEIGHBOURS:
        if word.isalpha() and not word.isupper() and not _VOWELS.intersection(word.lower()):
            cost += 3
    elif not re.search("[A-Za-z]", word) and word.isalpha():
        cost += 2
    for position, c in enumerate(word):
        before, after = word[position - 1 : position], word[position + 1 : position + 2]
        if c in _SIGNS:
            inside = before.isalpha() and after.isalpha() and c not in "’·–—×\u00a0"
            cost += _UNLIKELY if inside or (c in "£¾¼½ª" and (before + after).isalpha()) else 1
        elif before.isalpha() and before not in _SIGNS and not (before + c).isascii():
            cost += 5 * (before.islower() and c.isupper())
            if page in _ASCII_NEIGHBOURS:
                cost += _ASCII_NEIGHBOURS[page] * (before.isascii() or c.isascii())
            else:
                cost += 1.5 * (not before.isascii() and not c.isascii())
    return cost
