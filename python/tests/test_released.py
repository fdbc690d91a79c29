import json
import re
from pathlib import Path

import pytest

import released

CHOSEN = re.compile(r"/diagnose/diagnosis/(command|model_command|tried|remarks)"
                    r"|/compare/models/0/verdict/firm")
STORED = {version: json.loads(Path(__file__).with_name(f"released-{version}.json").read_text())
          for version in released.CALLS}


@pytest.mark.parametrize("version, name", [
    (version, name) for version, stored in STORED.items() for name in stored["arguments"]])
def test_a_released_name_keeps_its_arguments(version, name):
    now, then = released.arguments(name), STORED[version]["arguments"][name]
    if name == "simulate":
        # Its default seed is the engine's, which None stood for in 1.1.0.
        then = [[*one[:2], "1"] if one[0] == "seed" else one for one in then]
    assert all(argument in now for argument in then)
    placed = [argument for argument in then if argument[1] != "KEYWORD_ONLY"]
    assert now[:len(placed)] == placed


@pytest.mark.parametrize("version", STORED)
def test_released_calls_keep_their_fields_and_numbers(version, lynx):
    now, then = released.facts(released.CALLS[version](lynx)), STORED[version]["facts"]
    # The search chooses the battery, the models that it tries, and what is firm.
    then = {path: value for path, value in then.items() if not CHOSEN.match(path)}
    assert {path: now.get(path) for path in then} == pytest.approx(then)
