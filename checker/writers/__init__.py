"""Results to text and documents, one module a format. Writers compute nothing."""
