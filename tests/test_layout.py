"""The rules of the source's layout that import-linter cannot state."""

import ast
import importlib
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
LIBRARY, APP = ROOT / "solver" / "immunogap", ROOT / "app" / "immunogap_app"
# It imports numba, so its package cannot export it without slowing every start.
IMPORTED_LATE = "immunogap.methods.paper.trace", "immunogap.methods.paper.maturation"


def nodes(folder, kind):
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, kind):
                yield path, node


def is_offered(module, name):
    package = importlib.import_module(module)
    if not hasattr(package, "__path__"):
        return module.count(".") == 1 or module in IMPORTED_LATE
    return name in package.__all__


def test_the_front_ends_import_only_what_a_package_exports():
    reached_into = [
        f"{path.name}: {node.module}.{alias.name}"
        for path, node in nodes(APP, ast.ImportFrom)
        if node.module.split(".")[0] == "immunogap"
        for alias in node.names
        if not is_offered(node.module, alias.name)
    ]
    assert reached_into == []


def test_no_two_classes_share_a_name():
    names = Counter(node.name for top in (LIBRARY, APP) for _, node in nodes(top, ast.ClassDef))
    assert [name for name, uses in names.items() if uses > 1] == []
