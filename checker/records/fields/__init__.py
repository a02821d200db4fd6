"""The kinds of field: how each is read, stored, shown and described."""
