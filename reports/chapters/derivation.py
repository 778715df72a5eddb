"""Appendix: the bar's and the beam's matrices by virtual work, derived as the memo is made."""

import sympy

from calcs.member.derivation import L, derive
from reports.document import Document
from reports.maths.boxes import typeset
from reports.maths.symbolic import form_latex
from reports.tables import matrix_part


def _show(document: Document, left: str, matrix: sympy.Matrix, sign: str = " =") -> None:
    cells = [[typeset(form_latex(sympy.factor(term))) for term in row] for row in matrix.tolist()]
    part = matrix_part(typeset(left + sign), cells)
    document.add(
        "matrices",
        parts=[part],
        number=document.number("equation"),
        small=sum(cell.width for cell in cells[0]) > 26,
    )


def write(document: Document) -> None:
    document.chapter("derivation", appendix=True)
    document.text("derivation")
    for name, order in (("bar", 1), ("beam", 2)):
        found = derive(order)
        document.section("derive_" + name)
        for number, (left, matrix) in enumerate((("p", found.powers), ("C", found.nodal), ("B", found.B)), 1):
            document.text(f"derive_{name}_{number}")
            _show(document, left, matrix)
            if number == 2:
                _show(document, "N", found.N)
        document.text(f"derive_{name}_4")
        document.text("derive_5")
        factor = found.rigidity / L ** (2 * order - 1)
        integral = rf"\int_{{0}}^{{L}} B^{{\text{{T}}}} {form_latex(found.rigidity)} \, B \, d x"
        _show(document, f"k = {integral} = {form_latex(factor)}", found.k / factor, "")
        document.text("derive_loads")
        _show(document, r"\int_{0}^{L} w N d x", found.uniform.T)
        _show(document, "P N(a)", found.point.T)
