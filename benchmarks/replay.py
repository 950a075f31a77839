"""What replay costs on 100,000 generations of 100 antibodies on 10 × 60."""

import random
import resource
import threading
import time

import immunogap as ig
from immunogap.runs.replay import Replay
from immunogap_app.gui.state.document.moment import capture

GENERATIONS, JUMPS = 100_000, 50


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main() -> None:
    problem, params = ig.generate("paper", 10, 60, seed=1), ig.PaperParams(generations=GENERATIONS)
    run, replay = ig.Run(problem, params, seed=1), Replay()
    before = peak_megabytes()
    while not run.finished:
        run.step()
        replay.note(run)
    record, jumps = run.record(), []
    for generation in random.Random(1).sample(range(GENERATIONS), JUMPS):
        started = time.perf_counter()
        capture(replay.at(record, generation, threading.Event()))
        jumps.append(time.perf_counter() - started)
    print(f"History and checkpoints: {peak_megabytes() - before:.0f} MB")
    share = max(jumps) / record.history["seconds"][-1]
    print(f"Slowest of {JUMPS} jumps: {1000 * max(jumps):.0f} ms, {share:.1%} of running again")


if __name__ == "__main__":
    main()
