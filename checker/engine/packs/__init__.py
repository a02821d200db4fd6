"""Rule packs: as they are written, and as they are compiled for one absorber type."""
