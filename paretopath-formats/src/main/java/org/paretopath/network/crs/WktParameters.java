package org.paretopath.network.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;

/**
 * Translates WKT 1, in the spellings of OGC and of Esri, to PROJ parameters. proj4j reads no WKT,
 * and a Shapefile's .prj has no code to look up.
 */
final class WktParameters {
  private static final Map<String, String> PROJECTIONS =
      table(
          """
    transversemercator=etmerc gausskruger=etmerc mercator=merc mercator1sp=merc
    mercator2sp=merc mercatorauxiliarysphere=merc popularvisualisationpseudomercator=merc
    lambertconformalconic=lcc lambertconformalconic1sp=lcc lambertconformalconic2sp=lcc
    albers=aea albersconicequalarea=aea lambertazimuthalequalarea=laea
    doublestereographic=sterea obliquestereographic=sterea cassini=cass cassinisoldner=cass
    krovak=krovak newzealandmapgrid=nzmg
    hotineobliquemercatorazimuthcenter=somerc swissobliquecylindrical=somerc
    """);
  private static final Map<String, String> PARAMETERS =
      table(
          """
    centralmeridian=lon_0 longitudeofcenter=lon_0 longitudeoforigin=lon_0
    latitudeoforigin=lat_0 latitudeofcenter=lat_0 standardparallel1=lat_1
    standardparallel2=lat_2 falseeasting=x_0 falsenorthing=y_0 scalefactor=k_0
    """);

  /** The values that any other parameter may have, which are those that proj4j assumes. */
  private static final Map<String, String> ASSUMED =
      table(
          """
    azimuth=90|30.288.* rectifiedgridangle=90 pseudostandardparallel1=78.5
    xscale=-1 yscale=1 xyplanerotation=90 auxiliaryspheretype=0
    """);

  private static final double WGS84_RADIUS = 6_378_137;

  private final Wkt system;
  private final Wkt geographic;

  WktParameters(Wkt system) {
    this.system = system;
    geographic = system.keyword().equals("GEOGCS") ? system : required(system, "GEOGCS");
  }

  private static Map<String, String> table(String entries) {
    return Arrays.stream(entries.strip().split("\\s+"))
        .collect(Collectors.toMap(e -> e.replaceAll("=.*", ""), e -> e.replaceAll(".*=", "")));
  }

  private static Wkt required(Wkt parent, String keyword) {
    Wkt child = parent.child(keyword);
    if (child == null) {
      throw new IllegalArgumentException("it has no known code and no " + keyword);
    }
    return child;
  }

  Reprojection toReprojection() {
    if (Reprojection.isRefused(system.name())) {
      throw new IllegalArgumentException("it would land in the wrong place");
    }
    Wkt meridian = required(geographic, "PRIMEM");
    String projection =
        projection()
            + (meridian.number(1) == 0 ? "" : " +pm=" + meridian.name().toLowerCase(Locale.ROOT));
    Wkt datum = required(geographic, "DATUM");
    Wkt spheroid = required(datum, "SPHEROID");
    Wkt shift = datum.child("TOWGS84");
    double radius = spheroid.number(1);
    String ellipsoid =
        " +a="
            + plain(radius)
            + " +b="
            + plain(spheroid.number(2) == 0 ? radius : radius - radius / spheroid.number(2));
    Datum known = Datum.named(datum.name()).orElse(null);
    if ((system.name() + system.child("PROJECTION"))
        .matches("(?i).*(auxiliary.sphere|pseudo.mercator).*")) {
      return new Reprojection(projection + " +a=6378137 +b=6378137 +nadgrids=@null", null);
    } else if (shift != null) {
      return new Reprojection(
          projection + ellipsoid + " +towgs84=" + String.join(",", shift.values()), null);
    } else if (known == null && (radius != WGS84_RADIUS || spheroid.number(2) == 0)) {
      throw new IllegalArgumentException(
          "the shift of its datum " + Texts.quoted(datum.name()) + " is not known");
    }
    // Newer datums on GRS 80 lie within a few metres of WGS 84.
    return new Reprojection(projection + " +datum=WGS84", known);
  }

  private String projection() {
    double degreesPerUnit = Math.toDegrees(required(geographic, "UNIT").number(1));
    if (system.children().stream()
        .anyMatch(
            axis ->
                axis.keyword().equals("AXIS")
                    && !axis.values().toString().matches("(?i).*(east|north)]"))) {
      throw new IllegalArgumentException("its axes do not point east and north");
    } else if (system.keyword().equals("GEOGCS")) {
      if (Math.abs(degreesPerUnit - 1) > 1e-6) {
        throw new IllegalArgumentException("its angles are not degrees");
      }
      return "+proj=longlat";
    }
    String method = required(system, "PROJECTION").name();
    String projection = PROJECTIONS.get(ColumnNames.normalized(method));
    if (projection == null) {
      throw new IllegalArgumentException("the projection " + method + " is not supported");
    }
    double metresPerUnit = required(system, "UNIT").number(1);
    Map<String, Double> values = values(degreesPerUnit, metresPerUnit);
    if (projection.equals("lcc")) {
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
    } else if (projection.equals("merc")) {
      values.put("lat_ts", values.getOrDefault("lat_1", 0.0));
    }
    var text = new StringBuilder("+proj=" + projection + " +to_meter=" + metresPerUnit);
    values.forEach((key, value) -> text.append(" +" + key + "=" + plain(value)));
    return text.toString();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private Map<String, Double> values(double degreesPerUnit, double metresPerUnit) {
    Map<String, Double> values = new TreeMap<>();
    for (Wkt parameter :
        system.children().stream().filter(child -> child.keyword().equals("PARAMETER")).toList()) {
      String name = ColumnNames.normalized(parameter.name());
      String key = PARAMETERS.getOrDefault(name, "");
      double value = parameter.number(1);
      if (key.isEmpty()
          ? !plain(value).matches(ASSUMED.getOrDefault(name, ""))
          : key.equals("k_0") && value <= 0) {
        throw new IllegalArgumentException(
            parameter.name() + " " + plain(value) + " is not supported");
      } else if (!key.isEmpty()) {
        values.put(
            key,
            value * (key.startsWith("l") ? degreesPerUnit : key.equals("k_0") ? 1 : metresPerUnit));
      }
    }
    return values;
  }
}
