"""Appendices: the input as typed, and the audit trail."""

from collections.abc import Mapping

from markupsafe import Markup

from calcs.reading.writing import yaml_text
from reports.chapters import discussion
from reports.chapters.context import Context
from reports.chapters.generalities import assumptions

_LISTED_LINES, _LISTED_WIDTH = 260, 400


def listing(context: Context) -> None:
    document, model = context.document, context.results.model
    document.chapter("input", appendix=True)
    text = model.source.text
    document.text("input" if text is not None else "input_workbook")
    lines = (text if text is not None else yaml_text(model.source.data)).rstrip().split("\n")
    most = _LISTED_LINES if len(lines) <= _LISTED_LINES else 60
    if len(lines) > most or max(map(len, lines)) > _LISTED_WIDTH:
        document.omit("input", shown=min(most, len(lines)), count=len(lines))
    document.add("listing", lines=[line[:_LISTED_WIDTH].expandtabs(2) for line in lines[:most]])


def audit(
    contexts: list[Context], versions: Mapping[str, str], digests: Mapping[str, str], attached: bool
) -> None:
    main = contexts[0]
    document, words = main.document, main.words
    document.chapter("audit", appendix=True)
    document.text("audit")
    if attached:
        document.text("attached")

    def code(text: str) -> Markup:
        return Markup('<span class="code">{}</span>').format(text)

    rows: list[tuple[Markup, Markup | str]] = [(words("row.model_hash"), code(main.results.model.digest))]
    for context in contexts:
        method = words.plain("short." + context.results.method)
        rows.append((words("row.results_hash", method=method), code(digests[context.results.method])))
        if context.results.solved:
            rows.append(
                (
                    words("row.residual", method=method),
                    discussion.residual_html(discussion.worst_residual(context)),
                )
            )
    rows.append((words("row.assumed"), Markup(" ").join(assumptions(main)[:3])))
    rows.append(
        (words("row.versions"), ", ".join(f"{name}\u00a0{version}" for name, version in versions.items()))
    )
    document.table(
        "audit",
        ["", ""],
        [(Markup('<span class="m">{}</span>').format(title), value) for title, value in rows],
    )
    if document.left_out:
        document.heading("left_out")
        document.bullets(document.left_out, "small")
