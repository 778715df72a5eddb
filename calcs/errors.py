"""What the program says when input cannot be used, or a result needs care."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

Place = tuple[str | int, ...]


class InputError(ValueError):
    """The input cannot be used. The message names the place and the cure."""

    def __init__(self, message: str, place: Place = (), file: str = "", line: int | str | None = None):
        super().__init__(message)
        self.message, self.place, self.file, self.line = message, place, file, line

    def __str__(self) -> str:
        line = f"line {self.line}" if isinstance(self.line, int) else self.line
        parts = [", ".join(filter(None, [self.file, line])), item_name(self.place), self.message]
        return ": ".join(filter(None, parts))


@dataclass(frozen=True)
class Caution:
    """A warning. The memo words it in its own language from `code` and `facts`."""

    code: str
    text: str
    facts: dict[str, Any] = field(default_factory=dict)


def item_name(place: Place) -> str:
    """Items of a list are counted from 1, as people count them."""
    return "".join(f"[{p + 1}]" if isinstance(p, int) else f".{p}" for p in place).lstrip(".")


def listed(names: Iterable[object], most: int = 10) -> str:
    words = list(map(str, names))
    return ", ".join(words[:most]) + (f" and {len(words) - most} more" if len(words) > most else "")


def suggestion(word: str, known: Iterable[str]) -> str:
    known = list(known)
    by_case = {name.lower(): name for name in known[:5000]}
    if near := difflib.get_close_matches(word.lower()[:80], by_case, n=1):
        return f"Did you mean '{by_case[near[0]]}'?"
    return f"Use one of: {listed(known, 30)}." if known else "Define it first."


def unknown(what: str, name: object, known: Iterable[str], place: Place) -> InputError:
    return InputError(f"there is no {what} '{name}'. {suggestion(str(name), known)}", place)
