"""Prints how often diagnose ranks the true family first: kinds.py TSLIN [tuned|unseen] [COUNT]."""

import json
import math
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Callable

# A step takes the earlier values and errors, the newest first, and the process' own state.
Step = Callable[[list[float], list[float], dict[str, float]], float]
rng = random.Random(1)


def markov(means: tuple[float, float], slopes: tuple[float, float], sds: tuple[float, float],
           stays: tuple[float, float]) -> Step:
    def step(x: list[float], e: list[float], state: dict[str, float]) -> float:
        s = int(state.get("s", 0))
        state["s"] = s = s if rng.random() < stays[s] else 1 - s
        return means[s] + slopes[s] * x[0] + sds[s] * e[0]
    return step


def garch(phi: float, alpha: float, gamma: float, beta: float) -> Step:
    def step(x: list[float], e: list[float], state: dict[str, float]) -> float:
        u = state.get("u", 0)
        state["h"] = 0.1 + (alpha + gamma * (u < 0)) * u * u + beta * state.get("h", 1)
        state["u"] = math.sqrt(state["h"]) * e[0]
        return phi * x[0] + state["u"]
    return step


SETS: dict[str, list[tuple[str, Step]]] = {
    "tuned": [
        ("markov", markov((-2, 1), (0.3, 0.3), (1, 1), (0.75, 0.95))),
        ("markov", markov((0, 0), (0.9, -0.5), (1, 1), (0.9, 0.9))),
        ("setar", lambda x, e, _: (-0.5 if x[0] <= 1 else 0.4) * x[0] + e[0]),
        ("setar", lambda x, e, _: (1 + 0.6 * x[0] if x[1] <= 0 else -1 + 0.3 * x[0]) + e[0]),
        ("estar", lambda x, e, _: (-0.6 + 2 * math.exp(-0.5 * x[0] ** 2)) * x[0] + e[0]),
        ("estar", lambda x, e, _: (0.3 + 2.5 * math.exp(-x[0] ** 2)) * x[0] - 0.4 * x[1] + e[0]),
        ("bilinear", lambda x, e, _: 0.4 * x[0] + 0.4 * x[0] * e[1] + e[0]),
        ("bilinear", lambda x, e, _: 0.5 * e[1] * e[2] + e[0]),
        ("garch", garch(0, 0.2, 0, 0.7)),
        ("garch", garch(0.4, 0.05, 0.3, 0.7))],
    "unseen": [
        ("markov", markov((-1.5, 1.5), (0, 0), (1.5, 0.7), (0.85, 0.9))),
        ("markov", markov((1, -1), (0.6, -0.3), (1, 1), (0.95, 0.8))),
        ("setar", lambda x, e, _: (0.8 * x[0] + 0.5 if x[0] <= 0.5 else -0.3 * x[0] - 1) + e[0]),
        ("setar", lambda x, e, _: (0.7 if x[1] > 0 else -0.4) * x[0] + e[0]),
        ("estar", lambda x, e, _: (0.1 + 1.4 * math.exp(-0.2 * x[0] ** 2)) * x[0] + e[0]),
        ("estar", lambda x, e, _: (-0.5 + 1.5 * math.exp(-0.7 * x[1] ** 2)) * x[0] + e[0]),
        ("bilinear", lambda x, e, _: 0.5 * x[1] * e[1] + e[0]),
        ("bilinear", lambda x, e, _: -0.3 * x[0] + 0.35 * e[1] ** 2 + e[0]),
        ("garch", garch(-0.3, 0.5, 0, 0.2)),
        ("garch", garch(0.2, 0.12, 0, 0.85))],
}


def draw(step: Step, n: int = 400) -> list[float]:
    x, e, state, values = [0.0, 0.0], [0.0, 0.0, 0.0], dict[str, float](), []
    for _ in range(n + 200):
        e = [rng.gauss(0, 1), *e[:2]]
        x = [step(x, e, state), x[0]]
        values.append(x[0])
    return values[200:]


def main() -> None:
    processes = SETS[sys.argv[2] if len(sys.argv) > 2 else "tuned"]
    count = int(sys.argv[3]) if len(sys.argv) > 3 else 50
    columns = [draw(step) for _, step in processes for _ in range(count)]
    lines = [[f"x{i}" for i in range(len(columns))], *zip(*columns)]
    reply = subprocess.run(
        [sys.argv[1], "diagnose", "-", "--all-columns", "--replicates=auto(79)", "--format=json",
         "--quiet", *sys.argv[4:]], check=True, stdout=subprocess.PIPE, text=True,
        input="\n".join(",".join(map(str, line)) for line in lines))
    answers = [entry["diagnosis"] for entry in json.loads(reply.stdout)["series"]]
    sure: list[bool] = []
    for k, (family, _) in enumerate(processes):
        firsts = [own["families"][0] for own in answers[k * count:(k + 1) * count]
                  if own["firm"] and own["families"]]
        sure += [first["family"] == family for first in firsts if first["weight"] > 0.9]
        print(family, len(firsts), "firm:", dict(Counter(first["family"] for first in firsts)))
    print(sum(sure), "of", len(sure), "with a weight above 0.9 are right")


if __name__ == "__main__":
    main()
