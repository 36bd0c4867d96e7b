"""The command line that starts the solver."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from ._errors import JavaError

LIB = Path(__file__).resolve().parent / "lib"
NEEDS_JAVA = "exactsdp needs Java 17 or later"


def solver_command() -> list[str]:
    """Returns the wheel's jars on Java, unless the variable EXACTSDP names a launcher."""
    launcher = os.environ.get("EXACTSDP")
    if launcher:
        return [launcher]
    if not LIB.is_dir():
        # An editable install has no jars. The checkout's launcher builds them when it must.
        return [str(LIB.parents[2] / "exactsdp")]
    extra = os.environ.get("EXACTSDP_JAVA_OPTS", "").split()
    inherited = [os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")]
    # Java refuses to start with two collectors.
    chosen = any(flag.startswith("-XX:+Use") and flag.endswith("GC") for flag in extra + " ".join(inherited).split())
    collector = [] if chosen else ["-XX:+UseSerialGC"]
    return [_java(), f"@{LIB / 'jvm.options'}", *collector, *extra, "-jar", str(LIB / "exactsdp.jar")]


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is not None:
        return java
    if home:
        raise JavaError(f"{NEEDS_JAVA}, and JAVA_HOME is {home}, which has no bin/java; correct it or unset it")
    raise JavaError(
        f"{NEEDS_JAVA}, and java is not on the PATH; install it, as by 'conda install -c conda-forge openjdk' or"
        " 'apt install default-jre-headless', or set JAVA_HOME"
    )
