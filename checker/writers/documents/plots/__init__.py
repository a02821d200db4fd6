"""Plots as SVG, for documents and for the page."""

from checker.writers.documents.plots.drawing import lettering, plot_svg

__all__ = ["lettering", "plot_svg"]
