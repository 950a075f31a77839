"""Ways to get a problem: the library of files, and the generator."""
