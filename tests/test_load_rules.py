"""Each load of the bridge code, against its rule worked by hand, in tonnes and metres."""

import pytest
from builders import beam, solved
from pytest import approx

from calcs import InputError

KIP, PASCAL = 0.45359237, 1 / 9806.65
DECK, PIER = {"members": ["m1"]}, {"members": ["m0"], "level": 6}
BRAKING = 0.05 * 2.7 * (0.64 * KIP / 0.3048 * 20 + 18 * KIP)
CURVE = 0.79 * 80**2 / 400 / 100 * 72 * KIP
# The rule, and its loads' sums, with moments about the pier's foot. The deck runs 20 m along X, 10 m up.
RULES = [
    ({"rule": "curb", "direction": "z", **DECK}, {"fz": 14.88, "mx": 14.88 * 10.25}),
    ({"rule": "sidewalk", "width": 2, **DECK}, {"fy": -0.415 * 40}),
    ({"rule": "sidewalk", "width": 2, "span": 20, **DECK}, {"fy": -0.293 * 40}),
    ({"rule": "sidewalk", "width": 2, "span": 60, **DECK}, {"fy": -(1435 + 730) * 14.7 / 15.2 * PASCAL * 40}),
    (
        {"rule": "braking", "lane": "HS20-44", "lanes": 3, "road": 0.5, **DECK},
        {"fx": BRAKING, "fy": 0, "mz": -BRAKING * 12.33},
    ),
    (
        {"rule": "braking", "lane": "HS20-44", "lanes": 3, "node": 1, "length": 20},
        {"fx": BRAKING, "mz": -BRAKING * 11.83},
    ),
    (
        {
            "rule": "centrifugal",
            "speed": 80,
            "radius": 400,
            "vehicle": "HS20-44",
            "direction": "-z",
            "member": "m1",
            "at": 5,
        },
        {"fz": -CURVE, "mx": -CURVE * 11.83},
    ),
    (
        {"rule": "wind", "depth": 3, "angle": 30, "across": "z", "along": "-x", **DECK},
        {"fz": 0.2 * 60, "fx": -0.059 * 60},
    ),
    ({"rule": "wind", "depth": 1, "across": "z", "speed": 80, **DECK}, {"fz": 0.446 * 20 / 4}),
    (
        {"rule": "wind", "depth": 3, "superstructure": "truss", "angle": 60, "along": "x", **DECK},
        {"fx": 0.244 * 60},
    ),
    ({"rule": "wind", "depth": 3, "short_span": 20, "across": "z", **DECK}, {"fz": 0.24 * 60}),
    (
        {"rule": "wind-on-traffic", "angle": 15, "across": "z", "along": "x", **DECK},
        {"fz": 2.64, "fx": 0.36, "mx": 2.64 * 11.83},
    ),
    (
        {"rule": "wind-on-pier", "side": 1, "front": 4, "angle": 30, "along": "x", "members": ["m0"]},
        {"fx": 0.195 * 4 * 10 / 2},
    ),
    ({"rule": "overturning", "width": 8, "across": "z", **DECK}, {"fy": 0.098 * 160, "mx": 0.098 * 160 * 2}),
    (
        {"rule": "stream", "speed": 3, "width": 2, "nose": "square", "direction": "x", **PIER},
        {"fx": 515 * 1.375 * 9 * PASCAL * 12},
    ),
    (
        {"rule": "ice", "pressure": "28 kgf/cm2", "thickness": 0.3, "width": 2, "direction": "x", **PIER},
        {"fx": 168, "mz": -1008},
    ),
    ({"rule": "buoyancy", "area": 4, **PIER}, {"fy": 24}),
    ({"rule": "buoyancy", "node": 1, "volume": 9}, {"fy": 9}),
    (
        {"rule": "earth", "friction": 30, "width": 5, "direction": "-x", **PIER},
        {"fx": -0.64 * 18 * 5, "mz": 0.64 * 18 * 5 * 2},
    ),
    ({"rule": "earth", "friction": 45, "width": 1, "direction": "x", **PIER}, {"fx": 0.48 * 18}),
    ({"rule": "surcharge", "friction": 30, "width": 5, "direction": "x", **PIER}, {"fx": 0.64 * 0.61 * 30}),
    ({"self_weight": 1, **DECK}, {"fy": -2.4 * 20}),
]


def bridge(*loads):
    nodes = {"0": [0, 0, 0], "1": [0, 10, 0], "2": [20, 10, 0]}
    more = {
        "sections": {"bar": {"shape": "rect", "b": 1, "h": 1}},
        "materials": {"steel": {"E": 2e6, "nu": 0.2, "alpha": 1e-5, "weight": "concrete"}},
    }
    return beam(
        [1, 1], ["fixed"], loads, type="frame3d", nodes=nodes, units={"force": "tf", "length": "m"}, **more
    )


@pytest.mark.parametrize(("load", "sums"), RULES, ids=[load.get("rule", "weight") for load, _ in RULES])
def test_rule(load, sums):
    reaction = solved(bridge(load)).to_dict()["cases"]["c"]["reactions"]["0"]
    assert {force: -reaction[force] for force in sums} == approx(sums, abs=1e-8)


def test_an_empirical_rule_does_not_depend_on_the_models_units():
    data = bridge({"rule": "sidewalk", "width": "2 m", "span": "60 m", **DECK}) | {
        "units": {"force": "N", "length": "ft"}
    }
    assert solved(data)["loads.c.1.w"].value == approx(2165 * 14.7 / 15.2 * 2 * 0.3048)


@pytest.mark.parametrize(("keys", "change"), [
    ({"material": "concrete", "change": "rise", "climate": "cold"}, 20),
    ({"material": "concrete", "change": "fall"}, -25),
    ({"material": "steel", "change": "fall", "erection": 15}, -35),
    *(({"material": "steel", "change": "fall", "erection": t}, -40) for t in ("20 °C", "68 °F", "293.15 K")),
])  # fmt: skip
def test_temperature(keys, change):
    assert solved(bridge({"rule": "temperature", **DECK, **keys}))[
        "cases.c.displacements.2.x"
    ].value == approx(2e-4 * change)


@pytest.mark.parametrize(("load", "fault"), [
    ({"rule": "wind", "depth": 3, "angle": 70, "across": "z", **DECK}, "angle: the table gives"),
    ({"rule": "wind", "depth": 3, "short_span": 50, "across": "z", **DECK}, "up to 38.1 m"),
    ({"rule": "surcharge", "friction": 30, "width": 5, "direction": "x", "height": 0.3, **PIER},
     "at least 0.61"),
    ({"rule": "earth", "friction": 95, "width": 5, "direction": "x", **PIER}, "friction: 95 is out of range"),
    ({"rule": "buoyancy", "area": 4, "members": ["m0"], "level": -1}, "none of the members is below"),
    ({"rule": "braking", "lane": "HS25", **DECK}, "no standard load 'HS25'"),
    ({"rule": "snow"}, "no load rule 'snow'"),
])  # fmt: skip
def test_inputs_outside_a_rule_are_refused(load, fault):
    with pytest.raises(InputError, match=fault):
        solved(bridge(load))
