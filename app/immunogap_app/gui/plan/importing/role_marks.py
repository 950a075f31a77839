"""How a role is marked: a colour, and a number for where colour is not enough."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from immunogap.language import tr
from immunogap.tables import SKIPPED, Role
from immunogap_app.gui.state.preferences.theme import Colours

COMMON = (Role.TASKS, Role.AGENTS, Role.COSTS, Role.WEIGHTS, Role.MOST)
_KEYED = (*COMMON, Role.LEAST, Role.PENALTIES, Role.TOTAL, Role.IGNORED)
ROLES = (*_KEYED, *(role for role in Role if role not in _KEYED))


def role_key(role: Role) -> str:
    return str(ROLES.index(role) + 1) if role in _KEYED else ""


def role_hint(role: Role) -> str:
    return {
        Role.TASKS: tr("What is handed out: orders, jobs, courses."),
        Role.AGENTS: tr("Who or what takes them: vans, machines, teachers."),
        Role.COSTS: tr("What each choice costs or earns. A blank cell forbids the pair."),
        Role.WEIGHTS: tr("How much of a capacity each task uses. With none, each task counts 1."),
        Role.MOST: tr("The most that each agent can take."),
    }.get(role, role.caption)


def role_colour(role: Role, colours: Colours) -> QColor:
    return colours.agent(-1 if role in SKIPPED else ROLES.index(role))


def draw_badge(painter: QPainter, box: QRect, role: Role, colours: Colours) -> None:
    colour, font = role_colour(role, colours), painter.font()
    font.setPixelSize(round(0.72 * box.height()))
    font.setBold(True)
    painter.fillRect(box, colour)
    painter.setFont(font)
    is_light = 0.3 * colour.redF() + 0.6 * colour.greenF() + 0.1 * colour.blueF() > 0.5
    painter.setPen(QColor("black" if is_light else "white"))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(ROLES.index(role) + 1))


def role_icon(role: Role, colours: Colours) -> QIcon:
    pixmap = QPixmap(32, 32)
    with QPainter(pixmap) as painter:
        draw_badge(painter, pixmap.rect(), role, colours)
    return QIcon(pixmap)
