"""What the name of a column says that it holds."""

from __future__ import annotations

import re
import unicodedata

# For each role: the words that name it outright, and those that name it only if no column has one of the first.
_NAMES = {
    "time": ("time zeit prüfzeit testzeit messzeit czas время temps t", "timestamp elapsed dauer durée seconds"),
    "force": ("force load kraft standardkraft last siła obciążenie сила усилие нагрузка charge effort f", "p"),
    "displacement": (
        "displacement deflection compression extension travel stroke deformation disp weg standardweg hub verformung "
        "stauchung przemieszczenie ugięcie droga skok перемещение ход прогиб деформация сжатие déplacement course "
        "écrasement flèche",
        "position crosshead traverse elongation verlängerung położenie wydłużenie положение удлинение allongement s x",
    ),
    "acceleration": (
        "acceleration deceleration retardation accel acc beschleunigung verzögerung przyspieszenie opóźnienie "
        "ускорение замедление accélération décélération a ax ay az",
        "",
    ),
}
_SPECIMEN = re.compile(
    r"(?i)mass|weight|gewicht|masa|масса|poids|width|thick|diamet|diamèt|breite|dicke|durchmesser|largeur|épaisseur"
    r"|szeroko|grubo|średnic|ширин|толщин|диаметр"
)
_SET_POINT = re.compile(
    r"soll(?!ic)|vorgabe|set.?(?:point|p(?:n?t)?\b|val)|command|demand|target|desired|consigne|zadan|уставк|задан"
    r"|abweichung|grenzwert|\b(?:cmd|dmd|error|err|limit)\b"
    # "Set 2" and "Sp B" number a series.
    r"|\b(?:set|sp)\b(?!\W*(?:\d|[a-e]\b))"
)


def is_set_point(name: str) -> bool:
    """It is what the controller asked for, or its limit or error, and not what was measured.

    >>> [is_set_point(name) for name in ("Sollkraft", "ForceCmd", "load_set", "Set 2 load", "Offset load")]
    [True, True, True, False, False]
    """
    return bool(_SET_POINT.search(_plain(re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", name))))


def names_a_role(name: str) -> bool:
    return any(rank(name, role) > 1 for role in _NAMES)


def rank(name: str, role: str) -> int:
    """3 for a usual name alone, 2 for one among other words, 1 for a lesser name, -1 for what is no reading."""
    if is_set_point(name):
        return -1
    first, second = (_plain(names).split() for names in _NAMES.get(role, (role, "")))
    of_specimen, name = _SPECIMEN.search(name), _plain(name)
    words = re.findall(r"[^\W\d_]+", name)
    if name in first:
        return 3
    if any(
        word in words[:1] or (len(word) > 2 and word in words) or (len(word) > 4 and word in name) for word in first
    ):
        return 2
    return 1 if set(words) & set(second) else -1 if of_specimen else 0


def _plain(text: str) -> str:
    """Lower case without accents, since old software drops them."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("ü", "ue"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
