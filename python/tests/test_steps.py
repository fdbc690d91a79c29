import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.arima.model import ARIMA

import tslin
from conftest import column


def printed(result):
    return next(line for line in repr(result).splitlines() if line.startswith("Next"))


@pytest.mark.parametrize("call, change", [
    ("tslin.test(gdp, replicates=39)", "transform="),
    ("tslin.fit(gdp)", "transform="),
    ("tslin.compare(gdp, ['ar(1)', 'ar(2)'], replicates=19)", "transform="),
    ("tslin.test(lynx, replicates=199, checks=False)", 'model="setar'),
    ("tslin.test(fit, replicates=199)", 'model="setar'),
    ("tslin.test(gdp, transform=['log', 'diff'], replicates=199)", "variance-shift"),
    ("tslin.test(huron, 'ar(2)', exog=year, stat='hinich-gaussianity', calibrate='asymptotic')",
     'stat="jarque-bera"'),
    ("tslin.test(frame, replicates=19)", "frame['a']"),
    ("tslin.test(matrix, replicates=19)", "matrix[:, 0]"),
])
def test_each_kind_of_step_runs_as_printed(call, change, lynx, huron):
    gdp = column("us-gdp.csv")
    frame = pd.DataFrame({"a": gdp, "b": gdp})
    names = {"tslin": tslin, "gdp": gdp, "lynx": lynx, "huron": huron, "year": np.arange(98.0),
             "frame": frame, "matrix": frame.to_numpy(), "fit": ARIMA(lynx, order=(2, 0, 0)).fit()}
    step = printed(eval(call, names)).split(": ", 1)[1]
    assert change in step
    assert eval(step, names).n > 50
