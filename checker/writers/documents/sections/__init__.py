"""Dimensioned sections as SVG, for documents and for the page."""

from checker.writers.documents.sections.drawing import section_figures

__all__ = ["section_figures"]
