"""The bound and the exact search, which run beside the clones.

Start at prover.py. It drives the search of tree.py, whose nodes are bounded by lagrangian.py and
narrowed by fixing.py. flow.py and exact_fit.py deal with two special shapes of problem.
"""
