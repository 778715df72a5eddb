"""The bar's and the beam's matrices, derived by virtual work in five steps."""

from dataclasses import dataclass

import sympy

x, L, E, A, I, w, P, a = sympy.symbols("x L E A I w P a", positive=True)


@dataclass(frozen=True)
class Derivation:
    powers: sympy.Matrix  # 1: the displacement function
    nodal: sympy.Matrix  # 2: its nodal values
    N: sympy.Matrix
    B: sympy.Matrix  # 3: strain, or curvature
    rigidity: sympy.Expr  # 4: stress
    k: sympy.Matrix  # 5: virtual work
    uniform: sympy.Matrix  # equivalent nodal loads
    point: sympy.Matrix


def derive(order: int) -> Derivation:
    """The strain is the derivative of that order: 1 for a bar, 2 for a beam."""
    powers = sympy.Matrix([[x**n for n in range(2 * order)]])
    nodal = sympy.Matrix.vstack(*(powers.diff(x, n).subs(x, end) for end in (0, L) for n in range(order)))
    N = (powers * nodal.inv()).expand()
    B, rigidity = N.diff(x, order), E * (A if order == 1 else I)
    k = (B.T * rigidity * B).expand().integrate((x, 0, L))
    return Derivation(
        powers,
        nodal,
        N,
        B,
        rigidity,
        k,
        (N.T * w).integrate((x, 0, L)),
        (N.T * P).subs(x, a).applyfunc(sympy.factor),
    )
