"""Hands NumPy arrays to Java as GeoTIFF files."""

import os
import re
import struct
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InputError
from ._source import Source, of_files

_FILE_NAME = re.compile(r"\.(tiff?|asc(\.gz)?)$", re.IGNORECASE)
_TEXT, _SHORT, _LONG, _DOUBLE = 2, 3, 4, 12
_PACKING = {_TEXT: "B", _SHORT: "H", _LONG: "I", _DOUBLE: "d"}
_HEADER_BYTES = 8


def _layers(graph: Any) -> list[tuple[str, Any]]:
    if isinstance(graph, Mapping):
        return [(str(name), layer) for name, layer in graph.items()]
    return [("", layer) for layer in (graph if isinstance(graph, list | tuple) else [graph])]


def is_raster(graph: Any) -> bool:
    return any(
        isinstance(layer, np.ndarray)
        or (isinstance(layer, str | os.PathLike) and _FILE_NAME.search(str(layer)))
        for _, layer in _layers(graph)
    )


def of_layers(graph: Any, folder: Path, options: dict[str, Any]) -> Source:
    """Takes paths and arrays, and takes out of `options` those that describe the arrays."""
    layers = _layers(graph)
    crs: Any = options.get("crs")
    if hasattr(crs, "to_wkt"):
        options["crs"] = f"EPSG:{crs.to_epsg()}" if crs.to_epsg() else crs.to_wkt(version="WKT1_GDAL")
    if not any(isinstance(layer, np.ndarray) for _, layer in layers):
        source = of_files(graph)
    else:
        transform, size, nodata = (options.pop(name, None) for name in ("transform", "cell_size", "nodata"))
        files = []
        for number, (name, layer) in enumerate(layers, 1):
            if isinstance(layer, np.ndarray):
                name = name or (f"cost{number}" if len(layers) > 1 else "cost")
                file = folder / f"{number}-{re.sub(r'[^A-Za-z0-9_]', '_', name)}.tif"
                cells = _cells(name, layer, nodata)
                _write(file, cells, _affine(transform, size, len(cells)))
                layer = file
            files += of_files({name: layer} if name else layer).files
        # Small cells near 0,0 would otherwise be suspected of being degrees.
        plain = {"crs": "planar"} if transform is None else {}
        source = Source("the raster", files, plain)
    source.has_cells = True
    return source


def _affine(transform: Any, size: Any, rows: int) -> tuple[float, ...]:
    """Returns rasterio's six numbers. Without a transform, the raster's bottom left corner is 0,0."""
    if transform is None:
        size = 1.0 if size is None else float(size)
        return (size, 0, 0, 0, -size, rows * size)
    if size is not None:
        raise InputError("transform has the cell size; give only one of transform and cell_size")
    numbers = tuple(map(float, transform))
    if len(numbers) not in (6, 9):
        raise InputError("transform is an Affine, or its numbers (size, 0, left, 0, -size, top)")
    return numbers[:6]


def _cells(name: str, array: Any, nodata: Any) -> Any:
    """Returns floats, with NaN where there is no data."""
    if array.ndim != 2 or not array.size or array.dtype.kind not in "biuf":
        raise InputError(
            f"{name}: a layer has rows and columns of numbers, not {array.shape} of {array.dtype}"
        )
    values = np.asarray(array)
    missing = np.zeros(values.shape, dtype=bool) | getattr(array, "mask", False)
    if nodata is not None:
        mark = values.dtype.type(nodata) if values.dtype.kind == "f" else nodata
        missing = missing | (np.isnan(values) if mark != mark else values == mark)
    undefined = np.argwhere(np.isnan(values) & ~missing)
    if len(undefined):
        row, column = undefined[0]
        raise InputError(f"{name}: cell {row}:{column} is NaN; if that means no data, give nodata=numpy.nan")
    cells = values.astype(np.dtype(np.result_type(values.dtype, np.float32)).newbyteorder("<"), order="C")
    cells[missing] = np.nan
    return cells


def _write(file: Path, cells: Any, affine: tuple[float, ...]) -> None:
    """Writes a plain TIFF with a strip for each row. The numbers of its tags are the standard's."""
    rows, columns = cells.shape
    row_bytes = columns * cells.itemsize
    a, b, left, d, e, top = affine
    tags: dict[int, tuple[int, Any]] = {
        256: (_LONG, [columns]),
        257: (_LONG, [rows]),
        258: (_SHORT, [8 * cells.itemsize]),
        262: (_SHORT, [1]),  # Grey values
        273: (_LONG, range(_HEADER_BYTES, _HEADER_BYTES + cells.nbytes, row_bytes)),
        278: (_LONG, [1]),  # Rows in a strip
        279: (_LONG, [row_bytes] * rows),
        339: (_SHORT, [3]),  # Floats
        34264: (_DOUBLE, [a, b, 0, left, d, e, 0, top, 0, 0, 0, 0, 0, 0, 0, 1]),
        42113: (_TEXT, b"nan\0"),  # No data
    }
    entries, values = b"", b""
    for tag, (kind, numbers) in tags.items():
        data = struct.pack(f"<{len(numbers)}{_PACKING[kind]}", *numbers)
        if len(data) > 4:
            data, values = struct.pack("<I", _HEADER_BYTES + cells.nbytes + len(values)), values + data
        entries += struct.pack("<HHI4s", tag, kind, len(numbers), data)
    with file.open("wb") as out:
        out.write(struct.pack("<2sHI", b"II", 42, _HEADER_BYTES + cells.nbytes + len(values)))
        out.write(cells.data)
        out.write(values + struct.pack("<H", len(tags)) + entries + bytes(4))
