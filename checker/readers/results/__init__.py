"""The results that a gate stored."""
