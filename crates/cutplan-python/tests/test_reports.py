import csv
from pathlib import Path

import pandas as pd
import pytest

import cutplan

LABEL = "<script>rail"


@pytest.fixture(scope="module")
def plan() -> cutplan.Plan:
    return cutplan.solve([(2400, 3, LABEL)], stock=6000, min_remnant=2000, name="gate")


@pytest.mark.parametrize(
    ("extension", "mark"),
    [
        ("txt", b"<script>rail"),
        ("json", b'"bars": 2'),
        ("csv", b"2400"),
        ("html", b"&lt;script&gt;rail"),
        ("xlsx", b"xl/workbook.xml"),
        ("pdf", b"%PDF"),
    ],
)
def test_the_extension_picks_the_format(
    plan: cutplan.Plan, tmp_path: Path, extension: str, mark: bytes
) -> None:
    path = tmp_path / f"plan.{extension}"
    plan.write(path)
    assert mark in path.read_bytes()
    assert mark in plan.render(extension)
    assert list(tmp_path.iterdir()) == [path]


def test_language_and_paper(plan: cutplan.Plan) -> None:
    assert "根" in plan.render("txt", lang="zh").decode()
    assert plan.render("html", paper="letter") != plan.render("html")


def test_labels_and_the_rack(plan: cutplan.Plan, tmp_path: Path) -> None:
    plan.write_labels(tmp_path / "labels.pdf")
    assert (tmp_path / "labels.pdf").read_bytes().startswith(b"%PDF")
    plan.write_rack(tmp_path / "rack.csv")
    rack = cutplan.read_job([100], stock=tmp_path / "rack.csv").stock
    assert list(rack) == plan.remaining_stock()
    assert [(bar.length, bar.offcut) for bar in rack] == [(6000, False), (3600, True)]


def test_results_draw_themselves(plan: cutplan.Plan) -> None:
    drawing = plan._repr_html_()
    assert "<svg" in drawing
    assert "<script" not in drawing
    assert "greedy" in cutplan.compare(plan.job)._repr_html_().lower()
    assert repr(plan) == "<Plan 'gate': optimal, bars=2, cost=12000, yield=60.00%>"
    assert LABEL in str(plan)


def test_the_cut_list_makes_a_frame(plan: cutplan.Plan) -> None:
    frame = pd.DataFrame(plan.cut_list())
    assert frame.groupby("label")["count"].sum().to_dict() == {LABEL: 3}


def test_a_refusal_writes_nothing(plan: cutplan.Plan, tmp_path: Path) -> None:
    with pytest.raises(cutplan.ReportError, match=r"\.xlsx"):
        plan.write(tmp_path / "plan.docx")
    with pytest.raises(cutplan.ReportError, match="lang: "):
        plan.write(tmp_path / "plan.html", lang="xx")
    with pytest.raises(cutplan.ReportError, match=r"only as \.pdf"):
        plan.write_labels(tmp_path / "labels.csv")
    with pytest.raises(cutplan.ReportError, match="comparison"):
        cutplan.compare(plan.job).write(tmp_path / "methods.pdf")
    with pytest.raises(FileNotFoundError, match="absent"):
        plan.write(tmp_path / "absent" / "plan.csv")
    assert not list(tmp_path.iterdir())


def test_the_cut_list_is_numbered_as_the_reports_are() -> None:
    pieces = [(5000, 2, "left", "A"), (5000, 1, "right", "A"), (4000, 1, "top", "A")]
    plan = cutplan.solve([*pieces, (5000, 1, "sill", "B")], stock=6000)
    printed = csv.DictReader(plan.render("csv").decode().splitlines())
    expected = [(int(row["layout"]), int(row["variant"]), row["label"]) for row in printed]
    assert [(row.layout, row.variant, row.label) for row in plan.cut_list()] == expected
    assert (len(expected), expected[-1]) == (4, (3, 1, "sill"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_plan_saved_by_windows_is_verified(tmp_path: Path, encoding: str) -> None:
    text = cutplan.solve([(5000, 2, "窗")], stock=6000).to_json()
    path = tmp_path / "plan.json"
    path.write_text(text, encoding=encoding)
    cutplan.verify(path)
    path.write_text(text.replace("5000", "7000"), encoding=encoding)
    with pytest.raises(cutplan.VerificationError):
        cutplan.verify(path)
