package org.paretopath.network.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.io.Proj4FileReader;

/** The way from one system to WGS 84 and back, by proj4j. One thread may use it at a time. */
final class Reprojection {
  static final String WGS84 = "+proj=longlat +datum=WGS84";

  /** A tenth of a millimetre; further digits would only lengthen the output. */
  private static final double STEPS_PER_DEGREE = 1e9;

  /** The projections and the parameters with which proj4j agrees with PROJ, as a test checks. */
  private static final Set<String> PROJECTIONS =
      Set.of(
          "longlat latlong utm etmerc merc lcc aea laea sterea stere cass krovak somerc omerc nzmg"
              .split(" "));

  private static final Set<String> PARAMETERS =
      Set.of(
          ("proj zone south lat_0 lon_0 lat_1 lat_2 lat_ts lonc alpha gamma no_uoff k k_0 x_0 y_0 units to_meter pm"
                  + " datum ellps a b rf f R towgs84 nadgrids")
              .split(" "));

  private static final List<String> REFUSED = Datum.lines("refused.txt");

  private final Map<String, String> parameters = new LinkedHashMap<>();

  /** Which of its shifts holds depends on the place, so the first point decides for all. */
  private @Nullable Datum unsettled;

  private CoordinateReferenceSystem system;
  private CoordinateTransform transform;
  private CoordinateTransform inverse;

  /** Takes PROJ parameters, whose own datum gives way to one from the table. */
  Reprojection(String definition, @Nullable Datum datum) {
    add(definition);
    parameters.keySet().removeAll(List.of("type", "vunits", "geoidgrids", "no_defs", "wktext"));
    parameters.remove("axis", "enu");
    parameters.replace("proj", "tmerc", "etmerc");
    Datum known =
        "NAD27".equals(parameters.get("datum")) ? Datum.ofSystem(4267).orElseThrow() : datum;
    // Web Mercator takes the ellipsoid's coordinates for those of a sphere.
    if (known != null && !"@null".equals(parameters.get("nadgrids"))) {
      parameters
          .keySet()
          .removeAll(List.of("datum", "ellps", "a", "b", "rf", "f", "R", "towgs84", "nadgrids"));
      add(known.shifts().isEmpty() ? "+datum=WGS84" : known.ellipsoid());
      unsettled = known.shifts().isEmpty() ? null : known;
    }
    parameters.forEach(
        (name, value) -> {
          if (!PARAMETERS.contains(name)
              || (name.equals("proj") && !PROJECTIONS.contains(value))
              || (name.equals("nadgrids") && !value.equals("@null"))) {
            throw new IllegalArgumentException("+" + name + "=" + value + " is not supported");
          }
        });
    build();
  }

  static Reprojection ofCode(String authority, int code) {
    Datum datum = Datum.ofSystem(code).orElse(null);
    String[] stated =
        datum == null || isRefused(Integer.toString(code))
            ? null
            : Datum.lists(datum.geographic(), code)
                ? new String[] {"+proj=longlat"}
                : new Proj4FileReader().getParameters(authority + ":" + code);
    if (stated == null) {
      throw new IllegalArgumentException("it is not among the known systems");
    }
    return new Reprojection(String.join(" ", stated), datum);
  }

  /**
   * Whether a code, or the name in a .prj, is among those that would land elsewhere than in PROJ.
   */
  static boolean isRefused(String system) {
    return REFUSED.stream().anyMatch(line -> List.of(line.split(" ")).contains(system));
  }

  private void add(String definition) {
    for (String word : definition.strip().split("\\s+", -1)) {
      String[] parts = (word.replaceFirst("^\\+", "") + "=").split("=", -1);
      parameters.put(parts[0], parts[1]);
    }
  }

  private void build() {
    try {
      system = new CRSFactory().createFromParameters(null, definition());
      // proj4j ignores the latitude at which a Mercator map is true to scale.
      if ("merc".equals(parameters.get("proj"))
          && Double.parseDouble(parameters.getOrDefault("lat_ts", "0")) != 0) {
        double latitude =
            Math.toRadians(Double.parseDouble(Objects.requireNonNull(parameters.remove("lat_ts"))));
        parameters.remove("k");
        parameters.put(
            "k_0",
            String.valueOf(
                Math.cos(latitude)
                    / Math.sqrt(
                        1
                            - system.getDatum().getEllipsoid().getEccentricitySquared()
                                * Math.pow(Math.sin(latitude), 2))));
        system = new CRSFactory().createFromParameters(null, definition());
      }
      var target = new CRSFactory().createFromParameters("WGS 84", WGS84);
      transform = new BasicCoordinateTransform(system, target);
      inverse = new BasicCoordinateTransform(target, system);
    } catch (Proj4jException | IllegalStateException | NumberFormatException e) {
      throw new IllegalArgumentException(String.valueOf(e.getMessage()), e);
    }
  }

  String definition() {
    return parameters.entrySet().stream()
        .map(each -> "+" + each.getKey() + (each.getValue().isEmpty() ? "" : "=" + each.getValue()))
        .collect(Collectors.joining(" "));
  }

  boolean isAngular() {
    return system.isGeographic();
  }

  boolean isInMetres() {
    return system.getProjection().getFromMetres() == 1;
  }

  private void settle(Datum datum, double lon, double lat) {
    add(
        datum
            .at(lon, lat)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        String.format(
                            Locale.ROOT,
                            "no shift of its datum is known at %.2f,%.2f",
                            lat,
                            lon))));
    unsettled = null;
    build();
  }

  double[] fromDegrees(double lon, double lat) {
    if (unsettled != null && unsettled.at(lon, lat).isPresent()) {
      settle(unsettled, lon, lat);
    }
    return unsettled == null ? apply(inverse, lon, lat) : new double[] {Double.NaN, Double.NaN};
  }

  /** A point that cannot be reprojected becomes NaN. */
  double[] toDegrees(double[] xy) {
    double[] degrees = new double[xy.length];
    for (int i = 0; i < xy.length; i += 2) {
      double x = isAngular() ? Math.IEEEremainder(xy[i], 360) : xy[i];
      double[] point = apply(transform, x, xy[i + 1]);
      if (unsettled != null && !Double.isNaN(point[0])) {
        settle(unsettled, point[0], point[1]);
        point = apply(transform, x, xy[i + 1]);
      }
      degrees[i] = Math.rint(point[0] * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
      degrees[i + 1] = Math.rint(point[1] * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
    return degrees;
  }

  private static double[] apply(CoordinateTransform step, double x, double y) {
    try {
      ProjCoordinate point =
          Double.isNaN(x)
              ? new ProjCoordinate(x, y)
              : step.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return new double[] {point.x, point.y};
    } catch (Proj4jException | IllegalStateException outside) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
