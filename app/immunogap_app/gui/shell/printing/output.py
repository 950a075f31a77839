"""Sends a plan's pages to a printer or a PDF file. Any thread may do that."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QBuffer, QDate, QLocale, QMarginsF, QRectF, Qt
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter
from PySide6.QtPrintSupport import QPrinter

from immunogap import ImmunoGapError
from immunogap.formats.files import write_atomically
from immunogap.formats.reports import PlanReport
from immunogap.language import tr
from immunogap_app.gui.shell.printing.page_layout import WIDTH, Page, PageLayout, TextStyle, font_of
from immunogap_app.gui.shell.printing.plan_pages import PlanPages
from immunogap_app.gui.widgets.waiting import stop_if_cancelled

MARGINS = QMarginsF(18, 16, 18, 12)  # millimetres

_FOOTER = 30
_SUMMARY_ROWS = (40, 32, 26, 21, 17, 14, 11, 8, 6, 4, 2, 1)


def write_pdf(path: Path, plan_report: PlanReport) -> None:
    """Write a plan's pages to a PDF file, on Letter paper in the US and on A4 elsewhere."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(plan_report.problem.name)
    writer.setCreator("ImmunoGAP")
    is_american = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    sizes = QPageSize.PageSizeId
    writer.setPageSize(QPageSize(sizes.Letter if is_american else sizes.A4))
    writer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
    paint_pages(writer, plan_report)
    write_atomically(path, bytes(buffer.data().data()))


def paint_pages(device: QPagedPaintDevice, plan_report: PlanReport) -> None:
    """Lay the pages out at one width, and paint them scaled to the device's paper."""
    scale, name = device.width() / WIDTH, plan_report.problem.name
    height = device.height() / scale - _FOOTER
    layout, painter = PageLayout(height), QPainter()
    pages = list(_titled_pages(PlanPages(plan_report), layout))
    numbers = _printing_order(device, len(pages))
    if not numbers:
        raise ImmunoGapError(tr("The plan has only {count} pages.", count=len(pages)))
    if not painter.begin(device):
        raise ImmunoGapError(tr("The printer could not be started."))
    try:
        painter.scale(scale, scale)
        for sheet, number in enumerate(numbers):
            stop_if_cancelled()
            if sheet:
                device.newPage()
            title, page = pages[number - 1]
            layout.paint(painter, page)
            place = tr("Page {number} of {count}", number=number, count=len(pages))
            _paint_footer(painter, height, f"{title} · {name}" if name else title, place)
    except BaseException:
        if isinstance(device, QPrinter):
            device.abort()  # otherwise the pages so far would be printed
        raise
    finally:
        painter.end()


def _titled_pages(content: PlanPages, layout: PageLayout) -> Iterator[tuple[str, Page]]:
    for most_rows in _SUMMARY_ROWS:
        summary = list(layout.pages(content.summary(most_rows)))
        if len(summary) == 1:
            break
    yield from ((tr("Summary"), page) for page in summary)
    for title, rows in content.sections():
        for page in layout.pages(rows):
            stop_if_cancelled()
            yield title, page


def _printing_order(device: QPagedPaintDevice, count: int) -> list[int]:
    """Return the pages to print. Qt asks for a range, an order and copies, but applies none."""
    ranges = device.pageRanges()
    numbers = [n for n in range(1, count + 1) if ranges.isEmpty() or ranges.contains(n)]
    if not isinstance(device, QPrinter):
        return numbers
    if device.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        numbers.reverse()
    copies = 1 if device.supportsMultipleCopies() else device.copyCount()
    if device.collateCopies():
        return numbers * copies
    return [number for number in numbers for _ in range(copies)]


def _paint_footer(painter: QPainter, top: float, title: str, place: str) -> None:
    area, sides = QRectF(0, top, WIDTH, _FOOTER), Qt.AlignmentFlag
    painter.setFont(font_of(TextStyle(pixels=10)))
    painter.setPen(Qt.GlobalColor.darkGray)
    title = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, WIDTH * 2 // 3)
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    painter.drawText(area, sides.AlignBottom | sides.AlignLeft, " ".join(title.split()))
    painter.drawText(area, sides.AlignBottom | sides.AlignRight, f"{today} · {place}")
