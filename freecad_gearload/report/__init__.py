"""Analysis to text, JSON and HTML."""
