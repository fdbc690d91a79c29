"""Times a loop of tslin.test against a process for each series, by turns.

Usage: python3 benchmarks/loop.py [PROCESSES [SERIES]], with the package installed.
With fewer processes than series, they are spread over the loop and their time is scaled up.
"""

import argparse
import json
import random
import subprocess
import time
import warnings
from pathlib import Path

import tslin

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("processes", type=int, nargs="?", default=200)
parser.add_argument("series", type=int, nargs="?", default=200)
processes, count = vars(parser.parse_args()).values()
if not 1 <= processes <= count:
    parser.error("processes must be from 1 to the number of series")

launcher = Path(__file__).resolve().parents[1] / "tslin"
command = [launcher, "test", "-", "--replicates", "199", "--format", "json", "--quiet"]
subprocess.run([launcher, "--version"], check=True)  # Any build is left out of the timing.
warnings.simplefilter("ignore")
noise = random.Random(1)
turns = {k * count // processes for k in range(processes)}
loop = apart = 0.0
for i in range(count):
    x = [0.0]
    for _ in range(299):
        x.append(0.5 * x[-1] + noise.gauss(0, 1))
    x = x[-200:]
    start = time.perf_counter()
    ours = tslin.test(x, replicates=199)  # The first call pays for the JVM's start.
    loop += time.perf_counter() - start
    if i in turns:
        start = time.perf_counter()
        output = subprocess.check_output(command, input="\n".join(map(repr, x)), text=True)
        apart += time.perf_counter() - start
        if json.loads(output)["series"][0]["verdict"]["p"] != ours.verdict.p:
            raise SystemExit(f"the p-values of series {i + 1} differ")
apart *= count / processes
print(f"{count} series: the package {loop:.1f} s, a process for each {apart:.1f} s "
      f"(from {processes}), ratio {apart / loop:.1f}")
