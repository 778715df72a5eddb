"""What must hold for any structure, on seeded random ones of every type."""

import copy
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from builders import DIRECTIONS, assert_close, random_structure, solved
from scipy.spatial.transform import Rotation

from calcs.methods.stiffness import Stiffness

pytestmark = [pytest.mark.parametrize("kind", DIRECTIONS), pytest.mark.parametrize("seed", range(4))]


def forces(results, case="load"):
    return results.case(case).end_forces


def assert_same(first, second):
    for case in ("load", "strain"):
        assert_close(second.case(case).reactions, first.case(case).reactions)
        assert_close(second.case(case).movements, first.case(case).movements)


def test_equilibrium(kind, seed):
    checks = solved(random_structure(kind, seed)).to_dict()["checks"]
    assert max(check[name] for check in checks.values() for name in ("equilibrium", "joints")) < 1e-10


def test_flexibility_gives_the_same_without_the_stiffness_solution(kind, seed, monkeypatch):
    for inextensible in {False, kind.startswith("frame")}:
        data = random_structure(kind, seed, inextensible)
        exact = solved(data)
        with monkeypatch.context() as patch:
            patch.delattr(Stiffness, "__init__")
            results = solved(data, "flexibility")
        assert_same(exact, results)
        assert_close(forces(results), forces(exact))


def test_inextensible_is_the_limit_of_stiff(kind, seed):
    data = random_structure(
        "frame3d" if kind.endswith("3d") else "frame2d", seed + 4 * len(kind), inextensible=True
    )
    data["cases"]["load"].remove({"self_weight": 1})
    for member in data["members"].values():
        member |= {"segments": [], "section": "s1"}
    data["sections"]["s1"]["A"] = 1e5
    assert_close(
        forces(solved(data | {"assume": data["assume"] | {"axial_deformation": True}})),
        forces(solved(data)),
        1e-4,
    )


def test_reciprocity(kind, seed):
    first, second = DIRECTIONS[kind][0], DIRECTIONS[kind][-1]
    cases = {
        d: [{"node": node, "f" + d if len(d) == 1 else "m" + d[1]: 1}]
        for node, d in (("n3", first), ("n5", second))
    }
    results = solved(random_structure(kind, seed) | {"cases": cases})
    assert results[f"cases.{first}.displacements.n5.{second}"].value == pytest.approx(
        results[f"cases.{second}.displacements.n3.{first}"].value
    )


def test_turned(kind, seed):
    data = random_structure(kind, seed)
    del data["springs"]
    loads = [
        load | {"axes": "local"} if "member" in load else load
        for load in data["cases"]["load"]
        if "self_weight" not in load
    ]
    data["cases"] = {"load": loads}
    turn, other = Rotation.from_euler("z" if kind.endswith("2d") else "y", 0.7 + seed), copy.deepcopy(data)
    other["nodes"] = {
        name: turn.apply([*at, 0][:3])[: len(at)].tolist() for name, at in data["nodes"].items()
    }
    for load in other["cases"]["load"]:
        for letter in "fm" if "node" in load else "":
            turned = turn.apply([load.get(letter + axis, 0) for axis in "xyz"])
            load |= {
                letter + axis: value for axis, value in zip("xyz", turned.tolist()) if letter + axis in load
            }
    assert_close(forces(solved(other)), forces(solved(data)))


def test_renumbered(kind, seed):
    data = random_structure(kind, seed)
    other = data | {table: dict(reversed(data[table].items())) for table in ("nodes", "members")}
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(solved, (data, other))
    assert_close(forces(second)[..., ::-1], forces(first))


def test_in_other_units(kind, seed):
    data = random_structure(kind, seed)
    units = {"E": "kN/m2", "weight": "kN/m3", "rx": "kN*m/rad", "ry": "kN*m", "rz": "kN*m"} | dict.fromkeys(
        ["b", "h", "at", "from", "to"], "m"
    )
    units |= {
        letter + axis: unit for letter, unit in (("f", "kN"), ("m", "kN*m"), ("w", "kN/m")) for axis in "xyz"
    }

    def typed(value, unit, table):
        if isinstance(value, dict):
            own = {"springs": "kN/m", "cases": "m"}.get(table)
            return {
                key: typed(item, units.get(key) or (own if key in "xyz" else unit), table or key)
                for key, item in value.items()
            }
        if isinstance(value, list):
            return [typed(item, unit, table) for item in value]
        return f"{value!r} {unit}" if unit and isinstance(value, float | int) else value

    other = typed(data, None, None) | {
        "nodes": typed(data["nodes"], "m", "nodes"),
        "units": {"force": "lbf", "length": "in"},
    }
    scale = np.array([4.4482216152605e-3 * (1 if len(d) == 1 else 0.0254) for d in DIRECTIONS[kind]])
    for case in data["cases"]:
        assert_close(forces(solved(other), case) * scale[:, None], forces(solved(data), case))


def _simply_loaded(kind, seed):
    data = random_structure(kind, seed)
    data["cases"]["load"] = [load for load in data["cases"]["load"] if load.get("member") != "m0"]
    if not kind.startswith("truss"):
        data["cases"]["load"].append({"member": "m0", "wy": -7})
    halves = [{"share": 0.4, "from": "s2", "to": "s0", "vary": "parabolic"}, {"share": 0.6, "section": "s1"}]
    data["members"]["m0"] |= {"section": None, "segments": halves}
    return data, copy.deepcopy(data)


def test_member_reversed(kind, seed):
    data, other = _simply_loaded(kind, seed)
    member = other["members"]["m0"]
    member |= {"nodes": member["nodes"][::-1], "roll": -member.get("roll", 0)}
    member["segments"] = [
        {"share": 0.6, "section": "s1"},
        {"share": 0.4, "from": "s0", "to": "s2", "vary": "parabolic"},
    ]
    assert_same(solved(data), solved(other))


def test_member_split(kind, seed):
    data, other = _simply_loaded(kind, seed)
    whole, (start, end) = (
        other["members"]["m0"],
        (np.array(data["nodes"][node]) for node in data["members"]["m0"]["nodes"]),
    )
    other["nodes"]["cut"] = (start + 0.4 * (end - start)).tolist()
    other["members"]["rest"] = whole | {"nodes": ["cut", whole["nodes"][1]], "segments": [], "section": "s1"}
    whole |= {"nodes": [whole["nodes"][0], "cut"], "segments": [whole["segments"][0] | {"share": 1}]}
    if kind.startswith("truss"):  # a joint in the middle of a bar needs holding, and then takes no weight
        for model in (data, other):
            model["cases"]["load"].remove({"self_weight": 1})
        other["springs"]["cut"] = dict.fromkeys(DIRECTIONS[kind], 1e-3)
    else:
        other["cases"]["load"].append({"member": "rest", "wy": -7})
    assert_close(solved(other).case("load").reactions[:-1], solved(data).case("load").reactions, 1e-6)
