"""Constants of the physical models."""

GRAVITY = 9.81
"""m/s². A pack whose standard uses another figure in its limits states that figure itself."""
