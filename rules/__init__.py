"""The installed rule packs, and the schema that every pack satisfies."""
