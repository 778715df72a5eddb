"""The frame of a hand method's chapter: its factors, each case, and the statics that follow."""

from collections.abc import Callable

from calcs.trace.of_hand_methods import HandTrace
from reports.chapters import cross, factor, forces, kani, members
from reports.chapters.context import Context

_PARTS: dict[str, tuple[Callable[..., None], Callable[..., None]]] = {
    "cross": (cross.of_structure, cross.of_case),
    "kani": (kani.of_structure, kani.of_case),
    "factor": (factor.of_structure, factor.of_case),
}


def write(context: Context, leads: bool) -> None:
    document, method = context.document, context.results.method
    of_structure, of_case = _PARTS[method]
    document.chapter(method)
    if not context.results.model.frame.inextensible:
        document.text("neglects_axial")
    if len(context.results.shown) < len(context.results.model.cases) and method == "factor":
        document.text("only_sideways", names=context.words.series(list(context.results.shown)))
    for case, traced, first in context.traced_cases():
        assert isinstance(traced, HandTrace)
        traced.table(case)
        if first:
            of_structure(context, traced)
        context.case_section(case)
        if leads:
            members.fixed_end_forces(context, case)
        of_case(context, traced, case)
        if leads:
            forces.statics(context, case)
        document.heading("final")
        if not leads:
            document.text("by_statics")
        forces.final(context, case, brief=not leads, with_scheme=leads)
    if leads:
        forces.remaining_cases(context)
