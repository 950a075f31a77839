"""What the name of an array means, as a MATLAB variable or a JSON key."""

import re

from immunogap.tables.mapping import Role
from immunogap.tables.vocabulary import Meaning, meaning_of

# The literature's letters: minimise c·x subject to a·x ≤ b, with r or w for a.
_LETTERS = {"c": Role.COSTS, **dict.fromkeys("arw", Role.WEIGHTS), "b": Role.MOST}


def meaning_of_name(name: str) -> Meaning:
    """Return the role that an array's name suggests: a letter such as “c”, or words in any case."""
    if role := _LETTERS.get(name.lower()):
        return Meaning(role, "min" if role is Role.COSTS else "", strict=True)
    return meaning_of(re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", name))
