"""Templates and style sheets of the documents."""
