"""What the rest of a file says about one block: its titles, and the names in the other blocks."""

from dataclasses import replace
from functools import cached_property

from immunogap.tables.blocks import Block
from immunogap.tables.cells import singular, words_of
from immunogap.tables.guess.view import View
from immunogap.tables.mapping import OF_AGENTS, OF_TASKS, Role
from immunogap.tables.sheet import Kind, Sheet
from immunogap.tables.vocabulary import Meaning, is_total, meaning_of

_FIRST_COLUMNS = 20


class Glance:
    """What can be seen of a block without understanding it. Names are case-folded."""

    def __init__(self, sheet: Sheet, block: Block, is_alone: bool) -> None:
        self.view = view = View(sheet, block.area)
        exact = any(meaning_of(caption).limit for caption in block.captions)
        name_first = is_alone and meaning_of(sheet.name).strict and not exact
        titles = (sheet.name, *block.captions) if name_first else (*block.captions, sheet.name)
        self.titles = [title for title in titles if title]
        self.corner = view.text(0, 0).casefold()
        self.left = view.names(range(1, view.height), 0)
        self.top = view.other_way().names(range(1, view.width), 0)
        self._headings = [view.text(0, c) for c in range(min(view.width, _FIRST_COLUMNS))]
        self._corner, *self._heads = map(meaning_of, self._headings)

    @cached_property
    def title(self) -> str:
        """The nearest that says what the numbers are."""
        return next((t for t in self.titles if meaning_of(t).role), next(iter(self.titles), ""))

    @cached_property
    def caption(self) -> Meaning:
        meaning = meaning_of(self.title)
        alike = (m for m in map(meaning_of, self.titles) if m.unit and m.role is meaning.role)
        with_unit = next(alike, meaning)
        rates = (m.per for m in map(meaning_of, self.titles) if m.per and m.role is meaning.role)
        return replace(
            meaning, unit=with_unit.unit, dimension=with_unit.dimension, per=next(rates, "")
        )

    @property
    def is_titled_as_list(self) -> bool:
        return self.caption.strict and self.caption.role in (*OF_AGENTS, *OF_TASKS)

    @property
    def edges(self) -> tuple[frozenset[str], ...]:
        return self.left, self.top, self.left | {self.corner}, self.top | {self.corner}

    @cached_property
    def words(self) -> frozenset[str]:
        texts = (*self._headings, *self.titles)
        return frozenset(singular(word) for text in texts for word in words_of(text))

    @cached_property
    def named(self) -> frozenset[str]:
        """All that may be names, down the side or along the top."""
        kinds = self.view.kinds[0]
        top_is_data = (kinds[1:] == Kind.NUMBER).all() and not self._corner.heads_names
        return self._names_down | (frozenset() if top_is_data else self._names_across)

    @cached_property
    def listed(self) -> frozenset[str]:
        """The names in a plain list, which are names whatever they look like."""
        if not self._is_list or (not self._has_header and all(map(_names_a_role, self.left))):
            return frozenset()
        return self._names_down

    @cached_property
    def holds_costs(self) -> bool:
        """By pair, as far as a glance can tell."""
        if len(self._text_columns) > 1 and any(head.role is Role.COSTS for head in self._heads):
            return True
        if self.view.width < 3 or self._is_list:
            return False
        unknown = sum(head.role is None for head in self._heads)
        untitled_grid = self.caption.role is None and unknown > 2 and self._has_numbers
        return self.caption.role is Role.COSTS or untitled_grid

    def matched_edge(self, other: "Glance") -> frozenset[str]:
        """If this is two rows or columns, and the first has just the names along another block's
        edge, those names. They are names whatever they look like."""
        view = self.view
        edges = [(self.top, view.height), (self.left, view.width)]
        options = [
            names
            for edge, thickness in edges
            for names in (edge | {self.corner} - {""}, edge)
            if thickness == 2 and len(names) > 1
        ]
        theirs = [
            e for e in (other.left, other.top) if min(other.view.height, other.view.width) > 2
        ]
        return next((names for names in options if names in theirs), frozenset())

    def headings_shared_with(self, other: "Glance") -> frozenset[str]:
        """Those of two tables about different things, such as “Pallets” for orders and for vans."""
        related = self.left & (other.left | other.top) or self.top & other.left
        differ = len({self.corner, other.corner} - {""}) == 2
        return self.top & other.top if differ and not related else frozenset()

    @property
    def _has_numbers(self) -> bool:
        return bool((self.view.kinds == Kind.NUMBER).any())

    @property
    def _has_header(self) -> bool:
        known = (head.strict and (head.role or head.heads_names) for head in self._heads)
        return not self.corner or any(known)

    @cached_property
    def _is_list(self) -> bool:
        view = self.view
        shaped = self.is_titled_as_list or view.width == 2 or all(h.role for h in self._heads)
        lies_across = view.width > 2 and not self._has_header
        return shaped and view.height > 1 + lies_across and self._has_numbers

    @cached_property
    def _text_columns(self) -> list[int]:
        is_text = self.view.holds_text(1)
        roles = [None, *(head.role for head in self._heads)]
        return [column for column, role in enumerate(roles) if is_text[column] and role is None]

    @cached_property
    def _names_down(self) -> frozenset[str]:
        rows = range(1, self.view.height)
        names = frozenset().union(*(self.view.names(rows, c) for c in self._text_columns[:2]))
        if not self._text_columns and (self._corner.heads_names or not self.corner):
            names = self.left
        is_heading = self._has_header or (self._corner.strict and not self._corner.numbered)
        corner_is_name = self.view.kinds[0, 0] == Kind.TEXT and not is_heading
        return names | {self.corner} if corner_is_name else names

    @cached_property
    def _names_across(self) -> frozenset[str]:
        return frozenset(name for name in self.top if not _names_a_role(name))


class Surroundings:
    def __init__(self, own: Glance, glances: list[Glance]) -> None:
        self.title, self.caption = own.title, own.caption
        self.is_titled_as_list = own.is_titled_as_list
        others = [other for other in glances if other is not own]
        self.edges = [edge for other in others for edge in other.edges]
        self.own_names = max(map(own.matched_edge, others), key=len, default=frozenset())
        """Those of a list, where another block confirms them."""
        matched = [other.matched_edge(own) for other in others]
        self.named = frozenset().union(*(other.named for other in others), *matched)
        self.listed = frozenset().union(*(other.listed for other in others), *matched)
        self.listed -= {name for name in self.listed if is_total(name)}
        self.shared = frozenset().union(*map(own.headings_shared_with, others))
        self.has_costs = any(other.holds_costs for other in others)
        self._words = frozenset().union(*(glance.words for glance in glances))

    def of_grid(self, corner: str) -> tuple[str, Meaning]:
        """The label and the meaning of a grid with this corner."""
        caption = self.caption
        if caption.role is None and meaning_of(corner).role in (Role.COSTS, Role.WEIGHTS):
            return corner, meaning_of(corner)
        if caption.role is Role.CHOICES:
            return self.title, replace(caption, role=Role.COSTS, sense="min")
        if caption.role in (Role.COSTS, Role.WEIGHTS):
            return self.title, replace(caption, per=caption.per or meaning_of(corner).per)
        return self.title, Meaning(derived=caption.derived, subject=caption.subject)

    def has_ids(self, cells: frozenset[str]) -> bool:
        """Whether these numbers stand along the edge of another block too."""
        ids = set(filter(str.isdigit, cells))
        return len(ids) > 1 and any(ids == set(filter(str.isdigit, edge)) for edge in self.edges)

    def mentions(self, subject: frozenset[str]) -> bool:
        """Whether a heading or a title has these words."""
        return bool(subject) and subject <= self._words


def mostly_among(names: frozenset[str], others: frozenset[str]) -> bool:
    return 2 * len(names & others) > len(names)


def _names_a_role(text: str) -> bool:
    meaning = meaning_of(text)
    return meaning.strict and meaning.role is not None
