package org.paretopath.network.crs;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Earth;
import org.paretopath.network.text.Texts;

/** What a file's coordinates mean. Only a system that needs reprojecting loads proj4j. */
public final class Crs {
  /** The property of a graph that holds the {@link #definition} of its file's system. */
  public static final String PROPERTY = "crs";

  /** The property of a graph that says why no point can be placed on it. */
  public static final String REFUSAL_PROPERTY = "places";

  /** The file does not say. */
  public static final Crs UNKNOWN = new Crs("unknown", null, "");

  /** A drawing with no place on the Earth. */
  public static final Crs PLANAR = new Crs("planar", null, "");

  /** Longitude and latitude. */
  public static final Crs WGS84 = new Crs("EPSG:4326", null, "");

  /** A map whose lengths are off by more than this share is not true to scale. */
  private static final double TRUE_TO_SCALE = 0.01;

  private final String name;
  private final @Nullable Reprojection reprojection;
  private final String refusal;

  private Crs(String name, @Nullable Reprojection reprojection, String refusal) {
    this.name = name;
    this.reprojection = reprojection;
    this.refusal = refusal;
  }

  /** Returns a system that gives neither places nor lengths, for this reason. */
  public static Crs unusable(String reason) {
    return new Crs("unusable", null, reason);
  }

  /**
   * Reads a code such as EPSG:32633, an OGC URN or URL, a PROJ string, WKT, or "planar".
   *
   * @throws IllegalArgumentException with the cause, if the system is not known
   */
  public static Crs parse(String definition) {
    String text = definition.strip();
    if (text.equalsIgnoreCase("planar")) {
      return PLANAR;
    } else if (text.matches("(?is)[a-z_]+\\s*[\\[(]\\s*\".*")) {
      return ofWkt(Wkt.parse(text).horizontalPart());
    } else if (text.matches("(?is).*crs:?84h?|wgs ?84")) {
      return WGS84;
    }
    // A second code is that of the heights.
    String horizontal =
        text.replaceFirst("(?<=\\d)(\\+\\d+|,crs:.*)$", "").replaceFirst("^(\\+init=\\S+).*", "$1");
    Matcher code =
        Pattern.compile("(?is)^(?:.*(epsg|esri)\\b.*?)?(\\d{1,9})\\W*$").matcher(horizontal);
    if (horizontal.contains("+proj")) {
      return named(Texts.quoted(text), () -> new Reprojection(text, null));
    } else if (!code.matches()) {
      throw new IllegalArgumentException(
          Texts.quoted(text) + " is no code such as EPSG:32633, PROJ string or WKT");
    }
    String authority = code.group(1) == null ? "EPSG" : code.group(1).toUpperCase(Locale.ROOT);
    int number = Integer.parseInt(code.group(2));
    return switch (number) {
      case 4326, 4979 -> WGS84;
      case 900913, 102100 -> parse("EPSG:3857");
      default -> named(authority + ":" + number, () -> Reprojection.ofCode(authority, number));
    };
  }

  private static Crs named(String name, Supplier<Reprojection> reprojection) {
    try {
      return new Crs(name, reprojection.get(), "");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the coordinate system " + name + " cannot be used, as " + e.getMessage(), e);
    }
  }

  public static boolean isKnown(String definition) {
    try {
      parse(definition);
      return true;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private static Crs ofWkt(Wkt wkt) {
    if (!wkt.code().isEmpty() && isKnown(wkt.code())) {
      return parse(wkt.code());
    }
    return wkt.keyword().equals("GEOGCS") && wkt.name().matches("(GCS_)?WGS[ _](19)?84")
        ? WGS84
        : named(Texts.quoted(wkt.name()), () -> new WktParameters(wkt).toReprojection());
  }

  public String name() {
    return name;
  }

  /** Returns text that {@link #parse} takes, with the shift that the first point has chosen. */
  public String definition() {
    return reprojection == null ? name : reprojection.definition();
  }

  /** Returns why the system is {@link #unusable}, if it is. */
  public Optional<String> refusal() {
    return refusal.isEmpty() ? Optional.empty() : Optional.of(refusal);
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

  public boolean isInFeet() {
    return reprojection != null && !isAngular() && !reprojection.isInMetres();
  }

  /**
   * Whether lengths in the coordinates' own unit are not in proportion to those on the ground, near
   * a point.
   */
  public boolean distorts(double x, double y) {
    return isAngular()
        || (isReprojected() && !isInFeet() && Math.abs(metresPerUnit(x, y) - 1) > TRUE_TO_SCALE);
  }

  /**
   * Returns x, y, x, y, … in WGS 84, or as they are if they have no place on the Earth.
   *
   * @throws IllegalArgumentException if a point lies outside the system
   */
  public double[] toDegrees(double... xy) {
    double[] degrees = reprojection == null ? xy : reprojection.toDegrees(xy);
    for (int i = 0; isOnEarth() && i < xy.length; i += 2) {
      // Layers of the Pacific count their longitudes to 360.
      if (degrees[i] > 180 && degrees[i] <= 360) {
        degrees = degrees == xy ? xy.clone() : degrees;
        degrees[i] -= 360;
      }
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
