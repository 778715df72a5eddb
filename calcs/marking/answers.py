"""Answers as people type and save them. Nothing in them is executed."""

import csv
import io
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from calcs.errors import InputError
from calcs.reading import limits
from calcs.reading.text import decode, plain_signs, read_bytes, split_number
from calcs.reading.yaml_text import parse_json, parse_yaml
from calcs.units import Dim, Units

_NAME = re.compile(r"\w+\.\S.*")
_NAME_HEADINGS = {"name", "nombre"}
_VALUE_HEADINGS = {"value", "answer", "valor", "respuesta"}
_POWER = r"(?:\^?([2-4])|([²³⁴]))?"


@dataclass(frozen=True)
class Typed:
    text: str
    line: int | str | None


@dataclass(frozen=True)
class Answers:
    file: str
    typed: dict[str, Typed]
    decimal: str


@dataclass(frozen=True)
class Reading:
    number: float
    last_digit: float  # the worth of the last digit typed; 0 if too few were typed to excuse rounding


def read_answers(path: Path) -> Answers:
    try:
        content = read_bytes(path, limits.ANSWERS_BYTES)
        delimiter = ""
        if content.startswith(b"PK\x03\x04") or path.suffix.lower() == ".xlsx":
            from calcs.reading.workbook import read_sheets

            grids = [_from_rows(list(enumerate(grid, 1)), "") for grid in read_sheets(content).values()]
            pairs = next((found for found in grids if found), [])
        elif path.suffix.lower() in (".yaml", ".yml", ".json"):
            pairs = _from_mapping(decode(content), path.suffix.lower() == ".json")
        else:
            pairs, delimiter = _from_csv(decode(content))
        typed: dict[str, Typed] = {}
        for name, answer in pairs:
            if typed.setdefault(name, answer) is not answer:
                raise InputError(f"'{name}' is answered twice. Remove one.", line=answer.line)
        if not typed:
            raise InputError(
                "no answers were found. Give names and values, as `cartela check --blank` lays them out."
            )
    except InputError as error:
        error.file = str(path)
        raise
    return Answers(str(path), typed, decimal_mark(typed, delimiter))


def decimal_mark(typed: dict[str, Typed], delimiter: str = "") -> str:
    """A comma, if the sheet shows that it uses one: only then is 1,212 read as a decimal."""
    texts = " ".join(answer.text for answer in typed.values())
    shown = re.search(r"(?<![\d.,])(0,\d|\d+,(\d{1,2}|\d{4,})(?![\d.,]))", texts) or (
        delimiter == ";" and not re.search(r"\d\.\d", texts)
    )
    return "," if shown else ""


def _from_mapping(text: str, is_json: bool) -> list[tuple[str, Typed]]:
    data, lines = (parse_json(text), {}) if is_json else parse_yaml(text)
    if not isinstance(data, dict):
        return []
    pairs, waiting = [], [((str(key),), value) for key, value in reversed(data.items())]
    while waiting:
        place, value = waiting.pop()
        if isinstance(value, dict | list):
            items = value.items() if isinstance(value, dict) else enumerate(value)
            waiting += reversed([((*place, key), item) for key, item in items])  # type: ignore[misc]
        else:
            pairs.append(
                (
                    ".".join(map(str, place)).strip(),
                    Typed("" if value is None else str(value), lines.get(place)),
                )
            )
    return pairs


def _from_csv(text: str) -> tuple[list[tuple[str, Typed]], str]:
    # The delimiter is what follows the names, which is surer than counting: values may hold commas.
    after_names = re.findall(r"(?m)^[\s;,|\t]*?[\"'“]?\w+\.[^\n;,|\t]*?([;,|\t])", text)
    delimiter = max(";\t|,", key=after_names.count) if after_names else ","
    reader = csv.reader(
        io.StringIO(text.translate(str.maketrans("“”", '""'))), delimiter=delimiter, skipinitialspace=True
    )
    try:
        return _from_rows([(reader.line_num, row) for row in reader], delimiter), delimiter
    except csv.Error as error:
        raise InputError(
            f"this is not a CSV file: {error}. Save it again as CSV.", line=reader.line_num
        ) from None


def _from_rows(rows: list[tuple[int, list[Any]]], delimiter: str) -> list[tuple[str, Typed]]:
    pairs: list[tuple[str, Typed]] = []
    columns: tuple[int, int, int] | None = None  # name, value, and how many there are
    for line, row in rows:
        cells = [
            "" if cell is None else str(cell).strip().removeprefix("'").removesuffix("'") for cell in row
        ]
        headings = [cell.lower() for cell in cells]
        if _NAME_HEADINGS & set(headings) and _VALUE_HEADINGS & set(headings):
            name_at, value_at = (
                next(i for i, h in enumerate(headings) if h in known)
                for known in (_NAME_HEADINGS, _VALUE_HEADINGS)
            )
            columns, pairs = (
                (name_at, value_at, max(i for i, h in enumerate(headings) if h) + 1),
                pairs if columns else [],
            )
            continue
        filled = [i for i, cell in enumerate(cells) if cell]
        if not filled or cells[filled[0]].startswith("#"):
            continue
        name_at, value_at, width = columns or (filled[0], filled[0] + 1, filled[0] + 2)
        cells += [""] * (width + 1 - len(cells))
        if not pairs and not columns and not _NAME.fullmatch(cells[name_at]):
            continue  # a title, or a header in other words
        if filled[-1] >= width:
            split = (
                delimiter == ","
                and filled[-1] == width
                and re.fullmatch(r"[+-]?\d+", plain_signs(cells[value_at]))
                and cells[value_at + 1][:1].isdigit()
            )
            if not split:
                raise InputError(
                    "the row has more cells than a name and a value. Head the columns 'name' and 'value'.",
                    line=line,
                )
            cells[value_at : value_at + 2] = [
                ",".join(cells[value_at : value_at + 2])
            ]  # an unquoted decimal comma
        pairs.append((cells[name_at], Typed(cells[value_at], line)))
    return pairs


def read_value(text: str, unit: Dim, units: Units, decimal: str = "", length: float | None = None) -> Reading:
    """A number or a fraction, with a unit, or with EI and the member's L as in class."""
    digits, rest = split_number(text.strip().removeprefix("="), decimal)
    exact = Decimal(digits).as_tuple()
    number = float(digits)
    last_digit = 10.0 ** min(int(exact.exponent), 300) if len(exact.digits) > 1 else 0.0
    scale, rest = 1.0, re.sub(r"\s*/\s*", "/", rest)
    if units.in_terms_of and unit.rigidity:
        rest = re.sub(
            rf"(?i)[*·]?\s*(\(EI?\)|(?<![a-z])E{_POWER}(I{_POWER})?(?![a-km-z])){_POWER}",
            " " * (" E" in rest.upper()),
            rest,
        )
    rest = re.sub(r"[()]", "", rest).strip()
    for chunk in rest.split() if length and re.search(r"L(?![a-z])", rest) else ():
        for sign, side in zip((1, -1), chunk.split("/")):
            for power in re.findall("L" + _POWER, side):
                scale *= (length or 1) ** (
                    sign * int(power[0] or ("²³⁴".index(power[1]) + 2 if power[1] else 1))
                )
        rest = re.sub(r"[*·]?L" + _POWER, "", rest).strip()
    if re.match(r"/\s*[-+]?[\d.,]", rest):
        divisor, rest = split_number(rest[1:], decimal)
        if not float(divisor):
            raise InputError(f"'{text}' divides by zero.")
        number, last_digit = number / float(divisor), 0.0
    if rest := rest.strip(" /*·"):
        scale *= units.convert(1.0, rest, unit)
    if not abs(number * scale) < 1e300:
        raise InputError(f"'{text[:40]}' is not a finite number.")
    return Reading(number * scale, last_digit * scale)
