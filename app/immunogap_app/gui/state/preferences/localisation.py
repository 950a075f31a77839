"""The window's language."""

from functools import partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from immunogap.language import install_translator
from immunogap.locations import resources_folder

CONTEXT = "ImmunoGAP"
LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)"}

_installed: list[QTranslator] = []


def chosen_language(settings: QSettings) -> str:
    """Return the language that the user chose, or else the system's."""
    chosen = str(settings.value("language", ""))
    if chosen in LANGUAGES:
        return chosen
    preferred = next(iter(QLocale.system().uiLanguages()), "")
    return "pt_BR" if preferred.startswith("pt") else "en"


def use_language(language: str) -> None:
    """Set the language of widgets made hereafter, of Qt's dialogs and of the library's messages."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    for name, folder in (
        (f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        (language, str(resources_folder() / "translations")),
    ):
        translator = QTranslator()
        if language != "en" and translator.load(name, folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
    locale = QLocale(language)
    QLocale.setDefault(locale)
    translate = partial(QCoreApplication.translate, CONTEXT)
    install_translator(translate, decimal_comma=locale.decimalPoint() == ",")
