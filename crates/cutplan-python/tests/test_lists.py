"""Jobs that a program spells out."""

import json
import math
import re
from collections import Counter, namedtuple
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import cutplan
from cutplan import Piece, Stock
from samples import DATA

Swapped = namedtuple("Swapped", "quantity length")


@pytest.mark.parametrize(
    "order",
    [
        [(2400, 2), (1150.5, 1)],
        [[2400, 2], 1150.5],
        ((2400, 2), (1150.5, 1)),
        zip([2400, 1150.5], [2, 1], strict=True),
        {2400: 2, 1150.5: 1},
        Counter([2400, 2400, 1150.5]),
        [{"length": 2400, "quantity": 2, "label": math.nan}, Piece(Decimal("1150.5"), 1)],
        [Swapped(2, 2400), Swapped(1, 1150.5)],
        [("2400", "2"), ("1150.5", 1)],
        np.array([[2400, 2], [1150.5, 1]]),
        {"pieces": {2400: 2, 1150.5: 1}, "kerf": None},
    ],
)
def test_each_shape_gives_the_same_job(order: object) -> None:
    pieces = (Piece(Decimal(2400), 2), Piece(Decimal("1150.5"), 1))
    expected = cutplan.Job(pieces=pieces, stock=(Stock(Decimal(6000)),))
    assert cutplan.read_job(order, stock=6000) == expected


def test_parsed_json_and_a_job_read_as_the_file_does() -> None:
    job = cutplan.read_job(DATA / "gate.json")
    assert cutplan.read_job(json.loads((DATA / "gate.json").read_text())) == job
    assert cutplan.read_job(job) == job


@pytest.mark.parametrize("decimal", [None, "point", "comma"])
@pytest.mark.parametrize(
    ("number", "exact"),
    [
        (0.1 + 0.2, "0.3"),
        (1.1 * 100, "110"),
        (3.175, "3.175"),
        (6000.1 - 5999.9, "0.2"),
        (1e-9, "0.000000001"),
        (np.float32(3.2), "3.2"),
        (np.float64(1.125), "1.125"),
        (np.uint8(7), "7"),
        (Decimal("123456789.123456789"), "123456789.123456789"),
        (Decimal("1E+3"), "1000"),
        (Fraction(77, 8), "9.625"),
    ],
)
def test_numbers_become_exact_decimals(number: object, exact: str, decimal: str | None) -> None:
    stock = [(number, np.int64(2), number)]
    job = cutplan.read_job([(number, 2.0)], stock=stock, min_remnant=number, decimal=decimal)
    assert job.pieces == (Piece(Decimal(exact), 2),)
    assert job.stock == (Stock(Decimal(exact), 2, Decimal(exact)),)
    assert job.min_remnant == Decimal(exact)


def test_lengths_may_be_text_with_units() -> None:
    order = [("9' 7-1/2\"", 13, "joist", "2x8"), (14.125, 12)]
    job = cutplan.read_job(order, stock=[("16 ft", None, 21.5), "12' @ 15"], kerf="1/8 in")
    assert (job.unit, job.kerf) == ("in", Decimal("0.125"))
    assert job.pieces == (Piece(Decimal("115.5"), 13, "joist", "2x8"), Piece(Decimal("14.125"), 12))
    assert [(bar.length, bar.cost) for bar in job.stock] == [(192, Decimal("21.5")), (144, 15)]


def test_text_lengths_take_the_unit_given_and_lose_no_row() -> None:
    order = [("1 m", 2, "a"), (1000, 2, "b"), ("2 m", 4, "Total"), ("5 cm", 0)]
    job = cutplan.read_job(order, stock=6000, unit="mm")
    rows = [(piece.length, piece.quantity) for piece in job.pieces]
    assert rows == [(1000, 2), (1000, 2), (2000, 4), (50, 0)]


def test_options_override_the_job() -> None:
    job = cutplan.read_job(
        {"pieces": [900], "stock": 4000, "kerf": 5, "name": "old"},
        stock=[6000, (5000, 3)],
        offcuts=[1200, (950, 2)],
        kerf=3,
        trim=10,
        trim_end=0,
        min_remnant=300,
        max_pieces=8,
        unit="mm",
        name="new",
    )
    saw = (job.kerf, job.trim_start, job.trim_end, job.min_remnant, job.max_pieces)
    assert (job.name, job.unit, saw) == ("new", "mm", (3, 10, 0, 300, 8))
    bars = [(bar.length, bar.quantity, bar.offcut) for bar in job.stock]
    assert bars == [(6000, None, False), (5000, 3, False), (1200, 1, True), (950, 2, True)]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ((1000 / 3, 1), "length: `333.3333333333333` has more than nine decimal places"),
        ((20000 / 3, 1), "length: `6666.666666666667` has more than nine decimal places"),
        ((Fraction(1, 3), 1), "length: `1/3` has more than nine decimal places"),
        ((Decimal("1E-13"), 1), "has more than nine decimal places"),
        ((math.inf, 1), "length: `inf` is not a finite number"),
        ((10**400, 1), "is too large"),
        ((True, 1), "length: `true` is not a number"),
        ((math.nan, 1), "the length is missing"),
        ((Decimal("NaN"), 1), "the length is missing"),
        ((100, pd.NA), "the quantity is missing"),
        ((100, 2.5), "quantity: `2.5` is not a whole number"),
        ((100, -1), "quantity: `-1` is negative"),
        ((-100, 1), "negative"),
        ((100, 1, "a", "b", "c"), "give (length, quantity, label, material)"),
        ({"length": 100, "qty": 4}, "unknown field 'qty'"),
    ],
)
def test_a_bad_row_is_named_with_its_cause(row: object, message: str) -> None:
    with pytest.raises(cutplan.InputError, match=f"row 2: .*{re.escape(message)}"):
        cutplan.read_job([(100, 1), row], stock=6000)


@pytest.mark.parametrize(
    ("job", "options", "message"),
    [
        ([], {"stock": 6000}, "no pieces"),
        ([100], {}, "no stock"),
        ([100], {"stock": 6000, "kerf": "wide"}, "^kerf: `wide`"),
        (["long"], {"stock": 6000}, "^pieces: `long`"),
        (["2400x4"], {"stock": 6000}, "quantity beside its length"),
        ([100], {"stock": 6000, "kerf": 1 / 3}, "kerf: "),
        ([100], {"stock": {"length": 6000, "offcut": "no"}}, "is not True or False"),
        ({"pieces": [100], "stock": 6000, "curf": 3}, {}, "unknown field 'curf'"),
        ({"pieces": [100], "stock": 6000, "version": 2}, {}, "newer cutplan"),
    ],
)
def test_a_bad_job_is_refused(job: object, options: dict[str, object], message: str) -> None:
    with pytest.raises(cutplan.InputError, match=message) as raised:
        cutplan.read_job(job, **options)
    assert "--" not in str(raised.value)


@pytest.mark.parametrize(
    ("job", "options", "message"),
    [
        (None, {}, "not NoneType"),
        ((2400, 4), {"stock": 6000}, "one row or several lengths"),
        ([2400], {"stock": (6000, 10)}, "one row or several lengths"),
        (pd.Series([2400, 2400]).value_counts(), {"stock": 6000}, "lengths or quantities"),
        ([2400], {"stock": 6000, "kref": 3}, "unknown argument 'kref'"),
    ],
)
def test_an_unclear_shape_is_not_guessed(
    job: object, options: dict[str, object], message: str
) -> None:
    with pytest.raises(TypeError, match=message):
        cutplan.read_job(job, **options)
