"""Each kind of graph goes in, and its own ids come back."""

import random
from pathlib import Path
from typing import Any

import geopandas
import networkx as nx
import osmnx
import pandas as pd
import pytest
from paretopath import InputError, Network, ParetopathWarning
from shapely.geometry import LineString, Point, box

ODD_IDS = [
    1,
    "1",
    -1,
    "NA",
    "12.0",
    2.5,
    (0, 1),
    " pad",
    "# no",
    'a,"b"\n',
    "é",
    "e\u0301",
    frozenset([3]),
    object(),
]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_fronts_are_those_of_brute_force_whatever_the_ids(kind: Any) -> None:
    draw = random.Random(1)
    graph = kind()
    graph.add_nodes_from(ODD_IDS)
    for _ in range(26):
        graph.add_edge(*draw.sample(ODD_IDS, 2), a=draw.randrange(9), b=draw.randrange(9) / 4, oneway=False)

    def cost(edges: Any) -> tuple[float, ...]:
        return tuple(sum(graph.edges[edge][name] for edge in edges) for name in "ab")

    with Network(graph) as network:
        routes = network.matrix(ODD_IDS, max={"a": 1000})
    assert len(routes) > 100
    for start in ODD_IDS:
        for goal in ODD_IDS:
            costs: set[Any] = (
                {(0.0, 0.0)}
                if start is goal
                else set(map(cost, nx.all_simple_edge_paths(graph, start, [goal])))
            )
            front = sorted(
                c for c in costs if not any(o != c and o[0] <= c[0] and o[1] <= c[1] for o in costs)
            )
            found = routes[
                [u == start and v == goal for u, v in zip(routes["from"], routes["to"], strict=True)]
            ]
            assert list(zip(found["a"], found["b"], strict=True)) == front
            assert list(map(cost, found["edges"])) == front
            for path, edges in zip(found["path"], found["edges"], strict=True):
                assert path == [start] + [edge[1] for edge in edges]


def test_floats_arrive_exactly() -> None:
    values = [0.1, 1234567.25, 2e-10, 0.123456789012]
    frame = pd.DataFrame({"from": [0], "to": [1]} | {f"c{k}": [value] for k, value in enumerate(values)})
    with Network(frame.assign(c4=pd.Series([0.1], dtype="float32"), c5=2**59 + 1)) as network:
        route = network.route(0, 1, objectives="c0,c1,c2,c3,c4,c5").iloc[0]
    assert route[[f"c{k}" for k in range(6)]].tolist() == [*values, 0.1, 2**59 + 1]


def test_a_frame_gives_its_index_as_edges_and_follows_its_directions() -> None:
    frame = pd.DataFrame(
        {"p": [(1, 1), (2, 2)], "q": [(2, 2), 7], "time": [1, 2], "oneway": ["no", "yes"]}, index=["e", "f"]
    )
    with Network(frame, columns=("p", "q")) as network:
        assert network.route((1, 1), 7)[["path", "edges"]].values.tolist() == [
            [[(1, 1), (2, 2), 7], ["e", "f"]]
        ]
        assert network.export()[["edge", "from"]].values.tolist() == [
            ["e", (1, 1)],
            ["e", (2, 2)],
            ["f", (2, 2)],
        ]


def test_a_bad_cost_is_named_by_its_edge() -> None:
    graph = nx.DiGraph([("a", "b", {"time": 1}), ("b", "c", {})])
    with pytest.raises(InputError, match=r"^edge \('b', 'c'\): time"):
        Network(graph, objectives=["time"])


def test_a_files_ids_come_back_as_they_were_given(tmp_path: Path) -> None:
    (tmp_path / "Straße.gr").write_text("p sp 3 2\na 1 2 4\na 2 3 5\n")
    with Network({"time": tmp_path / "Straße.gr"}) as network:
        assert network.route(1, 3)[["to", "time", "path", "edges"]].values.tolist() == [
            [3, 9, [1, 2, 3], [0, 1]]
        ]
        assert network.route("1", "3")["path"][0] == ["1", "2", "3"]


def test_lines_keep_their_system_and_take_points_in_any() -> None:
    x, y = 500_000, 5_500_000
    lines = [[(x, y), (x + 1000, y)], [(x, y), (x + 500, y + 500), (x + 1000, y)]]
    layer = geopandas.GeoDataFrame(
        {"risk": [5, 1]}, geometry=list(map(LineString, lines)), crs=32632, index=[8, 9]
    )
    ends = geopandas.GeoSeries([Point(x, y), Point(x + 1000, y)], crs=32632)
    with Network(layer, objectives=["length", "risk"], snap="junction") as network:
        front = network.route(ends[0], ends[1])
        in_degrees = network.matrix(ends.to_crs(4326)[:1], ends.to_crs(3857)[1:])
        detour = network.route(ends[0], ends[1], avoid=box(x + 400, y - 9, x + 600, y + 9))
    assert front.crs == layer.crs
    assert front["edges"].tolist() == in_degrees["edges"].tolist() == [[8], [9]]
    assert front.geometry[1].hausdorff_distance(layer.geometry[9]) < 0.001
    assert detour["edges"].tolist() == [[9]]


def test_an_osmnx_graph_and_its_frame_agree_with_networkx(piedmont: Any) -> None:
    graph = osmnx.project_graph(piedmont)
    start, goal = list(graph)[0], list(graph)[200]
    # One direction of a two-way street is closed, though its attributes still say that it is not.
    closed = next(edge for edge in graph.edges(start, keys=True) if not graph.edges[edge]["oneway"])
    frame = osmnx.graph_to_gdfs(graph, nodes=False)
    with Network(frame, objectives=["length", "hops"]) as network:
        route = network.route(start, goal).iloc[0]
    assert route["length"] == pytest.approx(nx.shortest_path_length(graph, start, goal, "length"))
    assert frame.loc[route["edges"], "length"].sum() == pytest.approx(route["length"])
    assert route["geometry"].length == pytest.approx(route["length"], rel=0.01)

    graph.remove_edge(*closed)
    with pytest.warns(ParetopathWarning, match="left out: osmid"), Network(graph) as network:
        assert sorted(network.export()["edge"]) == sorted(graph.edges)
        assert network.route(start, goal)["path"][0] == nx.shortest_path(graph, start, goal, "length")


def test_no_row_or_attribute_changes_which_edges_there_are() -> None:
    frame = pd.DataFrame({"note": ["# first", "Total"], "from": [1, 2], "to": [2, 3], "time": [1, 2]})
    graph = nx.DiGraph([(1, 2, {"cost": 1, "reverse_cost": 1}), (2, 3, {"cost": 1, "reverse_cost": -1})])
    with Network(frame) as network:
        assert network.route(1, 3)["edges"][0] == [0, 1]
    with Network(graph) as network:
        assert network.export()["edge"].tolist() == [(1, 2), (2, 3)]
