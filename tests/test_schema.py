"""The JSON Schema agrees with the reader."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from test_reading import DATA, replaced

import calcs
from calcs.model.schema import json_schema
from reports.library import example_text, examples

VALIDATOR = Draft202012Validator(json_schema())
WARMING = {"members": ["I"], "material": "concrete", "change": "rise"}


def test_the_command_writes_a_valid_schema(cartela):
    printed = json.loads(cartela("schema").stdout)
    cartela("schema", "-o", "model.json")
    Draft202012Validator.check_schema(printed)
    assert json.loads(Path("model.json").read_text()) == printed


@pytest.mark.parametrize("name", examples())
def test_the_schema_accepts_an_example_as_an_editor_reads_it(name):
    data = json.loads(json.dumps(yaml.safe_load(example_text(name)), default=str))
    assert [error.message for error in VALIDATOR.iter_errors(data)] == []


@pytest.mark.parametrize(
    ("place", "value"),
    [
        (("sections", "viga", "h"), "75 cm"), (("members", "I", "nodes"), [1, "3"]),
        (("supports", "2"), {"fix": ["y"], "angle": 30}), (("combinations", "última", "viento"), [1.1, -1.1]),
        (("limits",), {"sag": {"deflection": "L/360"}}), (("memo", "revision"), 2),
        (("cases", "viento", 0), {"rule": "temperature"} | WARMING),
    ],
)  # fmt: skip
def test_the_schema_and_the_reader_accept(place, value):
    data = replaced(DATA, place, value)
    data["materials"]["hormigón"]["alpha"] = 1e-5
    assert calcs.Model.from_dict(data)
    assert VALIDATOR.is_valid(data)


@pytest.mark.parametrize(
    ("place", "value"),
    [
        (("nodez",), {}), (("format",), 2), (("type",), "shell"), (("units", "force"), "stone"),
        (("units",), {"force": "kN"}), (("materials", "hormigón", "E"), -1),
        (("materials", "hormigón", "nu"), 0.7),
        (("sections", "viga", "h"), "deep"), (("sections", "viga", "depth"), 1), (("nodes", "1"), [0]),
        (("nodes", "1"), [0, 0, 0, 0]), (("members", "I", "nodes"), [1]),
        (("members", "I"), {"section": "viga"}),
        (("supports", "1"), "welded"), (("cases", "viento", 0), {"fx": 1}),
        (("cases", "viento", 0), {"node": 3, "wy": 1}), (("cases", "muerta", 0, "wy"), [1, 2, 3]),
        (("cases", "viento", 0), {"rule": "ice"} | WARMING),
    ],
)  # fmt: skip
def test_the_schema_and_the_reader_reject(place, value):
    data = replaced(DATA, place, value)
    with pytest.raises(calcs.InputError):
        calcs.Model.from_dict(data)
    assert not VALIDATOR.is_valid(data)
