#!/usr/bin/env python3
"""Writes instances of shapes that the published benchmark lacks. Usage: wide.py FOLDER SEED..."""
import random
import sys
from pathlib import Path

# name: (kinds of item, classes, capacity, weight range, setup range, most copies of a kind, skewed).
# Ranges are shares of the capacity. Skewed: a few classes hold most items, and light items are the commonest.
SHAPES = {
    "classroom": (40, 16, 100, (0.05, 0.50), (0.02, 0.20), 1, False),
    "classes20": (80, 20, 1000, (0.10, 0.40), (0.02, 0.20), 1, False),
    "classes40": (200, 40, 1000, (0.10, 0.40), (0.02, 0.20), 1, False),
    "classes100": (500, 100, 10000, (0.10, 0.40), (0.02, 0.20), 1, False),
    "skewed15": (100, 15, 1000, (0.01, 0.70), (0.01, 0.15), 1, True),
    "skewed30": (300, 30, 10000, (0.01, 0.70), (0.01, 0.15), 1, True),
    "light25": (200, 25, 1000, (0.01, 0.10), (0.02, 0.15), 1, False),
    "orders8": (40, 8, 6000, (0.05, 0.45), (0.01, 0.10), 400, False),
    "orders25": (200, 25, 6000, (0.05, 0.45), (0.01, 0.10), 100, True),
    "items1000": (1000, 10, 10000, (0.10, 0.45), (0.02, 0.15), 1, False),
    "items3000": (3000, 30, 10000, (0.10, 0.45), (0.02, 0.15), 1, False),
    "items20000": (20000, 200, 100000, (0.10, 0.45), (0.02, 0.15), 1, False),
}


def instance(shape: str, setup_costs: bool, seed: int) -> str:
    kinds, classes, capacity, (light, heavy), setups, copies, skewed = SHAPES[shape]
    draw = random.Random(f"{shape} {setup_costs} {seed}").random

    def between(low: float, high: float) -> int:
        return max(1, round(capacity * (low + (high - low) * draw())))

    members: list[list[int]] = [[] for _ in range(classes)]
    for kind in range(kinds):
        owner = kind if kind < classes else int(classes * draw() ** (3 if skewed else 1))
        weight = max(1, round(capacity * light * (heavy / light) ** draw())) if skewed else between(light, heavy)
        members[owner] += [weight] * (1 + int(copies * draw()))
    rows = [f"{-(1 + int(5 * draw())) if setup_costs else 0} {between(*setups)} {len(items)}" for items in members]
    weights = [str(weight) for items in members for weight in items]
    return "\n".join([f"{len(weights)} {classes} {capacity} {10 if setup_costs else 1}", *rows, *weights, ""])


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for seed in map(int, sys.argv[2:]):
        for shape in SHAPES:
            for setup_costs in (False, True):
                (folder / f"{shape}_f{int(setup_costs)}_seed{seed}.txt").write_text(instance(shape, setup_costs, seed))
