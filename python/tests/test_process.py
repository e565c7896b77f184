"""The life of the Java process."""

import os
import random
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest
from paretopath import JavaError, Network, ParetopathWarning, _progress

EDGE = pd.DataFrame({"from": [1], "to": [2], "time": [3]})
FAR = ((0, 0), (39, 39))


@pytest.fixture(scope="module")
def hard() -> Iterator[Network]:
    """No machine finishes the front between this grid's corners."""
    draw = random.Random(1)
    grid = nx.grid_2d_graph(40, 40)
    for _, _, costs in grid.edges(data=True):
        costs.update({f"c{k}": draw.randrange(1, 1000) for k in range(8)})
    with Network(grid) as network:
        yield network


def test_ctrl_c_stops_the_search_and_leaves_the_network_usable(hard: Network) -> None:
    # A job that a shell starts in the background inherits an ignored SIGINT.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        hard.batch([FAR] * 3)
    assert set(hard.route((0, 0), (0, 1))["status"]) == {"complete"}


def test_a_partial_front_says_so_and_a_notebook_sees_progress(
    hard: Network, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    monkeypatch.setattr(_progress, "QUIET_SECONDS", 0)
    monkeypatch.setitem(sys.modules, "ipykernel", sys)
    with pytest.warns(ParetopathWarning, match="partial"):
        fronts = hard.batch([FAR], time_limit=0.3, no_paths=True)
    assert set(fronts["status"]) == {"time-limit"}
    assert "\rSearching, 0 of 1" in capsys.readouterr().err


def test_java_ends_with_a_parent_that_is_killed_and_needs_pandas_alone() -> None:
    script = """
import sys
sys.modules.update(dict.fromkeys(["geopandas", "shapely", "networkx", "matplotlib"]))
import pandas, paretopath
edges = pandas.DataFrame({"from": [1], "to": [2], "time": [3], "WKT": ["LINESTRING (8.1 50.1, 8.2 50.1)"]})
network = paretopath.Network(edges)
print(network.route(1, 2)["time"][0], network._child.folder, flush=True)
input()
"""
    with subprocess.Popen(
        [sys.executable, "-c", script],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        cwd=Path(__file__).parents[1],
    ) as parent:
        assert parent.stdout is not None
        cost, folder = parent.stdout.readline().split(maxsplit=1)
        assert cost == "3.0" and os.path.exists(folder.strip())
        parent.kill()
    # Deleting the folder is the last thing that Java does.
    for _ in range(600):
        if os.path.exists(folder.strip()):
            time.sleep(0.1)
    assert not os.path.exists(folder.strip())


def test_a_network_that_has_ended_says_so() -> None:
    with Network(EDGE) as network:
        network._child._process.kill()
        with pytest.raises(JavaError, match="has ended"):
            network.route(1, 2)
    with pytest.raises(ValueError, match="closed"):
        network.route(1, 2)


def test_a_missing_or_old_java_says_what_to_install(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(JavaError, match="no Java in .* Java 17 or later"):
        Network(EDGE)
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("""#!/bin/sh\necho 'openjdk version "1.8.0_392"' >&2; exit 1\n""")
    java.chmod(0o755)
    with pytest.raises(JavaError, match="is Java 8. .* Java 17 or later"):
        Network(EDGE)
