"""Memory operations that numba has no plain spelling for."""

import math
from collections.abc import Callable
from typing import Any, cast

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import DTypeLike, NDArray

SharedInt = NDArray[np.int64]
"""One number that threads share."""

_CACHE_LINE_BYTES = 128


def private_zeros(shape: int | tuple[int, ...], dtype: DTypeLike) -> NDArray[Any]:
    """Return zeros that share no cache line with another array, for one thread to write fast."""
    size = math.prod(shape) if isinstance(shape, tuple) else shape
    margin = _CACHE_LINE_BYTES // np.dtype(dtype).itemsize
    return np.zeros(size + 2 * margin, dtype)[margin:-margin].reshape(shape)


def _atomic_read(_typing: Any, shared: Any) -> Any:
    """Read a number that another thread writes; a plain read could be hoisted out of a loop."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        data = context.make_array(shared)(context, builder, arguments[0]).data
        return builder.load_atomic(data, "acquire", 8, typ=context.get_value_type(types.int64))

    return types.int64(shared), generate


def _read_modify_write(operation: str) -> Any:
    """Build an intrinsic that changes a shared number atomically and returns its old value."""

    def typed(_typing: Any, shared: Any, _value: Any) -> Any:
        def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            data = context.make_array(shared)(context, builder, arguments[0]).data
            return builder.atomic_rmw(operation, data, arguments[1], "acq_rel")

        return types.int64(shared, types.int64), generate

    return intrinsic(typed)


def _copy_into(_typing: Any, target: Any, source: Any) -> Any:
    """Copy a contiguous array to the start of another. Slice assignment may allocate."""
    if target.dtype != source.dtype or target.layout != "C" or source.layout != "C":
        return None

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        into = context.make_array(target)(context, builder, arguments[0])
        out_of = context.make_array(source)(context, builder, arguments[1])
        cgutils.raw_memmove(builder, into.data, out_of.data, out_of.nitems, out_of.itemsize)
        return context.get_dummy_value()

    return types.void(target, source), generate


atomic_read = intrinsic(_atomic_read)
atomic_add = _read_modify_write("add")
atomic_write = _read_modify_write("xchg")
copy_into = intrinsic(_copy_into)

# An index cast with this skips numba's test for a negative one. Use it for nothing but indexing:
# arithmetic that mixes it with a signed number gives a float.
index = cast(Callable[[Any], int], np.uint64)
# Widens a number read from an array of 32-bit indices, so that callees need only one version.
wide = cast(Callable[[Any], int], np.int64)
