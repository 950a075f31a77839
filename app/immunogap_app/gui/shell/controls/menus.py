"""The menu bar."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from immunogap.language import tr
from immunogap_app.gui.shell.controls.commands import Commands
from immunogap_app.gui.shell.controls.toolbar import RunToolbar
from immunogap_app.gui.shell.layout.folding import Fold
from immunogap_app.gui.shell.main_view import MainView
from immunogap_app.gui.state.preferences.localisation import LANGUAGES, chosen_language
from immunogap_app.gui.state.storage.kept_work import title_of
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.pictures.saving import Picture


class Menus(QMenuBar):
    """Arranges the actions in menus. The lists of files and pictures are filled as they open."""

    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        toolbar: RunToolbar,
        view: MainView,
        side: Fold,
    ) -> None:
        super().__init__()
        self._workspace, self._commands = workspace, commands
        self._add_file_menu(view)
        self.addMenu(tr("&Edit")).addActions([view.history.undo, view.history.redo])
        run = self.addMenu(tr("&Run"))
        run.addActions([commands.run, commands.step, commands.stop, commands.reset])
        _add_section(
            run, commands.until_improvement, commands.until_injection, commands.until_generation
        )
        _add_section(run, toolbar.faster, toolbar.slower)
        _add_section(run, commands.methods.new, commands.methods.open)
        _add_section(run, commands.check, commands.forget_runs)
        self._add_view_menu(view, side)
        self.addMenu(tr("&Help")).addActions([commands.manual, commands.about])

    def _add_view_menu(self, view: MainView, side: Fold) -> None:
        workspace, looks = self._workspace, self.addMenu(tr("&View"))
        for places in view.groups.places.values():
            for place in places:
                show, title = partial(view.tabs.setCurrentIndex, place), view.tabs.tabText(place)
                looks.addAction(make_action(looks, title, show, f"Ctrl+{place + 1}"))
            looks.addSeparator()
        looks.addActions([side.action, view.plan_fold.action])
        looks.addActions(view.plan_panel.zoom_actions)
        looks.addSeparator()
        self._add_text_sizes(looks.addMenu(tr("Te&xt size")))
        themes = {"system": tr("As the &system"), "light": tr("&Light"), "dark": tr("&Dark")}
        theme = workspace.theme
        _add_choices(looks.addMenu(tr("&Theme")), themes, theme.choice, theme.choose)
        language = chosen_language(workspace.settings)
        _add_choices(looks.addMenu(tr("&Language")), LANGUAGES, language, workspace.choose_language)

    def _add_text_sizes(self, menu: QMenu) -> None:
        size = self._workspace.theme.text_size
        larger = make_action(menu, tr("&Larger"), partial(size.shift, 1))
        # On most keyboards the plus needs Shift, and people leave that out.
        larger.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        menu.addAction(larger)
        menu.addAction(make_action(menu, tr("&Smaller"), partial(size.shift, -1), "Ctrl+-"))
        menu.addAction(make_action(menu, tr("&Usual size"), size.reset, "Ctrl+0"))

    def _add_file_menu(self, view: MainView) -> None:
        commands, exporter = self._commands, self._commands.exporter
        file = self.addMenu(tr("&File"))
        file.addActions([commands.new, commands.open, commands.open_plan])
        self._recent = file.addMenu(tr("Open &recent"))
        importing = commands.importing
        file.addActions([importing.from_file, importing.paste, importing.review])
        file.addAction(commands.bring_back)
        self.earlier = file.addMenu(tr("Ear&lier runs"))
        file.addActions([commands.add_folder, commands.get_orlib])
        _add_section(
            file, commands.edit, commands.save_problem, commands.run_notes, commands.save_run
        )
        _add_section(file, commands.export_plans, commands.export_report, commands.export_pdf)
        file.addActions([commands.export_history, commands.export_distances])
        pictures = file.addMenu(tr("Export &picture"))
        pictures.aboutToShow.connect(partial(self._list_pictures, pictures, view))
        self._comma = file.addAction(tr("CSV for &Brazilian Excel"))
        self._comma.setCheckable(True)
        self._comma.triggered.connect(exporter.set_decimal_comma)
        _add_section(file, commands.print_plan)
        _add_section(file, commands.quit)
        file.aboutToShow.connect(self._refresh_file_menu)

    def _list_pictures(self, menu: QMenu, view: MainView) -> None:
        """Fill the menu only as it opens, since the pictures are on pages that are built late."""

        def export(picture: Picture, name: str) -> None:
            view.reveal(picture)
            self._commands.exporter.export_picture(picture, name)

        menu.clear()
        for name, picture in view.pictures().items():
            menu.addAction(make_action(menu, f"{name}…", partial(export, picture, name)))

    def _refresh_file_menu(self) -> None:
        library = self._workspace.library
        self._comma.setChecked(self._commands.exporter.decimal_comma)
        self._recent.clear()
        self._recent.setEnabled(bool(library.recent_files))
        for path in library.recent_files:
            _add_entry(self._recent, str(path), partial(library.open, path))
        self._list_earlier_runs()

    def _list_earlier_runs(self) -> None:
        workspace, earlier_runs, menu = self._workspace, self._workspace.earlier_runs, self.earlier
        menu.clear()
        for work in earlier_runs.works:
            _add_entry(menu, work.title, partial(workspace.bring_back, work))
        listed = earlier_runs.kept.listed()
        if listed and earlier_runs.works:
            menu.addSeparator()
        for path in listed:
            _add_entry(menu, title_of(path), partial(workspace.library.reopen, [path]))
        if len(listed) < len(earlier_runs.kept.files()):
            menu.addAction(self._commands.open_kept)
        menu.setEnabled(not menu.isEmpty())


def _add_section(menu: QMenu, *actions: QAction) -> None:
    menu.addSeparator()
    menu.addActions(actions)


def _add_entry(menu: QMenu, text: str, slot: Callable[[], object]) -> None:
    """Add an action whose text is the user's own, in which an ampersand marks no shortcut."""
    menu.addAction(make_action(menu, text.replace("&", "&&"), slot))


def _add_choices(
    menu: QMenu, labels: dict[str, str], current: str, choose: Callable[[str], None]
) -> None:
    group = QActionGroup(menu)
    for choice, label in labels.items():
        action = make_action(group, label, partial(choose, choice))
        action.setCheckable(True)
        action.setChecked(choice == current)
        menu.addAction(action)
