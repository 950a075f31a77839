"""The paper's Table 2, which gives q, with the column in use marked."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from immunogap.language import tr
from immunogap_app.gui.state.preferences.theme import Theme

Rows = tuple[tuple[int, int], ...]
"""Pairs of a least share of the best affinity, in per cent, and q. The last takes all the rest."""


class MutationTable(QLabel):
    """Shows how many tasks a mutation moves, for each share of the best affinity."""

    def __init__(self, theme: Theme) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._theme = theme
        self.rows: Rows = ()
        self.in_use: int | None = None
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._write()
        theme.changed.connect(self._write)

    def show_share(self, share: int | None) -> None:
        """Mark the column that applies to this share, or with None no column."""
        reached = [share is not None and share >= least for least, _ in self.rows]
        self.in_use = reached.index(True) if any(reached) else None
        self._write()

    def _write(self) -> None:
        """Write the table on its side, which leaves the height to the clones."""
        shares = counts = ""
        for place, (least, tasks) in enumerate(self.rows):
            share = f"≥{least}%" if least else f"&lt;{self.rows[place - 1][0]}%"
            lit = f"background:{self._theme.colours.accent}; color:white; font-weight:bold"
            cell = f'<td align="center" style="{lit if place == self.in_use else ""}">'
            shares += f"{cell}{share}</td>"
            counts += f"{cell}q&nbsp;=&nbsp;{tasks}</td>"
        title = html.escape(tr("Table 2: the share of the best affinity sets how many tasks move."))
        table = f'<table width="100%" cellspacing="0"><tr>{shares}</tr><tr>{counts}</tr></table>'
        self.setText(title + table if self.rows else "")
