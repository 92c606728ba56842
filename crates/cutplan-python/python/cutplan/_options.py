"""The keyword arguments that shape a job, and the reader that applies them."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol, SupportsFloat, TypedDict

from cutplan._errors import InputError
from cutplan._job import Job, Stock, Unit
from cutplan._lists import has_names, job_document, stock_document, stock_fields, stock_rows
from cutplan._native import Document, Reader
from cutplan._tables import is_table, table_document


class Frame(Protocol):
    """A data frame of pandas or polars, or an Arrow table."""

    @property
    def columns(self) -> Any: ...


Length = SupportsFloat | str
JobLike = Job | str | os.PathLike[str] | bytes | Frame | Iterable[Any]
StockLike = Length | Stock | os.PathLike[str] | bytes | Frame | Iterable[Any]


class JobOptions(TypedDict, total=False):
    """The keyword arguments that override what a job says. `read_job` describes them."""

    stock: StockLike | None
    offcuts: Length | Iterable[Any] | None
    kerf: Length | None
    trim: Length | None
    trim_start: Length | None
    trim_end: Length | None
    min_remnant: Length | None
    max_pieces: int | None
    unit: Unit | None
    name: str | None
    columns: Mapping[str, str | Sequence[str] | None] | None
    sheet: str | None
    decimal: Literal["point", "comma"] | None
    encoding: str | None


def document(job: object) -> Document:
    return table_document(job, "the order") if is_table(job) else job_document(job)


def reader(options: JobOptions) -> Reader:
    known = JobOptions.__annotations__
    for name in options:
        if name not in known:
            raise TypeError(f"unknown argument {name!r}; those of a job are {', '.join(known)}")
    flags = dict.fromkeys(known) | dict(options)
    flags["stock"], flags["stock_file"] = _stock(options.get("stock"))
    flags["offcuts"] = _offcuts(options.get("offcuts"))
    flags["columns"] = _columns(options.get("columns") or {})
    return Reader(flags)


def _stock(stock: object) -> tuple[list[object], Document | None]:
    """Return the plain bars, which are like `--stock`, and the rest, like `--stock-file`."""
    if stock is None:
        return [], None
    if _names_a_file(stock) if isinstance(stock, str) else is_table(stock):
        return [], table_document(stock, "the stock")
    rows = stock_rows(stock, "stock")
    if rows and not any(map(has_names, rows)):
        return _bars(rows, "stock"), None
    return [], stock_document(rows)


def _offcuts(offcuts: object) -> list[object]:
    if offcuts is None:
        return []
    rows = stock_rows(offcuts, "offcuts")
    if any(map(has_names, rows)):
        raise InputError('offcuts: give lengths; rows with names go in stock, with "offcut": True')
    return _bars(rows, "offcuts")


def _bars(rows: list[object], what: str) -> list[object]:
    bars = (stock_fields(row, f"{what} row {number}") for number, row in enumerate(rows, 1))
    return [(bar["length"], bar["quantity"], bar["cost"]) for bar in bars]


def _names_a_file(text: str) -> bool:
    """Tell `rack.csv` from `6000`, `2.4m` and `16 ft.`."""
    return os.path.splitext(text)[1][1:].isalpha()


def _columns(columns: object) -> list[str]:
    if not isinstance(columns, Mapping):
        raise TypeError('columns: give a dict of roles and headers, such as {"length": "Cut"}')
    return [
        f"{role}={'' if header is None else header}"
        for role, headers in columns.items()
        for header in (headers if isinstance(headers, list | tuple) else [headers])
    ]
