"""Chooses the plans on offer: the best, a fallback for each disruption, and others far apart.

Start at memory_cells.py. disruptions.py numbers what may go wrong, and spacing.py moves a fallback
away from plans that it is too like.
"""
