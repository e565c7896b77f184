"""Collects the lines of a reply, and makes a frame of them."""

import base64
import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import pandas as pd

from ._ids import Places
from ._progress import Progress
from ._source import Source

# Any other member of a result or a route becomes a column as it is.
_NO_COLUMNS = {"objectives", "units", "solutions", "stats", "via", "cost", "resources"}
_LABELS = ("label", "from_label", "to_label")
_FIXED = {"from", "to", "status", "epsilon", "path", "edges", "message", "geometry", *_LABELS}
_LARGEST_EXACT = 2**53


class Reply:
    """A description, and then either results or a layer of edges."""

    def __init__(self, source: Source, places: Places, progress: Progress) -> None:
        self._source = source
        self._places = places
        self._progress = progress
        self._about: dict[str, Any] = {}
        self._routes: list[dict[str, Any]] = []
        self._layer: list[list[Any]] = []

    def take(self, line: Any) -> None:
        if not self._about:
            self._about = line
        elif isinstance(line, list):
            self._layer.append(line)
        else:
            self._progress.done += 1
            if line:
                self._add(line)

    def _add(self, result: dict[str, Any]) -> None:
        result.setdefault("epsilon", None if result["status"] == "error" else 0.0)
        routes = result.pop("solutions")
        del result["objectives"]
        result.pop("stats", None)
        state = self._places.states.__getitem__
        for route in routes or [{}]:
            if "path" in route:
                route["path"] = list(map(state, route["path"]))
                route["edges"] = self._edges(route["edges"], route["path"])
            self._routes.append(result | route)

    def _edges(self, rows: list[int], path: list[Hashable]) -> list[Any]:
        if self._source.edges is None:
            return rows
        edges = list(map(self._source.edges.__getitem__, rows))
        if self._source.undirected and len(path) == len(edges) + 1:
            return list(map(_leaving, path, edges))
        return edges

    def frame(self, labels: dict[str, Sequence[Any]], index: pd.Index | None = None) -> pd.DataFrame:
        """Java's labels are positions: in `labels` of the same name, or for a trip's own in `index`."""
        if self._layer:
            return self._of_layer()
        routes = self._routes

        def column(name: str, convert: Callable[[Any], Any]) -> Any:
            return _objects([convert(route[name]) if route.get(name, "") != "" else None for route in routes])

        columns: dict[str, Any] = {end: column(end, self._places.end) for end in ("from", "to")}
        columns["status"] = _objects([route["status"] for route in routes])
        columns["epsilon"] = _numbers([route["epsilon"] for route in routes])
        others = [
            name
            for name in dict.fromkeys(key for route in routes for key in route)
            if name not in _NO_COLUMNS
        ]
        taken = _FIXED.union(others)
        objectives = [_free(name, taken) for name in self._about["objectives"]]
        for k, name in enumerate(objectives):
            columns[name] = _numbers([route["cost"][k] if "cost" in route else None for route in routes])
        if self._about["paths"]:
            for name in ("path", "edges"):
                columns[name] = pd.Series([route.get(name) for route in routes], dtype=object).array
        for name in self._about["resources"]:
            columns[_free(name, taken)] = _numbers([route.get("resources", {}).get(name) for route in routes])
        for name, own in labels.items():
            columns[name] = _objects([own[int(route[name])] if name in route else None for route in routes])
        for name in others:
            if name not in columns and name not in (*_LABELS, "geometry"):
                columns[name] = _objects([route.get(name) for route in routes])
        lines = [route.get("geometry") for route in routes] if self._about["paths"] else None
        frame = self._with_lines(columns, lines)
        if index is not None:
            frame.index = index.take([int(route["label"]) for route in routes])
        frame.attrs["units"] = dict(zip(objectives, self._about["units"], strict=True))
        return frame

    def _of_layer(self) -> pd.DataFrame:
        header, *rows = self._layer
        cells = {name: [row[k] for row in rows] for k, name in enumerate(header)}
        for end in ("from", "to"):
            cells[end] = [self._places.states[text] for text in cells[end]]
        if self._source.edges is not None:
            cells["edge"] = [self._source.edges[row] for row in cells["edge"]]
        if self._source.undirected:
            cells["edge"] = list(map(_leaving, cells["from"], cells["edge"]))
        columns = {name: _objects(values) for name, values in cells.items()}
        costs = header[3 : 3 + len(self._about["objectives"]) + len(self._about["resources"])]
        for name in costs + (["trips"] if header[-2:] == ["routes", "trips"] else []):
            columns[name] = _numbers(cells[name])
        return self._with_lines(columns, [row[-1] for row in rows])

    def _with_lines(self, columns: dict[str, Any], lines: list[str | None] | None) -> pd.DataFrame:
        if lines is None or not self._about["coordinates"]:
            return pd.DataFrame(columns)
        try:
            import geopandas
        except ImportError:
            return pd.DataFrame(columns)
        on_earth = self._about["coordinates"] == "degrees"
        shapes = _objects([base64.b64decode(line) if line else None for line in lines]).astype(object)
        geometry = geopandas.array.from_wkb(shapes, crs=4326 if on_earth else None)
        if on_earth and self._source.crs is not None:
            geometry = geometry.to_crs(self._source.crs)
        return geopandas.GeoDataFrame(columns | {"geometry": geometry})


def _leaving(tail: Hashable, edge: tuple[Any, ...]) -> tuple[Any, ...]:
    """Turns an undirected graph's edge the way that it is travelled."""
    return edge if edge[0] == tail else (edge[1], edge[0], *edge[2:])


def _free(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "_cost"
    taken.add(name)
    return name


def _objects(values: list[Any]) -> Any:
    """Makes a column that keeps each value, where pandas would make floats of ids beside a gap."""
    kinds = set(map(type, values))
    plain = len(kinds) == 1 and kinds <= {int, float, bool} or kinds == {float, type(None)}
    return pd.Series(values, dtype=None if plain else object).to_numpy()


def _numbers(values: list[Any]) -> Any:
    if any(isinstance(value, int) and abs(value) > _LARGEST_EXACT for value in values):
        return _objects(values)
    return pd.Series([math.nan if value is None else value for value in values], dtype=float).to_numpy()
