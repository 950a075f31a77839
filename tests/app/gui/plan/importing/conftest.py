import pytest

from immunogap.tables.sheet import Area
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog


class Importer:
    """Works the import assistant that is on show."""

    def __init__(self, user):
        self.user, self.dialog = user, user.dialog(AssistantDialog)
        self.wait()

    can_open = property(lambda self: self.dialog.open_button.isEnabled())
    says = property(lambda self: "\n".join(line.sentence for line in self.dialog.summary.lines))

    def wait(self):
        assistant = self.dialog.assistant
        self.user.wait(lambda: not (assistant.reading.busy or assistant.filing.busy))

    def select(self, cells, sheet=""):
        self.dialog.sheet.select(Area.parse(sheet, cells))

    def do(self, action):
        action.trigger()
        self.wait()

    def click(self, button):
        self.user.click(button)
        self.wait()

    def mark(self, cells, role):
        self.select(cells)
        self.do(self.dialog.role_bar.roles[role])

    def type(self, field, text):
        field.selectAll()
        self.user.qtbot.keyClicks(field, text or "\b")
        self.wait()

    def choose(self, words):
        self.user.click(next(b for b in self.dialog.summary.choices if words in b.text()))
        self.wait()

    def open(self):
        assert self.can_open, self.says
        self.user.click(self.dialog.open_button)
        self.user.wait_for_loading()
        return self.user.document.problem


@pytest.fixture
def assistant_of():
    return Importer


@pytest.fixture
def table(tmp_path):
    def write(text, name="week.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write
