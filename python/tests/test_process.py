import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import tslin
from tslin import _server


def draw(seed=1):
    return tslin.simulate("M1", 5, seed=seed).values


def child():
    return _server._servers[0].child.process.pid


def long_run():
    tslin.study("M1", 500, runs=100_000, threads=1)


def test_the_child_is_reused_and_restarted():
    expected, first = draw(), child()
    assert (draw(), child()) == (expected, first)
    os.kill(first, signal.SIGKILL)
    assert draw() == expected and child() != first


def test_death_in_a_run_is_an_error():
    expected = draw()
    threading.Timer(1, os.kill, (child(), signal.SIGKILL)).start()
    with pytest.raises(tslin.EngineError, match="status -9"):
        long_run()
    assert draw() == expected


def test_an_interrupt_ends_the_run():
    expected, first = draw(), child()
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, signal.pthread_kill, (threading.get_ident(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        long_run()
    signal.signal(signal.SIGINT, before)
    with pytest.raises(ProcessLookupError):
        os.kill(first, 0)
    assert draw() == expected


def in_worker():
    values, own = draw(), child()
    _server._stop_all()
    return values, own


def test_a_fork_has_its_own_child_even_during_a_call():
    expected, parents = draw(), child()
    with _server._servers[0].lock, multiprocessing.get_context("fork").Pool(1) as pool:
        values, workers = pool.apply_async(in_worker).get(60)
    assert values == expected and workers != parents
    assert (draw(), child()) == (expected, parents)


def test_threads_get_their_own_answers(lynx):
    def run(seed):
        return tslin.test(lynx, stat=lambda x, e: seed * e.max(), calibrate="bootstrap",
                          replicates=19, seed=seed).results
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(run, range(1, 13))) == list(map(run, range(1, 13)))


def test_a_statistic_may_call_tslin(lynx):
    result = tslin.test(lynx, stat=lambda x, e: draw()[0], calibrate="bootstrap", replicates=19)
    assert result.results[0].value == draw()[0]


def test_a_statistic_may_call_tslin_from_another_thread(lynx):
    with ThreadPoolExecutor(1) as pool:
        result = tslin.test(lynx, stat=lambda x, e: pool.submit(draw).result(60)[0],
                            calibrate="bootstrap", replicates=19)
    assert result.results[0].value == draw()[0]


def test_the_users_collector_stands(monkeypatch):
    expected = draw()
    monkeypatch.setenv("JAVA_OPTS", "-XX:+UseG1GC")
    _server._stop_all()
    assert draw() == expected
    _server._stop_all()


def unseeded(_):
    return tuple(tslin.simulate("M1", 5).values)


def test_workers_draw_different_series():
    with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
        assert len(set(pool.map(unseeded, range(2), 1))) == 2


def test_the_standard_library_suffices_and_exit_ends_the_child():
    script = ("import sys; sys.modules['numpy'] = sys.modules['pandas'] = None; import tslin;"
              "tslin.test(tslin.simulate('M1', 50), stat=lambda x, e: max(e), replicates=19);"
              "print(tslin._server._servers[0].child.process.pid)")
    # The JVM's log on standard output must not disturb the exchange.
    environment = {**os.environ, "JAVA_OPTS": os.environ.get("JAVA_OPTS", "") + " -Xlog:gc"}
    pid = int(subprocess.check_output([sys.executable, "-c", script], env=environment))
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)


@pytest.mark.parametrize("script, message", [
    (None, "No java was found on the PATH; install a Java runtime, version 17"),
    ("echo 'java version \"1.8.0_292\"' >&2; exit 1", "is Java 8; install"),
    ("exit 1", "does not run; install"),
    ("echo 'version \"21\"' >&2; printf '%0200000d no heap' 0 >&2; exit 1", "0 no heap"),
])
def test_an_absent_or_unfit_java(script, message, tmp_path, monkeypatch):
    monkeypatch.setattr(_server, "_servers", {})
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    if script:
        (tmp_path / "java").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "java").chmod(0o755)
    with pytest.raises(tslin.EngineError, match=message):
        draw()
