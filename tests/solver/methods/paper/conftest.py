import numpy as np
import pytest

from immunogap.methods.compiled.streams import new_stream
from immunogap.methods.paper.antigen import build_antigen
from immunogap.model.scaling import scale


@pytest.fixture(autouse=True)
def wrapping_arithmetic():
    """Called from Python, an operator runs as plain Python, where numpy warns as streams wrap."""
    with np.errstate(over="ignore"):
        yield


@pytest.fixture
def antigen(tiny):
    return build_antigen(scale(tiny))


@pytest.fixture
def stream():
    return new_stream()
