"""Every member's flexibility integrals and stiffness. A prismatic member is the easy case."""

import numpy as np

from calcs.arrays import Array, locked
from calcs.member import steps
from calcs.member.quadrature import Points
from calcs.model.frame import Frame
from calcs.model.kinds import Plane

Constants = dict[str, Array]
BENDING = ("f22", "f23", "f33", "DET", "rAA", "rAB", "rBB")


def lacks_areas(frame: Frame) -> bool:
    """Inextensible members need no area. Where statics leaves their axial forces open, all count as equal."""
    return frame.inextensible and not frame.members.profiles.has("A").all()


def working_area(points: Points) -> Array:
    return np.ones_like(points.x) if lacks_areas(points.frame) else points.section["A"]


def member_constants(frame: Frame) -> Constants:
    """By name, for all members, before any release. The second plane's names end in y."""
    members, kind = frame.members, frame.kind
    points = Points.along(frame, members.eldest)
    E, G, L = points.material("E"), points.material("G"), members.L[members.eldest]
    found = {"L": L}
    if kind.axial:
        spring = members.spring[members.eldest]
        for name, area in (("f11", points.section["A"]), ("fN", working_area(points))):
            found[name] = np.where(np.isnan(spring), points.integrate(steps.axial_flexibility(E, area)), steps.spring_flexibility(spring))
        found["kN"] = steps.axial_stiffness(found["fN"])
    if kind.torsion:
        found["ft"] = points.integrate(steps.torsional_flexibility(G, points.section["J"]))
        found["kT"] = steps.torsional_stiffness(found["ft"])
    for plane in kind.bending:
        f_22, f_23, f_33 = map(points.integrate, steps.bending_flexibility(points.x, E, points.section[plane.inertia]))
        if frame.shear_deformation:
            f_22 = f_22 + points.integrate(steps.shear_flexibility(G, points.section[plane.shear_area]))
        values = (f_22, f_23, f_33, *steps.angular_stiffness(f_22, f_23, f_33, L))
        found |= {name + plane.suffix: value for name, value in zip(BENDING, values)}
    return {name: locked(values[members.family]) for name, values in found.items()}


def with_hinges(constants: Constants, plane: Plane, hinged: Array) -> tuple[Array, Array, Array]:
    """rAA, rAB and rBB once the ends marked in `hinged` turn freely."""
    r_AA, r_AB, r_BB = (constants[name + plane.suffix] for name in BENDING[4:])
    k_AA, k_BB = steps.hinged_stiffness(r_AA, r_AB, r_BB)
    A, B = hinged.T
    return np.where(B, k_AA, r_AA) * ~A, r_AB * ~(A | B), np.where(A, k_BB, r_BB) * ~B
