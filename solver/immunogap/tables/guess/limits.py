"""Pairs each capacity and least with its weights, by their words and units."""

from dataclasses import dataclass, field

from immunogap.language import tr
from immunogap.tables.cells import words_of
from immunogap.tables.guess.findings import Findings, Series
from immunogap.tables.mapping import Range, Role
from immunogap.tables.vocabulary import Meaning
from immunogap.tables.words import LEAST, MAXIMUM, ROOM

COUNT = "count"
"""The answer that says that each task counts 1."""

_OVERBOOKED = 3
_SAME_NAME, _SAME_SUBJECT, _SAME_DIMENSION, _BOTH_BARE = 100, 16, 8, 4


@dataclass
class _Limit:
    weights: Series | None
    bounds: dict[Role, Series] = field(default_factory=dict)

    @property
    def parts(self) -> list[Series]:
        return [*filter(None, [self.weights]), *self.bounds.values()]


def match_limits(
    weights: list[Series], bounds: dict[Series, Role], found: Findings
) -> list[tuple[Series, Range]]:
    """`weights` are all that could be weights, those with unknown headings too."""
    mosts = [series for series, role in bounds.items() if role is Role.MOST]
    limits = _by_words(weights, mosts, found)
    taken = [series for limit in limits for series in limit.parts]
    spare = [series for series in weights if series not in taken]
    limits += _leftovers(
        spare,
        [each for each in mosts if each not in taken and not _rivals(each, limits)],
        bool(limits),
        found,
    )
    for least, role in bounds.items():
        if role is not Role.MOST:
            _add_least(role, least, limits, weights, found)
    limits.sort(key=lambda limit: min(map(found.series.index, limit.bounds.values())))
    return [
        (series, Range(role, series.area, name, series.meaning.unit))
        for limit, name in zip(limits, _names(limits), strict=True)
        for role, series in {
            **({Role.WEIGHTS: limit.weights} if limit.weights else {}),
            **limit.bounds,
        }.items()
    ]


def _affinity(weights: Meaning, bound: Meaning) -> int:
    """0 where the words say nothing, and −1 where they rule it out."""
    if weights.limit and bound.limit:
        return _SAME_NAME if weights.limit == bound.limit else -1
    if weights.limit or bound.limit:
        return 0
    if weights.dimension and bound.dimension and weights.dimension != bound.dimension:
        return -1
    is_bare = not (weights.subject or bound.subject or weights.dimension or bound.dimension)
    score = (
        _SAME_SUBJECT * bool(weights.subject & bound.subject)
        + _SAME_DIMENSION * bool(weights.dimension and bound.dimension)
        + _BOTH_BARE * (is_bare and weights.role is Role.WEIGHTS)
    )
    ties = (weights.subject == bound.subject) + (weights.plain and bound.plain)
    return score + ties if score else 0


def _by_words(weights: list[Series], mosts: list[Series], found: Findings) -> list[_Limit]:
    limits = []
    scores = {
        (one, most): _affinity(one.meaning, most.meaning) for one in weights for most in mosts
    }
    while (best := max(scores.values(), default=0)) > 0:
        one, most = next(pair for pair, score in scores.items() if score == best)
        one = _choose_weights(
            [each for each in weights if scores.get((each, most)) == best], most, found
        )
        most = _choose_most([each for each in mosts if scores.get((one, each)) == best], one, found)
        limits.append(_Limit(one, {Role.MOST: most}))
        scores = {
            pair: score for pair, score in scores.items() if one not in pair and most not in pair
        }
    return limits


def _rivals(most: Series, limits: list[_Limit]) -> bool:
    """Whether it lost its weights to another capacity."""
    return any(
        limit.weights and _affinity(limit.weights.meaning, most.meaning) > 0 for limit in limits
    )


def _leftovers(
    weights: list[Series], mosts: list[Series], has_others: bool, found: Findings
) -> list[_Limit]:
    """With no words in common, one set of weights and one capacity still belong together."""
    headed = [each for each in weights if _is_surely_weights(each.meaning)]
    counting = [
        most for most in mosts if _counts(most.meaning) or (found.wants(most.title) and not headed)
    ]
    sizes = headed or any(each.meaning.counts for each in weights)
    if sizes and not has_others and counting == mosts:  # a class's size, and a room's seats
        counting = [most for most in counting if not most.meaning.subject & ROOM]
    mosts, limits = [most for most in mosts if most not in counting], list[_Limit]()
    while headed and mosts:
        fitting = [one for one in headed if any(_may_match(one, most) for most in mosts)]
        if has_others or limits:  # then it takes more than being left over
            is_bare = any(not most.meaning.subject for most in mosts)
            fitting = [one for one in fitting if is_bare or one.meaning.plain]
        if not fitting and (has_others or limits):
            break
        one = _choose_weights(plainest(fitting or headed), mosts[0], found)
        rivals = [most for most in mosts if _may_match(one, most)] or mosts
        unitless = [most for most in rivals if most.meaning.plain and not most.meaning.unit]
        most = _choose_most(unitless or rivals, one, found)
        limits.append(_Limit(one, {Role.MOST: most}))
        headed.remove(one)
        mosts.remove(most)
    if mosts and not (has_others or limits):
        most = _choose_most(plainest(mosts), None, found)
        limits.append(_Limit(_unknown_weights(weights, most, found), {Role.MOST: most}))
    return limits + [_Limit(None, {Role.MOST: most}) for most in counting]


def _counts(most: Meaning) -> bool:
    """“Max shifts” and “Shifts” do, but not “Shift length”."""
    return bool(most.limit) or (most.counts and (most.role is not None or most.plural))


def _is_surely_weights(meaning: Meaning) -> bool:
    """A distance is a weight only where a capacity is a distance too."""
    return meaning.role is Role.WEIGHTS and meaning.dimension != "length" and not meaning.limit


def _headed(weights: list[Series], bound: Series) -> list[Series]:
    return [one for one in weights if _is_surely_weights(one.meaning) and _may_match(one, bound)]


def _may_match(weights: Series, bound: Series) -> bool:
    return _affinity(weights.meaning, bound.meaning) >= 0


def plainest(rivals: list[Series]) -> list[Series]:
    return [each for each in rivals if each.meaning.plain] or rivals


def _unknown_weights(weights: list[Series], most: Series, found: Findings) -> Series | None:
    """For the only capacity, when no heading says “weights”."""
    unknown = [each for each in weights if each.meaning.role is None]
    if most.total:  # numbers far beyond all the capacities together are something else
        unknown = [each for each in unknown if each.total <= _OVERBOOKED * most.total]
    if not unknown and not most.meaning.dimension:
        return None
    if len(unknown) == 1 and not found.wants(COUNT) and _fills(unknown[0], most):
        found.assume(unknown[0], tr("the weights"))
        return unknown[0]
    readings = {each.title: each.description for each in unknown}
    readings[COUNT] = tr("a number of tasks")
    question = tr(
        "No weights were found for “{most}” ({place}), so it is not clear what it limits.",
        most=most.title,
        place=most.area.place,
    )
    return [*unknown, None][found.ask(question, readings)]


def _fills(weights: Series, most: Series) -> bool:
    """Whether they would fit, and the capacities are too large to be numbers of tasks."""
    return 0 < weights.total <= most.total and most.total > 2 * weights.axes[0].size


def _choose_weights(rivals: list[Series], most: Series, found: Findings) -> Series:
    return found.choose(tr("Which weights does “{most}” limit?", most=most.title), rivals)


def _choose_most(rivals: list[Series], weights: Series | None, found: Findings) -> Series:
    if weights is None:
        return found.choose(tr("Which is the capacity?"), rivals)
    return found.choose(tr("Which is the capacity for “{weights}”?", weights=weights.title), rivals)


def _add_least(
    role: Role, least: Series, limits: list[_Limit], weights: list[Series], found: Findings
) -> None:
    meaning = least.meaning
    free = [limit for limit in limits if list(limit.bounds) == [Role.MOST]]

    def affinity(limit: _Limit) -> int:
        scores = [_affinity(part.meaning, meaning) for part in limit.parts]
        counts = meaning.counts and limit.weights is None and not limit.parts[0].meaning.limit
        return -1 if -1 in scores else max(*scores, int(counts))

    best = max(map(affinity, free), default=0)
    unused = [each for each in weights if not any(each is limit.weights for limit in limits)]
    own = max(unused, key=lambda each: _affinity(each.meaning, meaning), default=None)
    if own and _affinity(own.meaning, meaning) > best:
        limits.append(_Limit(own, {role: least}))
    elif best > 0:
        max(free, key=affinity).bounds[role] = least
    elif not (limits or meaning.subject) and (headed := _headed(unused, least)):
        limits.append(_Limit(_choose_weights(plainest(headed), least, found), {role: least}))
    elif meaning.counts or meaning.limit or not (limits or meaning.dimension or meaning.subject):
        limits.append(_Limit(None, {role: least}))
    elif not meaning.subject and (fitting := [limit for limit in free if affinity(limit) == 0]):
        question = tr("Which capacity does “{least}” go with?", least=least.title)
        most = found.choose(question, [limit.bounds[Role.MOST] for limit in fitting])
        next(limit for limit in fitting if most in limit.parts).bounds[role] = least


def _names(limits: list[_Limit]) -> list[str]:
    """The capacities, which have no name, are the plainest limit that has only a most."""
    simple = [
        limit
        for limit in limits
        if list(limit.bounds) == [Role.MOST] and not any(p.meaning.limit for p in limit.parts)
    ]
    plain = [
        limit
        for limit in simple
        if all(part.meaning.plain and not part.meaning.subject for part in limit.parts)
    ]
    main = next(iter(plain or simple * (len(limits) == 1)), None)
    names: list[str] = []
    for limit in limits:
        stated = next((part.meaning.limit for part in limit.parts if part.meaning.limit), "")
        name = "" if limit is main else stated or _name(limit)
        while name in names:
            name += "+"
        names.append(name)
    return names


def _name(limit: _Limit) -> str:
    """The most telling of its headings, without “max”."""
    if limit.weights and not limit.weights.meaning.plain and limit.weights.label:
        return limit.weights.label
    for bound in limit.bounds.values():
        kept = [word for word in bound.label.split() if not set(words_of(word)) & (MAXIMUM | LEAST)]
        if kept and not bound.meaning.plain and bound.meaning.role is not Role.LEAST_IF_USED:
            return " ".join(kept)
    return (limit.weights.meaning.unit or tr("load")) if limit.weights else tr("tasks")
