"""Four classical metaheuristics to compare the immune methods with.

Start at method.py and search.py, which they share. Each of annealing.py, ants.py, genetic.py and
tabu.py then adds only its own generation.
"""
