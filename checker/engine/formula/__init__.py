"""The language of the rules: parsed, checked for names and dimensions, and compiled."""
