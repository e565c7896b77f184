"""Options, tables of trips, and what is raised and warned."""

import re
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np
import osmnx
import pandas as pd
import paretopath
import pytest
from paretopath import InputError, Network, ParetopathWarning


def test_a_front_has_a_row_for_each_route(roads: Network) -> None:
    front = roads.route("h", "a")
    assert front.to_dict("list") == {
        "from": ["h", "h"],
        "to": ["a", "a"],
        "status": ["complete"] * 2,
        "epsilon": [0, 0],
        "time": [2, 3],
        "danger": [10, 6],
        "path": [["h", "x", "a"]] * 2,
        "edges": [[("h", "x", 0), ("x", "a", "main")], [("h", "x", 0), ("x", "a", "side")]],
    }


@pytest.mark.parametrize(
    ("options", "times"),
    [
        ({"max": {"time": "+25%"}}, [2]),
        ({"max": {"danger": np.int64(6), "time": float("inf")}}, [3]),
        ({"objectives": ["time"], "max": "danger=6"}, [3]),
        ({"minimize": "danger", "time_limit": timedelta(minutes=1), "pick": None}, [3]),
        ({"where": "danger < 9"}, [3]),
        ({"cost": {"twice": "2 * time"}, "objectives": "twice,time"}, [2]),
        ({"via": "x", "no_paths": True}, [2, 3]),
        ({"worst": "danger", "max": {"danger": 5}}, [3]),
        ({"battery": {"danger": 12}, "charge": "50%"}, [3]),
    ],
)
def test_keywords_are_the_command_lines_options(
    roads: Network, options: dict[str, Any], times: list[int]
) -> None:
    assert roads.route("h", "a", **options)["time"].tolist() == times


@pytest.mark.parametrize(
    ("goal", "options", "message"),
    [
        ("lost", {}, "--to: there is no state 'lost' in the graph (its ids look like 'h', 'x', 'a')"),
        ("a", {"pick": 2, "shortlist": 2}, "--pick and --shortlist are two ways"),
        ("a", {"objectives": ["toll"]}, "toll"),
        ("a", {"epsilom": 1}, "there is no option 'epsilom'"),
    ],
)
def test_bad_input_raises(roads: Network, goal: str, options: dict[str, Any], message: str) -> None:
    with pytest.raises(InputError, match=re.escape(message)):
        roads.route("h", goal, **options)


def test_no_route_is_a_row_and_a_warning(roads: Network) -> None:
    with pytest.warns(ParetopathWarning, match="no road joins") as caught:
        front = roads.route("h", "alone")
    assert front["status"].tolist() == ["unreachable"]
    assert caught[0].filename == __file__


def test_a_batch_keeps_the_index_of_its_trips(roads: Network) -> None:
    trips = pd.DataFrame(
        {"origin": ["h", "h", None, "x"], "destination": ["a", "a", "a", "b"], "max_time": [None, 2, 1, 1]},
        index=pd.Index([30, 10, 20, 10], name="trip"),
    )
    with pytest.warns(ParetopathWarning, match="1 of 4 queries failed. The first: trips, row 2"):
        fronts = roads.batch(trips, jobs=2)
    assert fronts.index.name == "trip"
    assert list(fronts["status"].items()) == [
        (30, "complete"),
        (30, "complete"),
        (10, "complete"),
        (20, "error"),
        (10, "infeasible"),
    ]
    assert roads.batch([("h", "b")])["time"].tolist() == [6]
    assert roads.batch([]).columns.tolist() == roads.route("h", "b").columns.tolist()


def test_the_nearest_target_and_the_usage_of_edges(roads: Network) -> None:
    homes = pd.DataFrame({"node": ["h", "x"], "weight": [30, 1.5], "home_id": [7, 8]})
    schools = pd.Series(["a", "b"], index=["Ash", "Beech"])
    routes = roads.matrix(homes, schools, nearest=True, max={"danger": 6})
    usage = roads.matrix(homes, schools, nearest=True, usage=True)
    assert routes[["from_label", "to", "to_label", "time"]].values.tolist() == [
        [7, "a", "Ash", 3],
        [7, "b", "Beech", 6],
        [8, "a", "Ash", 2],
        [8, "b", "Beech", 5],
    ]
    assert usage[["edge", "routes", "trips"]].values.tolist() == [
        [("h", "x", 0), 3, 30],
        [("x", "a", "main"), 2, 10.5],
        [("x", "a", "side"), 2, 10.5],
        [("x", "b", 0), 2, 10.5],
    ]


def test_the_guide_runs(piedmont: Any, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    guide = (Path(__file__).resolve().parents[2] / "docs" / "guides" / "python.md").read_text()
    monkeypatch.chdir(tmp_path)
    # The shared file is what this call downloaded.
    monkeypatch.setattr(osmnx, "graph_from_place", lambda *place, **options: piedmont)
    made: dict[str, Any] = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", guide, re.DOTALL)), made)

    routes, streets = made["routes"], made["streets"]
    counted = routes["edges"].explode().value_counts()
    assert dict(zip(streets["edge"], streets["trips"], strict=True)) == (2 * counted).to_dict()
    assert set(routes["to_label"]) == {"north", "west", "south"}
    trade_offs, lines = paretopath.plot(made["front"]).axes
    assert len(trade_offs.collections[0].get_offsets()) == len(lines.lines) == len(made["front"]) > 1
    assert (tmp_path / "streets.png").stat().st_size > 20_000
