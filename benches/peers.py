#!/usr/bin/env python3
"""Run one peer on the integer problem given on standard input, and print its result as JSON.

packingsolver needs the `packingsolver` package. VPSolver needs `highspy`, and the programs
`vbp2afg` and `afg2mps` of the `pyvpsolver` package on PATH.
"""

import importlib
import json
import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypedDict


class Problem(TypedDict):
    """Whole numbers, with the kerf and trims folded in."""

    items: list[tuple[int, int]]  # weight, demand
    bins: list[tuple[int, int, int | None]]  # capacity, cost, limit
    max_pieces: int | None


Answer = tuple[float | None, float]  # the cost of the best plan, and the bound


def with_packingsolver(library: Any, problem: Problem, seconds: float) -> Answer:
    model = library.InstanceBuilder()
    one_length = len(problem["bins"]) == 1
    objectives = library.Objective
    model.set_objective(objectives.BinPacking if one_length else objectives.VariableSizedBinPacking)
    pieces = sum(demand for _, demand in problem["items"])
    for capacity, cost, limit in problem["bins"]:
        # A cost of 0 is refused.
        model.add_bin_type(
            capacity, cost=max(cost, 1e-4), copies=pieces if limit is None else limit
        )
    for weight, demand in problem["items"]:
        model.add_item_type(weight, copies=demand, maximum_stackability=problem["max_pieces"])
    options = library.OptimizeParameters()
    options.verbosity_level = 0
    options.time_limit = seconds
    result = library.optimize(model.build(), options)
    bound = result.bin_packing_bound if one_length else result.variable_sized_bin_packing_bound
    return (result.solution.cost() if result.solution.full() else None), bound


def vector_packing_file(problem: Problem) -> str:
    """The problem in VPSolver's .mvp format, where a limit on pieces is a second dimension."""
    most = [problem["max_pieces"]] if problem["max_pieces"] else []
    rows: list[list[int]] = [[1 + len(most)], [len(problem["bins"])]]
    for capacity, cost, limit in problem["bins"]:
        rows.append([capacity, *most, cost, -1 if limit is None else limit])
    rows.append([len(problem["items"])])
    rows += [[1, demand, weight, *[1] * len(most)] for weight, demand in problem["items"]]
    return "\n".join(" ".join(map(str, row)) for row in rows)


def with_vpsolver(library: Any, problem: Problem, seconds: float) -> Answer:
    deadline = time.perf_counter() + seconds
    solver = library.Highs()
    solver.silent()
    with tempfile.TemporaryDirectory() as scratch:
        instance, graph, model = (Path(scratch, f"job.{kind}") for kind in ("mvp", "afg", "mps"))
        instance.write_text(vector_packing_file(problem))
        subprocess.run(["vbp2afg", instance, graph], check=True, capture_output=True)
        subprocess.run(["afg2mps", graph, model], check=True, capture_output=True)
        solver.readModel(str(model))
    solver.setOptionValue("threads", 1)
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("time_limit", max(deadline - time.perf_counter(), 0.0))
    solver.run()
    info = solver.getInfo()
    cost = info.objective_function_value
    return (cost if math.isfinite(cost) else None), info.mip_dual_bound


PEERS: dict[str, tuple[str, Callable[[Any, Problem, float], Answer]]] = {
    "packingsolver": ("packingsolver.onedimensional", with_packingsolver),
    "vpsolver": ("highspy", with_vpsolver),
}


def main() -> None:
    module, solve = PEERS[sys.argv[1]]
    library, problem = importlib.import_module(module), json.load(sys.stdin)
    started = time.perf_counter()
    cost, bound = solve(library, problem, float(sys.argv[2]))
    proved = cost is not None and math.isfinite(bound) and math.ceil(bound - 0.01) >= round(cost)
    json.dump({"proved": proved, "seconds": time.perf_counter() - started}, sys.stdout)


if __name__ == "__main__":
    main()
