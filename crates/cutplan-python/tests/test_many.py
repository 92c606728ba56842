import pickle

import pandas as pd
import pytest

import cutplan
from samples import DATA, orders


@pytest.mark.parametrize("threads", [None, 1, 3])
def test_plans_come_in_order_and_equal_those_of_solve(threads: int | None) -> None:
    jobs = orders(20)
    plans = cutplan.solve_many(iter(jobs), threads=threads, trim=5)
    assert plans == [cutplan.solve(job, trim=5) for job in jobs]


def test_a_bad_job_fails_alone() -> None:
    jobs = [[(2000, 3)], "absent.csv", {"name": "empty", "pieces": []}, [(2000, 7)]]
    with pytest.warns(cutplan.CutplanWarning, match=r"2 of 4 jobs failed:\n  \[1\] absent"):
        results = cutplan.solve_many(jobs, stock=6000)
    first, absent, empty, last = pickle.loads(pickle.dumps(results))
    assert (first.bars, last.bars) == (1, 3)
    assert (type(absent), absent.name) == (cutplan.InputError, "absent.csv")
    assert (type(empty), empty.name) == (cutplan.InputError, "empty")


def test_a_table_is_split_into_orders() -> None:
    frame = pd.read_csv(DATA / "orders.csv")
    options = {"stock": 6000, "columns": {"order": "Order"}}
    plans = cutplan.solve_many(DATA / "orders.csv", **options)
    totals = {plan.name: sum(piece.quantity for piece in plan.job.pieces) for plan in plans}
    assert totals == frame.groupby("Order")["Qty"].sum().to_dict()
    assert cutplan.solve_many(frame, **options) == plans

    frame.loc[0, "Length (mm)"] = -1
    with pytest.warns(cutplan.CutplanWarning, match="1 of 5 jobs failed"):
        failed, *others = cutplan.solve_many(frame, **options)
    assert (failed.name, failed.problems[0].row) == ("A-1041", 2)
    assert others == plans[1:]


def test_shared_limited_stock_is_warned_of() -> None:
    with pytest.warns(cutplan.CutplanWarning, match="share stock") as caught:
        plans = cutplan.solve_many([[900], [800]], stock=6000, offcuts=[1000])
    assert len(caught) == 1
    assert [plan.cost for plan in plans] == [0, 0]


def test_no_jobs_give_no_plans() -> None:
    assert cutplan.solve_many([]) == []


def test_what_is_wrong_for_all_jobs_is_raised() -> None:
    with pytest.raises(cutplan.InputError, match="method"):
        cutplan.solve_many(orders(2), method="best")
    with pytest.raises(cutplan.InputError, match="kerf"):
        cutplan.solve_many(orders(2), kerf="wide")
    with pytest.raises(cutplan.InputError, match="Nope"):
        cutplan.solve_many(DATA / "orders.csv", stock=6000, columns={"order": "Nope"})
    with pytest.raises(TypeError, match="list of jobs"):
        cutplan.solve_many(DATA / "orders.csv", stock=6000)
    with pytest.raises(TypeError, match="executor"):
        cutplan.solve_many(orders(2), executor=4)
