"""How often the 95% intervals of `forecast` hold after 60 values: intervals.py TSLIN [COUNT]."""

import json
import subprocess
import sys

PAST, AHEAD = 60, 6
PROCESSES = ["arima(ar1=0.7)", "arima(ma1=0.6)", "arima(d=1)", "arima(ar1=1.1,ar2=-0.5)",
             "arima(ar1=-0.4,ma1=-0.3)", "arima(ar1=0.4,d=1,mean=0.3)"]


def tslin(command: str, data: str = "") -> str:
    words = [sys.argv[1], *command.split(), "--quiet"]
    return subprocess.check_output(words, input=data, text=True)


for process in PROCESSES:
    count = int([*sys.argv, 300][2])
    table = tslin(f"simulate --process {process} --length {PAST + AHEAD} --count {count}")
    later = zip(*(map(float, line.split(",")) for line in table.splitlines()[-AHEAD:]))
    found = json.loads(tslin(
        f"forecast - --all-columns --rows 1..{PAST} --horizon {AHEAD} --format json", table))
    held = [row["lower"] <= value <= row["upper"]
            for series, values in zip(found["series"], later)
            for row, value in zip(series["forecast"], values)]
    print(f"{process:30} {sum(held) / len(held):.3f}", flush=True)
