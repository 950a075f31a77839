"""A wrapped sentence with links after it. The sentence is never read as markup."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLayout

from immunogap_app.gui.widgets.messages import ignore_width

Links = dict[str, Callable[[], object]]


class LinkedText(QLabel):
    """A label whose links each call a function. `links` maps their titles to those functions."""

    def __init__(self, sentence: str, links: Links | None = None) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.sentence, self.links = sentence, links or {}
        anchors = [
            f'<a href="{place}" style="white-space:pre">{html.escape(title)}</a>'
            for place, title in enumerate(self.links)
        ]
        parts = [html.escape(capitalised(sentence)), *anchors] if sentence else anchors
        self.setText(" &nbsp;".join(parts))
        if links:
            self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        ignore_width(self)
        self.linkActivated.connect(self._follow)

    def _follow(self, place: str) -> None:
        list(self.links.values())[int(place)]()


def capitalised(text: str) -> str:
    """Return the text with a capital first letter, and the rest as it is."""
    return text[:1].upper() + text[1:]


def empty(layout: QLayout) -> None:
    """Take every item out of a layout, and delete its widgets."""
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
