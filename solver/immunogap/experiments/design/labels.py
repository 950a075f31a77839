"""Names configurations for a reader: by what differs, in the words of the form."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from immunogap.errors import InputError
from immunogap.experiments.design.definition import Configuration
from immunogap.language import translated
from immunogap.methods.parameters import TIME_LIMIT, Parameter
from immunogap.methods.registry import METHODS, entry_of

_SETTING = re.compile(r" (\w+)=")


class _Parts(NamedTuple):
    head: str
    """The method, or the name that the user gave."""
    values: dict[str, Any]
    settings: dict[str, Parameter]


def readable_labels(
    labels: Sequence[str], configurations: Sequence[Configuration] = ()
) -> dict[str, str]:
    """Map stored labels to readable ones. Without configurations, settings come from labels."""
    designed = {each.label: each for each in configurations}
    parts = {label: _parts(label, designed.get(label)) for label in labels}
    everyone = list(parts.values())
    made = {label: _label(each, everyone) for label, each in parts.items()}
    # A label is also a key, so two must never become one.
    counts = Counter([*made.values(), *(label for label in labels if made[label] != label)])
    return {label: text if counts[text] == 1 else label for label, text in made.items()}


def stated_settings(label: str) -> dict[str, str]:
    """Return the text of each value that a stored label gives, by the setting's name."""
    _, *stated = _SETTING.split(label)
    return dict(zip(stated[::2], stated[1::2], strict=True))


def _parts(label: str, configuration: Configuration | None) -> _Parts:
    head, words = _SETTING.split(label)[0], stated_settings(label)
    entry = entry_of(type(configuration.params)) if configuration else METHODS.get(head)
    if entry and words.keys() <= (settings := entry.settings).keys():
        if configuration is None:
            with suppress(InputError):
                values = {name: each.default for name, each in settings.items()}
                if TIME_LIMIT.name in words:
                    values["generations"] = None
                for name, word in words.items():
                    values[name] = None if word == "none" else settings[name].parse(word)
                    settings[name].check(values[name])
                return _Parts(head, values, settings)
        elif words or head.endswith(entry.name):
            values = vars(configuration.params) | {
                "generations": configuration.generation_limit,
                TIME_LIMIT.name: configuration.time_limit,
            }
            return _Parts(head, values, settings)
    return _Parts(label, {}, {})


def _label(own: _Parts, everyone: list[_Parts]) -> str:
    kin = [other for other in everyone if other.head == own.head]
    phrases = []
    for name, value in own.values.items():
        # Time is the one setting that means the same in every method.
        others = everyone if name == TIME_LIMIT.name else kin
        if value is not None and any(other.values.get(name, value) != value for other in others):
            phrase = replace(own.settings[name], short_label="").describe(value)
            phrases.append(f"{phrase} s" if own.settings[name].kind == "seconds" else phrase)
    if len(kin) < len(everyone) or not phrases:
        phrases.insert(0, translated(METHODS[own.head].title) if own.head in METHODS else own.head)
    return ", ".join(phrases)
