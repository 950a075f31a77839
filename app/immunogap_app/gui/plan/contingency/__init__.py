"""The Contingency tab, which shows the fallback for each single disruption of a plan.

The table is kept and searched by `state.planning`, and only while the tab is on show.
"""
