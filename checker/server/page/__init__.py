"""The web page: its files, and the plain data that it asks for. None of this is a public interface."""
