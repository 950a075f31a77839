"""The problem as the solvers see it.

`lowering.py` restates every rule in a few simple terms. From those, `scaling.py` makes the kernels'
`Model` in whole numbers, and `program.py` makes the one integer program. The check of plans uses
none of this, so that it stays independent.
"""

from immunogap.model.scaling import scale

__all__ = ["scale"]
