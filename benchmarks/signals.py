"""Writes the panels of sampled signals behind the manual's rates: signals.py FOLDER [COUNT]."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from scipy import signal

RATE = 200
Array = Any
rng = np.random.default_rng(1)
NOISES: dict[str, Callable[[int], Array]] = {
    "normal": lambda n: rng.standard_normal(n),
    "gamma": lambda n: (rng.gamma(2, size=n) - 2) / 2 ** 0.5,
    "t": lambda n: rng.standard_t(5, n) * 0.6 ** 0.5,
}
FILTERS: dict[str, Callable[[Array], Array]] = {
    "wide": lambda x: signal.sosfiltfilt(butter(4, [0.5, 30], "band"), x),
    "narrow": lambda x: signal.sosfiltfilt(butter(4, [13, 20], "band"), x),
    "fir": lambda x: signal.lfilter(signal.firwin(101, 35, fs=RATE), 1, x),
    "oversampled": lambda x: signal.resample_poly(x, 3, 1),
    "chebyshev": lambda x: signal.sosfilt(signal.cheby1(6, 1, 45, fs=RATE, output="sos"), x),
    "elliptic": lambda x: signal.sosfiltfilt(
        signal.ellip(4, 1, 40, [2, 50], "band", fs=RATE, output="sos"), x),
    "high": lambda x: signal.sosfilt(butter(6, 40, "high"), x),
}


def butter(order: int, edges: object, kind: str) -> Array:
    return signal.butter(order, edges, kind, fs=RATE, output="sos")


def threshold(e: Array) -> Array:
    x = e.copy()
    for t in range(1, len(x)):
        x[t] += (0.9 if x[t - 1] <= 0 else -0.5) * x[t - 1]
    return x


def waves(size: float, coupled: bool, n: int = 6000) -> Array:
    def phase(hertz: float) -> Array:
        return 2 * np.pi * hertz * np.arange(n) / RATE + np.cumsum(0.1 * rng.standard_normal(n))

    a, b = phase(10), phase(26)
    third = a + b if coupled else phase(36)
    return np.cos(a) + np.cos(b) + size * np.cos(third) + rng.standard_normal(n)


def write(name: str, draw: Callable[[], Array], count: int) -> None:
    np.savetxt(Path(sys.argv[1], name + ".csv"), np.array([draw() for _ in range(count)]).T,
               "%.7g", ",", header=",".join(f"x{i}" for i in range(count)), comments="")


def main() -> None:
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 100
    for name, apply in FILTERS.items():
        for law, noise in NOISES.items():
            write(f"{name}-{law}",
                  lambda: apply(signal.lfilter([1], [1, -0.5], noise(3000)))[500:2500], count)
        write(f"{name}-threshold", lambda: apply(threshold(NOISES["normal"](3000)))[500:2500],
              count)
    write("waves-weak", lambda: waves(0.3, True), count)
    write("waves-uncoupled", lambda: waves(0.6, False), 20 * count)


if __name__ == "__main__":
    main()
