"""The first step in reading a table: guesses a mapping from its layout and its words."""
