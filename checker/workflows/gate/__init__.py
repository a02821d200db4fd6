"""Judge many records, and say whether a release may go on."""
