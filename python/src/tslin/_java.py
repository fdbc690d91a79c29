"""Finds Java and the jar."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import EngineError

JAR = Path(__file__).resolve().with_name("tslin.jar")
_OPTIONS = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
_INSTALL = "install a Java runtime, version 17 or later (such as Temurin or openjdk-17-jre)."


def command() -> list[str]:
    """The command line of the server."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise EngineError(f"No java was found {where}; {_INSTALL}")
    if not JAR.is_file():
        raise EngineError(f"{JAR} is missing; install the package with pip, which adds it.")
    options = os.environ.get("JAVA_OPTS", "").split()
    # Java's own log must stay off standard output, which carries the replies.
    quiet = ["-Xlog:all=off:stdout", "-Xlog:all=warning:stderr"]
    # Java refuses two collectors, so the user's own choice stands.
    chosen = any(re.search(r"-XX:\+Use\w+GC\b", os.environ.get(name, "")) for name in _OPTIONS)
    return [java, *([] if chosen else ["-XX:+UseSerialGC"]), "-XX:MaxRAMPercentage=60", *options,
            *quiet, "-jar", str(JAR), "serve"]


def unfit(java: str) -> str | None:
    """Why this Java cannot run the jar. Asked only after a failure, since it starts a JVM."""
    try:
        run = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True,
                             text=True, errors="replace", timeout=30)
        found = re.search(r'version "(?:1\.)?(\d+)', run.stderr + run.stdout)
    except (OSError, subprocess.TimeoutExpired):
        found = None
    if found is None:
        return f"{java} does not run; {_INSTALL}"
    return f"{java} is Java {found[1]}; {_INSTALL}" if int(found[1]) < 17 else None
