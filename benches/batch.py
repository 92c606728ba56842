#!/usr/bin/env python3
"""Measure `cutplan batch`: orders a second and peak memory, as a Markdown table.

The orders are seeded and ordinary: 5 to 20 lengths between 250 and 3,000 mm, 1 to 24 of each,
from 6,000 mm bars with a 3 mm kerf. Flags that this script does not know go to cutplan.
"""

import argparse
import csv
import json
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

POLL_SECONDS = 0.02


@dataclass
class Run:
    seconds: float
    peak_mib: float


def orders(count: int) -> Iterator[tuple[str, list[tuple[int, int]]]]:
    draw = random.Random(1997)
    for number in range(count):
        lengths = draw.sample(range(250, 3001, 5), draw.randint(5, 20))
        yield f"order-{number:06}", [(length, draw.randint(1, 24)) for length in lengths]


def as_json(name: str, rows: list[tuple[int, int]]) -> str:
    pieces = [{"length": length, "quantity": quantity} for length, quantity in rows]
    return json.dumps({"name": name, "pieces": pieces}) + "\n"


def write_input(form: str, count: int, folder: Path) -> list[str]:
    """Write the orders, and give the arguments that name them."""
    if form == "folder":
        (folder / "orders").mkdir()
        for name, rows in orders(count):
            (folder / "orders" / f"{name}.json").write_text(as_json(name, rows))
        return [str(folder / "orders")]
    path = folder / ("orders.jsonl" if form == "jsonl" else "orders.csv")
    with path.open("w") as file:
        if form == "jsonl":
            file.writelines(as_json(name, rows) for name, rows in orders(count))
            return [str(path)]
        file.write("order,length,quantity\n")
        for name, rows in orders(count):
            file.writelines(f"{name},{length},{quantity}\n" for length, quantity in rows)
    return [str(path), "--column", "order=order"]


def peak_mib(pid: int) -> float:
    """The peak so far, on Linux. `getrusage` would count the Python that the child forked from."""
    for line in Path(f"/proc/{pid}/status").read_text().splitlines():
        if line.startswith("VmHWM:"):
            return int(line.split()[1]) / 1024
    return 0


def measure(command: list[str]) -> Run:
    with tempfile.TemporaryFile("w+") as log:
        start, peak = time.perf_counter(), 0.0
        process = subprocess.Popen(command, stdout=log, stderr=log)
        while process.poll() is None:
            peak = max(peak, peak_mib(process.pid))
            time.sleep(POLL_SECONDS)
        seconds = time.perf_counter() - start
        if process.returncode:
            log.seek(0)
            sys.exit(f"cutplan exited with {process.returncode}:\n{log.read()}")
    return Run(seconds, peak)


def statuses(out: Path) -> Counter[str]:
    with (out / "summary.csv").open(encoding="utf-8-sig") as summary:
        return Counter(row["status"] for row in csv.DictReader(summary))


def report(command: list[str], count: int, workers: int) -> None:
    with tempfile.TemporaryDirectory() as out:
        command = [*command, "--out", out, "--jobs", str(workers)]
        first = measure(command)
        found = statuses(Path(out))
        again = measure(command)
    if found.total() != count:
        sys.exit(f"the summary lists {found.total()} of {count} orders")
    print(
        f"| {count:,} | {workers} | {first.seconds:.1f} | {count / first.seconds:,.0f} "
        f"| {first.peak_mib:.1f} | {found['optimal']:,} | {again.seconds:.1f} |",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("cutplan", type=Path, help="the binary")
    parser.add_argument("--orders", type=int, nargs="+", default=[1_000, 10_000, 100_000])
    parser.add_argument("--workers", type=int, nargs="+", default=[1, 2])
    parser.add_argument("--form", choices=["jsonl", "folder", "sheet"], default="jsonl")
    args, more_flags = parser.parse_known_args()
    flags = ["--stock", "6000", "--kerf", "3", "--unit", "mm", *more_flags]

    print("| orders | workers | seconds | orders a second | peak MiB | proved | seconds to rerun |")
    print("|--:|--:|--:|--:|--:|--:|--:|")
    for count in args.orders:
        with tempfile.TemporaryDirectory() as folder:
            inputs = write_input(args.form, count, Path(folder))
            for workers in args.workers:
                report([str(args.cutplan.resolve()), "batch", *inputs, *flags], count, workers)


if __name__ == "__main__":
    main()
