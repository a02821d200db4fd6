"""A drill-string shock absorber: annular plates in series, with stops against overload."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.mechanics.springs import plates as plate
from checker.records import (
    TABLE,
    YES_NO,
    Absorber,
    Axis,
    Conflict,
    Facts,
    Line,
    Missing,
    Part,
    Physics,
    Plot,
    Record,
    choice,
    items,
    number,
    quantity,
    whole,
)
from checker.units import FORCE, LENGTH, MODULUS, NUMBER, STIFFNESS, STRESS, TEMPERATURE, show

_STEELS = {"65С2ВА": "65S2VA", "60С2ХА": "60S2KhA", "60С2А": "60S2A", "70С3А": "70S3A"}
# The same names are often typed with the Latin letters that look like the Cyrillic ones.
_SPELLINGS = _STEELS | {name.translate(str.maketrans("СВАХ", "CBAX")): steel for name, steel in _STEELS.items()}
_SOFTEST_STEEL, _STIFFEST_STEEL = 150e9, 250e9
_MOST_PLATES = 500
_POISSON = (0, 0.5, "Poisson's ratio of the plates")


class _Plates(Part):
    """What a record states for all its plates, or a group for its own."""

    thickness: float | None = quantity(LENGTH, "0.3 mm", "200 mm", "Thickness of one plate")
    gap: float | None = quantity(LENGTH, "0.02 mm", "20 mm", "Deflection at which one plate meets its stop")
    youngs_modulus: float | None = quantity(MODULUS, "40 GPa", "500 GPa", "Young's modulus of the plates")
    yield_strength: float | None = quantity(STRESS, "50 MPa", "3000 MPa", "Yield strength of the plates")
    steel: str | None = choice(list(_STEELS.values()), "Spring steel, in place of a strength", aliases=_SPELLINGS)

    def conflicts(self) -> Iterator[Conflict]:
        yield from self.rivals(["steel"], ["yield_strength"], "the strength")


class PlateGroup(_Plates):
    count: int | None = whole(1, _MOST_PLATES, "Plates of this kind in one stack")
    poisson_ratio: float | None = number(*_POISSON)


class PlateSpring(_Plates, Record):
    inner_radius: float | None = quantity(LENGTH, "2 mm", "1 m", "Radius at which a plate is loaded")
    outer_radius: float | None = quantity(LENGTH, "5 mm", "2 m", "Radius at which a plate is supported")
    plate_count: int | None = whole(1, _MOST_PLATES, "Plates in one stack")
    plates: tuple[PlateGroup, ...] | None = items(
        PlateGroup, "Groups of unlike plates, each of the record's material or its own", required=("thickness", "count")
    )
    poisson_ratio: float = number(*_POISSON, default=0.3)
    load: float | None = quantity(FORCE, "1 kN", "10 MN", "Greatest axial load on the absorber")
    stacks: int = whole(1, 24, "Stacks in parallel", default=1)
    safety_factor: float = number(1, 10, "Yield strength over the allowed stress", default=1)
    temperature: float | None = quantity(TEMPERATURE, "-100 °C", "700 °C", "Highest temperature in service")

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        yield from self.rivals(["plates"], ["thickness", "plate_count", "gap"], "the stack")
        if self.inner_radius and self.outer_radius and self.inner_radius >= self.outer_radius:
            yield Conflict(("inner_radius", "outer_radius"), "it must be less than outer_radius. Are the two swapped?")
        for group in self.plates or (self,):
            steel = group.steel or (None if group.yield_strength else self.steel)
            modulus = group.youngs_modulus or self.youngs_modulus
            if steel and modulus and not _SOFTEST_STEEL <= modulus <= _STIFFEST_STEEL:
                yield Conflict(
                    ("plates" if self.plates else "youngs_modulus", "steel"),
                    f"a youngs_modulus of {show(modulus, MODULUS)} is not that of the steel {steel}. "
                    "Check it, or give the yield_strength of the other material.",
                )
                break


class _Bent(NamedTuple):
    """One group under the load."""

    stress: float
    deflection_ratio: float
    shear_share: float
    shear_stress_ratio: float


class _Shape(NamedTuple):
    thickness: float
    modulus: float
    poisson: float
    spring: plate.Group


physics = Physics()


@physics.step
def shapes(facts: Facts) -> list[_Shape]:
    def shape(thickness: float, count: int, gap: float | None, modulus: float, poisson: float) -> _Shape:
        compliance = plate.compliance(inner, outer, thickness, modulus, poisson)
        return _Shape(thickness, modulus, poisson, plate.Group(count, compliance, gap or math.inf))

    if "plates" not in facts.given:
        names = ("inner_radius", "outer_radius", "thickness", "plate_count", "youngs_modulus")
        inner, outer, thickness, count, modulus = facts.need(*names)
        return [
            shape(thickness, count, facts["gap"] if "gap" in facts.given else None, modulus, facts["poisson_ratio"])
        ]
    inner, outer, groups = facts.need("inner_radius", "outer_radius", "plates")
    return [
        shape(
            group.thickness,
            group.count,
            group.gap,
            group.youngs_modulus or facts.need("youngs_modulus")[0],
            facts["poisson_ratio"] if group.poisson_ratio is None else group.poisson_ratio,
        )
        for group in groups
    ]


@physics.step
def materials(facts: Facts, plates: Sequence[PlateGroup] | None = None) -> list[str | float | None]:
    """Each group's steel or yield strength. The record's is read only if some group takes it."""
    common = [name for name in ("steel", "yield_strength") if name in facts.given]
    own = [group.steel or group.yield_strength for group in plates] if plates else [None]
    return [material or (facts[common[0]] if common else None) for material in own]


@physics.step
def bent(shapes: Sequence[_Shape], inner_radius: float, outer_radius: float, load: float, stacks: int) -> list[_Bent]:
    groups = []
    for thickness, modulus, poisson, spring in shapes:
        carried = spring.bending_load(load / stacks)
        stress = plate.bore_stress(carried, inner_radius, outer_radius, thickness, poisson)
        shear = plate.shear_compliance(inner_radius, outer_radius, thickness, modulus, poisson) / spring.compliance
        shear_stress = plate.bore_shear_stress(carried, inner_radius, thickness)
        groups.append(_Bent(stress, carried * spring.compliance / thickness, shear, shear_stress / stress))
    return groups


@physics.metric(LENGTH)
def deflection(shapes: Sequence[_Shape], load: float, stacks: int) -> float:
    """Compression of the absorber under the load."""
    return plate.stack_deflection([shape.spring for shape in shapes], load / stacks)


@physics.metric(STIFFNESS)
def stiffness(shapes: Sequence[_Shape], stacks: int) -> float:
    """Rate of the absorber before any plate meets its stop."""
    return stacks * plate.stack_stiffness([shape.spring for shape in shapes])


@physics.metric(STRESS)
def max_stress(bent: Sequence[_Bent]) -> float:
    """Greatest stress in any plate, at its bore."""
    return max(group.stress for group in bent)


@physics.metric(YES_NO)
def has_stops(plates: Sequence[PlateGroup] | None = None, gap: float | None = None) -> bool:
    """Whether every plate has a stop."""
    return all(group.gap for group in plates) if plates else gap is not None


@physics.metric(FORCE)
def solid_load(shapes: Sequence[_Shape], has_stops: bool, stacks: int) -> float | None:
    """Load at which every plate has met its stop."""
    return stacks * plate.solid_load([shape.spring for shape in shapes]) if has_stops else None


@physics.metric(NUMBER)
def deflection_ratio(bent: Sequence[_Bent]) -> float:
    """Greatest deflection of one plate over its thickness."""
    return max(group.deflection_ratio for group in bent)


@physics.metric(NUMBER)
def shear_share(bent: Sequence[_Bent]) -> float:
    """Greatest deflection of a plate by shear over its deflection by bending."""
    return max(group.shear_share for group in bent)


@physics.metric(NUMBER)
def shear_stress_ratio(bent: Sequence[_Bent]) -> float:
    """Greatest shear stress at a plate's bore over its bending stress there."""
    return max(group.shear_stress_ratio for group in bent)


def _worst(
    strengths: Mapping[str, float], bent: Sequence[_Bent], materials: Sequence[str | float | None]
) -> tuple[float, float]:
    pairs = []
    for group, material in zip(bent, materials, strict=True):
        strength = strengths.get(material) if isinstance(material, str) else material
        if strength is None:
            raise Missing("yield_strength", "steel")
        pairs.append((group.stress, strength))
    return max(pairs, key=lambda pair: pair[0] / pair[1])


@physics.function(STRESS, TABLE)
def worst_stress(
    strengths: Mapping[str, float], bent: Sequence[_Bent], materials: Sequence[str | float | None]
) -> float:
    """Stress in the group that is nearest to yielding, by a table of the steels' strengths."""
    return _worst(strengths, bent, materials)[0]


@physics.function(STRESS, TABLE)
def worst_strength(
    strengths: Mapping[str, float], bent: Sequence[_Bent], materials: Sequence[str | float | None]
) -> float:
    """Yield strength of the group that is nearest to yielding, by a table of the steels' strengths."""
    return _worst(strengths, bent, materials)[1]


@physics.function(YES_NO, TABLE)
def any_steel_in(table: Mapping[str, float], materials: Sequence[str | float | None]) -> bool:
    """Whether some plates are of a steel that the table lists."""
    return any(material in table for material in materials)


@physics.function(YES_NO, TABLE)
def every_steel_in(table: Mapping[str, float], materials: Sequence[str | float | None]) -> bool:
    """Whether all plates are of steels that the table lists."""
    return all(material in table for material in materials)


@physics.function(TEMPERATURE, TABLE)
def least_temperature(table: Mapping[str, float], materials: Sequence[str | float | None]) -> float | None:
    """The least temperature that the table lists for any of the plates' steels."""
    return min((limit for steel, limit in table.items() if steel in materials), default=None)


@physics.plot
def force_plot(shapes: Sequence[_Shape], load: float, deflection: float, stacks: int) -> Plot:
    """Load against compression, with a corner wherever a group meets its stops."""
    springs = [shape.spring for shape in shapes]
    loads = sorted({0.0, load, *(min(load, stacks * spring.closing_load) for spring in springs)})
    curve = Line("Absorber", [plate.stack_deflection(springs, each / stacks) for each in loads], loads)
    lines = (curve, Line("Under the load", [deflection], [load]))
    return Plot("Load against compression", Axis("Compression", LENGTH), Axis("Load", FORCE), lines)


physics.duty += ("load", "stacks", "temperature", "safety_factor")
physics.reported += ("deflection", "stiffness")
physics.written(
    thickness="h",
    gap=("δ", "Deflection of a plate at its stop"),
    youngs_modulus="E",
    yield_strength="R_e",
    inner_radius=("r", "Radius of the load"),
    outer_radius=("R", "Radius of the support"),
    plate_count="n",
    poisson_ratio="ν",
    load=("F", "Greatest axial load"),
    stacks="j",
    safety_factor=("S", "Safety factor"),
    temperature="T",
    deflection=("x", "Compression under the load"),
    stiffness=("k", "Rate before any stop"),
    max_stress=("σ_max", "Greatest stress in any plate"),
    solid_load="F_s",
    deflection_ratio="κ",
    shear_share=("χ", "A plate's deflection by shear over that by bending"),
    shear_stress_ratio=("q", "Shear stress over bending stress, at a plate's bore"),
    worst_stress=("σ", "Stress in the plates nearest to yielding"),
    worst_strength=("R_e,w", "Yield strength of those plates"),
    least_temperature=("T_max", "Highest temperature for these steels"),
    has_stops=("every plate has a stop", "not every plate has a stop"),
    any_steel_in=("a steel of known heat limit is used", "no steel of known heat limit is used"),
    every_steel_in=("every steel's heat limit is known", "not every steel's heat limit is known"),
)

ABSORBER = Absorber(
    "plate_spring",
    "Plate-spring drilling absorber",
    PlateSpring,
    physics,
    example={
        "inner_radius": "30 mm",
        "outer_radius": "81 mm",
        "thickness": "20 mm",
        "plate_count": 20,
        "gap": "0.9 mm",
        "youngs_modulus": "211 GPa",
        "steel": "65S2VA",
        "load": "220 kN",
        "safety_factor": 1.3,
        "temperature": "150 °C",
    },
)
