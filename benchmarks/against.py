"""Times whole commands by turns with an earlier commit. Usage: against.py COMMIT"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def run(root: Path, arguments: list[str], data: bytes = b"") -> bytes:
    command = [str(root / "tslin"), *arguments, "--quiet"]
    return subprocess.run(command, input=data, stdout=subprocess.PIPE, check=True).stdout


def seconds(root: Path, arguments: list[str], data: bytes) -> float:
    start = time.perf_counter()
    run(root, arguments, data)
    return time.perf_counter() - start


def main(old: Path) -> None:
    archive = subprocess.check_output(["git", "-C", str(ROOT), "archive", sys.argv[1]])
    subprocess.run(["tar", "-x", "-C", str(old)], input=archive, check=True)
    first_battery = ["--battery", "standard-1", "--no-checks"]
    knows_batteries = b"--battery" in run(old, ["test", "--help"])
    long_run = ["test", "-", "--calibrate", "bootstrap", "--threads", "1", "--replicates", "30000"]
    for name, length, turns, theirs, ours in [
        ("default run", 300, 9, ["test", "-"], ["test", "-"]),
        ("standard-1", 1000, 3, long_run + first_battery * knows_batteries,
         long_run + first_battery),
    ]:
        data = run(ROOT, ["simulate", "--process", "M2", "--length", str(length)])
        times = [(seconds(old, theirs, data), seconds(ROOT, ours, data)) for _ in range(turns)]
        ratio = statistics.median(then / now for then, now in times)
        print(f"{name}: {ratio:.2f} times as fast, {statistics.median(t[1] for t in times):.2f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
