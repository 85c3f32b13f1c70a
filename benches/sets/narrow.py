#!/usr/bin/env python3
"""Writes instances of 200 items of similar weight, three or four to a bin. Usage: narrow.py FOLDER SEED..."""
import itertools
import random
import sys
from pathlib import Path

ITEMS = 200
CLASS_COUNTS = (5, 10)
CAPACITIES = (200, 1000, 10000)
# Percentages of the capacity.
WEIGHTS = (20, 30)
SETUPS = {"light": (1, 10), "heavy": (10, 20)}


def instance(classes: int, capacity: int, setups: str, setup_costs: bool, seed: int) -> str:
    draw = random.Random(f"{classes} {capacity} {setups} {setup_costs} {seed}").random

    def between(low: int, high: int) -> int:
        return round(capacity * (low + (high - low) * draw()) / 100)

    members: list[list[int]] = [[] for _ in range(classes)]
    for item in range(ITEMS):
        owner = item if item < classes else int(classes * draw())
        members[owner].append(between(*WEIGHTS))
    rows = [f"{-(1 + int(5 * draw())) if setup_costs else 0} {between(*SETUPS[setups])} {len(items)}" for items in members]
    weights = [str(weight) for items in members for weight in items]
    return "\n".join([f"{ITEMS} {classes} {capacity} {10 if setup_costs else 1}", *rows, *weights, ""])


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    seeds = map(int, sys.argv[2:])
    for classes, capacity, setups, setup_costs, seed in itertools.product(CLASS_COUNTS, CAPACITIES, SETUPS, (False, True), seeds):
        name = f"m{classes}_d{capacity}_{setups}_f{int(setup_costs)}_seed{seed}.txt"
        (folder / name).write_text(instance(classes, capacity, setups, setup_costs, seed))
