"""Matures one clone, by freeing a region of its plan and reassigning it, again and again.

Start at maturation.py, the loop, and hypermutation.py, one step of it. region.py chooses what is
freed, beliefs.py or repacking.py reassigns it, and local_search.py repairs and polishes the result.
"""
