"""Reports for a terminal, one module a finding."""
