"""Sections through a lift's pit and headroom. A record gives heights alone, so every width here is a convention."""

from __future__ import annotations

from collections.abc import Iterator

from checker.records.sections import Dimension, Known, Section, Shape, box

AGREEMENT = 0.005
"""How far two accounts of where the car's buffer stands may differ, in metres: this project's own allowance."""

_WALL, _LANDING = 0.05, 1.13
_CAR_LEFT, _CAR_RIGHT = 0.11, 0.95
_SHOE, _BUFFER = 0.07, 0.42
# As a share of a section's height.
_SLAB = 0.045
_COUNTERWEIGHT_RUNBY = ("counterweight-runby", "counterweight-runby-min", "counterweight-runby-max")


def pit(known: Known) -> Section | None:
    depth, runby, squeeze = map(known, ("pit_depth", "greatest_car_runby", "car_buffer_compression"))
    if None in (depth, runby, squeeze):
        return None
    ground, floor = -depth, -runby - squeeze
    names = ("shoe_depth", "lowest_part_depth", "striker_depth", "floor_depth", "apron_depth")
    ends = shoe, lowest, striker, over_refuge, apron = [known(name) and floor - known(name) for name in names]
    over_refuge = over_refuge or lowest
    equipment, base = (_above(ground, known(name)) for name in ("pit_equipment_height", "least_car_buffer_base"))
    foot = min(end for end in (ground, floor, base, *ends) if end is not None)
    top = max(-0.13 * foot, equipment or 0)
    slab = _SLAB * (top - foot)
    # The car is cut off, unless its roof is known and in view.
    roof = _above(floor, known("car_height"))
    cut = min(top, floor + 6 * slab if roof is None else roof)
    low, high = max((floor, min(cut, 0)), (0, cut), key=lambda ends: ends[1] - ends[0])
    shapes = [
        box("ground", -_WALL, 0, ground, top),
        box("ground", 1, 1 + _WALL, ground, -slab),
        box("ground", 1, _LANDING, -slab, 0),
        box("ground", -_WALL, 1 + _WALL, ground - slab, ground),
        _cabin(_CAR_LEFT, floor, cut, closed=cut == roof),
        Shape("phantom", ((_CAR_LEFT, 0), (1, 0))),
        _underside(floor, (0.33, lowest), (0.51, striker or lowest), (0.66, lowest), (_CAR_RIGHT - 0.05, over_refuge)),
    ]
    clearances = []
    if shoe:
        shapes.append(box("moving", _SHOE - 0.04, _CAR_LEFT, shoe, floor))
        clearances.append(Dimension("Guide shoes", ground, shoe, ("pit-shoes",), _SHOE))
    if equipment is not None:
        shapes.append(box("fixed", 0.15, 0.29, ground, equipment))
        if lowest:
            clearances.append(Dimension("Equipment", equipment, lowest, ("pit-equipment",), 0.22))
    if base is not None:
        shapes += _standing_buffer(known, ground, base, squeeze)
        rules = ("buffer-base", "car-pedestal", "car_buffer/pedestal")
        label = "Pedestal" if _moves(known) else "Buffer base"
        clearances.append(Dimension(label, ground, base, rules, _BUFFER))
    if lowest:
        clearances.append(Dimension("Lowest part", ground, lowest, ("pit-clearance",), 0.585))
    if over_refuge:
        clearances.append(Dimension("Refuge", ground, over_refuge, ("pit-refuge",), 0.78, room=0.2))
    if apron:
        shapes.append(box("moving", _CAR_RIGHT - 0.02, _CAR_RIGHT, apron, floor))
        clearances.append(Dimension("Apron", ground, apron, ("pit-apron",), _CAR_RIGHT - 0.01))
    limit = None if known("pack/top_is_tighter") else known("final_limit_travel")
    return Section(
        "The pit, with the car on its fully compressed buffer",
        min(foot, ground - slab),
        top,
        tuple(shapes),
        "Lowest landing",
        Dimension("Pit depth", ground, 0),
        tuple(clearances),
        (
            Dimension("Runby", -runby, 0, ("car-runby", "car-runby-min", "car-runby-max")),
            Dimension("Compression", floor, -runby),
        ),
        () if limit is None else (Dimension("Final limit", -limit, 0, ("final-limit",)),),
        (
            ("Counterweight guided travel", ("counterweight-guided-travel",)),
            ("Counterweight runby", _COUNTERWEIGHT_RUNBY),
            ("Room over the car", ("roof-contact",)),
            ("Room on the roof", ("roof-room",)),
            ("Room over the pit's equipment", ("pit-contact",)),
            ("Rail left to the car", ("rails-end",)),
            ("Rail left to the counterweight", ("counterweight-rails-end",)),
            ("Lower final limit", ("final-limit-reached",)),
            ("Upper final limit", ("top-final-limit-reached",)),
        ),
        (("Car", 0.6, (low + high) / 2),) if high - low > 2 * slab else (),
        AGREEMENT + 1e-5,
    )


def headroom(known: Known) -> Section | None:
    """Only where a pack says how high the car rises."""
    names = ("headroom", "pack/rise", "counterweight_runby", "counterweight_buffer_compression")
    ceiling, floor, runby, squeeze = map(known, names)
    if None in (ceiling, floor, runby, squeeze):
        return None
    names = ("car_height", "top_shoe_height", "roof_equipment_height", "balustrade_height")
    ends = roof, shoe, equipment, balustrade = [_above(floor, known(name)) for name in names]
    rail, overhead = known("rail_top"), min(ceiling, known("machine_headroom") or ceiling)
    head = max(end for end in (ceiling, floor, rail, *ends) if end is not None)
    slab = _SLAB * head
    shapes = [
        box("ground", -_WALL, 0, -slab, ceiling),
        box("ground", 1, 1 + _WALL, 0, ceiling),
        box("ground", 1, _LANDING, -slab, 0),
        box("ground", -_WALL, 1 + _WALL, ceiling, ceiling + slab),
        Shape("phantom", ((_CAR_LEFT, 0), (1, 0))),
    ]
    clearances = []
    stand = roof or floor
    if overhead < ceiling:
        shapes.append(box("fixed", 0.13, 0.66, overhead, ceiling))
    if rail:
        shapes.append(box("steel", 0.022, 0.04, -slab, rail))
        shapes.append(Shape("line", ((0.04, rail), (0.1, rail))))
    cut = roof or min(head, floor + 4 * slab)
    shapes.append(_cabin(_CAR_LEFT + 0.04, floor, cut, closed=cut == roof))
    if shoe:
        arm = shoe - slab / 3
        low = min(stand, arm)
        outline = ((0.04, shoe), (0.24, shoe), (0.24, low), (0.19, low), (0.19, arm), (0.04, arm))
        shapes.append(Shape("moving", outline))
        clearances += [Dimension("Guided travel", shoe, rail, ("guided-travel",), 0.08)] if rail else []
        clearances.append(Dimension("Guide shoes", shoe, overhead, ("roof-shoes",), 0.2))
    if equipment:
        shapes.append(box("moving", 0.3, 0.44, stand, equipment))
    if equipment or roof:
        label = "Equipment" if equipment else "Roof"
        clearances.append(Dimension(label, equipment or stand, overhead, ("roof-equipment",), 0.37))
    if balustrade:
        middle = (stand + balustrade) / 2
        shapes.append(Shape("line", ((0.5, stand), (0.5, balustrade), (0.64, balustrade), (0.64, stand))))
        shapes.append(Shape("line", ((0.5, middle), (0.64, middle))))
        clearances.append(Dimension("Balustrade", balustrade, overhead, ("balustrade",), 0.57))
    if roof:
        clearances.append(Dimension("Refuge", roof, ceiling, ("roof-refuge",), 0.81, room=0.2))
    limit = known("pack/top_limit") if known("pack/top_is_tighter") else None
    return Section(
        "The headroom, with the car at its highest",
        -slab,
        max(head, ceiling + slab),
        tuple(shapes),
        "Top landing",
        Dimension("Headroom", 0, ceiling),
        tuple(clearances),
        (
            Dimension("Counterweight runby", 0, runby, _COUNTERWEIGHT_RUNBY),
            Dimension("Compression", runby, runby + squeeze),
            Dimension("Jump", runby + squeeze, floor),
        ),
        () if limit is None else (Dimension("Final limit", 0, limit, ("final-limit",)),),
        names=(("Car", 0.55, (floor + cut) / 2),) if cut - floor > 2 * slab else (),
    )


def _above(level: float, height: float | None) -> float | None:
    return None if height is None else level + height


def _moves(known: Known) -> bool:
    return bool(known("car_buffer.mounting") == "moving")


def _cabin(left: float, floor: float, top: float, *, closed: bool) -> Shape:
    outline = ((left, top), (left, floor), (_CAR_RIGHT, floor), (_CAR_RIGHT, top))
    return Shape("hollow", outline + outline[:closed])


def _underside(floor: float, *steps: tuple[float, float | None]) -> Shape:
    """Each step is where it ends, and its level if the record gives that."""
    points, left = [(_CAR_LEFT, floor)], _CAR_LEFT
    for right, level in steps:
        points += (left, level or floor), (right, level or floor)
        left = right
    return Shape("moving", (*points, (left, floor)))


def _standing_buffer(known: Known, ground: float, base: float, squeeze: float) -> Iterator[Shape]:
    if base > ground:
        yield box("fixed", _BUFFER - 0.075, _BUFFER + 0.075, ground, base)
    if (height := known("car_buffer.height")) is None:
        return
    # A buffer that travels with the car hangs from it.
    start, end = (base + height - squeeze, base) if _moves(known) else (base, base + height - squeeze)
    for shape in _BUFFERS[known("car_buffer")]:
        yield Shape(shape.ink, tuple((_BUFFER + x, start + share * (end - start)) for x, share in shape.points))
    if not _moves(known):
        left, right = _BUFFER - 0.045, _BUFFER + 0.045
        yield Shape("phantom", ((left, end), (left, base + height), (right, base + height), (right, end)))


# Each fully compressed, and one high.
_BUFFERS = {
    "oil_buffer": (
        box("steel", -0.04, 0.04, 0.05, 0.85),
        box("steel", -0.06, 0.06, 0, 0.05),
        box("fixed", -0.018, 0.018, 0.85, 0.93),
        box("steel", -0.045, 0.045, 0.93, 1),
    ),
    "spring_buffer": (
        box("steel", -0.06, 0.06, 0, 0.06),
        Shape("line", tuple((0.045 * (-1) ** turn, 0.06 + 0.088 * turn) for turn in range(11))),
        box("steel", -0.05, 0.05, 0.94, 1),
    ),
    "polyurethane_buffer": (
        Shape("steel", ((-0.045, 0), (0.045, 0), (0.07, 0.5), (0.045, 1), (-0.045, 1), (-0.07, 0.5))),
    ),
}
