"""What a heading says of the cells under it."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import takewhile

from immunogap.tables import words as w
from immunogap.tables.cells import singular, words_of
from immunogap.tables.mapping import OF_AGENTS, Role
from immunogap.tables.units import BY_SPELLING, PIECE, UNITS, dimension_of

NAMED_LIMIT = {
    "weight": Role.WEIGHTS,
    "most": Role.MOST,
    "least": Role.LEAST,
    "least if used": Role.LEAST_IF_USED,
}
"""A heading such as “most: volume” says exactly which limit it belongs to."""

SIGNS = {"<=": Role.MOST, "≤": Role.MOST, "=<": Role.MOST, ">=": Role.LEAST, "≥": Role.LEAST}
_BRACKETS = re.compile(r"\((.*?)\)|\[(.*?)\]")
_TOTAL_WORD = re.compile("|".join(sorted({*w.TOTAL, "média", "somatório"})), re.IGNORECASE)
_CORE = w.COST | w.PROFIT | w.WEIGHT | w.CAPACITY | w.PENALTY
_VALUE = w.LOW_IS_GOOD | w.HIGH_IS_GOOD | w.EITHER_IS_GOOD
_NOUNS = w.TASK_NOUNS | w.AGENT_NOUNS | w.EITHER_NOUNS
_GENERIC = (
    w.SCALES
    | w.MOST
    | w.LEAST
    | w.AMOUNT
    | w.FILLER
    | w.TOTAL
    | w.AGENT_NOUNS
    | w.CONDITION
    | w.IF_USED
).union(*w.QUANTITIES.values(), *w.PERIODS.values())
_KNOWN = (_GENERIC | _VALUE | _NOUNS | w.NAME | w.PLACES | w.FIXED | w.PENALTY | w.NEEDS).union(
    w.TOGETHER, w.APART, w.TIMETABLE, w.CHOICE, w.DERIVED, w.REMARKS
)


@dataclass(frozen=True)
class Meaning:
    role: Role | None = None
    sense: str = ""
    """Of costs: min, max, or empty where it could be either."""
    unit: str = ""
    dimension: str = ""
    subject: frozenset[str] = frozenset()
    """The words that tell one limit from another."""
    limit: str = ""
    counts: bool = False
    """It speaks of a number of tasks."""
    side: Role | None = None
    """Whether its first noun is more often a task or an agent."""
    literal: bool = False
    """That noun is “task” or “agent”."""
    heads_names: bool = False
    plural: bool = False
    strict: bool = False
    """Every word is known, so it is hardly somebody's name."""
    plain: bool = False
    """It is just one of the five main words, such as “cost”."""
    basis: frozenset[str] = frozenset()
    """A scale or a period, such as “thousands” or “per week”, which is never converted."""
    weighs: bool = False
    """It has the word “weight”."""
    total: bool = False
    derived: bool = False
    """Worked out from a plan, like “Used”."""
    remarks: bool = False
    timetable: bool = False
    per: str = ""
    """Of money: the unit, or else the word, that it is per."""

    @property
    def numbered(self) -> bool:
        return any(map(str.isdigit, self.subject))

    @property
    def names_a_kind(self) -> bool:
        """“Van” or “Order ID”, as opposed to “Van 3”."""
        return self.heads_names and self.strict and not self.numbered

    @property
    def is_heading(self) -> bool:
        """Of numbers; as opposed to a name, such as “Max Weber” or “Load 3”."""
        if self.per in UNITS or (self.subject and self.subject <= w.QUANTITY and self.strict):
            return True
        if self.role is None and not (self.derived or self.remarks or self.total):
            return self.names_a_kind and self.plural
        if self.role is Role.CHOICES or self.unit:  # “Segunda” is a day as well as an ordinal
            return self.role is not Role.CHOICES
        return self.strict and (not self.numbered or self.role in OF_AGENTS or self.weighs)


@lru_cache(maxsize=4096)
def meaning_of(heading: str, beside_max: bool = False) -> Meaning:
    """`beside_max` says that the same heading occurs with “max”, so that “min” is no unit."""
    start, _, name = heading.partition(": ")
    if start in NAMED_LIMIT and name:
        return Meaning(NAMED_LIMIT[start], limit=name, strict=True)
    if heading in SIGNS:
        return Meaning(SIGNS[heading], strict=True)
    text = heading.replace("³", "3").replace("iB", "ib")
    text = re.sub(r"(?i)(?<![:\w])(mm?|min):(ss?|sec|seg)\b", "min", text)
    outside = words_of(_BRACKETS.sub(" ", text))
    inside = words_of(" ".join("".join(found) for found in _BRACKETS.findall(text)))
    unit, spelt = _unit(outside, inside, beside_max)
    # A long aside explains the numbers, and its words are no guide.
    written = [word for word in outside + inside * (len(inside) <= 3) if word not in spelt]
    words = list(map(singular, written))
    every = set(map(singular, outside + inside))
    if every & w.LEAST and every & w.IF:  # whatever the condition's words are
        words = [*takewhile(lambda word: word not in w.IF, words), "if", "used"]
    main = {singular(word) for word in outside if word not in spelt}
    found = set(words)
    quantity = next((name for name, known in w.QUANTITIES.items() if found & known), "")
    dimension = dimension_of(unit) or quantity
    nouns = [word for word in words if word in _NOUNS]
    role = _role(words, dimension)
    per = _per(heading)
    if per in UNITS and role not in (Role.PENALTIES, Role.FIXED_COSTS):
        is_gain = bool(every & w.HIGH_IS_GOOD and not every & w.COST)
        sense = "max" if is_gain else "" if every & w.EITHER_IS_GOOD else "min"
        return Meaning(Role.COSTS, sense, strict=True, per=per)
    counted = found & (w.TASK_NOUNS | w.EITHER_NOUNS | w.PLACES)
    return Meaning(
        role=role,
        sense="max"
        if found & w.HIGH_IS_GOOD and not found & w.COST
        else "min"
        if found & w.LOW_IS_GOOD
        else "",
        unit=unit,
        dimension=dimension,
        subject=frozenset(
            found - _GENERIC - (counted if dimension or role is Role.WEIGHTS else set())
        ),
        counts=bool(counted) and not dimension and not found & w.AMOUNT,
        side=next((_side(noun) for noun in nouns if _side(noun)), None),
        literal=bool(nouns) and nouns[0] in w.TASK | w.AGENT,
        heads_names=role is None and bool(found & (_NOUNS | w.NAME)),
        plural=any(word.endswith("s") and singular(word) in _NOUNS - {word} for word in written),
        strict=bool(outside or unit)
        and all(word in _KNOWN or word.isdigit() for word in main)
        and bool(unit or found & _KNOWN - w.FILLER),
        plain=len(main) == 1 and main <= _CORE,
        basis=frozenset(every & w.SCALES).union(
            name for name, known in w.PERIODS.items() if every & known and dimension != "days"
        ),
        weighs=bool(found & {"weight", "peso"}),
        total=bool(found & w.TOTAL) and bool({*words[:1], *words[-1:]} & w.TOTAL),
        derived=role is None and bool(found & w.DERIVED),
        remarks=bool(found & w.REMARKS) and len(words) <= 5 and not found & _CORE,
        timetable=not w.TIMETABLE.isdisjoint(written) or {"day", "time"} <= set(outside),
        per=per if role in (Role.COSTS, Role.PENALTIES) else "",
    )


def _per(heading: str) -> str:
    """“Cost per hour”, “£/km”, “Hourly rate” and “Valor hora”; but not “Cost at £30 per hour”."""
    text = re.sub("[$£€]", " price ", heading[:200]).replace("³", "3")
    if re.search(r"[×*]|\s[x@]\s", text):  # it tells how a total was worked out
        return ""
    words = words_of(text.replace("/", " per "))
    money = [singular(word) in _VALUE | w.PAY for word in words]
    if not any(money) or w.TOTAL & set(words):
        return ""
    found = []
    for place, word in enumerate(words):
        before = words[max(place - 4, 0) : place]
        beside = any(money[max(place - 1, 0) : place + 2])
        # In “Cost / hours” the two are alternatives.
        unit = BY_SPELLING.get(word, "") if singular(word) == word or word == "hrs" else ""
        if before[-1:] and before[-1] in w.PER:
            if any(money[max(place - 5, 0) : place]) and not any(map(str.isdigit, before)):
                found.append(unit or (PIECE if word in w.UNIT else singular(word)))
        elif beside and word in w.UNIT:
            found.append(PIECE)
        elif beside and word in w.RATE_OF:
            found.append(w.RATE_OF[word])
        elif beside and len(words) == 2 and word in ("hora", "hour", "day") and "(" not in text:
            found.append(unit)
    return next((each for each in found if each in UNITS), next(iter(found), ""))


def is_total(name: str) -> bool:
    """Quick, since it is asked of every name."""
    return bool(_TOTAL_WORD.search(name)) and meaning_of(name).total


def explained_sense(title: str) -> str | None:
    """From a key such as “5 = best” or “higher is better”. Empty if it has a key that is not
    understood, and None if it has none."""
    for number, text in re.findall(r"(\d+)\s*(?:=|:|is|é|being)\s*([^\d,;)]+)", title):
        if (words := set(words_of(text))) & (w.BEST | {"most", "mais"}) and not words & w.NOT:
            return "min" if int(number) <= 1 else "max"
    words = set(words_of(title))
    if words & w.BEST and bool(words & w.HIGHER) != bool(words & w.LOWER):
        return "max" if words & w.HIGHER else "min"
    return "" if re.search(r"\d\s*=", title) or words & w.GRADE else None


def under_caption(caption: Meaning, heading: Meaning) -> Meaning:
    """Of the only numbers in a table: “Hours” on a sheet named Capacities are capacities."""
    if caption.role is None or heading.limit:
        return heading
    if heading.role is caption.role:
        plain = caption.plain and heading.plain
        merged = replace(
            heading,
            subject=heading.subject | caption.subject,
            plain=plain,
            sense=heading.sense or caption.sense,
            per=heading.per or caption.per,
        )
    elif heading.role is None or (caption.strict and heading.role in (Role.COSTS, Role.WEIGHTS)):
        subject = caption.subject | (heading.subject if heading.role is None else set())
        merged = replace(caption, subject=subject, counts=caption.counts or heading.counts)
    else:
        return heading
    return replace(
        merged, unit=heading.unit or caption.unit, dimension=heading.dimension or caption.dimension
    )


def _side(noun: str) -> Role | None:
    return Role.TASKS if noun in w.TASK_NOUNS else Role.AGENTS if noun in w.AGENT_NOUNS else None


def _unit(outside: list[str], inside: list[str], beside_max: bool) -> tuple[str, set[str]]:
    """The unit, and the words that spell it. A single letter counts only at the end."""
    words = outside + inside
    spelt = [
        word
        for word in (*inside[:3], *outside)
        if word in BY_SPELLING
        and word != "second"
        and (
            len(word) > 1
            or word in (*inside[:1], "%")
            or (words[1:] and word == words[-1] and singular(words[0]) in _GENERIC)
        )
    ]
    others = [word for word in spelt if word != "min"]
    if others or not spelt:
        return (BY_SPELLING[others[0]], set(others)) if others else ("", set())
    rest = set(map(singular, words)) - {"min"}
    timed = w.MOST | w.WEIGHT | w.QUANTITIES["time"] | {"in", "em"}
    is_unit = (
        words[0] != "min"
        and not beside_max
        and not rest & _NOUNS - w.AGENT_NOUNS - w.TASK
        and ("min" in inside or rest & timed)
    )
    if words.count("min") > 1:
        return "min", set()
    return ("min", {"min"}) if is_unit else ("", set())


def _role(words: list[str], dimension: str) -> Role | None:
    found = set(words)
    conditional = bool(found & w.IF_USED and found & w.CONDITION)
    value = bool(found & _VALUE)
    if found & w.PENALTY or (value and found & w.NOT):
        return Role.PENALTIES
    if (
        (found & w.FIXED and not dimension)
        or (found & w.FIXED and value)
        or (value and conditional)
    ):
        return Role.FIXED_COSTS
    if found & w.APART or (found & w.NOT and found & (w.WITH | w.TOGETHER)):
        return Role.APART
    if found & w.TOGETHER or (found & w.GOES and words[-1] in w.WITH):
        return Role.TOGETHER
    if found & w.CHOICE and not found & (w.COST | w.PROFIT):
        return Role.CHOICES
    if found & w.DERIVED and not conditional and not value:
        return None
    if value and (len(words) > 3 or not found & (w.MOST | w.LEAST)):
        is_rate = found & w.PER and dimension
        return None if is_rate else Role.COSTS
    if found & w.LEAST:
        return Role.LEAST_IF_USED if conditional else Role.LEAST
    if found & w.NEEDS:
        if dimension or found & (w.AMOUNT | w.CAPACITY | w.ROOM):
            return Role.WEIGHTS
        # “Judges needed” are agents, and “Pallets needed” are not.
        return Role.NEEDS if found <= w.NEEDS | w.FILLER | _NOUNS else None
    if found & (w.MOST | w.ROOM):
        return Role.MOST
    if found & w.AMOUNT or dimension:
        return Role.WEIGHTS
    return None
