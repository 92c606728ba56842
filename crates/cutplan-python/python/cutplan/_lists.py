"""Input that a program spells out: lists, dicts and the job's own types.

Only its shape is looked at here. Rust judges the values.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from cutplan._errors import InputError
from cutplan._job import Job, Piece, Stock
from cutplan._native import Document

_PIECE = ("length", "quantity", "label", "material")
_STOCK = ("length", "quantity", "cost", "offcut", "label", "material")
_SAW = ("unit", "kerf", "trim_start", "trim_end", "min_remnant", "max_pieces")
_JOB = ("version", "name", *_SAW, "stock", "pieces")

Fields = dict[str, Any]


def job_document(job: object) -> Document:
    if isinstance(job, Job):
        return _document({name: value for name, value in vars(job).items() if name in _JOB})
    if isinstance(job, Mapping) and any(name in job for name in _JOB):
        return _document(job)
    if not _is_collection(job):
        raise TypeError(f"a job is a path, a data frame, a list or a dict, not {_type(job)}")
    return _document({"pieces": job})


def stock_document(rows: list[object]) -> Document:
    return _document({"stock": rows})


def stock_rows(stock: object, what: str) -> list[Any]:
    """Return one row or many as a list."""
    return _rows(stock, what) if _is_collection(stock) and not has_names(stock) else [stock]


def has_names(row: object) -> bool:
    return isinstance(row, Mapping | Piece | Stock) or hasattr(type(row), "_asdict")


def stock_fields(row: object, place: str) -> Fields:
    return _fields(row, _STOCK, 3, place)


def _document(job: Mapping[Any, object]) -> Document:
    fields = _fields(job, _JOB, 0, "the job")
    stock = [] if fields["stock"] is None else stock_rows(fields["stock"], "stock")
    fields["stock"] = [stock_fields(row, f"stock row {n}") for n, row in enumerate(stock, 1)]
    fields["pieces"] = [] if fields["pieces"] is None else _pieces(fields["pieces"])
    return Document.from_fields(fields)


def _pieces(pieces: object) -> list[Fields]:
    rows = pieces.items() if isinstance(pieces, Mapping) else _rows(pieces, "pieces")
    counted = (row if _is_row(row) else (row, 1) for row in rows)
    return [_fields(row, _PIECE, 4, f"piece row {n}") for n, row in enumerate(counted, 1)]


def _rows(rows: Any, what: str) -> list[Any]:
    if not _is_collection(rows) or hasattr(type(rows), "columns"):
        raise TypeError(f"{what}: give a list of rows here, not {_type(rows)}")
    if hasattr(type(rows), "to_frame"):
        raise TypeError(
            f"{what}: a series may hold lengths or quantities; give list(series) for lengths, "
            "series.to_dict() for the quantity of each length, or a data frame"
        )
    if isinstance(rows, tuple) and 1 < len(rows) <= len(_PIECE) and not any(map(_is_row, rows)):
        raise TypeError(
            f"{what}: {rows} may be one row or several lengths; write [{rows}] or {list(rows)}"
        )
    return list(rows)


def _fields(row: Any, names: Sequence[str], positions: int, place: str) -> Fields:
    """Return every field of a row, whose first few may be given by position."""
    given: Mapping[Any, object]
    if isinstance(row, Mapping):
        given = row
    elif has_names(row):
        given = vars(row) if isinstance(row, Piece | Stock) else row._asdict()
    elif not _is_collection(row):
        given = {"length": row}
    elif isinstance(row, set | frozenset) or len(values := list(row)) > positions:
        raise InputError(f"{place}: give ({', '.join(names[:positions])}) or fewer, in that order")
    else:
        given = dict(zip(names, values, strict=False))
    for name in given:
        if name not in names:
            raise InputError(f"{place}: unknown field {name!r}; the fields are {', '.join(names)}")
    return {name: given.get(name) for name in names}


def _is_row(value: object) -> bool:
    return _is_collection(value) or has_names(value)


def _is_collection(value: object) -> bool:
    is_scalar = isinstance(value, str | bytes | bytearray) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not is_scalar


def _type(value: object) -> str:
    return type(value).__name__
