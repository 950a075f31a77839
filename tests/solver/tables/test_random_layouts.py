"""A random problem, in a random layout with decoys, comes back the same or as a question."""

import random

import numpy as np

import immunogap as ig
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems.reading import Answers, read_tables
from immunogap.tables.sheet import Sheet

WORDS = {
    "task": ["Task", "Job", "Order", "Pedido", "Turma", "Thing"],
    "agent": ["Agent", "Van", "Teacher", "Máquina", "Professor", "Who"],
    "min": ["Cost", "Custo (R$)", "Delivery cost", "Frete", "Distance (km)"],
    "max": ["Profit", "Lucro", "Score", "Benefício"],
    "fixed": ["Fixed cost", "Custo fixo", "Opening cost"],
    "penalty": ["Penalty", "Multa", "Penalidade"],
    "count": ["Max tasks", "Máximo de tarefas", "Max jobs"],
    "decoy": ["Postcode", "Telefone", "Year", "Floor"],
}
# Weights, most, least, and how many of the most's unit make one of the weights'.
RESOURCES = [
    ("Weight", "Capacity", "Minimum", 1),
    ("Peso", "Capacidade", "Mínimo", 1),
    ("Hours", "Max hours", "Min hours", 1),
    ("Tempo (h)", "Disponível (min)", "Mínimo (min)", 60),
    ("Mass (t)", "Payload (kg)", "Least load (kg)", 1000),
]
NAMES = [
    lambda k: f"Job {k + 1}",
    lambda k: str(1001 + 7 * k),
    lambda k: ["Itu", "São Roque", "Max Planck", "Cost Cutters", "Leeds", "Ely", "Jaú"][k],
]
AGENTS = [lambda k: f"Van {k + 1}", lambda k: ["Ana", "José", "Cy", "Dev Patel"][k]]


class Writer:
    def __init__(self, seed):
        self.random = pick = random.Random(seed)
        numbers = np.random.default_rng(seed)
        m, n = pick.randint(2, 4), pick.randint(3, 7)
        self.tasks, self.agents = (
            list(map(pick.choice(kinds), range(size))) for kinds, size in ((NAMES, n), (AGENTS, m))
        )
        self.word = {key: pick.choice(words) for key, words in WORDS.items()}
        weight, most, least, self.factor = pick.choice(RESOURCES)
        sense = pick.choice(["min", "max"])
        costs = numbers.integers(10, 90, (m, n)).astype(float)
        costs[0, 1] = pick.choice([np.nan, 33.5])
        self.gap = pick.choice(["", "x", "NA", "-"])
        weights = numbers.integers(1, 9, pick.choice([n, (m, n)]))
        mosts, leasts = numbers.integers(10, 30, m), numbers.integers(1, 5, m) * (seed % 3 == 0)
        self.by_pair, self.by_task = {self.word[sense]: costs}, {}
        (self.by_pair if weights.ndim == 2 else self.by_task)[weight] = weights
        self.by_agent = {most: mosts * self.factor} | (
            {least: leasts * self.factor} if leasts.any() else {}
        )
        limits = [
            ig.Limit(
                "a", weights * self.factor, least=leasts * self.factor, most=mosts * self.factor
            )
        ]
        rules = {}
        if pick.random() < 0.3:
            self.by_agent[self.word["count"]] = counts = numbers.integers(2, 6, m)
            limits.append(ig.Limit("b", most=counts))
        if pick.random() < 0.3:
            rules["fixed_costs"] = self.by_agent[self.word["fixed"]] = numbers.integers(5, 99, m)
        if pick.random() < 0.3:
            rules["penalties"] = self.by_task[self.word["penalty"]] = numbers.integers(91, 98, n)
        self.problem = ig.Instance(
            costs, sense=sense, agents=self.agents, tasks=self.tasks, limits=limits, **rules
        )
        self.decoys = []

    def book(self):
        tables = self.random.choice([self.pairs, self.margins, self.lists])()
        if self.maybe(0.3):
            tables["Old notes"] = [["Month", "Spent"], ["May", 310], ["June", 275]]
            self.decoys.append("Old notes")
        if self.maybe(0.5):
            return {name: Sheet(name, self.moved(rows)) for name, rows in tables.items()}
        stacked = [row for name, rows in tables.items() for row in ([name], *rows, [])]
        return {"Sheet1": Sheet("Sheet1", self.moved(stacked))}

    def pairs(self):
        columns = self.with_decoy(self.by_task, len(self.tasks))
        header = [self.word["task"], self.word["agent"], *self.by_pair, *columns, *self.by_agent]
        rows = [
            [task, agent]
            + [self.cell(values[a, t]) for values in self.by_pair.values()]
            + [self.cell(values[t]) for values in columns.values()]
            + [self.cell(values[a]) for values in self.by_agent.values()]
            for t, task in enumerate(self.tasks)
            for a, agent in enumerate(self.agents)
        ]
        order = self.random.sample(range(len(header)), len(header))
        return {"Data": [[row[column] for column in order] for row in [header, *rows]]}

    def margins(self):
        tables = self.grids()
        rows = next(iter(tables.values()))
        for heading, values in self.by_task.items():
            for row, value in zip(rows, [heading, *map(self.cell, values)], strict=True):
                row.append(value)
        rows += self.total(rows)
        rows += [[heading, *map(self.cell, values)] for heading, values in self.by_agent.items()]
        return {name: self.turned(rows) for name, rows in tables.items()}

    def lists(self):
        tables = {name: self.turned(rows + self.total(rows)) for name, rows in self.grids().items()}
        for side, names, columns in (
            ("task", self.tasks, self.by_task),
            ("agent", self.agents, self.by_agent),
        ):
            if columns:
                columns = self.with_decoy(columns, len(names))
                rows = [
                    [name, *(self.cell(v[k]) for v in columns.values())]
                    for k, name in enumerate(names)
                ]
                self.random.shuffle(rows)
                tables[f"{self.word[side]} list"] = [[self.word[side], *columns], *rows]
        return tables

    def grids(self):
        return {
            heading: [[self.random.choice(["", self.word["task"]]), *self.agents]]
            + [[task, *map(self.cell, values[:, t])] for t, task in enumerate(self.tasks)]
            for heading, values in self.by_pair.items()
        }

    def total(self, rows):
        if not self.maybe(0.3):
            return []
        self.decoys.append("Total")
        columns = list(zip(*rows[1:], strict=True))[1:]
        return [["Total", *(sum(c for c in cells if not isinstance(c, str)) for cells in columns)]]

    def with_decoy(self, columns, size):
        if not self.maybe(0.3):
            return columns
        self.decoys.append(self.word["decoy"])
        return columns | {self.word["decoy"]: np.arange(size) * 3 + 200}

    def turned(self, rows):
        if self.maybe(0.5):
            return rows
        width = max(map(len, rows))
        return list(map(list, zip(*(row + [""] * (width - len(row)) for row in rows), strict=True)))

    def moved(self, rows):
        above = self.random.choice([[], [["Week 12"], []], [[], []]])
        left = [""] * self.random.randint(0, 1)
        return [left + row for row in above + rows]

    def cell(self, value):
        return self.gap if np.isnan(value) else float(value)

    def maybe(self, chance):
        return self.random.random() < chance


def essence(problem):
    """Without the order of the names, or the limits' own names."""
    agents, tasks = np.argsort(problem.agents), np.argsort(problem.tasks)
    limits = [
        (
            np.where(problem.forbidden, 0, x.weights)[agents][:, tasks].tolist(),
            x.least[agents].tolist(),
            x.most[agents].tolist(),
        )
        for x in problem.all_limits
    ]
    tables = (
        problem.open_costs[agents][:, tasks],
        problem.penalties[tasks],
        problem.fixed_costs[agents],
    )
    return (
        sorted(problem.agents),
        sorted(problem.tasks),
        problem.sense,
        sorted(limits),
        repr(tables),
    )


def test_the_same_problem_or_a_question():
    questions = 0
    for seed in range(200):
        writer = Writer(seed)
        try:
            (reading,) = read_tables(writer.book(), Answers())
        except AmbiguousInput:
            questions += 1
            continue
        notes = " ".join(note.text for note in reading.notes)
        assert essence(reading.problem) == essence(writer.problem), seed
        assert all(decoy in notes for decoy in writer.decoys), seed
        assert writer.decoys or not notes, seed
    assert questions < 8
