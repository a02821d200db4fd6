"""A lift with no buffers, and invented products for it."""

LIFT = {
    "type": "lift",
    "rated_speed": "1.6 m/s",
    "car_mass": "1100 kg",
    "rated_load": "1000 kg",
    "counterweight_mass": "1600 kg",
    "pit_depth": "1600 mm",
    "car_buffer_base": "350 mm",
    "striker_depth": "450 mm",
    "underside_depth": "470 mm",
    "headroom": "4100 mm",
    "counterweight_runby": "250 mm",
    "car_height": "2350 mm",
}


def oil(id, least=600, most=3000, **changes):
    masses = {"certified_min_mass": f"{least} kg", "certified_max_mass": f"{most} kg"}
    sizes = {"stroke": "180 mm", "height": "540 mm", "certified_rated_speed": "1.6 m/s"}
    return {"id": id, "type": "oil_buffer", **masses, **sizes, **changes}


WIDE, LIGHT = oil("WIDE"), oil("LIGHT", 300, 2000)


def invented_rows(random, number):
    """Springs, pads and oil buffers in turn, spread as a supplier's range is. Some certificates have expired."""
    rows = []
    for at in range(number):
        kind = ("oil_buffer", "spring_buffer", "polyurethane_buffer")[at % 3]
        least = random.randrange(150, 1400, 10)
        certified = {"certified_min_mass [kg]": least, "certified_max_mass [kg]": least * random.randint(2, 6)}
        certified["certificate_expires"] = f"{random.choice((2020, *range(2090, 2099)))}-06-{random.randint(10, 28)}"
        if kind == "oil_buffer":
            speed = random.choice((1.0, 1.6, 1.6, 1.75, 2.0, 2.5))
            stroke = round(67.4 * speed**2) + random.randint(1, 25)
            own = {"stroke [mm]": stroke, "height [mm]": 2 * stroke + random.randint(90, 260)}
            own |= certified | {"certified_rated_speed [m/s]": speed}
        elif kind == "spring_buffer":
            stroke = random.randrange(65, 200, 5)
            own = {"stroke [mm]": stroke, "height [mm]": 2 * stroke + random.randint(90, 260)}
            own["full_stroke_force [kN]"] = random.randint(8, 90)
        else:
            own = {"height [mm]": random.randrange(80, 400, 10)}
            own |= certified | {"certified_rated_speed [m/s]": random.choice((0.63, 1.0))}
        rows.append({"id": f"B-{at}", "type": kind, **own, "price": random.randint(30, 900)})
    return rows


def without(record, name):
    return {key: item for key, item in record.items() if key != name}


def offered(offers):
    return [(offer.id, offer.count) for offer in offers]


def why(selection):
    return {row.id: row.rules[0].id for row in selection.rejected["car"]}
