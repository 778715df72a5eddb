"""Workbooks: reading cells safely, writing text as text, and a model as one sheet a table."""

import datetime
import difflib
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from calcs.errors import InputError
from calcs.reading import limits
from calcs.reading.tables import COLUMNS, Cell, CellError, Row, columns_of, from_tables, to_tables
from calcs.reading.yaml_text import Lines

Grid = list[list[Any]]
_ALWAYS = (
    "model",
    "materials",
    "sections",
    "nodes",
    "members",
    "segments",
    "supports",
    "springs",
    "loads",
    "combinations",
)
_LOAD_RULE_KEYS = ("rule", "takedown", "members")


def read_sheets(content: bytes) -> dict[str, Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                raise InputError(
                    f"the workbook unpacks to over the limit of {limits.UNPACKED_BYTES >> 20} MB. Remove what the model does not need."
                )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            values, formulas = (_grids(content, computed) for computed in (True, False))
    except InputError:
        raise
    except Exception:  # a damaged archive fails in many ways, in several libraries
        raise InputError(
            "this is not an .xlsx workbook, or it is damaged or has a password. Save it again as .xlsx."
        ) from None
    for sheet, grid in values.items():
        for r, (row, typed) in enumerate(zip(grid, formulas[sheet])):
            for c, (value, formula) in enumerate(zip(row, typed)):
                if value is None and formula is not None:
                    cure = "Open the workbook in a spreadsheet program and save it."
                    raise InputError(f"the formula has no saved result. {cure}", line=address(sheet, r, c))
    return values


def _grids(content: bytes, computed: bool) -> dict[str, Grid]:
    book, grids, cells = (
        openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=computed),
        {},
        0,
    )
    for sheet in book.worksheets:
        sheet.reset_dimensions()
        grid = grids[sheet.title] = []
        for row in sheet.iter_rows():
            if (cells := cells + len(row) + 1) > limits.CELLS:
                raise InputError(
                    f"the workbook has over the limit of {limits.CELLS} cells. Remove empty ranges."
                )
            grid.append(
                [
                    _plain(cell.value if cell.value is not None or cell.data_type != "str" else "")
                    for cell in row
                ]
            )
    return grids


def _plain(value: Any) -> Any:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return unicodedata.normalize("NFC", value) if isinstance(value, str) else value


def address(sheet: str, row: int, column: int) -> str:
    return f"sheet {sheet}, cell {get_column_letter(column + 1)}{row + 1}"


def _heading(cell: Any) -> tuple[str, str]:
    """A column's name, and the unit in brackets after it."""
    found = re.fullmatch(r"(.*?)\s*(?:[(\[](.+)[)\]])?", "" if cell is None else " ".join(str(cell).split()))
    return (found[1], found[2] or "") if found else ("", "")


def _header(table: str, grid: Grid) -> int | None:
    known = {column.lower() for column in COLUMNS[table]}
    for number, row in enumerate(grid[:50]):
        names = {_heading(cell)[0].lower() for cell in row}
        if COLUMNS[table][0] in names and len(names & known) > 1:
            return number
    return None


def _table(table: str, sheet: str, grid: Grid) -> tuple[list[Row], int, list[str]]:
    if (top := _header(table, grid)) is None:
        raise InputError(
            f"the header row is missing. It names the columns: {', '.join(COLUMNS[table])}.",
            line=f"sheet {sheet}",
        )
    known = {column.lower(): column for column in (*COLUMNS[table], *_LOAD_RULE_KEYS)}
    headings = [_heading(cell) for cell in grid[top]]
    columns = [known.get(name.lower(), name) for name, _ in headings]
    rows = []
    for r, cells in enumerate(grid[top + 1 :], top + 1):
        row: Row = {}
        for c, cell in enumerate(cells):
            if cell is None or not str(cell).strip():
                continue
            if c >= len(columns) or not columns[c] or columns[c] in row:
                raise InputError(
                    "its column has no name, or a repeated one. Name it, or clear the cell.",
                    line=address(sheet, r, c),
                )
            row[columns[c]] = (
                f"{cell} {headings[c][1]}"
                if headings[c][1] and re.fullmatch(r"[-+−\d.,eE ]+", str(cell))
                else cell
            )
        rows.append(row)
    return rows, top, columns


def parse_workbook(content: bytes) -> tuple[dict[str, Any], Lines]:
    tables, layout = {}, {}
    for sheet, grid in read_sheets(content).items():
        table = sheet.strip().lower()
        if not any(cell is not None for row in grid for cell in row):
            continue
        if table in COLUMNS and table not in tables:
            tables[table], *layout[table] = *_table(table, sheet, grid), sheet
        elif near := difflib.get_close_matches(table, COLUMNS, 1, 0.82) or [
            t for t in COLUMNS if _header(t, grid) is not None
        ]:
            # Other sheets are the user's own, but one that looks like a table must not be lost in silence.
            raise InputError(
                f"it looks like a table of the model. Rename it, as '{near[0]}' for one, or remove it.",
                line=f"sheet {sheet}",
            )
    if not tables:
        raise InputError(
            "no sheet is a table of a model. `cartela convert MODEL -o FILE.xlsx` writes a template."
        )

    def where(cell: Cell) -> str:
        top, columns, sheet = layout[cell[0]]
        return address(sheet, top + 1 + cell[1], columns.index(cell[2]) if cell[2] in columns else 0)  # type: ignore[arg-type, operator, attr-defined]

    try:
        made = from_tables(tables)
    except CellError as error:
        raise InputError(error.message, line=where(error.cell)) from None
    return made.data, {place: where(cell) for place, cell in made.cells.items()}


def workbook(sheets: Mapping[str, Iterable[Sequence[Any]]]) -> bytes:
    """The first row of each sheet is its header. Text stays text, even if it starts with '='."""
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet, widths = book.create_sheet(title), {}
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                if value is None:
                    continue
                cell = sheet.cell(
                    r, c, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
                )
                if isinstance(value, str):
                    cell.data_type = "s"
                if r == 1:
                    cell.font = Font(bold=True)
                widths[c] = max(widths.get(c, 8), min(len(str(value)), 60) if isinstance(value, str) else 11)
        for c, width in widths.items():
            sheet.column_dimensions[get_column_letter(c)].width = width + 2
        sheet.freeze_panes = "A2"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def model_workbook(data: dict[str, Any]) -> bytes:
    def exact(value: Any) -> Any:
        """A workbook keeps 16 digits; a number that needs 17 goes as text."""
        return repr(value) if isinstance(value, float) and float(f"{value:.16g}") != value else value

    sheets, tables = {}, to_tables(data)
    for table in dict.fromkeys([*_ALWAYS, *tables]):
        if (rows := tables[table]) or table in _ALWAYS:
            columns = columns_of(table, rows)
            sheets[table] = [columns, *([exact(row.get(column)) for column in columns] for row in rows)]
    return workbook(sheets)
