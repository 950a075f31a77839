import threading
import weakref

from PySide6.QtCore import QObject


def test_no_other_thread_destroys_a_qt_object(user):
    destroyers, kept = [], []

    def work():
        kept.extend([] for _ in range(100_000))  # enough to set off Python's own collector

    litter = QObject()
    litter.cycle = litter
    weakref.finalize(litter, lambda: destroyers.append(threading.current_thread()))
    del litter
    worker = threading.Thread(target=work)
    worker.start()
    worker.join()
    user.wait(lambda: destroyers)
    assert destroyers == [threading.main_thread()]
