"""Check a document that was issued."""
