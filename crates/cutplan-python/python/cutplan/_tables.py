"""Input whose columns the reader has to find: files, streams and data frames.

Frames are known by their methods, so that no frame library is ever imported.
"""

import os
import re
from array import array
from collections.abc import Sequence
from typing import Any

from cutplan._native import Document

# One more than the reader takes, so that it can tell a stream that is too long.
_MAX_READ = (64 << 20) + 1
# The type's name in pandas and polars, and in Arrow.
_FLOAT32 = re.compile(r"(float32|float)\b", re.IGNORECASE)

# A name, a type and the cells.
Column = tuple[object, object, list[object]]


def is_table(value: object) -> bool:
    is_file = isinstance(value, str | os.PathLike | bytes | bytearray) or hasattr(value, "read")
    return _is_frame(value) or is_file


def table_document(table: Any, what: str) -> Document:
    """Load a table; `what` names it in messages, unless it has a path."""
    if isinstance(table, str | os.PathLike):
        return Document.from_path(os.fsdecode(table))
    if _is_frame(table):
        return Document.from_cells(what, _cells(table))
    content = table if isinstance(table, bytes | bytearray) else _read(table)
    return Document.from_bytes(what, bytes(content))


def _read(stream: Any) -> bytearray:
    content = bytearray()
    # A pipe may give less than it is asked for, well before its end.
    while len(content) < _MAX_READ and (part := stream.read(1 << 20)):
        if isinstance(part, str):
            # The byte order mark outranks `encoding=`, which may be meant for the stock file.
            mark = "" if content or part.startswith("\ufeff") else "\ufeff"
            part = (mark + part).encode(errors="replace")
        content += part
    return content


def _is_frame(value: object) -> bool:
    return any(hasattr(type(value), name) for name in ("itertuples", "iter_columns", "to_pydict"))


def _cells(frame: Any) -> list[Sequence[object]]:
    """Return the header, if there is one, and the rows."""
    columns: list[Column]
    if hasattr(type(frame), "itertuples"):
        columns = _pandas_columns(frame)
    elif hasattr(type(frame), "iter_columns"):
        columns = [(each.name, each.dtype, each.to_list()) for each in frame.iter_columns()]
    else:
        named = zip(frame.column_names, frame.columns, strict=True)
        columns = [(name, each.type, each.to_pylist()) for name, each in named]
    header = [_heading(name) for name, _, _ in columns]
    values = (
        map(_unwidened, cells) if _FLOAT32.match(str(kind)) else cells for _, kind, cells in columns
    )
    rows = zip(*values, strict=True)
    # Columns that are only numbered have no header, and the numbers are no piece.
    has_header = any(isinstance(name, str) for name in header)
    return [header, *rows] if has_header else list(rows)


def _pandas_columns(frame: Any) -> list[Column]:
    # `groupby` and `set_index` move columns into the index, under their names.
    index = [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in list(frame.columns)
    ]
    return [
        (name, getattr(column.dtype, "categories", column).dtype, column.tolist())
        for name, column in [*index, *frame.items()]
    ]


def _heading(name: object) -> object:
    return " ".join(map(str, name)) if isinstance(name, tuple) else name


def _unwidened(cell: object) -> object:
    """Return 3.2 for the 3.200000047683716 that a 32-bit 3.2 becomes in Python."""
    if not isinstance(cell, float):
        return cell
    shorter = (float(f"{cell:.{digits}g}") for digits in range(1, 10))
    return next((number for number in shorter if array("f", [number])[0] == cell), cell)
