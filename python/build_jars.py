"""The build's hook, which puts the solver into the wheel."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = ("solver", "generators", "bench", "cli")


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    """Takes the jars from the folder that EXACTSDP_JARS names, and otherwise builds them with Maven."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._work = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        root = Path(self.root)
        built = os.environ.get("EXACTSDP_JARS")
        lib = root / built if built else _build(root, Path(self._work.name))
        if not (lib / "exactsdp.jar").is_file():
            raise SystemExit(f"exactsdp: {lib} has no exactsdp.jar")
        for file in [*sorted(lib.glob("*.jar")), root / "jvm.options"]:
            build_data["force_include"][str(file)] = f"exactsdp/lib/{file.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._work.cleanup()


def _build(root: Path, work: Path) -> Path:
    """Builds in a copy, so that no stale jar of the checkout gets in."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("exactsdp: building from source needs Maven and a JDK 17 or later, and mvn is not on the PATH")
    shutil.copy(root / "pom.xml", work)
    for folder in (".mvn", "python", *MODULES):
        shutil.copytree(root / folder, work / folder, ignore=shutil.ignore_patterns("target", ".*"))
    if subprocess.run([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"], cwd=work, check=False).returncode:
        raise SystemExit("exactsdp: Maven's build failed; its messages are above")
    return work / "cli" / "target" / "lib"
