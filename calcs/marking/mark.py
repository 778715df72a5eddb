"""Marks answers: correct, follows (right given the student's own earlier values), or wrong."""

import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calcs.errors import InputError
from calcs.marking import slips
from calcs.marking.answers import Answers, Reading, read_value
from calcs.marking.blank import blank_sheet
from calcs.marking.rework import Override, Rework
from calcs.member import steps
from calcs.results import Results
from calcs.solving import HAND_METHODS, solve
from calcs.trace.values import Formula, Given, Integral, Key, Solved, Sum, Value
from calcs.units import Dim

TOLERANCE = 0.005


@dataclass(frozen=True)
class Mark:
    name: str
    value: Value
    results: Results
    typed: str
    given: float | None
    verdict: str
    cause: str | None = None
    after: tuple[str, ...] = ()  # the wrong answers that it follows from
    note: str = ""


@dataclass(frozen=True)
class Marked:
    file: str
    marks: list[Mark]
    first_wrong: Mark | None

    @property
    def score(self) -> float:
        return sum(mark.verdict != "wrong" for mark in self.marks) / len(self.marks)

    def as_dict(self) -> dict[str, Any]:
        answers = {
            m.name: {"verdict": m.verdict, "given": m.given, "expected": m.value.value, "cause": m.cause}
            | ({"follows": list(m.after)} if m.after else {}) | ({"note": m.note} if m.note else {})
            for m in self.marks
        }  # fmt: skip
        return {
            "answers": answers,
            "score": self.score,
            "first_wrong": self.first_wrong and self.first_wrong.name,
        }


class Marker:
    """One model, solved once, for a whole class."""

    def __init__(self, results: Results, tolerance: float = TOLERANCE):
        self.results, self.tolerance = results, tolerance
        self._keys: dict[str, AnswerKey] = {results.method: AnswerKey(results, tolerance)}

    def _find(self, name: str) -> tuple["AnswerKey", Value]:
        """The factors of a hand method can be marked whichever method the rest is marked by."""
        own = self._keys[self.results.method]
        if found := own.trace.find(name) or own.by_lower_case.get(name.lower()):
            return own, found
        for method in set(name.split(".")) & set(HAND_METHODS):
            if method not in self._keys:
                cases = _sideways_cases(self.results) if method == "factor" else None
                self._keys[method] = AnswerKey(solve(self.results.model, method, cases=cases), self.tolerance)
            own = self._keys[method]
        return own, own.trace.named(name)

    def mark(self, answers: Answers) -> Marked:
        found: dict[str, tuple[AnswerKey, Value]] = {}
        readings: dict[Key, Reading] = {}
        notes: dict[str, str] = {}
        for name, typed in answers.typed.items():
            try:
                _, value = found[name] = self._find(name)
                if value.key in readings:
                    raise InputError(f"'{value.name}' is answered twice. Remove one.")
                try:
                    if typed.text.strip():
                        readings[value.key] = read_value(
                            typed.text,
                            value.unit,
                            self.results.frame.units,
                            answers.decimal,
                            self._length(value.key),
                        )
                except InputError as error:
                    if "ambiguous" in error.message:
                        raise
                    notes[name] = error.message
            except InputError as error:
                raise InputError(error.message, file=answers.file, line=typed.line) from None
        sheets = {
            key: _Sheet(key, readings, {v.key: n for n, (_, v) in found.items()})
            for key in {key for key, _ in found.values()}
        }
        marks = []
        for name, (key, value) in found.items():
            common = name, value, key.results, answers.typed[name].text
            if value.key in readings:
                marks.append(Mark(*common, readings[value.key].number, *sheets[key].judge(value)))
            else:
                marks.append(
                    Mark(
                        *common,
                        None,
                        "wrong",
                        slips.UNREADABLE if name in notes else slips.BLANK,
                        note=notes.get(name, ""),
                    )
                )
        wrong = [mark for mark in marks if mark.verdict == "wrong"]
        first = min(
            wrong,
            key=lambda mark: (mark.given is None, found[mark.name][0].depth(mark.value.key)),
            default=None,
        )
        return Marked(answers.file, marks, first)

    def _length(self, key: Key) -> float | None:
        members = self.results.frame.members
        return float(members.L[members.index[key[1]]]) if key[0] == "members" else None


def _sideways_cases(results: Results) -> list[str]:
    from calcs.methods.factor import not_sideways

    return [
        case
        for case, beyond in zip(results.model.cases, not_sideways(results.frame, results.loads))
        if not beyond
    ]


class AnswerKey:
    """The right values of one method, and what each stands on."""

    def __init__(self, results: Results, tolerance: float):
        self.results, self.trace, self.tolerance = results, results.trace, tolerance
        self.slips = slips.Slips(self.trace)
        self._before: dict[Key, frozenset[Key]] = {}
        sys.setrecursionlimit(
            max(sys.getrecursionlimit(), 20_000)
        )  # a chain of steps runs the height of a frame

    @cached_property
    def by_lower_case(self) -> dict[str, Value]:
        names: dict[str, list[Value]] = defaultdict(list)
        for value in blank_sheet(self.results):
            names[value.name.lower()].append(value)
        return {name: values[0] for name, values in names.items() if len(values) == 1}

    @cached_property
    def _sizes(self) -> dict[tuple[Key, Dim], float]:
        sizes: dict[tuple[Key, Dim], float] = defaultdict(float)
        for value in blank_sheet(self.results):
            sizes[_kind(value)] = max(sizes[_kind(value)], abs(value.value))
        return sizes

    def size(self, value: Value) -> float:
        """The largest value of its kind. A kind that is all zeros is measured by its nearest relative."""
        if size := self._sizes[_kind(value)] * (self._sizes[_kind(value)] > 1e-9 * self._relative(value)):
            return size
        return self._relative(value) or abs(value.value)

    def _relative(self, value: Value) -> float:
        L, dim = float(self.results.frame.members.L.max()), value.unit
        alike = [
            (size, unit)
            for (group, unit), size in self._sizes.items()
            if group == _kind(value)[0] and (unit.force, unit.rigidity) == (dim.force, dim.rigidity)
        ]
        return max((size * L ** (dim.length - unit.length) for size, unit in alike), default=0.0)

    def agrees(self, reading: Reading, expected: float, value: Value) -> bool:
        gap = abs(reading.number - expected)
        if gap <= max(self.tolerance * abs(expected), reading.last_digit / 2) * (1 + 1e-9):
            return True
        is_zero = reading.number == 0 or abs(expected) <= 1e-9 * self.size(value)
        return is_zero and gap <= self.tolerance * self.size(value)

    def before(self, key: Key) -> frozenset[Key]:
        """All that a value is worked from. The unknowns of one system stand side by side."""
        if key not in self._before:
            how = self.trace[key].how
            inputs = self._system_inputs(key) if isinstance(how, Solved) else how.inputs
            self._before[key] = frozenset(inputs).union(*map(self.before, inputs))
        return self._before[key]

    def _system_inputs(self, key: Key) -> set[Key]:
        read: set[Key] = set()

        def recording(other: Key) -> float:
            read.add(other)
            return self.trace.number(other)

        self.trace[key].how.system(recording)  # type: ignore[union-attr]
        return read

    def depth(self, key: Key) -> int:
        """Its place in the order of the work."""
        if key not in self._depths:
            how = self.trace[key].how
            inputs = self._system_inputs(key) if isinstance(how, Solved) else how.inputs
            self._depths[key] = (
                0 if isinstance(how, Given | Integral) else 1 + max(map(self.depth, inputs), default=0)
            )
        return self._depths[key]

    @cached_property
    def _depths(self) -> dict[Key, int]:
        return {}


def _kind(value: Value) -> tuple[Key, Dim]:
    return value.key[:2] if value.key[0] == "cases" else (), value.unit


class _Sheet:
    """One student's answers against one key."""

    def __init__(self, key: AnswerKey, readings: dict[Key, Reading], names: dict[Key, str]):
        self.key, self.trace, self.names = key, key.trace, names
        self.readings = {k: reading for k, reading in readings.items() if k in key.trace}
        self.off = {
            k
            for k, reading in self.readings.items()
            if not key.agrees(reading, self.trace.number(k), self.trace[k])
        }
        self._reworks: dict[Any, list[Rework]] = {}

    def _implied(self, without: Key) -> dict[Key, tuple[Key, float]]:
        """A student who gives one of a pair, such as the axial force at A, has in effect given the other."""
        found = {}
        for key in sorted(self.off - {without}):
            how = self.trace[key].how
            if isinstance(how, Formula) and how.line in (
                steps.thrust_at_A["N_A"],
                steps.end_shears["V_A"],
                steps.torque_at_A["T_A"],
            ):
                partner, gain = how.inputs[0], -1.0
            elif (
                isinstance(how, Sum)
                and how.terms
                and key[2:3] != ("reactions",)
                and (len(how.terms) == 1 or how.terms[0][1] == (slips.other_end(key),))
                and len(how.terms[0][1]) == 1
            ):
                partner, gain = how.inputs[0], how.terms[0][0]
            else:
                continue
            if (
                partner not in self.readings
                and not isinstance(self.trace[partner].how, Given)
                and without not in self.key.before(key)
            ):
                found[partner] = (
                    key,
                    self.trace.number(partner) + (self.readings[key].number - self.trace.number(key)) / gain,
                )
        return found

    def _own_work(self, key: Key) -> tuple[list[Rework], dict[Key, tuple[Key, float]]]:
        """The ways in which the student may have gone on from their own values."""
        implied = self._implied(key)
        if (which := tuple(implied)) not in self._reworks:
            typed: dict[Key, Override] = {k: number for k, (_, number) in implied.items()} | {
                k: r.number for k, r in self.readings.items()
            }
            unrounded = typed | {k: self.trace.number(k) for k in self.readings if k not in self.off}
            # Fixed-end moments that are not shown may have come from a table rather than from the r's.
            tabled = {
                k: self.trace.number(k)
                for other in self.off
                for k in self.key.before(other)
                if k[-1] in ("MFA", "MFB")
            }
            self._reworks[which] = [
                Rework(self.trace, overrides)
                for overrides in (typed, unrounded, tabled | typed, tabled | unrounded)
            ]
        return self._reworks[which], implied

    def _predictions(self, value: Value, reworks: list[Rework]) -> Iterator[float]:
        for rework in reworks:
            yield rework.follows(value.key)
        for rework in reworks[1::2]:
            yield self._carried(rework).follows(value.key)

    def _carried(self, rework: Rework) -> Rework:
        """With each value that follows carried at full precision, as a calculator does."""
        if rework not in self._reworks:

            def carry(key: Key) -> Override:
                def number(own: Rework) -> float:
                    exact = own.follows(key)
                    return (
                        exact
                        if self.key.agrees(self.readings[key], exact, self.trace[key])
                        else self.readings[key].number
                    )

                return number

            self._reworks[rework] = [
                Rework(self.trace, {**rework.overrides, **{key: carry(key) for key in self.readings}})
            ]
        return self._reworks[rework][0]

    def judge(self, value: Value) -> tuple[str, str | None, tuple[str, ...]]:
        if value.key not in self.off:
            return "correct", None, ()
        reading, before = self.readings[value.key], self.key.before(value.key)
        reworks, implied = self._own_work(value.key)
        if any(self.key.agrees(reading, number, value) for number in self._predictions(value, reworks)):
            sources = (before & self.off) | {
                source for partner, (source, _) in implied.items() if partner in before
            }
            return "follows", None, tuple(name for key, name in self.names.items() if key in sources)
        return (
            "wrong",
            next(
                (
                    cause
                    for cause, number in self._slipped(value, reworks[0])
                    if self.key.agrees(reading, number, value) and (number or not reading.number)
                ),
                None,
            ),
            (),
        )

    def _slipped(self, value: Value, own: Rework) -> Iterator[tuple[str, float]]:
        """The number that each known slip would give."""
        key, mirror, before = value.key, slips.other_end(value.key), self.key.before(value.key)
        bases = dict.fromkeys((own.follows(key), value.value))
        yield from ((slips.SIGN, -base) for base in bases)
        if mirror != key and mirror in self.trace:
            yield from (
                (slips.SWAPPED, number) for number in (own.follows(mirror), self.trace.number(mirror))
            )
            if key[-1] in ("MFA", "MFB"):
                yield slips.SWAPPED, -self.trace.number(mirror)
        earlier = {k: v for k, v in own.overrides.items() if k != key}
        for cause, scenario in self.key.slips.scenarios(key):
            if key in scenario or not before.isdisjoint(scenario):
                yield cause, Rework(self.trace, scenario | earlier)(key)
        yield from (
            (slips.UNITS, base * ratio)
            for base in bases
            for ratio in slips.unit_ratios(value, self.trace.frame.units)
        )
