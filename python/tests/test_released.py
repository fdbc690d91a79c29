import json
from pathlib import Path

import pytest

import released

STORED = json.loads((Path(__file__).with_name("released-1.1.0.json")).read_text())


@pytest.mark.parametrize("name", STORED["arguments"])
def test_a_released_name_keeps_its_arguments(name):
    now, then = released.arguments(name), STORED["arguments"][name]
    if name == "simulate":
        # Its default seed is the engine's, which None used to stand for.
        then = [[*one[:2], "1"] if one[0] == "seed" else one for one in then]
    assert all(argument in now for argument in then)
    placed = [argument for argument in then if argument[1] != "KEYWORD_ONLY"]
    assert now[:len(placed)] == placed


def test_released_calls_keep_their_fields_and_numbers(lynx):
    now = released.facts(released.calls(lynx))
    assert {path: now.get(path) for path in STORED["facts"]} == pytest.approx(STORED["facts"])
