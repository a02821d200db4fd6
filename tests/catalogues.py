"""Invented products, spread as a supplier's range is."""


def invented_rows(random, number):
    """Springs, pads and oil buffers in turn, each row a product of its own."""
    rows = []
    for at in range(number):
        kind = ("oil_buffer", "spring_buffer", "polyurethane_buffer")[at % 3]
        least = random.randrange(150, 1400, 10)
        certified = {"certified_min_mass [kg]": least, "certified_max_mass [kg]": least * random.randint(2, 6)}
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
