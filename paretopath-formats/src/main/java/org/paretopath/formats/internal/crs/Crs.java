package org.paretopath.formats.internal.crs;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.internal.text.TextDecoder;
import org.paretopath.graph.Earth;

/** What a file's coordinates mean. Only a system that needs reprojecting loads proj4j. */
public final class Crs {
  /** The file does not say. */
  public static final Crs UNKNOWN = new Crs("unknown", null);

  /** A drawing with no place on the Earth. */
  public static final Crs PLANAR = new Crs("planar", null);

  /** Longitude and latitude. */
  public static final Crs WGS84 = new Crs("EPSG:4326", null);

  private final String name;
  private final @Nullable Reprojection reprojection;

  private Crs(String name, @Nullable Reprojection reprojection) {
    this.name = name;
    this.reprojection = reprojection;
  }

  /**
   * Reads a code such as EPSG:32633, an OGC URN or URL, a PROJ string, WKT, or "planar".
   *
   * @throws IllegalArgumentException with the cause, if the system is not known
   */
  public static Crs parse(String definition, Consumer<String> warnings) {
    String text = definition.strip();
    if (text.equalsIgnoreCase("planar")) {
      return PLANAR;
    } else if (text.matches("(?is)[a-z_]+\\s*[\\[(]\\s*\".*")) {
      return ofWkt(Wkt.parse(text), warnings);
    } else if (text.matches("(?is).*crs:?84h?|wgs ?84")) {
      return WGS84;
    }
    // A second code is that of the heights.
    String horizontal = text.replaceFirst("(?<=\\d)(\\+\\d+|,crs:.*)$", "");
    Matcher code =
        Pattern.compile("(?is)^(?:.*(epsg|esri)\\b.*?)?(\\d{1,9})\\W*$").matcher(horizontal);
    if (!text.contains("+proj") && code.matches()) {
      String authority = code.group(1) == null ? "EPSG" : code.group(1).toUpperCase(Locale.ROOT);
      return ofCode(authority + ":" + code.group(2));
    }
    if (!text.contains("+proj") && !text.contains("+init")) {
      throw new IllegalArgumentException(
          TextDecoder.quoted(text) + " is no code such as EPSG:32633, PROJ string or WKT");
    }
    return new Crs(text, Reprojection.ofParameters(text));
  }

  private static Crs ofCode(String code) {
    return switch (code) {
      case "EPSG:4326", "EPSG:4979" -> WGS84;
      case "EPSG:900913", "EPSG:102100", "ESRI:102100" -> ofCode("EPSG:3857");
      default -> new Crs(code, Reprojection.ofCode(code));
    };
  }

  private static Crs ofWkt(Wkt whole, Consumer<String> warnings) {
    Wkt wkt = whole.horizontalPart();
    String code = wkt.code();
    if (!code.isEmpty()) {
      try {
        return ofCode(code);
      } catch (IllegalArgumentException newerThanOurList) {
        // The parameters that follow describe it as well.
        code = " (" + code + ")";
      }
    }
    String parameters = new WktParameters(wkt, warnings).toProj();
    return parameters.equals(WktParameters.WGS84)
        ? WGS84
        : new Crs(wkt.name() + code, Reprojection.ofParameters(parameters));
  }

  public String name() {
    return name;
  }

  public boolean isUnknown() {
    return equals(UNKNOWN);
  }

  public boolean isOnEarth() {
    return equals(WGS84) || isReprojected();
  }

  public boolean isReprojected() {
    return reprojection != null;
  }

  /** Whether x and y are a longitude and a latitude, on any datum. */
  public boolean isAngular() {
    return reprojection == null ? equals(WGS84) : reprojection.isAngular();
  }

  /**
   * Returns x, y, x, y, … in WGS 84, or as they are if they have no place on the Earth.
   *
   * @throws IllegalArgumentException if a point lies outside the system
   */
  public double[] toDegrees(double... xy) {
    double[] degrees = reprojection == null ? xy : reprojection.toDegrees(xy);
    for (int i = 0; isOnEarth() && i < xy.length; i += 2) {
      if (!Double.isNaN(xy[i]) && !Earth.contains(degrees[i + 1], degrees[i])) {
        throw new IllegalArgumentException(
            "the point %s %s lies outside %s"
                .formatted(
                    BigDecimal.valueOf(xy[i]).toPlainString(),
                    BigDecimal.valueOf(xy[i + 1]).toPlainString(),
                    name));
      }
    }
    return degrees;
  }

  /** Returns the x and y of a place in WGS 84, or NaN if the system does not reach it. */
  public double[] fromDegrees(double lon, double lat) {
    return reprojection == null ? new double[] {lon, lat} : reprojection.fromDegrees(lon, lat);
  }

  /** Returns how long a projection's unit is on the ground near a point; 1 if that is not known. */
  public double metresPerUnit(double x, double y) {
    return isReprojected() && !isAngular() ? Earth.ellipsoidMetres(toDegrees(x, y, x + 1, y)) : 1;
  }
}
