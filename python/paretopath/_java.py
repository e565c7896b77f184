"""Finds Java, and words the command that starts the child process."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from ._errors import JavaError

_OLDEST = 17
_ADVICE = (
    f"Paretopath needs Java {_OLDEST} or later. Install it, as with 'apt install default-jre-headless', "
    "'conda install -c conda-forge openjdk' or 'brew install openjdk', or set JAVA_HOME."
)

# As in the launcher bin/paretopath, which says why.
_FLAGS = """
    -XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Dfile.encoding=UTF-8
    -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopOptsCount=5 -XX:Tier3BackEdgeThreshold=4000
    -XX:Tier3CompileThreshold=1000 -XX:Tier3MinInvocationThreshold=10
""".split()


def command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise JavaError(f"There is no Java in {home or 'the PATH'}. {_ADVICE}")
    own = " ".join(
        os.environ.get(name, "") for name in ("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS")
    )
    collector = [] if re.search(r"-XX:\+Use\w+GC\b", own) else ["-XX:+UseParallelGC"]
    options = shlex.split(os.environ.get("JAVA_OPTS", ""))
    return [java, *_FLAGS, *collector, *options, "-cp", _class_path(), "org.paretopath.app.pipe.Pipe"]


def _class_path() -> str:
    jar = Path(__file__).with_name("jars") / "paretopath-app.jar"
    path = os.environ.get("PARETOPATH_CLASSPATH") or (str(jar) if jar.exists() else "")
    if not path:
        raise JavaError(
            "This copy of paretopath has no jars. Install it with pip, or set PARETOPATH_CLASSPATH."
        )
    return path


def failure(java: str, output: str) -> JavaError:
    """Explains why the process has ended. Only now is Java asked for its version, which takes time."""
    said = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace").stderr
    version = re.search(r'version "(?:1\.)?(\d+)', said)
    if version is None:
        return JavaError(f"{java} does not run. {_ADVICE}\n{said}".strip())
    if int(version[1]) < _OLDEST:
        return JavaError(f"{java} is Java {version[1]}. {_ADVICE}")
    return JavaError(f"The Java process has ended; open the network again.\n{output}".strip())
