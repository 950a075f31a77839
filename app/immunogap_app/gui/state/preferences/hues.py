"""More colours than a palette has, each as unlike all the earlier ones as can be."""

from functools import cache
from itertools import product

import numpy as np
from PySide6.QtGui import QColor

_LEVELS = range(40, 220, 25)  # short of the extremes, which glare
_VISIBILITY = np.array([2, 4, 3])  # how much the eye makes of a difference in red, green and blue
_LUMINANCE = np.array([0.3, 0.59, 0.11])
_LEAST_CONTRAST = 60


@cache
def extended(palette: tuple[str, ...], background: str, reserved: tuple[str, ...]) -> np.ndarray:
    """Return the palette and then some hundreds more, as rows of red, green, blue and alpha."""
    grid = np.array(list(product(_LEVELS, repeat=3)))
    grid = grid[np.abs((grid - _rgb(background)) @ _LUMINANCE) >= _LEAST_CONTRAST]
    chosen = [_rgb(name) for name in palette]
    taken = np.array([*chosen, *map(_rgb, (background, *reserved))])
    nearest = ((grid[:, None] - taken) ** 2 @ _VISIBILITY).min(axis=1)
    while nearest.any():
        chosen.append(grid[nearest.argmax()])
        nearest = np.minimum(nearest, (grid - chosen[-1]) ** 2 @ _VISIBILITY)
    return np.column_stack([chosen, np.full(len(chosen), 255)]).astype(np.uint8)


def _rgb(name: str) -> np.ndarray:
    return np.array(QColor(name).getRgb())[:3]
