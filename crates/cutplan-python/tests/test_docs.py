"""Runs the Python examples of the docs, each page as one session in a folder that holds `data/`."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from samples import DATA, REPOSITORY

EXAMPLE = re.compile(r"^```python\n(.*?)^```$", re.DOTALL | re.MULTILINE)
# A line that prints says what in a comment at its end.
PRINTED = re.compile(r"^ *print\(.*\)  # (.*)$", re.MULTILINE)
PAGES = [*REPOSITORY.glob("README.md"), *sorted(REPOSITORY.glob("docs/*.md"))]


def examples(page: Path) -> str:
    return "\n".join(EXAMPLE.findall(page.read_text(encoding="utf-8")))


@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)
def test_the_examples_run_and_print_what_they_say(page: Path, tmp_path: Path) -> None:
    shutil.copytree(DATA, tmp_path / "data")
    # As in a notebook, there is no script for worker processes to import again.
    command = [sys.executable, "-X", "utf8", "-c", examples(page)]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    promised = PRINTED.findall(examples(page))
    assert [line for line in promised if line not in run.stdout.splitlines()] == [], run.stdout


def test_the_python_page_has_examples() -> None:
    assert len(PRINTED.findall(examples(REPOSITORY / "docs" / "python.md"))) >= 5
