"""What the editor shows of a model's text: its tables, its drawings, a member's sheet, a number's working."""

import re
from functools import lru_cache
from html import escape
from typing import Any

import numpy as np

from calcs.errors import InputError, unknown
from calcs.marking.answers import Answers, Typed, decimal_mark
from calcs.marking.mark import Marker
from calcs.model.model import Model, build
from calcs.reading.source import Source
from calcs.reading.tables import CellError, Row, columns_of, from_tables, to_tables
from calcs.results import Results
from calcs.solving import solve
from calcs.trace.names import END_FORCES, unit_of
from calcs.trace.values import Given
from reports import grading, notebook
from reports.chapters import forces, members, stiffness
from reports.editor.patching import patched, same
from reports.figures import structure
from reports.figures.view import View
from reports.maths.boxes import symbol
from reports.maths.numbers import significant
from reports.tables import MOST_ROWS
from reports.words import Words

SHOWN = ("model", "nodes", "materials", "sections", "members", "segments", "supports", "loads")
_PLANE_ONLY = {"z", "fz", "wz", "mx", "my", "rx", "ry", "roll", "Iy", "J", "Asz"}
_MOST_EDITED = 2000  # rows; longer tables are left to the text
FILE = "model.yaml"


def source_of(text: str) -> Source:
    return Source.parse(text.encode(errors="replace"), FILE)


@lru_cache(maxsize=4)
def model_of(text: str) -> Model:
    source = source_of(text)
    return build(source.data, source)


@lru_cache(maxsize=4)
def results_of(text: str) -> Results:
    return solve(model_of(text))


def _data(text: str) -> dict[str, Any]:
    data = source_of(text).data or {}
    if not isinstance(data, dict):
        raise InputError("this is not a model. Start from an example or a wizard.")
    return data


def with_table(text: str, table: str, rows: list[Row]) -> str:
    """The text with one table replaced. Only the items whose rows changed are written."""
    data = _data(text)
    tables = to_tables(data)
    if table not in SHOWN:
        raise unknown("table", table, SHOWN, ())
    before, names = (
        from_tables(tables).data,
        [[str(row.get("name", "")).strip() for row in side] for side in (tables[table], rows)],
    )
    renamed = {old: new for old, new in zip(*names) if old not in names[1] and new and new not in names[0]}
    for child, parent, owner in (("segments", "members", "member"), ("parts", "sections", "section")):
        if table == parent:  # segments and parts go where their owner goes
            tables[child] = [
                row | {owner: renamed.get(row[owner], row[owner])}
                for row in tables[child]
                if renamed.get(row[owner], row[owner]) in names[1]
            ]
    return patched(text, data, _merged(data, before, from_tables(tables | {table: rows}).data))


def _merged(typed: Any, before: Any, after: Any) -> Any:
    """`after`, in the spelling of `typed` wherever it has not changed."""
    if same(before, after):
        return typed
    if isinstance(typed, dict) and isinstance(before, dict) and isinstance(after, dict):
        merged = {
            key: _merged(typed.get(key), before.get(key), value) if key in typed else value
            for key, value in after.items()
        }
        merged |= {key: value for key, value in typed.items() if key not in before and key not in after}
        return {key: merged[key] for key in typed} if typed.keys() == merged.keys() else merged
    return after


def fault(error: InputError, text: str) -> dict[str, Any]:
    """With the cell that it belongs to, if the tables show one."""
    cell = error.cell if isinstance(error, CellError) else None
    try:
        cells = from_tables(to_tables(_data(text))).cells
    except InputError:
        cells = {}
    cell = cell or next(
        (cells[error.place[:size]] for size in range(len(error.place), 0, -1) if error.place[:size] in cells),
        None,
    )
    return {"message": str(error).removeprefix(FILE).lstrip(",: "), "line": error.line, "cell": cell}


def tables(text: str) -> dict[str, Any] | None:
    try:
        data = _data(text)
    except InputError:
        return None
    flat, found = str(data.get("type", "frame2d")).lower().endswith("2d"), {}
    for name, rows in to_tables(data).items():
        if name in SHOWN and len(rows) <= _MOST_EDITED:
            columns = [
                c
                for c in columns_of(name, rows)
                if not (flat and c in _PLANE_ONLY) or any(c in row for row in rows)
            ]
            found[name] = {
                "columns": columns,
                "rows": [{column: str(cell) for column, cell in row.items()} for row in rows],
            }
    return found


def drawing(model: Model, cases: Any) -> str:
    """The structure with its loads, and over each member a wide unseen line to click."""
    view = View(model.frame)
    structure.draw_structure(view)
    structure.draw_loads(view, [entry for entry in model.entries if cases[entry.case]])
    view.names()
    for m in view.members[:600]:
        view.canvas.line(
            view.joints[model.frame.members.ends[m]],
            "#f0a000",
            12,
            layer=10,
            weight=0,
            name=f"member-{m}",
            opacity=0.01,
        )
    return view.finish()


def solved(text: str, case: str | None) -> dict[str, Any]:
    results = results_of(text)
    frame, kind = results.frame, results.frame.kind
    case = case if case in results.shown else next(iter(results.shown), None)
    factors = results.factors.get(case or "", np.zeros(len(results.model.cases)))
    figures, table = {"structure": drawing(results.model, factors)}, []
    if case is not None:
        figures |= {
            what: notebook.figure(results, what, case).svg
            for what in (*kind.internal[:3], *["deflected"] * (case in results.factors))
        }
    if case in results.factors:
        printer = notebook.fragment(results).printer
        columns = [(end, force) for end in "AB" for force in kind.end_forces]
        table.append(
            [
                "",
                *(
                    f"{END_FORCES[force]} {end} ({frame.units.force}{'·' + frame.units.length if force[0] == 'm' else ''})"
                    for end, force in columns
                ),
            ]
        )
        floors, ends = printer.floors(case), results.case(case).end_forces
        for m, name in enumerate(frame.members.names[: 4 * MOST_ROWS]):
            numbers = [ends["AB".index(end), kind.forces.index(force), m] for end, force in columns]
            cells = [
                {
                    "name": f"cases.{case}.members.{name}.{end}.{force}",
                    "text": significant(x * (abs(x) > floors[unit_of(force)])).text,
                }
                for (end, force), x in zip(columns, numbers)
            ]
            table.append([name, *cells])  # type: ignore[list-item]
    return {
        "cases": results.shown,
        "case": case,
        "figures": figures,
        "members": frame.members.names[:600],
        "forces": table,
        "warnings": results.warnings,
    }


def member_sheet(text: str, name: str, case: str | None, lang: str) -> str:
    results = results_of(text)
    context = notebook.fragment(results, lang, (name,))
    members.family(context, context.worked_members)
    if case in results.solved:
        members.fixed_end_forces(context, case, tabled=False)
        stiffness.end_forces(context, case, tabled=False)
        forces.statics(context, case)
    return _linked(context)


def working(text: str, name: str, lang: str) -> str:
    """The number's own line, and the values that it stands on, each of which can be clicked in turn."""
    results = results_of(text)
    context, value = notebook.fragment(results, lang), results.trace.named(name)
    context.document.heading("slip", name=value.name)
    context.line(value)
    rows = []
    for given in (
        map(results.trace.__getitem__, value.how.inputs[:MOST_ROWS]) if value.how.inputs else [value]
    ):
        line = results.model.source.line(given.how.place) if isinstance(given.how, Given) else None
        rows.append(
            (
                symbol(given.symbol, given.tag).__html__(),
                context.result(given),
                context.words.plain("editor.input", line=line) if line else given.name,
            )
        )
    context.document.table("", ["", "", ""], rows)
    return _linked(context)


def _linked(context: Any) -> str:
    """In the editor every value is a link, to its own working."""
    anchors = context.document.anchors
    anchors.placed.update(anchors.ids.values())
    html = notebook.fragment_html(context.document)
    names = {anchor: ".".join(key) for (_, key), anchor in reversed(anchors.ids.items())}
    return re.sub(
        r'<a href="#(v\d+)">', lambda link: f'<a href="#" data-explain="{escape(names[link[1]])}">', html
    )


def blank(text: str, lang: str) -> list[list[Any]]:
    return grading.blank_rows(results_of(text), Words(lang))[:400]


def marks(text: str, typed: dict[str, str], lang: str) -> dict[str, Any]:
    answers = {name: Typed(str(answer), None) for name, answer in typed.items() if str(answer).strip()}
    if not answers:
        raise InputError("there are no answers yet. Type some.")
    words, data = (
        Words(lang),
        Marker(results_of(text)).mark(Answers("", answers, decimal_mark(answers))).as_dict(),
    )
    for mark in data["answers"].values():
        mark["words"] = words.plain("verdict." + mark["verdict"]) + (
            f": {words.plain('cause.' + mark['cause'])}" if mark["cause"] else ""
        )
    return data
