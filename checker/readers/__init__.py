"""Files to plain data. Nothing below this layer touches the disk."""
