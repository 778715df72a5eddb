"""PCA Notes on ACI 318, table A1; and the AASHTO Standard Specifications' simple-span table."""

import pytest
from builders import EI, I, beam, solved
from pytest import approx


@pytest.mark.parametrize(
    ("c", "stiffness", "carry", "moment"),
    [(0.1, 4.18, 0.51, 0.0847), (0.2, 4.72, 0.54, 0.0880), (0.3, 5.69, 0.59, 0.0923)],
)
def test_slab_beam(c, stiffness, carry, moment):
    data = beam([1], ["fixed", "fixed"], [{"member": "m0", "wy": -1}])
    data["sections"]["end"] = {"A": 1, "I": I / (1 - c) ** 2}
    zone = {"share": c / 2, "section": "end"}
    data["members"]["m0"] |= {"section": None, "segments": [zone, {"share": 1 - c, "section": "bar"}, zone]}
    results = solved(data).to_dict()
    member = results["members"]["m0"]
    assert [member["rAA"] / EI, member["rAB"] / member["rAA"]] == approx([stiffness, carry], abs=0.006)
    assert results["cases"]["c"]["members"]["m0"]["A"]["mz"] == approx(moment, abs=6e-5)


@pytest.mark.parametrize(
    ("span", "moment", "shear"), [(40, 449.8, 55.2), (100, 1524.0, 65.3), (120, 1883.3, 66.4)]
)
def test_hs20_on_a_simple_span(span, moment, shear):
    traffic = {"t": {"path": ["m0"], "vehicle": "HS20-44", "lane": "HS20-44"}}
    envelope = solved(
        beam([span], ["pinned", "roller"], units={"force": "kip", "length": "ft"}, traffic=traffic)
    ).to_dict()["envelopes"]["t"]
    assert envelope["spans"]["1"]["M"] == approx(moment, abs=0.1)
    assert envelope["members"]["m0"]["V"]["max"][0] == approx(shear, abs=0.05)
    assert envelope["reactions"]["1"]["fy"]["max"] == approx(shear, abs=0.05)
