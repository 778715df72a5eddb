"""Envelopes: diagrams, and tables that name what governs at each section."""

import numpy as np

from calcs.envelopes import BOUNDS
from calcs.trace.names import unit_of
from reports.chapters.context import Context
from reports.figures import diagrams
from reports.maths.numbers import as_given
from reports.tables import add_table, largest_rows, text_column, value_columns

_IN_FULL, _MEMBERS = 4, 8


def governs(context: Context, name: str, effect: int, bound: int) -> str:
    """The choices that make a value: which group, which factor, truck or lane."""
    envelopes, combinations = context.results.envelopes, context.results.model.combinations
    if crossing := envelopes.traffic.get(name):
        worst, row = crossing.behind(effect, bound)
        by = "truck" if abs(worst.truck[row]) >= abs(worst.lane[row]) else "lane"
        return context.words.plain("word." + by) if abs(worst.value[row]) > context.floor(name, "V") else ""
    if name not in combinations or not combinations[name].enveloping:
        return ""
    _, terms = envelopes.makeup(name, effect, bound)
    if combinations[name].either:
        return terms[0][0]
    parts = []
    for term, place, own in terms:
        factors = combinations[name].terms[term]
        parts.append(
            f"{as_given(factors[place]).text}\u00a0{term}"
            if len(factors) > 1 and term not in envelopes.modal
            else governs(context, term, effect, own)
        )
    return ", ".join(filter(None, parts))


def in_full(context: Context) -> list[str]:
    """Those that are no part of another come first, and then traffic and modes."""
    results = context.results
    parts = {
        term
        for name in results.envelope_names
        if name in results.model.combinations
        for term in results.model.combinations[name].terms
    }
    tops = [
        name
        for name in results.envelope_names
        if name not in parts or name == "service" and context.spec.groups
    ]
    return [name for name in tops if not (name == "uplift" and context.spec.groups)]


def write(context: Context) -> None:
    document, results = context.document, context.results
    document.chapter("envelopes")
    document.text("envelopes")
    full = in_full(context)
    if len(full) > _IN_FULL:
        document.omit("envelopes", shown=_IN_FULL, count=len(full))
    _overview(context)
    for name in results.envelope_names:
        if name in full[:_IN_FULL] or name not in results.model.combinations:
            document.section("envelope", name=name)
            _diagrams(context, name)
            if name in full[:_IN_FULL]:
                _sections(context, name)
            _reactions(context, name)
    if context.spec.groups and context.spec.groups.uplift and "uplift" in results.shown:
        document.section("uplift")
        document.text("uplift")
        _reactions(context, "uplift")


def _overview(context: Context) -> None:
    envelopes, names = context.results.envelopes, context.results.envelope_names[:100]
    along, _ = envelopes.effects.split(np.arange(envelopes.bounds(names[0]).shape[1]))
    columns = []
    for force, effects in list(zip(context.kind.internal, along.reshape(len(along), -1)))[:4]:
        for bound, sign in enumerate((1, -1)):
            worst = [int(effects[(sign * envelopes.bounds(name)[bound, effects]).argmax()]) for name in names]
            columns.append(
                (
                    f"{force[0]}_{force[1:]}{BOUNDS[bound]}",
                    [("envelopes", name, *envelopes.effects.key(e, bound)) for name, e in zip(names, worst)],
                )
            )
    add_table(
        context.document,
        "envelopes",
        [text_column(context.words("head.envelope"), names), *value_columns(context.printer, columns)],
    )


def _main_forces(context: Context) -> list[str]:
    return ["M", "V"] if context.kind.bending else ["N"]


def _diagrams(context: Context, name: str) -> None:
    envelopes = context.results.envelopes
    along, _ = envelopes.effects.split(envelopes.bounds(name))
    for force in _main_forces(context):
        svg = diagrams.envelope(
            context.frame, force, along[:, context.kind.internal.index(force)], context.floor(name, force)
        )
        context.document.figure(svg, "envelope_" + force, name=name, unit=context.unit(unit_of(force)))


def _bound_columns(context: Context, name: str, groups: list[tuple[str, list[int]]]) -> list:
    key = context.results.envelopes.effects.key
    wanted = [
        (f"{title}{',' * ('_' in title) or '_'}{BOUNDS[bound]}", effects, bound)
        for title, effects in groups
        for bound in (0, 1)
    ]
    values = value_columns(
        context.printer,
        [(title, [("envelopes", name, *key(e, bound)) for e in effects]) for title, effects, bound in wanted],
    )
    columns = []
    for column, (_, effects, bound) in zip(values, wanted):
        causes = [governs(context, name, effect, bound) for effect in effects]
        columns += [
            column,
            *[text_column(context.words("head.governs"), causes)] * (any(causes) and len(groups) <= 2),
        ]
    return columns


def _sections(context: Context, name: str) -> None:
    envelopes, kind = context.results.envelopes, context.kind
    along, _ = envelopes.effects.split(np.arange(envelopes.bounds(name).shape[1]))
    sizes = abs(envelopes.bounds(name)[:, along[kind.internal.index(_main_forces(context)[0])]]).max((0, 2))
    members = largest_rows(context.document, sizes, "members", _MEMBERS if kind.bending else 48)
    tenths = list(range(11)) if kind.bending else [5]
    columns = [
        text_column(
            context.words("head.member"),
            [context.names[m] * (t == tenths[0]) for m in members for t in tenths],
        )
    ]
    columns += [text_column("x/L", [f"{t / 10:.1f}" for _ in members for t in tenths])] * bool(kind.bending)
    groups = [
        (force, along[kind.internal.index(force)][np.ix_(members, tenths)].ravel().tolist())
        for force in _main_forces(context)
    ]
    add_table(
        context.document, "envelope", [*columns, *_bound_columns(context, name, groups)], "dense", name=name
    )


def _reactions(context: Context, name: str) -> None:
    envelopes, frame = context.results.envelopes, context.frame
    _, held = envelopes.effects.split(np.arange(envelopes.bounds(name).shape[1]))
    rows = largest_rows(context.document, abs(envelopes.bounds(name)[:, held]).max((0, 2)), "joints")
    forces = ["fy"] if name == "uplift" and context.spec.groups else frame.kind.forces
    groups = [
        (f"{'R' if f[0] == 'f' else 'MR'}_{f[1]}", held[rows, frame.kind.forces.index(f)].tolist())
        for f in forces
    ]
    joints = context.joint_column(frame.supports.joints[i] for i in rows)
    add_table(
        context.document, "envelope_reactions", [joints, *_bound_columns(context, name, groups)], name=name
    )
