"""Spectra, equivalent forces and modes."""

from math import pi, sqrt

import pytest
from builders import EI, beam, regular_frame, solved
from pytest import approx

from calcs import InputError

G = 9.80665
FLAT = {"table": [[0, 0.2], [50, 0.2]]}


def mast(weight, **seismic):
    return beam(
        [4],
        ["fixed"],
        nodes={"0": [0, 0], "1": [0, 4]},
        seismic={"q": {"direction": "x", "weights": {"1": weight}} | seismic},
    )


@pytest.mark.parametrize("method", ["simplified", "modal"])
@pytest.mark.parametrize(
    ("T", "coefficient"), [(0.1, (0.04 + 0.1 / 2) / 1.5), (0.4, 0.07), (1.2, 0.07 * sqrt(0.5)), (9, 0.04)]
)
def test_each_branch_of_the_spectrum_on_one_mass(method, T, coefficient):
    weight = G * 3 * EI / 64 * (T / (2 * pi)) ** 2
    quake = solved(
        mast(weight, method=method, spectrum={"code": "CFE-1993", "zone": "B", "soil": "I", "Q": 2})
    ).to_dict()["seismic"]["q"]
    assert (quake["T"], quake["V"]) == approx((T, coefficient * weight))


def test_static_method_on_a_simple_span():
    entry = {"method": "static", "direction": "y", "weights": {"0": 300}, "path": ["m0"], "spectrum": FLAT}
    results = solved(beam([10], ["pinned", "roller"], seismic={"q": entry}))
    assert results["seismic.q.T"].value == approx(2 * pi * sqrt(300 / (G * 384 * EI / 5000)))
    assert results["cases.q.members.m0.M.min"].value == approx(-6 * 100 / 8)


def shear_building(**seismic):
    data = regular_frame(1, 2) | {"cases": {}, "assume": {"axial_deformation": False}}
    data["sections"]["beam"] = {"A": 1, "I": 1e5}
    return data | {
        "seismic": {
            "q": {
                "method": "modal",
                "direction": "x",
                "weights": {"n0_1": 500, "n0_2": 500},
                "spectrum": FLAT,
            }
            | seismic
        }
    }


@pytest.mark.parametrize("combine", ["SRSS", "CQC"])
def test_two_storey_shear_building(combine):
    found = solved(shear_building(combine=combine)).to_dict()
    k, roots = 24 * 25e6 * 0.5**4 / 12 / 27, [(3 - sqrt(5)) / 2, (3 + sqrt(5)) / 2]
    assert found["seismic"]["q"]["periods"] == approx(
        [2 * pi / sqrt(root * k * G / 500) for root in roots], rel=1e-5
    )
    first, second = (200 * (0.5 + sign / sqrt(5)) for sign in (1, -1))
    rho = 0.008856 * (combine == "CQC")  # at a frequency ratio of 0.382, with 5 % damping
    V = sqrt(first**2 + second**2 + 2 * rho * first * second)
    assert found["seismic"]["q"]["V"] == approx(V, rel=1e-5)
    assert found["envelopes"]["q"]["members"]["c0_1"]["M"]["min"][0] == approx(-V / 2 * 1.5, rel=1e-5)


def test_sparse_and_dense_modes_agree_and_missing_mass_is_warned_of(monkeypatch):
    data = regular_frame(3, 6) | {"cases": {}}
    data["seismic"] = {
        "q": {
            "method": "modal",
            "direction": "x",
            "modes": 1,
            "weights": dict.fromkeys(data["nodes"], 50),
            "spectrum": FLAT,
        }
    }
    dense = solved(data)
    monkeypatch.setattr("calcs.seismic.modal.DENSE", 0)
    assert solved(data)["seismic.q.V"].value == approx(dense["seismic.q.V"].value)
    assert "under 90 %" in dense.warnings[0]


def test_rules_out_of_range_are_refused():
    with pytest.raises(InputError, match="outside the table"):
        solved(mast(100, method="simplified", spectrum={"table": [[0, 0.2], [0.1, 0.2]]}))
    tall = regular_frame(1, 9) | {
        "seismic": {
            "q": {
                "method": "stanford",
                "direction": "x",
                "weights": {"n0_9": 9},
                "factors": dict.fromkeys("ABDQ", 1),
            }
        }
    }
    with pytest.raises(InputError, match="over 0.7 s"):
        solved(tall)
