"""Brings the Portuguese catalogue in line with the source, and compiles it.

Run it after changing a text, fill in the empty translations (Qt Linguist opens the file), and run
it again.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from immunogap_app.gui.state.preferences.localisation import CONTEXT

ROOT = Path(__file__).parent.parent
CATALOGUE = ROOT / "resources" / "translations" / "pt_BR.ts"


def source_texts() -> set[str]:
    texts = set()
    for path in [*(ROOT / "solver").rglob("*.py"), *(ROOT / "app").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_later"):
                if not isinstance(node.args[0], ast.Constant):
                    raise SystemExit(f"{path}:{node.lineno}: tr needs a literal text")
                texts.add(node.args[0].value)
    return texts


def read_catalogue() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def write_catalogue(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="pt_BR")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in sorted(translations.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translation else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation
    ElementTree.indent(root)
    ElementTree.ElementTree(root).write(CATALOGUE, encoding="utf-8", xml_declaration=True)


if __name__ == "__main__":
    known = read_catalogue()
    updated = {text: known.get(text, "") for text in source_texts()}
    write_catalogue(updated)
    subprocess.check_call(
        [Path(sys.executable).with_name("pyside6-lrelease"), "-silent", CATALOGUE]
    )
    print(f"{sum(not text for text in updated.values())} of {len(updated)} texts are untranslated.")
