"""Runs before entry.py. pyqtgraph imports Qt's OpenGL modules, 10 MB that our plots never use."""

import sys
from types import ModuleType

for name in ("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"):
    sys.modules[name] = ModuleType(name)
# pyqtgraph derives classes from it, and asks whether a widget is one.
sys.modules["PySide6.QtOpenGLWidgets"].QOpenGLWidget = type("QOpenGLWidget", (), {})
