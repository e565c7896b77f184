package org.paretopath.formats.internal.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.raster.Georeference;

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
  private static final int CITATION = 3073;

  /** What precedes a system's WKT in a citation, as ArcGIS and GDAL write it. */
  private static final String ESRI_CITATION = "ESRI PE String = ";

  static final int KEYS_TAG = 34735;
  static final int DOUBLES_TAG = 34736;
  static final int TEXTS_TAG = 34737;
  static final int SCALE_TAG = 33550;
  static final int TIE_TAG = 33922;
  private static final int MATRIX_TAG = 34264;
  private static final Map<Integer, String> UNITS =
      Map.of(9001, "m", 9002, "ft", 9003, "ft", 1033, "cm", 1025, "mm");

  /** EPSG's vertical systems in feet. A file that names one need not name the unit. */
  private static final Set<Integer> SYSTEMS_IN_FEET =
      Set.of(5702, 5754, 6130, 6131, 6132, 6360, 8050, 8052, 8228);

  /** The directory's header and each of its keys take four numbers. */
  private static final int KEY_LENGTH = 4;

  private final Map<Integer, Integer> keys = new HashMap<>();
  private final Band image;
  private @Nullable Crs crs;

  /** From pixels to the system: x = [0] + [1] column + [2] row, and y likewise from [3]. */
  private final double[] affine;

  /** Throws an IllegalArgumentException with the cause if the image cannot be placed. */
  GeoKeys(Band image) {
    this.image = image;
    double[] list = image.numbers(KEYS_TAG);
    for (int i = KEY_LENGTH; i + KEY_LENGTH <= list.length; i += KEY_LENGTH) {
      boolean isInline = list[i + 1] == 0;
      if (isInline) {
        keys.put((int) list[i], (int) list[i + 3]);
      }
    }
    affine = affine(image);
  }

  private boolean isGeographic() {
    return keys.getOrDefault(MODEL_TYPE, 0) == MODEL_IS_GEOGRAPHIC;
  }

  private int code() {
    return keys.getOrDefault(isGeographic() ? GEOGRAPHIC_CRS : PROJECTED_CRS, USER_DEFINED);
  }

  /** Throws an IllegalArgumentException with the cause if the system is not known. */
  Crs crs() {
    if (crs == null) {
      if (code() == USER_DEFINED && !isGeographic()) {
        throw new IllegalArgumentException("it names no coordinate system by an EPSG code");
      }
      crs = code() == USER_DEFINED ? Crs.WGS84 : Crs.parse("EPSG:" + code());
    }
    return crs;
  }

  /** Returns where the cells of a cost raster lie. */
  Georeference place(InputFile file) throws InputException {
    double[] corner = affine.clone();
    if (keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT) {
      corner[0] -= affine[1] / 2;
      corner[3] -= affine[5] / 2;
    }
    String[] cited = image.text(TEXTS_TAG).split(ESRI_CITATION, -1);
    String system =
        isGeographic()
            ? Crs.WGS84.name()
            : code() != USER_DEFINED
                ? "EPSG:" + code()
                : cited.length > 1 ? cited[1].replaceFirst("(?s)\\|.*", "") : "";
    String stated =
        keys.containsKey(MODEL_TYPE) || keys.containsKey(PROJECTED_CRS)
            ? new Tags(image.numbers(KEYS_TAG), image.numbers(DOUBLES_TAG), image.text(TEXTS_TAG))
                .toText()
            : "";
    return RasterReader.square(file, image.height, image.width, corner, system, stated);
  }

  /** The three tags that state a system, as they are copied to a file on the same grid. */
  static final class Tags {
    private static final String START = "GeoKeys\n";

    final double[] keys;
    final double[] doubles;
    final String texts;

    private Tags(double[] keys, double[] doubles, String texts) {
      this.keys = keys;
      this.doubles = doubles;
      this.texts = texts;
    }

    private String toText() {
      return START + join(keys) + "\n" + join(doubles) + "\n" + texts;
    }

    private static String join(double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    private static double[] split(String numbers) {
      return Stream.of(numbers.split(" ", -1))
          .filter(word -> !word.isEmpty())
          .mapToDouble(Double::parseDouble)
          .toArray();
    }

    /** Returns the tags of a raster whose pixels are areas. A PROJ string has none. */
    static Tags of(Georeference place) {
      String stated = place.stated();
      if (stated.startsWith(START)) {
        String[] parts = stated.split("\n", 4);
        double[] keys = split(parts[1]);
        for (int i = KEY_LENGTH; i + KEY_LENGTH <= keys.length; i += KEY_LENGTH) {
          keys[i + 3] = keys[i] == RASTER_TYPE ? 1 : keys[i + 3];
        }
        return new Tags(keys, split(parts[2]), parts[3]);
      }
      String name = place.system().name();
      if (name.matches("EPSG:\\d+") && Integer.parseInt(name.substring(5)) < USER_DEFINED) {
        double[] keys = {
          1, 1, 0, 2, MODEL_TYPE, 0, 1, 1, PROJECTED_CRS, 0, 1, Integer.parseInt(name.substring(5))
        };
        return new Tags(keys, new double[0], "");
      }
      String cited = ESRI_CITATION + stated.replaceAll("\\s*\\R\\s*", "") + "|";
      double[] keys = {
        1, 1, 0, 2, MODEL_TYPE, 0, 1, USER_DEFINED, CITATION, TEXTS_TAG, cited.length(), 0
      };
      return stated.startsWith("PROJCS")
          ? new Tags(keys, new double[0], cited)
          : new Tags(new double[0], new double[0], "");
    }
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
    double[] xy = crs().fromDegrees(lon, lat);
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
