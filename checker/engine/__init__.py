"""Formulas, rule packs, evaluation and results. The engine knows no absorber by name."""
