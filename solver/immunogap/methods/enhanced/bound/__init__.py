"""Prices and bounds from the linear relaxation, which guide both the mutations and the proof.

Start at landscape.py. prices.py finds the prices, and knapsack.py packs one agent.
"""
