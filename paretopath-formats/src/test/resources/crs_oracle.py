"""For each EPSG or ESRI code on standard input, prints what GDAL makes of it.

A line has the code, its .prj, and x y longitude latitude for points across its area of use, with tabs
between them. This is gdaltransform's own transformation, without a process for each code.
"""

import math
import sys
from multiprocessing import Pool

from osgeo import gdal, osr

SHARES = [(0.5, 0.5), (0.3, 0.35), (0.7, 0.65)]


def system(name: str) -> osr.SpatialReference:
    found = osr.SpatialReference()
    found.SetFromUserInput(name)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def describe(name: str) -> str:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    source = system(name)
    area = source.GetAreaOfUse()
    geographic = source.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    project = osr.CoordinateTransformation(geographic, source)
    to_degrees = osr.CoordinateTransformation(source, system("EPSG:4326"))
    cells = [name, source.ExportToWkt(["FORMAT=WKT1_ESRI"]) or ""]
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    meridian = float(geographic.GetAttrValue("PRIMEM", 1) or 0)
    unit = math.degrees(geographic.GetAngularUnits())
    for across, up in SHARES:
        lon = math.remainder(area.west_lon_degree + across * width - meridian, 360)
        lat = area.south_lat_degree + up * (area.north_lat_degree - area.south_lat_degree)
        try:
            x, y, _ = project.TransformPoint(lon / unit, lat / unit)
            cells.append(" ".join(map(repr, (x, y, *to_degrees.TransformPoint(x, y)[:2]))))
        except (TypeError, RuntimeError):
            continue
    return "\t".join(cell for cell in cells if "inf " not in cell)


if __name__ == "__main__":
    with Pool() as pool:
        print("\n".join(pool.imap(describe, sys.stdin.read().split(), 50)))
