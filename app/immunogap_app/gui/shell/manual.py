"""The offline manual."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextCursor, QTextImageFormat, QTextLength
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QWidget

from immunogap.language import tr
from immunogap.locations import resources_folder
from immunogap_app.gui.widgets.fields import fill_box
from immunogap_app.gui.widgets.fitting import resize_within_screen
from immunogap_app.gui.widgets.text_size import follow_font

PAGES = "manual.md", "methods.md", "planning.md", "experiments.md", "exercises.md", "answers.md"


class ManualDialog(QDialog):
    """Shows the manual's pages in one language, beside a list of them."""

    def __init__(self, parent: QWidget, language: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        resize_within_screen(self, 1110, 660)
        self._folder = resources_folder() / "manual" / language
        self.contents, self.browser = QListWidget(), QTextBrowser(openLinks=False)
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setSpacing(3)
        for page in PAGES:
            heading = (self._folder / page).read_text(encoding="utf-8").partition("\n")[0]
            self.contents.addItem(heading.removeprefix("# "))
        follow_font(
            self, lambda: self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 20)
        )
        self.browser.document().setDocumentMargin(18)
        self.browser.setSearchPaths([str(self._folder)])
        fill_box(QHBoxLayout(self), self.contents, self.browser)
        self.contents.currentRowChanged.connect(self._show_page)
        self.browser.anchorClicked.connect(
            lambda link: self.contents.setCurrentRow(PAGES.index(link.fileName()))
        )
        self.contents.setCurrentRow(0)

    def _show_page(self, row: int) -> None:
        self.browser.setSource(QUrl.fromLocalFile(str(self._folder / PAGES[row])))
        self._fit_pictures()

    def _fit_pictures(self) -> None:
        narrow, document = QTextImageFormat(), self.browser.document()
        narrow.setMaximumWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        found = QTextCursor(document)
        while not (found := document.find("\N{OBJECT REPLACEMENT CHARACTER}", found)).isNull():
            found.mergeCharFormat(narrow)
