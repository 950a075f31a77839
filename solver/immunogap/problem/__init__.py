"""The problem, its plans and how they are checked."""
