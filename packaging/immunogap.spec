# Run by build.py, which draws the icon first.
import ast
import re
import runpy
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller import isolated
from PyInstaller.utils.hooks import copy_metadata

from immunogap.methods.registry import METHODS, OWN_IMPLEMENTATION

root = Path(SPECPATH).parent
icon = str(root / "build" / ("icon.icns" if sys.platform == "darwin" else "icon.ico"))

UNUSED_MODULES = """
    dask distributed tornado ortools pandas matplotlib PIL IPython jinja2 yaml rich pygments
    pytest hypothesis mypy setuptools pkg_resources tkinter sqlite3 readline openpyxl
    PySide6.QtNetwork PySide6.QtQml PySide6.QtQuick PySide6.QtDBus PySide6.QtTest PySide6.QtUiTools
    PySide6.QtOpenGL PySide6.QtOpenGLWidgets
    pyqtgraph.opengl pyqtgraph.examples pyqtgraph.jupyter pydoc_data numba.np.ufunc.tbbpool
    numba.np.ufunc.omppool scipy.io._fast_matrix_market._fmm_core psutil
""".split()
# The plug-ins that Qt's hooks add for what is never used, and other languages' translations.
UNUSED_FILES = re.compile(
    r"plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/"
    r"|platforms/libq(eglfs|linuxfb|minimal|vkkhrdisplay|vnc)|platformthemes/libqgtk3"
    r"|imageformats/(lib)?q(?!svg)|virtualkeyboard|Qt6(Pdf|Qml|Quick|Virtual|EglFS)|opengl32sw|wayland-graphics"
    r"|translations/qt(?!base_pt_BR)|pyqtgraph/(examples|icons/peegee)"
    # Printing uses the machine's own CUPS, which knows its printers; without it, only to a file.
    r"|libcups\.so"
    # The machine's libGL needs its own libX11, so there is one.
    r"|libX11\.so"
    # Only the version is wanted; the rest of the record names the build machine's paths.
    r"|immunogap-[^/]*dist-info/(?!METADATA)"
)


def scipy_imports():
    """Our statements that import from SciPy."""
    for path in (*root.glob("solver/**/*.py"), *root.glob("app/**/*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom) and "scipy" in ast.unparse(node):
                yield ast.unparse(node)


@isolated.decorate
def scipy_packages_not_loaded_by(statements):
    """PyInstaller would follow SciPy's optional imports into nearly all of it.

    Which packages load which others differs between its releases, so they are asked, not listed.
    """
    import pkgutil
    import sys

    import scipy

    def not_loaded(package):
        for _, name, is_package in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
            if is_package and "._" not in name:
                yield from not_loaded(sys.modules[name]) if name in sys.modules else [name]

    exec("\n".join(statements), {})
    return list(not_loaded(scipy))


unused_scipy = scipy_packages_not_loaded_by(list(scipy_imports()))

analysis = Analysis(
    [str(root / "packaging" / "entry.py")],
    pathex=[str(root / "solver"), str(root / "app")],
    datas=[
        (str(root / "instances"), "immunogap_data/instances"),
        (str(root / "resources"), "immunogap_data/resources"),
        *((str(path), f"immunogap_data/instances/added/{path.name}") for path in root.glob("build/added/*")),
        *copy_metadata("immunogap"),
    ],
    hiddenimports=[
        implementation.partition(":")[0]
        for implementation in (OWN_IMPLEMENTATION, *(entry.implementation for entry in METHODS.values()))
    ],
    excludes=UNUSED_MODULES + unused_scipy,
    runtime_hooks=[str(root / "packaging" / "without_opengl.py")],
    # The kernels' cache is named after their source.
    module_collection_mode={"immunogap": "pyz+py"},
)
binaries, datas = (
    [entry for entry in entries if not UNUSED_FILES.search(Path(entry[0]).as_posix())]
    for entries in (analysis.binaries, analysis.datas)
)
is_foreign_icu = runpy.run_path(str(root / "packaging" / "icu.py"))["is_foreign_icu"]
binaries = [entry for entry in binaries if not is_foreign_icu(entry[1])]
if "scipy.linalg" in unused_scipy:  # on Windows, SciPy's BLAS is collected even if nothing links to it
    binaries = [entry for entry in binaries if not re.match(r"scipy\.libs.*openblas", entry[0])]
code = PYZ(analysis.pure)


def executable(name, console):
    chosen_icon = None if sys.platform == "linux" else icon
    # An own method replays only if sets keep their order, and a build ignores PYTHONHASHSEED.
    options = [("hash_seed=0", None, "OPTION")]
    return EXE(code, analysis.scripts, options, exclude_binaries=True, name=name, console=console, icon=chosen_icon)


executables = [executable("immunogap", console=sys.platform != "darwin")]
if sys.platform == "win32":
    executables.append(executable("immunogap-window", console=False))
folder = COLLECT(*executables, binaries, datas, name="immunogap")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="ImmunoGAP.app",
        icon=icon,
        bundle_identifier="org.immunogap.ImmunoGAP",
        version=version("immunogap"),
    )
