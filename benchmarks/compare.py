"""Times whole commands, through the launcher, by turns with release 1.2.0 and with R.

Usage: compare.py [--turns K] [CASE ...]. The cases against R need Debian's r-cran-tseries and
r-cran-fgarch.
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
RELEASE = "23a0043"
UNIT = "--threads 1 --stat q12,q21,q22 --lags 6 --calibrate bootstrap --no-checks"
GARCH = "arma-garch(omega=0.1,alpha1=0.1,beta1=0.8)"

# For each case: what is simulated, and the command.
AGAINST_RELEASE = {
    "short": ("M2 --length 300", "diagnose"),
    "panel": ("M2 --length 300 --count 100", "diagnose --all-columns"),
    "rejected": ("T1,M16,V1 --length 300 --count 10", "diagnose --all-columns"),
    "wide": ("iid --length 100 --count 100000", "read --column 500"),
    "ar-replicates": ("M2 --length 1000", f"test --model ar --replicates 99999 {UNIT}"),
    "garch-replicates": (f"{GARCH} --length 1000",
                         f"test --model garch(1,1) --replicates 99999 {UNIT}"),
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
    print(f"{case:16} {then:8.2f} {now:8.2f} {statistics.median(ratios):8.2f} "
          f"{min(ratios):8.2f} {max(ratios):8.2f}", flush=True)


def simulated(options: str) -> bytes:
    """Sets the series of several processes side by side."""
    processes, rest = options.split(" ", 1)
    names = [processes] if "(" in processes else processes.split(",")
    tables = [tslin(ROOT, f"simulate --process {name} {rest}").splitlines() for name in names]
    lines = [b",".join(cells) for cells in zip(*tables)]
    header = b",".join(b"x%d" % k for k in range(lines[0].count(b",") + 1))
    return b"\n".join([header, *lines[1:]])


def compare(case: str, work: Path, turns: int) -> None:
    series = work / f"{case}.csv"
    series.write_bytes(simulated({**AGAINST_R, **AGAINST_RELEASE}[case][0]))
    if case in AGAINST_R:
        _, model, replicates = AGAINST_R[case]
        command = f"test --model {model} --replicates {replicates} {UNIT}"
        theirs = partial(seconds_in_r, case, series, replicates)
    else:
        command = AGAINST_RELEASE[case][1]
        theirs = partial(seconds, released(), command, series)
    by_turns(case, theirs, partial(seconds, ROOT, command, series), turns)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--turns", type=int, default=5)
    options = parser.parse_args()
    known = [*AGAINST_RELEASE, *AGAINST_R]
    if unknown := set(options.cases) - set(known):
        sys.exit(f"unknown case {min(unknown)}; choose from {', '.join(known)}")
    print(f"{'seconds':16} {'theirs':>8} {'ours':>8} {'ratio':>8} {'least':>8} {'most':>8}")
    with tempfile.TemporaryDirectory() as folder:
        for case in options.cases or known:
            compare(case, Path(folder), options.turns)


if __name__ == "__main__":
    main()
