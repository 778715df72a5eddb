"""Bytes to text, and text to numbers, as people save and type them."""

import codecs
import re
import unicodedata
from pathlib import Path

from calcs.errors import InputError
from calcs.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("\u00a0\u202f\u2009", " "))
_NUMBER = re.compile(
    r"([+-]?) ?((?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*[.,]?|[.,]\d+))([eE][+-]?\d+)?\s*(.*)", re.S
)


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except OSError as error:
        reason = (error.strerror or "cannot be opened").lower()
        raise InputError(f"{reason}. Check the name and the folder.", file=str(path)) from None
    if len(content) > most:
        raise InputError(f"the file is over the limit of {most >> 20} MB. Split it.", file=str(path))
    return content


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ending."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content[:200].count(0) > len(content[:200]) // 4:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    for attempt in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            text = content.decode(attempt)
        except UnicodeDecodeError:
            continue
        text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
        return unicodedata.normalize("NFC", text)
    raise InputError("the file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")


def plain_signs(text: str) -> str:
    return text.translate(_SIGNS).strip()


def as_typed(text: str) -> str | int | float:
    """A number where that loses nothing; 010 and 1.10 stay text, since they may be names."""
    if text and text[-1].isdigit() and len(text) < 25:
        try:
            number = float(text) if "." in text or "e" in text else int(text)
        except ValueError:
            return text
        if repr(number) == text:
            return number
    return text


def split_number(text: str, decimal: str = "") -> tuple[str, str]:
    """The leading number, spelt as Python spells it, and what follows.

    `decimal` is the decimal mark, where the file has shown which one it uses.
    """
    found = _NUMBER.fullmatch(plain_signs(text)) if len(text) < 200 else None
    if not found:
        raise InputError(f"'{text[:40]}' is not a number. Write one like 12.5, 2e6 or 75 cm.")
    sign, digits, exponent, rest = found.groups()
    digits = re.sub(r"[ '’]", "", digits)
    marks = re.findall(r"[.,]", digits)
    if marks == [","] and not exponent and re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and decimal != ",":
        raise InputError(
            f"'{digits}' is ambiguous: its comma may be a decimal comma or a thousands separator. "
            f"Write {digits.replace(',', '.')} or {digits.replace(',', '')}."
        )
    if len(marks) > 1:
        group = re.escape(marks[0])
        fraction = r"(,\d*)?" if marks[0] == "." else r"(\.\d*)?"
        if not re.fullmatch(rf"[1-9]\d{{0,2}}({group}\d{{3}})+{fraction}", digits):
            raise InputError(f"'{text}' has too many commas or points for one number. Write it like 1234.5.")
        digits = digits.replace(marks[0], "")
    return sign + digits.replace(",", ".") + (exponent or ""), rest
