"""The `check` command."""

from pathlib import Path

import click

from reports.commands import common


@click.command()
@common.model_argument
@click.argument("answers", nargs=-1, type=common.FILE)
@common.json_option
@click.option(
    "-o",
    "--output",
    "outputs",
    type=common.FILE,
    multiple=True,
    help="A marked sheet (.pdf, .html) or a grade table (.csv, .xlsx).",
)
@click.option("--blank", type=common.FILE, help="Write a blank answer sheet (.csv, .xlsx or .yaml) instead.")
@click.option(
    "--tolerance", type=click.FloatRange(0, 50), default=0.5, show_default=True, help="In per cent."
)
@click.option("--hints", is_flag=True, help="Give hints, and not the right values.")
@common.lang_option
@common.method_option
@common.case_option
@common.cycles_option
@common.redundant_option
def check(
    model: Path,
    answers: tuple[Path, ...],
    as_json: bool,
    outputs: tuple[Path, ...],
    blank: Path | None,
    tolerance: float,
    hints: bool,
    lang: str | None,
    method: str,
    cases: tuple[str, ...],
    cycles: int | None,
    redundants: tuple[str, ...],
) -> None:
    """Mark answers to a model: one student's, or a whole class's."""
    import calcs
    from calcs.marking.answers import read_answers
    from calcs.marking.mark import Marked, Marker
    from reports import grading
    from reports.words import Words

    if bool(blank) == bool(answers):
        raise click.UsageError("give files of answers, or --blank FILE to write an empty one.")
    if blank and outputs:
        raise click.UsageError("-o is for marked answers. Give only --blank FILE.")
    results = calcs.solve(
        calcs.load(model), method, cases=cases or None, cycles=cycles, redundants=redundants
    )
    words = Words(lang or results.model.spec.lang)
    for output in filter(None, (blank, *outputs)):
        common.refuse_overwriting(output, model, *answers)
    if blank:
        grading.write_blank(results, words, blank)
        click.echo(blank)
        return
    marker = Marker(results, tolerance / 100)
    sheets: dict[str, Marked | str] = {}
    for file in answers:
        try:
            sheets[str(file)] = marker.mark(read_answers(file))
        except calcs.InputError as error:
            if len(answers) == 1:
                raise
            click.echo(f"error: {error}", err=True)
            sheets[str(file)] = str(error)
    marked = [sheet for sheet in sheets.values() if isinstance(sheet, Marked)]
    if not marked:
        raise calcs.InputError("none of the files could be marked.")
    for output in outputs:
        grading.write(results, sheets, words, hints, output)
    if as_json:
        common.print_json(
            marked[0].as_dict(hints) if len(answers) == 1 else grading.class_dict(sheets, hints)
        )
    elif len(answers) == 1:
        common.print_table(grading.mark_rows(marked[0], hints))
        click.echo(
            f"\nScore: {100 * marked[0].score:.0f} %."
            + (f" The first wrong step is {first.name}." if (first := marked[0].first_wrong) else "")
        )
    else:
        common.print_table([row[:-1] for row in grading.grade_rows(sheets)])
        if len(slips := grading.slip_rows(marked)) > 1:
            click.echo("\nCommonest slips")
            common.print_table(slips[:11])
    common.warn(
        f"{sheet.file}: {mark.name}: {mark.note}" for sheet in marked for mark in sheet.marks if mark.note
    )
    common.warn(grading.shortfalls(marked))
    click.get_current_context().exit(
        int(len(marked) < len(sheets) or any(sheet.score < 1 for sheet in marked))
    )
