import json
import os
import subprocess
from pathlib import Path

import pandas as pd
import pytest

from tslin import _java

DATA = Path(os.environ.get("TSLIN_DATA") or Path(__file__).parents[2] / "examples" / "data")


def pytest_configure(config):
    for category in "TslinWarning", "TslinNote":
        config.addinivalue_line("filterwarnings", f"ignore::tslin.{category}")


@pytest.fixture
def cli():
    """The command line's JSON, run in the folder of the data."""
    def run(*arguments):
        command = [*_java.command()[:-1], *arguments, "--format", "json", "--quiet"]
        return json.loads(subprocess.check_output(command, cwd=DATA))
    return run


def column(name):
    return pd.read_csv(DATA / name, float_precision="round_trip").iloc[:, -1]


@pytest.fixture
def lynx():
    return column("log-lynx.csv").tolist()


@pytest.fixture
def huron():
    return column("lake-huron.csv")


@pytest.fixture
def air():
    return column("air-passengers.csv").set_axis(pd.date_range("1949-01", periods=144, freq="MS"))
