"""Answers one question at a time about the plan in use, bit by bit, in the background."""

import threading
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from immunogap import InputError
from immunogap.planning.nearby import prepare
from immunogap_app.gui.state.jobs.background import Background, Report

Query = Callable[[threading.Event], Iterable[Any]]


class AnswerStream(QObject):
    """Collects the answers to the last question as they come, and forgets those to any other."""

    changed = Signal()

    def __init__(self, parent: QObject, report: Report) -> None:
        super().__init__(parent)
        self.asker: object = None
        """The panel that asked the present question, if there is one."""
        self.answers: list[Any] = []
        self.refusal = ""
        """The reason that the question has no answer, if the plan or its locks are the cause."""
        self.job = Background(self, report)
        self.job.failed.connect(self.changed)
        self._cancel = threading.Event()

    @property
    def busy(self) -> bool:
        """True while more answers may come."""
        return self.job.busy

    def ask(self, asker: object, query: Query) -> None:
        """Start on a question, in place of the one under way."""
        self._forget()
        self.asker = asker
        cancel = self._cancel = threading.Event()

        def answers() -> Iterator[Any]:  # a generator keeps the whole question off this thread
            prepare()
            yield from query(cancel)

        self._fetch(answers())
        self.changed.emit()

    def drop(self) -> None:
        """Give up the question, and forget its answers."""
        self._forget()
        self.changed.emit()

    def _forget(self) -> None:
        self._cancel.set()
        self.job.drop()
        self.asker, self.answers, self.refusal = None, [], ""

    def _fetch(self, answers: Iterator[Any]) -> None:
        def fetch() -> Any:
            try:
                return next(answers, None)
            except InputError as error:
                return error

        self.job.start(fetch, partial(self._take, answers))

    def _take(self, answers: Iterator[Any], answer: Any) -> None:
        if isinstance(answer, InputError):
            self.refusal = str(answer)
        elif answer is not None:
            self.answers.append(answer)
            self._fetch(answers)
        self.changed.emit()
