package org.paretopath.formats.internal.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.paretopath.network.crs.Crs;

/** Where a GeoTIFF's pixels lie on the Earth. The numbers are those of the GeoTIFF standard. */
final class GeoKeys {
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int PROJECTED_CRS = 3072;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_UNITS = 4099;
  private static final int MODEL_IS_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int KEYS_TAG = 34735;
  private static final int SCALE_TAG = 33550;
  private static final int TIE_TAG = 33922;
  private static final int MATRIX_TAG = 34264;
  private static final Map<Integer, String> UNITS =
      Map.of(9001, "m", 9002, "ft", 9003, "ft", 1033, "cm", 1025, "mm");

  /** EPSG's vertical systems in feet. A file that names one need not name the unit. */
  private static final Set<Integer> SYSTEMS_IN_FEET =
      Set.of(5702, 5754, 6130, 6131, 6132, 6360, 8050, 8052, 8228);

  /** The directory's header and each of its keys take four numbers. */
  private static final int KEY_LENGTH = 4;

  private final Map<Integer, Integer> keys = new HashMap<>();
  final Crs crs;

  /** From pixels to the system: x = [0] + [1] column + [2] row, and y likewise from [3]. */
  private final double[] affine;

  /** Throws an IllegalArgumentException with the cause if the image cannot be placed. */
  GeoKeys(Band image) {
    double[] list = image.numbers(KEYS_TAG);
    for (int i = KEY_LENGTH; i + KEY_LENGTH <= list.length; i += KEY_LENGTH) {
      boolean isInline = list[i + 1] == 0;
      if (isInline) {
        keys.put((int) list[i], (int) list[i + 3]);
      }
    }
    boolean isGeographic = keys.getOrDefault(MODEL_TYPE, 0) == MODEL_IS_GEOGRAPHIC;
    int code = keys.getOrDefault(isGeographic ? GEOGRAPHIC_CRS : PROJECTED_CRS, USER_DEFINED);
    if (code == USER_DEFINED && !isGeographic) {
      throw new IllegalArgumentException("it names no coordinate system by an EPSG code");
    }
    crs = code == USER_DEFINED ? Crs.WGS84 : Crs.parse("EPSG:" + code);
    affine = affine(image);
  }

  private static double[] affine(Band image) {
    double[] m = image.numbers(MATRIX_TAG);
    double[] scale = image.numbers(SCALE_TAG);
    double[] tie = image.numbers(TIE_TAG);
    if (m.length > 0) {
      return new double[] {m[3], m[0], m[1], m[7], m[4], m[5]};
    } else if (scale.length == 0 || tie.length == 0) {
      throw new IllegalArgumentException("it does not say where its pixels lie");
    }
    return new double[] {
      tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]
    };
  }

  /** Returns the unit that the keys give heights; empty if none. */
  String heightUnit() {
    Integer unit = keys.get(VERTICAL_UNITS);
    int system = keys.getOrDefault(VERTICAL_CRS, USER_DEFINED);
    return unit != null
        ? UNITS.getOrDefault(unit, "EPSG:" + unit)
        : SYSTEMS_IN_FEET.contains(system) ? "ft" : system == USER_DEFINED ? "" : "m";
  }

  /** Returns a point's column and row, which are whole numbers at the centres of pixels. */
  double[] pixel(double lat, double lon) {
    double[] xy = crs.fromDegrees(lon, lat);
    double x = xy[0] - affine[0];
    double y = xy[1] - affine[3];
    double determinant = affine[1] * affine[5] - affine[2] * affine[4];
    double toCentre = keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? 0 : 0.5;
    return new double[] {
      (x * affine[5] - y * affine[2]) / determinant - toCentre,
      (y * affine[1] - x * affine[4]) / determinant - toCentre
    };
  }
}
