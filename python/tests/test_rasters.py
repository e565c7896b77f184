from pathlib import Path
from typing import Any

import numpy as np
import paretopath
import pytest

CASES = Path(__file__).resolve().parents[2] / "paretopath-app/src/test/resources/cases/rasters"
FILES = {name: CASES / f"moves-8-{name}.asc" for name in ("land", "slope")}
ARRAYS = {name: np.loadtxt(file, skiprows=6) for name, file in FILES.items()}
LAND = [64.142, 98.284, 138.639, 143.136, 179.349, 183.846]


def test_paths_are_layers() -> None:
    with paretopath.Network(FILES) as network:
        front = network.route("0:0", "3:3")
    assert front["land"].tolist() == LAND
    assert {(path[0], path[-1]) for path in front["path"]} == {("0:0", "3:3")}


@pytest.mark.parametrize("dtype", ["uint8", ">i4", "float32", "float64"])
def test_arrays_are_layers_and_pairs_are_cells(dtype: str) -> None:
    layers = {name: np.asfortranarray(cells.astype(dtype)) for name, cells in ARRAYS.items()}
    with paretopath.Network(layers, cell_size=10) as network:
        front = network.route((0, 0), (3, 3))
    assert front["land"].tolist() == LAND
    assert {(path[0], path[-1]) for path in front["path"]} == {((0, 0), (3, 3))}
    assert set(front["to"]) == {(3, 3)}


def test_an_array_lies_beside_a_file_and_on_the_earth() -> None:
    layers = {"land": FILES["land"], "slope": ARRAYS["slope"]}
    with paretopath.Network(layers, transform=(10, 0, 500000, 0, -10, 5400040), crs="EPSG:32632") as network:
        front: Any = network.route("xy:500005,5400035", (3, 3))
    assert front["land"].tolist() == LAND
    assert front.to_crs(32632).geometry.iloc[0].coords[0] == pytest.approx((500005, 5400035), abs=0.01)


def test_masks_and_nodata_close_cells() -> None:
    masks: Any = np.ma
    cells = masks.masked_equal([[1.0, 1, 1], [7, np.nan, 1], [1, 1, 1]], 7)
    with pytest.raises(paretopath.InputError, match="cell 1:1 is NaN"):
        paretopath.Network(cells)
    with paretopath.Network(cells, nodata=np.nan, neighbours=4) as network:
        front = network.route((0, 0), (2, 0))
        assert front[["cost", "length"]].to_numpy().tolist() == [[6, 6]]
        with pytest.raises(paretopath.InputError, match="nearest open cell"):
            network.route((1, 0), (2, 0))
