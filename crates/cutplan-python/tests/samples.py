"""Jobs that several tests use."""

import random
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[3]
DATA = REPOSITORY / "data"


def orders(count: int) -> list[dict[str, object]]:
    """Small orders that differ from each other, and are solved long before any time limit."""
    draw = random.Random(7)
    return [
        {
            "name": f"order {number}",
            "kerf": 3.2,
            "stock": [6000],
            "pieces": [(draw.randint(500, 6000) / 2, draw.randint(1, 6)) for _ in range(4)],
        }
        for number in range(count)
    ]


def endless() -> dict[str, object]:
    """A job that no quick bound proves: thousands of lengths, about three to a bar."""
    pieces = [(230_000 + row * row * 7919 % 220_003, 1 + row % 3) for row in range(1, 4001)]
    return {"stock": [1_000_003], "pieces": pieces}
