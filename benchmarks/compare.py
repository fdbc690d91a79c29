"""Times whole commands, through the launcher, by turns with release 1.1.0 and with R.

Usage: compare.py [--turns K] [--panel FILE] [--months FILE] [CASE ...]. The files stand in for the
simulated panel of 85 quarterly series and the simulated 777 months. The cases against R need
Debian's r-cran-tseries and r-cran-fgarch.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
RELEASE = "75e93c2"
UNIT = "--threads 1 --stat q12,q21,q22 --lags 6 --calibrate bootstrap --no-checks"
GARCH = "arma-garch(omega=0.1,alpha1=0.1,beta1=0.8)"

# For each case: what is simulated, the release's command, and ours if it differs.
AGAINST_RELEASE = {
    "panel": ("R4 --length 257 --count 85", "test --all-columns --transform log-return", ""),
    "hourly": ("M2+pattern(period=168) --length 8760", "test --period 168", ""),
    "replicates": ("M2 --length 1000", f"test --replicates 99999 {UNIT}", ""),
    "short": ("M2 --length 300", "test", "diagnose"),
    "months": ("ar-gjr+pulse+variance-shift --length 777", "compare", "diagnose"),
    "thousand": ("M2+pattern(period=12) --length 144 --count 1000", "test --all-columns",
                 "diagnose --all-columns"),
}
# What is simulated, the model, and the replicates.
AGAINST_R = {
    "ar": ("M2 --length 1000", "ar", 99999),
    "arma": ("M5 --length 1000", "arma(1,1)", 99999),
    "garch": (f"{GARCH} --length 1000", "garch(1,1)", 99999),
    "gjr": ("gjr --noise t(6) --length 1000", "gjr(1,1,dist=t)", 9999),
}


def tslin(root: Path, command: str, *more: object) -> bytes:
    words = [str(root / "tslin"), *command.split(), *map(str, more), "--quiet"]
    return subprocess.check_output(words)


def seconds(root: Path, command: str, series: Path) -> float:
    start = time.perf_counter()
    tslin(root, command, series)
    return time.perf_counter() - start


def seconds_in_r(case: str, series: Path, replicates: int) -> float:
    """R's loop runs for two seconds after a warm-up, and is scaled up. Its start is left out."""
    microseconds = subprocess.check_output(
        ["Rscript", str(HERE / "peers.R"), case, str(series)], input="1\n2\n", text=True,
        env={**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"})
    return float(microseconds.split()[-1]) * replicates / 1e6


def released() -> Path:
    """Builds the release, once."""
    root = HERE / "target" / RELEASE
    if not root.exists():
        root.mkdir(parents=True)
        archive = subprocess.check_output(["git", "-C", str(ROOT), "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", str(root)], input=archive, check=True)
    tslin(root, "list")
    return root


def by_turns(case: str, theirs: Callable[[], float], ours: Callable[[], float], turns: int) -> None:
    times = [(theirs(), ours()) for _ in range(turns)]
    ratios = [then / now for then, now in times]
    then, now = (statistics.median(side) for side in zip(*times))
    print(f"{case:12} {then:8.2f} {now:8.2f} {statistics.median(ratios):8.2f} "
          f"{min(ratios):8.2f} {max(ratios):8.2f}", flush=True)


def compare(case: str, given: Path | None, work: Path, turns: int) -> None:
    series = given or work / f"{case}.csv"
    if given is None:
        process = (AGAINST_R[case] if case in AGAINST_R else AGAINST_RELEASE[case])[0]
        series.write_bytes(tslin(ROOT, f"simulate --process {process}"))
    if case in AGAINST_R:
        _, model, replicates = AGAINST_R[case]
        command = f"test --model {model} --replicates {replicates} {UNIT}"
        theirs = partial(seconds_in_r, case, series, replicates)
    else:
        _, then, now = AGAINST_RELEASE[case]
        # A panel that is given has its own transforms.
        then = then.split(" --transform")[0] if given else then
        command, theirs = now or then, partial(seconds, released(), then, series)
    by_turns(case, theirs, partial(seconds, ROOT, command, series), turns)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--turns", type=int, default=5)
    parser.add_argument("--panel", type=Path)
    parser.add_argument("--months", type=Path)
    options = parser.parse_args()
    known = [*AGAINST_RELEASE, *AGAINST_R]
    if unknown := set(options.cases) - set(known):
        sys.exit(f"unknown case {min(unknown)}; choose from {', '.join(known)}")
    print(f"{'seconds':12} {'theirs':>8} {'ours':>8} {'ratio':>8} {'least':>8} {'most':>8}")
    with tempfile.TemporaryDirectory() as folder:
        for case in options.cases or known:
            compare(case, getattr(options, case, None), Path(folder), options.turns)


if __name__ == "__main__":
    main()
