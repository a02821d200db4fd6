"""What a gate found, and what lets a failure through it."""
