"""Finding the public problems, and printing results."""

import os
from pathlib import Path

import immunogap as ig

CORES = 2


def public_folder() -> Path:
    folder = os.environ.get("IMMUNOGAP_PUBLIC_DATA")
    if not folder:
        raise SystemExit("Set IMMUNOGAP_PUBLIC_DATA to a folder that holds orlib/ and yagiura/.")
    return Path(folder)


def paper_problems() -> list[ig.Instance]:
    files = [public_folder() / "orlib" / f"gap{number}.txt" for number in range(1, 13)]
    return [problem for file in files for problem in ig.read_instances(file)]


def public_problem(name: str) -> ig.Instance:
    """One of types a to e, such as d20200."""
    own_file = public_folder() / "yagiura" / name
    file = own_file if own_file.exists() else public_folder() / "orlib" / f"gap{name[0]}.txt"
    return next(problem for problem in ig.read_instances(file) if problem.name == name)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles: str) -> None:
    print()
    row(*titles)
    row(*["---"] * len(titles))
