"""From the rows under a header to records."""
