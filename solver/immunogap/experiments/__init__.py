"""Many runs: defining them, carrying them out, and comparing them.

Start at design/definition.py. running/ carries a design out, analysis/ summarises and tests its
runs, and presets/ holds two ready-made designs.
"""
