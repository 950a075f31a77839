"""Where the shipped data and the user's own data live."""

import os
from importlib.resources import files
from pathlib import Path

import platformdirs

_APPLICATION = "immunogap"


def instances_folder() -> Path:
    return Path(str(files("immunogap_data") / "instances"))


def resources_folder() -> Path:
    return Path(str(files("immunogap_data") / "resources"))


def user_data_folder() -> Path:
    chosen = os.environ.get("IMMUNOGAP_DATA_DIR")
    return Path(chosen) if chosen else platformdirs.user_data_path(_APPLICATION, appauthor=False)


def user_cache_folder() -> Path:
    chosen = os.environ.get("IMMUNOGAP_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path(_APPLICATION, appauthor=False)


def orlib_folder() -> Path:
    return user_data_folder() / "orlib"
