"""Builds the jars of the checkout around this folder, and puts them into the wheel."""

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        command = ["sh", str(ROOT / "scripts" / "build-if-stale"), "app"]
        home = Path(subprocess.check_output(command, text=True).strip())
        jars = Path(self.build_lib, "paretopath", "jars")
        shutil.rmtree(jars, ignore_errors=True)
        shutil.copytree(home / "lib", jars)
        shutil.copy(ROOT / "LICENSE", jars.parent)


setup(
    version=ElementTree.parse(ROOT / "pom.xml").findtext("{*}version"),
    cmdclass={"build_py": BuildWithJars},
)
