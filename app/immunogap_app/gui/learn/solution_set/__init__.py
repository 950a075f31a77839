"""The tab that draws the whole set of solutions."""
