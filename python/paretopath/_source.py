"""Hands a graph to Java: files as they are, and Python's graphs and frames as tables of edges."""

import csv
import io
import os
import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import InputError
from ._ids import is_missing, name_states


@dataclass
class Source:
    name: str
    files: list[str]
    options: dict[str, Any] = field(default_factory=dict)
    """What the files need to be read as the graph that they were written from."""
    names: dict[Hashable, str] = field(default_factory=dict)
    edges: Sequence[Any] | None = None
    """What the user calls the edge of each row."""
    undirected: bool = False
    crs: Any = None
    line_per_edge: bool = False
    has_cells: bool = False

    def reword(self, message: str) -> str:
        """Names an edge in place of the line of a file that the user has never seen."""
        if self.edges is None:
            return message
        edges = self.edges

        def place(match: re.Match[str]) -> str:
            row = int(match[1] or 0) - 2
            return f"edge {edges[row]!r}" if self.line_per_edge and 0 <= row < len(edges) else self.name

        folder = re.escape(os.path.dirname(self.files[0]) + os.sep)
        message = re.sub(rf"(?:{folder})?edges\.csv(?:, line (\d+))?", place, message)
        return re.sub(folder, "", message)


def of_files(graph: Any) -> Source:
    """Takes a path, several, or several by their objectives' names."""
    if isinstance(graph, Mapping):
        named = [(f"{name}=", path) for name, path in graph.items()]
    else:
        named = [("", path) for path in (graph if isinstance(graph, list | tuple) else [graph])]
    if not all(isinstance(path, str | os.PathLike) for _, path in named):
        raise TypeError(
            f"a graph is a path, a NetworkX graph, a DataFrame or an array, not {type(graph).__name__}"
        )
    return Source(
        ", ".join(os.path.basename(path) for _, path in named),
        [name + os.path.abspath(os.path.expanduser(path)) for name, path in named],
    )


def of_networkx(graph: Any, folder: Path) -> Source:
    if not graph.number_of_nodes() or not any(graph.adj.values()):
        raise InputError("the graph has no edges")
    names = name_states(graph)
    listed = list(
        iter(graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True))
    )
    columns = _attributes([edge[-1] for edge in listed])
    tail, head, direction = (_unused(name, columns) for name in ("from", "to", "runs"))
    table = {tail: [names[edge[0]] for edge in listed], head: [names[edge[1]] for edge in listed], **columns}
    options: dict[str, Any] = {"columns": f"{tail},{head}", "treat": [f"{tail}=id"]}
    if graph.is_directed():
        # The graph's own edges decide, whatever an attribute such as oneway says of their streets.
        table[direction] = ["f"] * len(listed)
        options["treat"].append(f"{direction}=f/b/both")
    else:
        options["undirected"] = True
    if nodes := _nodes(graph, names):
        options["nodes"] = folder / "nodes.csv"
        _write(options["nodes"], nodes)
    source = _written("the graph", table, folder, graph.graph.get("crs"), options)
    source.names, source.edges, source.undirected = (
        names,
        [edge[:-1] for edge in listed],
        not graph.is_directed(),
    )
    return source


def _nodes(graph: Any, names: dict[Hashable, str]) -> dict[str, list[Any]]:
    records = [record for _, record in graph.nodes(data=True)]
    known = {str(key).lower(): key for key in set(chain.from_iterable(records))}
    table: dict[str, list[Any]] = {"node_id": list(names.values())}
    points = [("x", "y"), ("lon", "lat"), ("lng", "lat"), ("longitude", "latitude")]
    point = next((pair for pair in points if known.keys() >= set(pair)), ())
    for name in (*point, "name", "label"):
        if name in known:
            table[name] = [record.get(known[name]) for record in records]
    if not point and "pos" in known:
        for axis, name in enumerate("xy"):
            table[name] = [record.get(known["pos"], (None, None))[axis] for record in records]
    if len(table) == 1:
        # The table is then needed only for the states without edges.
        return table | {"name": [""] * len(names)} if any(degree == 0 for _, degree in graph.degree) else {}
    return table


def _attributes(records: list[Mapping[Any, Any]]) -> dict[str, list[Any]]:
    columns = {
        str(key): [record.get(key) for record in records]
        for key in dict.fromkeys(chain.from_iterable(records))
    }
    if "geometry" in columns:
        columns["geometry"] = [getattr(line, "wkb_hex", line) for line in columns["geometry"]]
    return columns


def of_frame(
    frame: pd.DataFrame, folder: Path, given: Any, find_ends: Callable[[list[str]], list[int]]
) -> Source:
    """`given` is the user's choice of the two columns of ends, if any."""
    if frame.empty:
        raise InputError("the frame has no edges")
    table = columns_of(frame)
    header = list(table)
    ends = [header[position] for position in find_ends(header)] if given is None else _chosen(given, header)
    names: dict[Hashable, str] = {}
    options: dict[str, Any] = {}
    if ends:
        states = dict.fromkeys(chain(table[ends[0]], table[ends[1]]))
        names = name_states(state for state in states if not is_missing(state))
        for end in ends:
            table[end] = [names.get(state) for state in table[end]]
        options["treat"] = [f"{ends[0]}=id"]
    if given is not None:
        options["columns"] = ",".join(ends)
    # A reader skips a row that is blank or starts like a comment, which would shift the edges' positions.
    filler = {_unused("filler", table): ["x"] * len(frame)}
    table = table | filler if header[:1] == ends[:1] else filler | table
    source = _written(
        "the frame", table, folder, getattr(frame, "crs", None) if "geometry" in table else None, options
    )
    source.names, source.edges = names, frame.index.tolist()
    return source


def _chosen(given: Any, header: list[str]) -> list[str]:
    ends = [str(name).strip() for name in (given.split(",") if isinstance(given, str) else given)]
    if len(ends) != 2 or not set(ends) <= set(header):
        raise InputError(f"columns needs two of the frame's columns: {', '.join(header)}")
    return ends


def columns_of(frame: pd.DataFrame) -> dict[str, list[Any]]:
    """Returns a frame's named index levels and its columns, with its geometry as hexadecimal WKB."""
    if frame.columns.has_duplicates:
        raise InputError(
            f"two columns are named '{frame.columns[frame.columns.duplicated()][0]}'; rename one"
        )
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    table = {str(name): frame.index.get_level_values(name).tolist() for name in levels}
    for name, column in frame.items():
        if column.dtype.name != "geometry":
            table[str(name)] = cells_of(column)
        elif column.name == getattr(getattr(frame, "geometry", None), "name", name):
            table["geometry"] = [None if line is None else line.wkb_hex for line in column]
    return table


def cells_of(column: pd.Series) -> list[Any]:
    if column.dtype.kind == "m":
        column = column.dt.total_seconds()
    elif column.dtype == "float32":
        # Widening would turn 0.1 into 0.10000000149.
        column = column.astype(str).astype(float)
    return list((column.astype(object).where(column.notna(), None) if column.hasnans else column).tolist())


def write_frame(frame: pd.DataFrame, file: Path, names: Mapping[Hashable, str]) -> None:
    """Writes a table that an option names, such as that of nodes or turns."""
    table = columns_of(frame)
    for name, cells in table.items():
        # Whole numbers and plain texts are their own names, and may as well be costs.
        table[name] = [names.get(cell, cell) if isinstance(cell, tuple) else cell for cell in cells]
    _write(file, table)


def _unused(name: str, columns: Iterable[str]) -> str:
    return _unused(name + "_", columns) if name in map(str.lower, columns) else name


def _written(
    name: str, table: dict[str, list[Any]], folder: Path, crs: Any, options: dict[str, Any]
) -> Source:
    lines = _write(folder / "edges.csv", table)
    if crs is not None:
        code = crs.to_epsg() if hasattr(crs, "to_epsg") else crs
        options["crs"] = str(code) if code else crs.to_wkt("WKT1_GDAL")
    rows = len(next(iter(table.values()), []))
    return Source(name, [str(folder / "edges.csv")], options, crs=crs, line_per_edge=lines == rows + 1)


def _write(file: Path, table: dict[str, list[Any]]) -> int:
    """Returns the number of lines. A float is written with the digits that give it back exactly."""
    text = io.StringIO()
    csv.writer(text).writerows(chain([table], zip(*table.values(), strict=True)))
    content = text.getvalue().encode(errors="replace")
    file.write_bytes(content)
    return content.count(b"\n")
