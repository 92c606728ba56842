#!/usr/bin/env python3
"""Run folders of jobs through cutplan and its peers, one at a time, and print a Markdown table.

A job is any file that `cutplan solve` reads, with one material. cutplan is timed as a whole
process, and a peer without Python's start-up. A job left unproved counts as the time limit.
"""

import argparse
import json
import math
import os
import signal
import statistics
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path
from typing import Any

from peers import PEERS, Problem


def run(command: list[str], text: str, limit: float) -> str | None:
    """What a command prints, or None if it is still running well past the limit."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, stderr=pipe, text=True, start_new_session=True
    ) as process:
        try:
            output, errors = process.communicate(text, timeout=1.1 * limit + 2)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return None
    if not output:
        sys.exit(f"{' '.join(command)} failed:\n{errors}")
    return output


def integer_problem(job: dict[str, Any]) -> Problem:
    def whole(numbers: list[Fraction]) -> list[int]:
        factor = math.lcm(*(number.denominator for number in numbers))
        return [int(number * factor) for number in numbers]

    pieces, stock = job["pieces"], job["stock"]
    if len({piece.get("material") for piece in pieces}) > 1:
        sys.exit("the peers take jobs of one material only")
    added = job["kerf"] - job["trim_start"] - job["trim_end"]
    lengths = [piece["length"] + job["kerf"] for piece in pieces]
    sizes = whole(lengths + [bar["length"] + added for bar in stock])
    costs = whole([bar.get("cost", 0 if bar.get("offcut") else bar["length"]) for bar in stock])
    step = math.gcd(*costs) or 1
    bins = zip(sizes[len(pieces) :], costs, stock, strict=True)
    return {
        "items": [(size, piece["quantity"]) for size, piece in zip(sizes, pieces, strict=False)],
        "bins": [(size, cost // step, bar.get("quantity")) for size, cost, bar in bins],
        "max_pieces": job.get("max_pieces"),
    }


def seconds_to_prove(path: Path, args: argparse.Namespace) -> dict[str, float | None]:
    limit = f"{args.limit:g}"
    flags = ["--json", "--prefer", "none", "--threads", "1", "--time-limit", limit]
    started = time.perf_counter()
    output = run([args.cutplan, "solve", str(path), *flags], "", args.limit)
    seconds = time.perf_counter() - started
    if output is None:
        sys.exit(f"cutplan overran its time limit on {path}")
    plan = json.loads(output, parse_float=Fraction)
    times = {"cutplan": seconds if plan["status"] == "optimal" else None}
    for peer in args.peers:
        command = [sys.executable, str(Path(__file__).with_name("peers.py")), peer, limit]
        output = run(command, json.dumps(integer_problem(plan["job"])), args.limit)
        answer = json.loads(output) if output else {"proved": False}
        times[peer] = answer["seconds"] if answer["proved"] else None
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--cutplan", default="target/release/cutplan", help="the binary")
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=list(PEERS))
    parser.add_argument("--limit", type=float, default=10, help="seconds for one job")
    parser.add_argument("--sample", type=int, help="evenly spaced jobs from each folder")
    args = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    print("| folder | solver | jobs | proved | geometric mean, s | times cutplan's |")
    print("|---|---|--:|--:|--:|--:|")
    for folder in args.folders:
        paths = sorted(path for path in folder.iterdir() if path.is_file())
        count = min(args.sample or len(paths), len(paths))
        jobs = [seconds_to_prove(paths[i * len(paths) // count], args) for i in range(count)]
        means = {
            solver: statistics.geometric_mean(job[solver] or args.limit for job in jobs)
            for solver in ["cutplan", *args.peers]
        }
        for solver, mean in means.items():
            proved = sum(job[solver] is not None for job in jobs)
            ratio = mean / means["cutplan"]
            print(f"| {folder.name} | {solver} | {count} | {proved} | {mean:.4f} | {ratio:.1f} |")


if __name__ == "__main__":
    main()
