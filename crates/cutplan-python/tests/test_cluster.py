"""A real Dask cluster of worker processes, on loopback."""

import os
import signal
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import pytest
from distributed import Client, LocalCluster, Worker, WorkerPlugin

import cutplan
from samples import orders

WORKERS = 2


@pytest.fixture
def client() -> Iterator[Client]:
    cluster = LocalCluster(
        n_workers=WORKERS,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        # The scheduler answers HTTP even with no dashboard, and would take port 8787 for it.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster) as client:
        yield client


class Killer(WorkerPlugin):
    """Kills the first worker that comes to its nth task, and writes its process id in `mark`."""

    def __init__(self, mark: Path, nth: int) -> None:
        self.mark, self.nth, self.started = mark, nth, 0

    def transition(self, key: object, start: str, finish: str, **details: object) -> None:
        self.started += finish == "executing"
        if self.started == self.nth:
            with suppress(FileExistsError):
                with self.mark.open("x") as mark:
                    mark.write(str(os.getpid()))
                os.kill(os.getpid(), signal.SIGKILL)


def count_tasks(dask_worker: Worker) -> int:
    return dask_worker.state.executed_count


def test_chunks_give_the_plans_of_this_machine(client: Client) -> None:
    jobs = orders(25)
    jobs.insert(3, {"pieces": []})
    with pytest.warns(cutplan.CutplanWarning, match="1 of 26 jobs failed"):
        results = cutplan.solve_many(jobs, executor=client, chunk_size=4, method="greedy", trim=5)
    assert isinstance(results.pop(3), cutplan.InputError)
    assert results == cutplan.solve_many(orders(25), method="greedy", trim=5)
    assert sum(client.run(count_tasks).values()) == 7
    assert cutplan.solve_many([], executor=client) == []


def test_no_order_is_lost_when_a_worker_is_killed(client: Client, tmp_path: Path) -> None:
    before = set(client.run(os.getpid).values())
    assert len(before - {os.getpid()}) == WORKERS
    # By its third task, a worker holds finished chunks, a running one and waiting ones.
    client.register_plugin(Killer(tmp_path / "killed", nth=3))

    jobs = orders(60)
    plans = cutplan.solve_many(jobs, executor=client, chunk_size=3)

    killed = int((tmp_path / "killed").read_text())
    assert killed in before - set(client.run(os.getpid).values())
    assert [plan.name for plan in plans] == [job["name"] for job in jobs]
    assert plans == cutplan.solve_many(jobs)


def test_a_chunk_that_dask_gives_up_fails_alone(client: Client, tmp_path: Path) -> None:
    def forbid_retries(dask_scheduler: object) -> None:
        dask_scheduler.allowed_failures = 0

    client.run_on_scheduler(forbid_retries)
    client.register_plugin(Killer(tmp_path / "killed", nth=1))
    jobs = orders(30)
    with pytest.warns(cutplan.CutplanWarning, match="of 30 jobs failed"):
        results = cutplan.solve_many(jobs, executor=client)
    assert [result.name for result in results] == [job["name"] for job in jobs]
    assert {type(result) for result in results} == {cutplan.Plan, cutplan.InternalError}
