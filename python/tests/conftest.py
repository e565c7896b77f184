import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import matplotlib
import networkx as nx
import osmnx
import paretopath
import pytest

ROOT = Path(__file__).resolve().parents[2]

matplotlib.use("agg")

# Maven names its own classes. Run by hand, the tests use the launcher's build.
if "PARETOPATH_CLASSPATH" not in os.environ:
    home = subprocess.check_output([ROOT / "scripts" / "build-if-stale", "app"], text=True).strip()
    os.environ["PARETOPATH_CLASSPATH"] = f"{home}/lib/paretopath-app.jar"
os.environ["JAVA_OPTS"] = "-Xmx1g"


@pytest.fixture
def piedmont() -> Any:
    file = ROOT.parent / "shared" / "data" / "graphml" / "piedmont-osmnx.graphml"
    if not file.exists():
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{file} is missing")
    return osmnx.load_graphml(file)


@pytest.fixture(scope="session")
def roads() -> Iterator[paretopath.Network]:
    """From h, a is quick and dangerous by either of two roads, and b is slow and safe."""
    graph = nx.MultiDiGraph()
    for u, v, key, time, danger in [
        ("h", "x", 0, 1, 1),
        ("x", "a", "main", 1, 9),
        ("x", "a", "side", 2, 5),
        ("x", "b", 0, 5, 0),
    ]:
        graph.add_edge(u, v, key, time=time, danger=danger)
    graph.add_node("alone")
    with paretopath.Network(graph) as network:
        yield network
