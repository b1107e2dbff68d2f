"""How a check grows with the building: python benchmarks/towers.py [--skip-largest]"""

import argparse
import sys
import tempfile
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from statistics import fmean

from timing import Cost, at_most, check, python, run, warm_up

ROOMS_A_STOREY = 27
STOREYS = (11, 110, 1100)
"""About 300, 3,000 and 30,000 rooms."""
RUNS_AROUND = 3
"""How often each smaller tower is checked before the largest, and again after it."""
MOST_GROWTH = 11
MOST_MEGABYTES = 1000


def measure(towers: dict[int, Path]) -> dict[int, Cost]:
    """Take means: a long run cannot pick a quick spell, as the best of several short ones does."""
    *smaller, largest = towers
    around = [storeys for _ in range(RUNS_AROUND) for storeys in smaller]
    runs = [(each, run(check(towers[each]))[0]) for each in (*around, largest, *around)]
    costs = {}
    for storeys, tower in towers.items():
        own = [cost for each, cost in runs if each == storeys]
        cost = costs[storeys] = Cost(fmean(c.seconds for c in own), max(c.megabytes for c in own))
        rooms = storeys * ROOMS_A_STOREY
        print(f"{tower.name}, about {rooms} rooms: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
    return costs


def scales(folder: Path, suffix: str, heights: Sequence[int]) -> bool:
    towers = {storeys: folder / f"tower_{storeys}.{suffix}" for storeys in heights}
    for storeys, tower in towers.items():
        run(python("-m", "fixtures.generate", tower, "--storeys", str(storeys)))
    warm_up()
    run(check(towers[heights[0]]))  # It fills the cache.
    costs = measure(towers)
    met = [at_most("MB for 3,000 rooms", costs[heights[1]].megabytes, MOST_MEGABYTES)]
    for (low, less), (high, more) in pairwise(costs.items()):
        step = f"from {low} to {high} storeys"
        met.append(at_most(f"time {step}", more.seconds / less.seconds, MOST_GROWTH))
        met.append(at_most(f"memory {step}", more.megabytes / less.megabytes, MOST_GROWTH))
    return all(met)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skip-largest", action="store_true", help="leave out 30,000 rooms")
    parser.add_argument("--format", choices=("ifc", "json"), help="only this one")
    asked = parser.parse_args()
    heights = STOREYS[: 2 if asked.skip_largest else None]
    suffixes = [asked.format] if asked.format else ["json", "ifc"]
    with tempfile.TemporaryDirectory() as folder:
        results = [scales(Path(folder), suffix, heights) for suffix in suffixes]
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
