"""Elastic members: coils, annular plates and corrugated strips."""
