"""A methods paper: a new statistic and a new null model, against three rivals."""
import sys

import numpy as np
from scipy import signal, stats

import tslin


def folded(series, residuals, lags):
    """Do the residuals follow the sizes of the earlier ones?"""
    r = [np.corrcoef(residuals[k:], abs(residuals[:-k]))[0, 1] for k in range(1, lags + 1)]
    return len(residuals) * np.sum(np.square(r))


# An AR(1) about the median.
robust = tslin.NullModel(
    fit=lambda x: {"centre": np.median(x), "phi": np.corrcoef(x[1:], x[:-1])[0, 1]},
    residuals=lambda p, x: x[1:] - p["centre"] - p["phi"] * (x[:-1] - p["centre"]),
    simulate=lambda p, errors: p["centre"] + signal.lfilter([1], [1, -p["phi"]], errors),
    name="robust")

study = tslin.study(
    ["M1", "M7", "M10"], 200, runs=int([*sys.argv, 1000][1]), model=robust, lags=2,
    stat=[tslin.with_law(folded, lambda value, lags: stats.chi2.sf(value, lags)),
          "q12", "bds", "tsay"],
    alpha=[0.01, 0.05, 0.1], size_adjust="M1", warp_speed=True, checks=False)
print(study.to_latex())
study.plot().savefig("figures.pdf")
