"""Absorbers that slide: railway gears and arch joints."""
