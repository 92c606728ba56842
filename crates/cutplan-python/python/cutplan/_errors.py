"""Exceptions and warnings."""

import inspect
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple


class Problem(NamedTuple):
    """One thing that is wrong with the input, and where. Rows count from 1."""

    file: str | None
    sheet: str | None
    row: int | None
    column: str | None
    text: str | None
    cause: str


class CutplanError(Exception):
    """The base of cutplan's exceptions."""

    name: str | None = None
    """In a result of `solve_many`, the name of the job that failed, where it is known."""


class InputError(CutplanError, ValueError):
    """A job, a file or an argument cannot be used as it is."""

    problems: tuple[Problem, ...]
    """Everything found wrong; at least one."""

    def __init__(self, message: str, problems: Iterable[tuple[Any, ...]] = ()) -> None:
        super().__init__(message)
        placed = tuple(Problem(*fields) for fields in problems)
        self.problems = placed or (Problem(None, None, None, None, None, message),)


class VerificationError(CutplanError):
    """A plan cannot be cut, does not make its job, or claims more than it proves."""


class ReportError(CutplanError, ValueError):
    """A report cannot be made in the way that was asked for."""


class InternalError(CutplanError, RuntimeError):
    """A fault in cutplan itself, or in the worker that ran it."""


class CutplanWarning(UserWarning):
    """Something was done, but deserves a second look."""


def warn(messages: Iterable[str]) -> None:
    """Warn of each message, at the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, CutplanWarning, stacklevel=level)
