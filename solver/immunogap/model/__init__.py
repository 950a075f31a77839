"""TODO"""

from immunogap.model.scaling import scale

__all__ = ["scale"]
