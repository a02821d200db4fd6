"""What a user asks for, from input to result."""
