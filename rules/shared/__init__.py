"""Rules that several codes have in common, one file a subject."""
