"""The exact solver HiGHS: what it is asked, where it runs, and what its answers prove."""

from immunogap.planning.exact.certificate import DEFAULT_CHECK_SECONDS
from immunogap.planning.exact.process import ExactSolverFailed

__all__ = ["DEFAULT_CHECK_SECONDS", "ExactSolverFailed"]
