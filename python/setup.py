"""Puts the jar, which is not committed, into wheels and source archives."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent


def find_jar():
    if os.environ.get("TSLIN_JAR"):
        jar = Path(os.environ["TSLIN_JAR"])
        if not jar.is_absolute() or not jar.is_file():
            raise SystemExit(f"TSLIN_JAR must be the absolute path of a jar, but is {jar}")
        return jar
    if (HERE / "PKG-INFO").is_file():  # An unpacked source archive brings its own.
        return HERE / "tslin.jar"
    launcher = HERE.parent / "tslin"
    if not launcher.is_file():
        raise SystemExit("Build this package inside a checkout of tslin, or set TSLIN_JAR.")
    # The launcher builds the jar if it is stale.
    if subprocess.run(["sh", str(launcher), "--version"]).returncode:
        raise SystemExit("The jar could not be built; install a JDK and Maven, or set TSLIN_JAR.")
    return HERE.parent / "cli" / "target" / "tslin.jar"


class BuildWithJar(build_py):
    def run(self):
        super().run()
        home = HERE / "src" if self.editable_mode else Path(self.build_lib)
        shutil.copyfile(find_jar(), home / "tslin" / "tslin.jar")


class SourceWithJar(sdist):
    def make_release_tree(self, base_dir, files):
        super().make_release_tree(base_dir, files)
        shutil.copyfile(find_jar(), Path(base_dir, "tslin.jar"))


setup(cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
