"""What a workflow found, as plain values that writers show."""
