"""Results as flat tables, for a terminal, a workbook or a CSV file."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from calcs.errors import InputError
from calcs.export import numbers
from calcs.member import steps
from calcs.reading.writing import replace_file
from calcs.results import Results
from calcs.trace.names import unit_of
from calcs.trace.values import Key
from calcs.units import FORCE, LENGTH, PURE, SECONDS, Dim

Rows = list[list[Any]]
_CONSTANTS = {
    name.replace("_", ""): unit for step in (steps.axial_flexibility, steps.torsional_flexibility, steps.bending_flexibility) for name, unit in step.units.items()
} | {"L": LENGTH, "DET": steps.angular_stiffness.units["DET"]}  # fmt: skip


def dimension(key: Key) -> Dim:
    """Of a number of the results."""
    match key:
        case ("members", _, name):
            return _CONSTANTS.get(name.removesuffix("y"), steps.angular_stiffness.units["unit"])
        case (
            ("cases", *_, "x_max" | "x_min")
            | ("envelopes", _, "spans", _, "x")
            | ("limits", _, "demand" | "limit")
            | ("influence", _, "x" | "x_max" | "x_min", *_)
        ):
            return LENGTH
        case ("cases", _, "members", _, "A" | "B", name) | ("cases" | "envelopes", _, _, _, name, *_):
            return unit_of(name)
        case ("seismic", _, name, *_):
            return {"T": SECONDS, "periods": SECONDS, "W": FORCE, "V": FORCE, "forces": FORCE}.get(name, PURE)
    return PURE


def tables(results: Results, data: dict[str, Any], tidy: bool = False) -> dict[str, Rows]:
    """With `tidy`, round-off shows as zero."""
    units, leaves = results.frame.units, list(numbers(data))
    largest: dict[tuple[Key, int, int], float] = {}
    for key, number in leaves if tidy else ():
        size = (key[:2], (unit := dimension(key)).force, unit.rigidity)
        largest[size] = max(largest.get(size, 0), abs(number or 0))
    found: dict[str, dict[Key, dict[str, Any]]] = {}
    heads: dict[str, Sequence[str]] = {}
    for key, number in leaves:
        title, labels, row, column = _place(key)
        unit = dimension(key)
        if (
            tidy
            and number
            and key[0] in ("cases", "envelopes")
            and abs(number) < 1e-11 * largest[key[:2], unit.force, unit.rigidity]
        ):
            number = 0.0
        label = units.suffix(unit).strip()
        found.setdefault(title, {}).setdefault(row, {})[f"{column} ({label})" if label else column] = number
        heads[title] = labels
    made = {}
    for title, rows in found.items():
        columns = list(dict.fromkeys(column for row in rows.values() for column in row))
        made[title] = [
            [*heads[title], *columns],
            *([*names, *map(row.get, columns)] for names, row in rows.items()),
        ]
    if limits := data.get("limits"):
        for row, extra in zip(
            made["limits"],
            [["verdict", "case"], *([limit["verdict"], limit["case"]] for limit in limits.values())],
        ):
            row += extra
    return made


def _place(key: Key) -> tuple[str, Sequence[str], Key, str]:
    """The table, the headings of its labels, the row and the column of a number."""
    match key:
        case ("members", member, name):
            return "members", ["member"], (member,), name
        case ("cases", case, "members", member, "A" | "B" as end, name):
            return "end forces", ["case", "member", "end"], (case, member, end), name
        case ("cases", case, "members", member, name, "max" | "min" | "x_max" | "x_min" as part):
            return f"extremes of {name}", ["case", "member"], (case, member), part
        case ("cases", case, table, node, name):
            return table, ["case", "joint"], (case, node), name
        case ("envelopes", name, "members", member, force, bound, tenth):
            return (
                "envelopes",
                ["envelope", "member", "x/L"],
                (name, member, f"{int(tenth) / 10:.1f}"),
                f"{force} {bound}",
            )
        case ("envelopes", name, "reactions", node, force, bound):
            return "envelope reactions", ["envelope", "joint"], (name, node), f"{force} {bound}"
        case ("envelopes", name, "spans", span, part):
            return "greatest moments", ["envelope", "span"], (name, span), part
        case ("seismic", name, "forces", node):
            return "seismic forces", ["name", "joint"], (name, node), "force"
        case ("seismic", name, "periods", mode):
            return "periods", ["name", "mode"], (name, str(int(mode) + 1)), "T"
        case ("influence", name, axis, point):
            return "influence ordinates", ["name", "point"], (name, point), axis
    return key[0], ["name"], key[1:2], key[-1]


def csv_bytes(rows: Iterable[Sequence[Any]]) -> bytes:
    """With the mark that tells Excel it is UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell
            for cell in row
        ]
        for row in rows
    )
    return buffer.getvalue().encode("utf-8-sig")


def write(results: Results, data: dict[str, Any], path: Path) -> None:
    match path.suffix.lower():
        case ".json":
            content = json.dumps(data, ensure_ascii=False).encode()
        case ".csv":
            units = results.frame.units
            content = csv_bytes(
                [
                    ("name", "value", "unit"),
                    *(
                        (".".join(key), number, units.suffix(dimension(key)).strip())
                        for key, number in numbers(data)
                    ),
                ]
            )
        case ".xlsx":
            from calcs.reading.workbook import workbook

            content = workbook(tables(results, data))
        case _:
            raise InputError(
                "results are written as .xlsx, .csv or .json. Change the ending.", file=str(path)
            )
    replace_file(path, content)
