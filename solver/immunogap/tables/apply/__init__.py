"""The second step in reading a table: builds the problem that a mapping describes."""
