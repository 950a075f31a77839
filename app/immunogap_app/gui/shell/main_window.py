"""The shell that holds the panels and views."""

import gc
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QSplitter, QVBoxLayout, QWidget

from immunogap.language import tr
from immunogap_app.gui.learn.search.parameters_panel import ParametersPanel
from immunogap_app.gui.plan.importing.library_panel import LibraryPanel
from immunogap_app.gui.shell.controls.commands import Commands
from immunogap_app.gui.shell.controls.menus import Menus
from immunogap_app.gui.shell.controls.toolbar import RunToolbar
from immunogap_app.gui.shell.incident import show_incident
from immunogap_app.gui.shell.keeping import keep_work
from immunogap_app.gui.shell.layout.folding import Fold, share_width
from immunogap_app.gui.shell.layout.splitters import remember_splitters, restore_splitters
from immunogap_app.gui.shell.main_view import MainView
from immunogap_app.gui.shell.status_bar import StatusBar
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import fill_box
from immunogap_app.gui.widgets.fitting import Scrolled, bound_minimum, resize_within_screen
from immunogap_app.gui.widgets.messages import show_message


class MainWindow(QMainWindow):
    """Lays out the panels, menus and bars for a workspace, and guards its work on closing."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.commands = Commands(self, workspace)
        self.toolbar = RunToolbar(workspace, self.commands)
        library_actions = [self.commands.add_folder, self.commands.get_orlib]
        self.library_panel = LibraryPanel(workspace, library_actions)
        self.parameters = ParametersPanel(workspace)
        self.main_view = MainView(workspace, self.commands.exporter)
        self.status = StatusBar(workspace, self.commands.bring_back)

        side, panels = QWidget(), (self.library_panel, self.parameters)
        fill_box(QVBoxLayout(side), *panels, growing=self.library_panel, margins=(0, 6, 2, 2))
        scrolled = Scrolled(side, sideways=False)
        self.side_fold = Fold(
            scrolled, workspace.settings, tr("Problems and parameters"), "F4", on_left=True
        )
        body = QSplitter(Qt.Orientation.Horizontal)
        body.setObjectName("body")
        body.addWidget(scrolled)
        body.addWidget(self.main_view)
        body.setStretchFactor(1, 1)
        for place in range(body.count()):
            body.setCollapsible(place, False)
        body.setSizes([260, 1100])
        self.setCentralWidget(middle := QWidget())
        fill_box(QHBoxLayout(middle), self.side_fold, body, self.main_view.plan_fold, spacing=0)
        self.addToolBar(self.toolbar)
        menus = Menus(workspace, self.commands, self.toolbar, self.main_view, self.side_fold)
        self.setMenuBar(menus)
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

        workspace.failed.connect(self._show_failure, Qt.ConnectionType.QueuedConnection)
        workspace.went_wrong.connect(self._show_incident, Qt.ConnectionType.QueuedConnection)
        workspace.store.watch(self._retitle, "problem", "run_file")
        self._retitle()
        for fold in (self.side_fold, self.main_view.plan_fold):
            fold.chosen.connect(self._share_width)
        workspace.theme.text_size.changed.connect(self._follow_text_size)
        self.setMinimumSize(1, 1)  # now `bound_minimum` sets the minimum, and the layout does not
        self._restore_layout()
        gc.freeze()  # all this lasts, and each full collection over it would stall the window

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Show):
            bound_minimum(self)
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        for folder in filter(Path.is_dir, paths):
            self.workspace.library.add_folder(folder)
        if file := next(filter(Path.is_file, paths), None):
            self.workspace.library.open(file)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self.workspace.is_closed or self._may_close()):
            event.ignore()
            return
        self.workspace.close()
        self.remember_layout()
        event.accept()

    def remember_layout(self) -> None:
        """Keep the window's geometry and its splitters' places in the settings."""
        settings = self.workspace.settings
        settings.setValue("layout/geometry", self.saveGeometry())
        remember_splitters(self, settings)

    def _may_close(self) -> bool:
        workspace, commands = self.workspace, self.commands
        return (
            commands.editors.close_all()
            and workspace.library.confirm_leaving()
            and keep_work(self, workspace, commands.exporter)
        )

    def _restore_layout(self) -> None:
        settings = self.workspace.settings
        geometry = settings.value("layout/geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            resize_within_screen(self, 1440, 880)
        restore_splitters(self, settings)

    def _follow_text_size(self) -> None:
        """Share the width again, and paint only after the layout's several rounds have settled."""
        self.setUpdatesEnabled(False)
        self._share_width()
        QTimer.singleShot(0, self, lambda: self.setUpdatesEnabled(True))

    def _share_width(self) -> None:
        width = self.width() / self.workspace.theme.text_size.scale
        share_width([self.main_view.plan_fold, self.side_fold], width)

    def _show_failure(self, message: str) -> None:
        show_message(self, message)

    def _show_incident(self, error: BaseException) -> None:
        show_incident(self, error)

    def _retitle(self) -> None:
        file, problem = self.workspace.document.run_file, self.workspace.document.problem
        title = f"{problem.name} – ImmunoGAP"
        self.setWindowTitle(f"{file.name} – {title}" if file else title)
