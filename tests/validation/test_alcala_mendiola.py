"""Alcalá Mendiola, Aplicación de un programa de computadora al análisis estructural de puentes.

UNAM, 1995.
"""

from pathlib import Path

from builders import beam, example, solved
from pytest import approx

import calcs

REFERENCE = Path(__file__).parent / "reference"


def test_deck_section_by_parts():
    half = [
        (0.750, 1.675, 0.0156),
        (0.503, 0.1, 0.0016),
        (0.429, 0.875, 0.0512),
        (0.4, 1.7, 0.0026),
        (0.2, 1.53, 0.0004),
        (0.005, 1.6, 3e-6),
        (0.005, 0.25, 3e-6),
    ]
    parts = [{"A": A, "y": y, "I": I, "count": 2} for A, y, I in half]
    results = solved(beam([5], ["fixed"], sections={"bar": {"shape": "parts", "parts": parts}}))
    assert results["sections.bar.A"].value == approx(4.588, abs=0.005)
    assert results["sections.bar.y_c"].value == approx(1.167, abs=0.0015)
    # Printed as 2.06, from a column sum of 0.9579. That column adds up to 0.9462, which gives 2.035.
    assert results["sections.bar.I"].value == approx(2.035, abs=0.004)


def test_printouts_of_its_program():
    results = calcs.solve(calcs.load(REFERENCE / "bridge.yaml"))
    printed = {
        "at-40.members.S2.M.max": 481.372, "at-40.members.S2.A.mz": 268.628, "at-40.reactions.1.fy": 57.5847,
        "at-34.members.S2.M.max": 384.896, "at-34.members.S2.A.mz": 274.398, "at-10.members.S2.A.mz": 183.553,
        "at-10.reactions.3.fy": 50.5862, "push.members.P1.A.mz": 338.89, "quake.members.P1.A.mz": 539.30,
    }  # fmt: skip
    assert {name: abs(results["cases." + name].value) for name in printed} == approx(printed, rel=5e-5)


def test_first_stage():
    # Printed as 63.02 and 261.20, from a run with I = 2.006 for 2.06.
    results = calcs.solve(calcs.load(REFERENCE / "bridge-stages.yaml"))
    assert [results[f"cases.sides.members.{m}.B.mz"].value for m in ("P1", "S1")] == approx(
        [61.509, -259.689], abs=0.001
    )


def test_live_load():
    # The source corrects tables made for continuous beams, and prints 183.46, 306.65, 397.07 and 375.84.
    members = calcs.solve(calcs.load(REFERENCE / "bridge-traffic.yaml")).to_dict()["envelopes"]["truck"][
        "members"
    ]
    moments = [members["S1"]["M"]["max"][tenth] for tenth in (1, 2, 4)] + [members["S2"]["M"]["max"][5]]
    assert moments == approx([186.64, 311.55, 407.43, 382.64], abs=0.011)


def test_earthquake_along():
    quake = solved(example("puente")).to_dict()["seismic"]["sismo"]
    assert [quake["W"], quake["T"], quake["coefficient"]] == approx([1274.36, 0.8857, 0.12], rel=5e-4)


def test_earthquake_across_on_one_pier():
    # The source prints the shear once as 1158.47. Its moment, 1332.63, has the weight's centre 11.54 m up.
    spectrum = {"code": "CFE-1993", "zone": "B", "soil": "II", "group": "A", "Q": 2}
    results = solved(
        {
            "units": {"force": "tf", "length": "m"},
            "materials": {"c": {"E": 2e6}},
            "sections": {"pier": {"A": 4, "I": 5.333}},
            "nodes": {"foot": [0, 0], "head": [0, 13]},
            "members": {"pier": {"nodes": ["foot", "head"], "material": "c", "section": "pier"}},
            "supports": {"foot": "fixed"},
            "seismic": {
                "across": {
                    "method": "simplified",
                    "direction": "x",
                    "weights": {"head": 115.47 / 0.225},
                    "spectrum": spectrum,
                }
            },
        }
    )
    assert results["seismic.across.coefficient"].value == approx(0.225)
    assert results["cases.across.reactions.foot.fx"].value == approx(-115.47)
