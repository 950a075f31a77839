"""The enhanced method: clonal selection with an informed hypermutation.

Start at method.py. bound/ prices the limits, mutation/ matures one clone, proof/ raises the bound
until it meets the best plan, and solution_set/ chooses the plans on offer.
"""
