"""The one class of the package."""

import contextlib
import datetime
import gc
import json
import math
import os
import uuid
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Self

import pandas as pd

from . import _raster, _source
from ._child import Child
from ._errors import InputError, ParetopathWarning
from ._frames import Reply
from ._ids import Places, is_point
from ._progress import Progress


class Network:
    """A graph that is ready for queries, in a Java process that lives as long as this object.

    `graph` is a path, several paths, a NetworkX or OSMnx graph, a DataFrame of edges, a
    GeoDataFrame of lines, or a raster's layers by name, as paths or NumPy arrays. It is copied, so
    later changes to it do not count. `transform` or `cell_size`, and `nodata`, describe arrays.

    Keywords, here and in each method, are the command line's options with `_` for `-`. Those
    given here hold for every call that does not give them again.

    A place is a node, a name, `(latitude, longitude)` or a Shapely point in the graph's system.
    On a raster, two integers are `(row, column)`.
    A result has a row for each route, and one for a query without any. With `usage=True` it has a
    row for each edge that the routes use instead.
    """

    def __init__(self, graph: Any, **options: Any) -> None:
        self._child = Child()
        try:
            with _without_gc():
                self._source = self._describe(graph, options)
                self._states = {name: state for state, name in self._source.names.items()}
            self._options = {name: self._plain(name, value) for name, value in options.items()}
            request = {"ask": "open", "name": self._source.name, "files": self._source.files}
            self._ask(request, {}, lambda line: None, Progress("Reading the graph"), 3)
        except BaseException:
            self.close()
            raise

    def _describe(self, graph: Any, options: dict[str, Any]) -> _source.Source:
        if isinstance(graph, pd.DataFrame):
            ends = options.pop("columns", None)
            return _source.of_frame(
                graph, self._child.folder, ends, lambda names: list(self._columns("edges", names)["ids"])
            )
        if hasattr(graph, "is_multigraph"):
            return _source.of_networkx(graph, self._child.folder)
        if _raster.is_raster(graph):
            return _raster.of_layers(graph, self._child.folder, options)
        return _source.of_files(graph)

    def route(self, start: Any, goal: Any, /, *, usage: bool = False, **options: Any) -> pd.DataFrame:
        """Returns the Pareto front between two places."""
        places = self._places()
        ends = {"from": places.text(start), "to": places.text(goal)}
        return self._search({"ask": "route"}, options | ends, places, usage, 0).frame({})

    def batch(
        self, trips: pd.DataFrame | Iterable[Sequence[Any]], *, usage: bool = False, **options: Any
    ) -> pd.DataFrame:
        """Returns the front of each trip, under the index of `trips`.

        They are pairs of places, or a frame with the columns of a file of queries, such as `from`,
        `to`, `max_time` and `weight`. A bad trip gets the status `error`, and the others still run.
        """
        if not isinstance(trips, pd.DataFrame):
            trips = pd.DataFrame(
                [tuple(trip) for trip in _listed(trips)], columns=["from", "to"], dtype=object
            )
        places = self._places()
        request = {"ask": "batch"} | self._table("trips", trips, places)
        return self._search(request, options, places, usage, len(trips)).frame({}, trips.index)

    def matrix(
        self,
        sources: pd.DataFrame | Iterable[Any],
        targets: pd.DataFrame | Iterable[Any] | None = None,
        *,
        nearest: bool = False,
        usage: bool = False,
        **options: Any,
    ) -> pd.DataFrame:
        """Returns the front of every pair, or with `nearest` that from each source to any target.

        Without targets, it returns the fronts to all that each source reaches within the budgets.
        The ids of a frame of places, or else its index, come back as `from_label` or `to_label`.
        """
        places = self._places()
        request: dict[str, Any] = {"ask": "matrix", "nearest": bool(nearest)}
        labels: dict[str, Sequence[Any]] = {}
        sizes = []
        for name, label, given in [("sources", "from_label", sources), ("targets", "to_label", targets)]:
            if given is None:
                sizes.append(0)
                continue
            table, own = self._list_of_places(name, given)
            request |= self._table(name, table, places)
            sizes.append(len(table))
            if isinstance(given, pd.DataFrame | pd.Series) or any(
                is_point(place) and not places.is_cell(place) and places.text(place) not in self._states
                for place in own
            ):
                labels[label] = own
        total = sizes[0] * (1 if nearest else sizes[1])
        return self._search(request, options, places, usage, total).frame(labels)

    def export(self, **options: Any) -> pd.DataFrame:
        """Returns the network as it was understood, with a row for each direction of each edge."""
        return self._search({"ask": "export"}, options, self._places(), False, 0).frame({})

    def close(self) -> None:
        """Ends the Java process. Results stay usable."""
        self._child.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def _places(self) -> Places:
        return Places(self._source.names, self._states, self._source.crs, self._source.has_cells)

    def _columns(self, table: str, header: list[str]) -> dict[str, Any]:
        """Asks for the positions of a table's `ids` of places, and of its `label` or else -1."""
        found: dict[str, Any] = {}
        request = {"ask": "columns", "table": table, f"{table}.header": header}
        self._child.ask(request, found.update, Progress("Starting Java"))
        return found

    def _list_of_places(self, name: str, given: Any) -> tuple[pd.DataFrame, list[Any]]:
        """Returns a table of sources or targets, and what the user knows each of them by."""
        if isinstance(given, pd.Series):
            return pd.DataFrame({"node": given.array}), given.index.tolist()
        if not isinstance(given, pd.DataFrame):
            listed = _listed(given)
            return pd.DataFrame({"node": pd.Series(listed, dtype=object)}), listed
        table, first = given, []
        if hasattr(given, "geom_type"):
            # The geometry decides the place, whatever ids or coordinates stand beside it.
            amounts = pd.DataFrame(given).filter(regex="(?i)^(weight$|max[_ ])")
            table, first = amounts.assign(node=given.geometry.array), ["lat", "lon"]
        label = self._columns(name, [*first, *map(str, given.columns)])["label"] - len(first)
        by_index = label < 0 or any(level is not None for level in given.index.names)
        return table, (given.index if by_index else given.iloc[:, label]).tolist()

    def _table(self, name: str, frame: pd.DataFrame, places: Places) -> dict[str, list[str]]:
        levels = [level for level in frame.index.names if level is not None and level not in frame.columns]
        if levels and name == "trips":
            frame = frame.reset_index(levels)
        header = [str(column) for column in frame.columns]
        ids = self._columns(name, header)["ids"]
        columns = [
            places.texts(column)
            if position in ids
            else [""] * len(column)
            if column.dtype.name == "geometry"
            else ["" if cell is None else str(cell) for cell in _source.cells_of(column)]
            for position, (_, column) in enumerate(frame.items())
        ]
        cells = [cell for row in zip(*columns, strict=True) for cell in row]
        return {f"{name}.header": header, f"{name}.cells": cells}

    def _search(
        self, request: dict[str, Any], options: dict[str, Any], places: Places, usage: bool, total: int
    ) -> Reply:
        if not isinstance(usage, bool):
            raise InputError("usage is True or False; save the frame that it gives with to_file or to_csv")
        given = {name: self._plain(name, value) for name, value in options.items()}
        via = (self._options | given).get("via")
        if via is not None:
            # A tuple is one place, as it may be a node or a point.
            several = (
                isinstance(via, Iterable)
                and not isinstance(via, str | tuple)
                and not hasattr(via, "geom_type")
            )
            given["via"] = [places.text(stop) for stop in (via if several else [via])]
        progress = Progress("Searching", total)
        reply = Reply(self._source, places, progress)
        with _without_gc():
            self._ask(request | {"usage": usage}, given, reply.take, progress, 4)
        return reply

    def _ask(
        self,
        request: dict[str, Any],
        given: dict[str, Any],
        take: Callable[[Any], None],
        progress: Progress,
        depth: int,
    ) -> None:
        """Warnings point at the caller that is `depth` frames up."""
        own = {name: self._plain(name, value) for name, value in self._source.options.items()}
        options = own | self._options | {"via": None} | given
        if "treat" in own and options["treat"] is not own["treat"]:
            options["treat"] = [own["treat"], options["treat"]]
        try:
            remarks = self._child.ask(request | {"options": json.dumps(options)}, take, progress)
        except InputError as refusal:
            raise InputError(self._source.reword(str(refusal))) from None
        for remark in remarks:
            warnings.warn(self._source.reword(remark), ParetopathWarning, stacklevel=depth)

    def _plain(self, name: str, value: Any) -> Any:
        """Returns an option's value as JSON can hold it. Java alone knows what it means."""
        if name == "via" or value is None or isinstance(value, str | bool | int):
            return value
        if name == "columns":
            return ",".join(map(str, value))
        if isinstance(value, float):
            return float(value) if math.isfinite(value) else str(value)
        if isinstance(value, os.PathLike):
            return os.path.abspath(value)
        if isinstance(value, datetime.timedelta):
            return f"{value.total_seconds():f}s"
        if hasattr(value, "__geo_interface__") and name != "nodes":
            return _geojson(value, self._source.crs)
        if isinstance(value, pd.DataFrame):
            file = self._child.folder / f"{name}-{uuid.uuid4().hex[:8]}.csv"
            _source.write_frame(value, file, self._source.names)
            return str(file)
        if isinstance(value, Mapping):
            return {str(key): self._plain(name, member) for key, member in value.items()}
        if isinstance(value, Iterable):
            return [self._plain(name, member) for member in value]
        return self._plain(name, value.item()) if hasattr(value, "item") else str(value)


def _geojson(shapes: Any, crs: Any) -> Any:
    """Returns shapes in degrees. One that has no system of its own is in the graph's."""
    if hasattr(shapes, "crs"):
        shapes = shapes.geometry.reset_index(drop=True)
        shapes = shapes if shapes.crs is None else shapes.to_crs(4326)
    elif crs is not None:
        import geopandas

        shapes = geopandas.GeoSeries([shapes], crs=crs).to_crs(4326)
    return shapes.__geo_interface__


def _listed(values: Iterable[Any]) -> list[Any]:
    if isinstance(values, str | os.PathLike):
        raise TypeError("places come as a list or a frame; read a file of them with pandas.read_csv")
    return list(values)


@contextlib.contextmanager
def _without_gc() -> Iterator[None]:
    """The collector would walk a large graph again and again while millions of small objects are made."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
