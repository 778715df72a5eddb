"""Marroquín Aguilar, Análisis de un marco rígido con desplazamiento vertical por tres métodos (USAC, 1997).

Its lower columns' K is printed as 5766.67 cm³ for 5716.67, and its figures carry that slip.
"""

import pytest
from builders import example, solved
from pytest import approx


@pytest.fixture
def with_the_slip():
    data = example("marco-tres-metodos")
    data["sections"]["baja"] = {"A": 0.42, "I": 5766.67e-6 * 3}
    data["members"]["1"]["section"] = data["members"]["4"]["section"] = "baja"
    data["cases"]["lateral"] = [{"node": 2, "fx": 4.50}, {"node": 3, "fx": 3.31}]
    return data


def test_factor_method(with_the_slip):
    results = solved(with_the_slip, "factor", cases=["lateral"])
    moments = [
        abs(results[f"cases.lateral.members.{end}.mz"].value) for end in ("1.A", "1.B", "2.A", "6.A", "2.B")
    ]
    assert moments == approx(
        [7.316, 4.414, 6.564, 1.734, 0.306], rel=0.004
    )  # it rounds its constants to three digits


def test_exact_moment_that_the_factor_method_misses(with_the_slip):
    with_the_slip["sections"]["baja"]["I"] = 0.01715
    assert solved(with_the_slip)["cases.lateral.members.1.A.mz"].value == approx(9.389, abs=0.001)


def test_kani_rotation_factors(with_the_slip):
    results = solved(with_the_slip, "kani")
    printed = {
        "1.B": -0.203,
        "2.A": -0.074,
        "5.A": -0.223,
        "5.B": -0.462,
        "6.A": -0.038,
        "6.B": -0.202,
        "7.B": -0.096,
        "2.B": -0.236,
        "7.A": -0.028,
    }
    assert {end: results[f"kani.members.{end}.mu"].value for end in printed} == approx(printed, abs=0.001)
    assert sum(results[f"kani.members.{m}.B.nu"].value for m in (5, 7, 9)) == approx(-1.5)


def test_from_takedown_to_verdict():
    results = solved(example("marco-tres-metodos"))
    assert [results[f"takedowns.{name}.w"].value for name in ("techo", "entrepiso")] == approx([1.150, 2.592])
    quake = results.to_dict()["seismic"]["sismo"]
    assert [quake["W"], quake["V"], quake["T"], *quake["forces"].values()] == approx(
        [47.88, 7.81, 0.16, 4.50, 3.31], abs=0.006
    )
    limit = results.to_dict()["limits"]["viga de entrepiso"]
    assert (limit["demand"], limit["limit"], limit["verdict"]) == (
        approx(0.006143, abs=5e-7),
        approx(10 / 360),
        "pass",
    )
