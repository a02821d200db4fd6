"""A result as an engineer would work it out by hand, taken from the formulas that judged it."""
