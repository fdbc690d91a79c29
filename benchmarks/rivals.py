"""Times tslin by turns with the same work in NumPy, statsmodels and R, each on one thread.

Usage: OPENBLAS_NUM_THREADS=1 rivals.py [bispectrum|dependence|markov|evaluate ...], with the
package installed. The bispectrum is a whole command; the others run in a warm process.
"""

import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy import linalg, signal
from statsmodels.tsa.regime_switching.markov_autoregression import MarkovAutoregression

import tslin

Array = Any
ROOT = Path(__file__).resolve().parents[1]
rng = np.random.default_rng(1)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def by_turns(name: str, theirs: Callable[[], float], ours: Callable[[], float]) -> None:
    ours()
    times = np.array([(theirs(), ours()) for _ in range(3)])
    print(f"{name:36} {np.median(times, 0)} ratio {np.median(times[:, 0] / times[:, 1]):.1f}",
          flush=True)


def sieve(x: Array) -> tuple[Array, Array]:
    """Returns the polynomial and the residuals of an autoregression of up to 30 lags, by AIC."""
    x = x - x.mean()
    g = signal.correlate(x, x)[len(x) - 1:][:31] / len(x)
    fits = [linalg.solve_toeplitz(g[:p], g[1:p + 1]) for p in range(1, 31)]
    phi = min(fits, key=lambda a: len(x) * np.log(g[0] - a @ g[1:len(a) + 1]) + 2 * len(a))
    return np.r_[1, -phi], signal.lfilter(np.r_[1, -phi], 1, x)[len(phi):]


def bispectrum() -> None:
    x = signal.lfilter([1], [1, -0.5], rng.standard_normal(8192))
    i, j = np.array([(i, j) for i in range(2, 64) for j in range(i, 128 - i)]).T

    def peak(series: Array) -> float:
        parts = np.lib.stride_tricks.sliding_window_view(sieve(series)[1], 256)[::128]
        z = np.fft.rfft((parts - parts.mean(1, keepdims=True)) * np.hanning(257)[:-1])
        pair, power = z[:, i] * z[:, j], abs(z) ** 2
        b = abs((pair * z[:, i + j].conj()).sum(0)) / np.sqrt(
            (power.T @ power)[i, j] * power.sum(0)[i + j])
        return float(b.max() - np.median(b))

    def loop() -> list[float]:
        polynomial, errors = sieve(x)
        return [peak(signal.lfilter([1], polynomial, rng.choice(errors, 8392))[200:])
                for _ in range(199)]

    command = [str(ROOT / "tslin"), "bispectrum", "-", "--replicates=199", "--threads=1", "--quiet"]
    run = partial(subprocess.check_output, command, input="\n".join(map(str, x)), text=True)
    by_turns("bispectrum", partial(seconds, loop), partial(seconds, run))


def centred(k: Array) -> Array:
    return k - k.mean(0) - k.mean(1)[:, None] + k.mean()


def bell(a: Array, b: Array, width: float = 1) -> Array:
    return np.exp(-(np.subtract.outer(a, b) / width) ** 2 / 2)


def distance_correlation(a: Array, b: Array) -> float:
    u, v = (centred(abs(np.subtract.outer(z, z))) for z in (a, b))
    return float((u * v).sum() / np.sqrt((u * u).sum() * (v * v).sum()))


def entropy(a: Array, b: Array) -> float:
    u, v = (bell(np.linspace(-5, 5, 100), z, len(z) ** (-1 / 6)) for z in (a, b))
    joint = u @ v.T / (u.sum(0) @ v.sum(0))
    return float(1 - np.sqrt(joint * np.outer(joint.sum(1), joint.sum(0))).sum())


MEASURES: dict[str, Callable[[Array, Array], float]] = {
    "distance-correlation": distance_correlation,
    "generalized-spectral": lambda a, b: a @ centred(bell(b, b)) @ a,
    "generalized-spectral(of=variance)": lambda a, b: a ** 2 @ centred(bell(b, b)) @ a ** 2,
    "generalized-spectral(of=all)": lambda a, b: (bell(a, a) * centred(bell(b, b))).sum(),
    "entropy": entropy,
    "reversibility": lambda a, b: np.mean(a * b * (a - b)) ** 2,
}


def dependence() -> None:
    """The times are those of a replicate: a draw, an AR(1) fit and the statistic at six lags."""
    x = signal.lfilter([1], [1, -0.5], rng.standard_normal(1000))

    def replicates(measure: Callable[[Array, Array], float]) -> None:
        for _ in range(10):
            y = signal.lfilter([1], [1, -0.5], rng.choice(x[1:] - 0.5 * x[:-1], 1100))[100:]
            e = y[1:] - np.polyval(np.polyfit(y[:-1], y[1:], 1), y[:-1])
            z = e / e.std()
            [measure(z[lag:], z[:-lag]) for lag in range(1, 7)]

    for name, measure in MEASURES.items():
        run = partial(tslin.test, x, "ar(1)", stat=name, lags=6, calibrate="bootstrap",
                      replicates=1999, checks=False, threads=1)
        by_turns(name, lambda: seconds(partial(replicates, measure)) / 10,
                 lambda: seconds(run) / 1999)


def markov() -> None:
    times, gains = [], []
    for _ in range(100):
        state = np.cumsum(rng.random(200) < 0.12) % 2
        x = 2 * state + signal.lfilter([1], [1, -0.3], rng.standard_normal(200))
        start = time.perf_counter()
        theirs = MarkovAutoregression(x, 2, 2, switching_ar=False).fit().llf
        middle = time.perf_counter()
        gains.append(tslin.fit(x, "markov(2,2)", threads=1).fit.log_likelihood - theirs)
        times.append((middle - start, time.perf_counter() - middle))
    total = np.sum(times[20:], 0)
    print(f"markov {total} ratio {total[0] / total[1]:.1f}; of 100 optima ours is higher in "
          f"{sum(g > 1e-3 for g in gains)} and lower in {sum(g < -1e-3 for g in gains)}")


def evaluate() -> None:
    file = ROOT / "examples/data/log-lynx.csv"
    loop = """x <- read.csv(commandArgs(TRUE))[[1]]
        run <- function() for (p in 1:2) for (t in 60:113) predict(arima(x[1:t], c(p, 0, 0)), 3)
        run(); cat(system.time(run())[["elapsed"]])"""
    run = partial(tslin.evaluate, np.loadtxt(file, skiprows=1), ["arima(1,0,0)", "arima(2,0,0)"],
                  initial=60, horizon=3, replicates=0, threads=1)
    [run() for _ in range(30)]
    by_turns("evaluate", lambda: float(subprocess.check_output(["Rscript", "-e", loop, file])),
             partial(seconds, run))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for case in (bispectrum, dependence, markov, evaluate):
        if case.__name__ in sys.argv or len(sys.argv) == 1:
            case()
