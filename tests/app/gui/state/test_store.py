from dataclasses import dataclass

import shiboken6
from PySide6.QtCore import QObject

from immunogap_app.gui.state.store import Store


@dataclass(frozen=True)
class Pair:
    left: str = ""
    right: str = ""


def test_steps_are_undone_and_redone_up_to_the_limit(qapp):
    store = Store(Pair(), most_steps=2)
    for letter in "abc":
        store.do(letter.upper, Pair(letter))
    store.do(str, store.value)
    for _ in range(3):
        store.undo()
    assert (store.value, store.step_to_undo, store.step_to_redo.title()) == (Pair("a"), None, "B")
    store.redo()
    assert store.value == Pair("b")


def test_a_change_made_by_a_listener_is_heard_after_the_one_that_led_to_it(qapp):
    store, heard = Store(Pair(), 1), []
    store.changed.connect(lambda _, new: new.right or store.update(Pair(new.left, "b")))
    store.changed.connect(lambda old, new: heard.append((old, new)))
    store.update(Pair("a"))
    assert heard == [(Pair(), Pair("a")), (Pair("a"), Pair("a", "b"))]


def test_a_view_hears_only_of_its_fields_and_only_while_it_exists(qapp):
    store, drawn = Store(Pair(), 1), []

    class View(QObject):
        def draw(self):
            drawn.append(store.value.left)

    view = View()
    store.watch(view.draw, "left")
    store.update(Pair("a"))
    store.update(Pair("a", "b"))
    shiboken6.delete(view)
    store.update(Pair("c"))
    assert drawn == ["a"]
