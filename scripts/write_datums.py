"""Prints datums.txt, the table of datums that the readers use, from PROJ's database."""

import itertools
import math
import re
import sqlite3
import warnings
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import pyproj
from pyproj.transformer import TransformerGroup

HEAD = f"""\
# Written by scripts/write_datums.py from the EPSG dataset (IOGP) in PROJ {pyproj.proj_version_str}.
# A datum: its ellipsoid's two radii | its names | its geographic systems | its projected ones.
# Below it, each shift to WGS 84, the best first: west south east north, and PROJ's towgs84.
# A datum without a shift lies within a few metres of WGS 84."""
WGS84 = pyproj.Geod(ellps="WGS84")
NEGLIGIBLE_METRES = 4


def geocentric(shape: pyproj.Geod, lon: float, lat: float) -> list[float]:
    sin, cos = math.sin(math.radians(lat)), math.cos(math.radians(lat))
    normal = shape.a / math.sqrt(1 - shape.es * sin * sin)
    east = math.radians(lon)
    return [normal * cos * math.cos(east), normal * cos * math.sin(east), normal * (1 - shape.es) * sin]


def helmert(pipeline: str) -> list[float]:
    """Returns towgs84 for a pipeline with one forward Helmert step, and otherwise nothing."""
    steps = [step.split() for step in pipeline.split(" step ") if "proj=helmert" in step]
    if len(steps) != 1 or "inv" in steps[0]:
        return []
    stated = dict(word.split("=") for word in steps[0] if "=" in word)
    sign = -1 if stated.get("convention") == "coordinate_frame" else 1
    names = ["x", "y", "z", *(["rx", "ry", "rz", "s"] if "convention" in stated else [])]
    return [float(stated.get(name, 0)) * (sign if name[0] == "r" else 1) + 0 for name in names]


def shifts(system: pyproj.CRS) -> Iterator[tuple[float, str]]:
    """Yields how far each operation that needs no grid moves a point, and its line."""
    try:
        group = TransformerGroup(system, 4326, always_xy=True, allow_ballpark=False)
    except (IndexError, pyproj.exceptions.ProjError):  # It has no operation that pyproj can run.
        return
    operations = group.transformers
    unit = math.degrees(system.axis_info[0].unit_conversion_factor)
    meridian = math.degrees(system.prime_meridian.longitude * system.prime_meridian.unit_conversion_factor)
    for each in sorted(operations, key=lambda it: it.accuracy if it.accuracy >= 0 else math.inf):
        if each.area_of_use is None or "grid" in each.definition:
            continue
        west, south, east, north = each.area_of_use.bounds
        lon, lat = (west + east + (360 if east < west else 0)) / 2, (south + north) / 2
        moved = each.transform((lon - meridian) / unit, lat / unit)
        before, after = geocentric(system.get_geod(), lon, lat), geocentric(WGS84, *moved)
        translation = [round(b - a) for a, b in zip(before, after, strict=True)]
        values = helmert(each.definition) or translation
        parameters = ",".join(f"{value:g}" for value in values)
        yield WGS84.inv(lon, lat, *moved)[2], f"  {west:g} {south:g} {east:g} {north:g} {parameters}"


def ranges(codes: list[int]) -> str:
    runs = [
        [code for _, code in run]
        for _, run in itertools.groupby(enumerate(sorted(codes)), lambda it: it[1] - it[0])
    ]
    return " ".join(str(run[0]) if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs)


def plain_name(name: str) -> str:
    return re.sub(r"^d_|[^a-z0-9]", "", name.lower())


def main() -> None:
    warnings.simplefilter("ignore")
    database = sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")
    geographic: dict[int, list[int]] = defaultdict(list)
    projected: dict[int, list[int]] = defaultdict(list)
    query = """SELECT datum_code, code FROM geodetic_crs WHERE datum_auth_name = 'EPSG' AND auth_name = 'EPSG'
        AND type LIKE 'geographic%' ORDER BY deprecated, type, code"""
    for datum, code in database.execute(query):
        geographic[int(datum)].append(int(code))
    query = """SELECT g.datum_code, p.code FROM projected_crs p JOIN geodetic_crs g
        ON g.auth_name = p.geodetic_crs_auth_name AND g.code = p.geodetic_crs_code
        WHERE g.datum_auth_name = 'EPSG' AND p.auth_name IN ('EPSG', 'ESRI')"""
    for datum, code in database.execute(query):
        projected[int(datum)].append(int(code))
    print(HEAD)
    for datum, codes in sorted(geographic.items()):
        system = pyproj.CRS(codes[0])
        shape = system.get_geod()
        found = list(shifts(system))
        is_modern = (
            abs(shape.a - WGS84.a) + abs(shape.b - WGS84.b) < 1 and system.prime_meridian.longitude == 0
        )
        is_near = is_modern and all(metres < NEGLIGIBLE_METRES for metres, _ in found)
        if not found and not is_near:
            continue
        query = """SELECT name FROM geodetic_datum WHERE auth_name = 'EPSG' AND code = ?1
            UNION SELECT alt_name
            FROM alias_name WHERE table_name = 'geodetic_datum' AND code = ?1 AND source = 'ESRI'"""
        names = sorted({plain_name(name) for (name,) in database.execute(query, (datum,))})
        in_degrees = [
            code
            for code in codes
            if system.prime_meridian.longitude == 0 and pyproj.CRS(code).axis_info[0].unit_name == "degree"
        ]
        print(
            f"{shape.a:.3f} {shape.b:.3f}|{' '.join(names)}|{ranges(in_degrees)}|{ranges(projected[datum])}"
        )
        for _, line in [] if is_near else found:
            print(line)


if __name__ == "__main__":
    main()
