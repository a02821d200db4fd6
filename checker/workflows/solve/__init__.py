"""Find the values of one field with which a design passes."""
