package org.paretopath.network.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Two columns that hold a point, such as "from_lon" and "from_lat".
 *
 * @param stem what their names have in common: "from"
 * @param degrees whether the names say longitude and latitude
 */
public record PointColumns(int x, int y, String stem, boolean degrees) {
  private static final Pattern LONGITUDE = Pattern.compile("longitude|long|lon|lng");
  private static final Pattern LATITUDE = Pattern.compile("latitude|lat");
  private static final Pattern X =
      Pattern.compile("^x(coord(inate)?)?|x(coord(inate)?)?(?=\\d*$)|easting");
  private static final Pattern Y =
      Pattern.compile("^y(coord(inate)?)?|y(coord(inate)?)?(?=\\d*$)|northing");

  /** Returns a header's points, those in degrees first. */
  public static List<PointColumns> in(List<String> header) {
    List<PointColumns> points = new ArrayList<>();
    for (boolean degrees : new boolean[] {true, false}) {
      List<String> xs = stems(header, degrees ? LONGITUDE : X);
      List<String> ys = stems(header, degrees ? LATITUDE : Y);
      for (int x = 0; x < xs.size(); x++) {
        if (!xs.get(x).equals("-") && ys.contains(xs.get(x))) {
          points.add(new PointColumns(x, ys.indexOf(xs.get(x)), xs.get(x), degrees));
        }
      }
    }
    return points;
  }

  /** Returns the points of a tail and a head, such as x1, y1 and x2, y2, or none. */
  public static List<PointColumns> ofEnds(List<String> header) {
    List<PointColumns> points = in(header);
    List<String> stems = points.stream().map(PointColumns::stem).toList();
    ColumnNames.Ends ends = ColumnNames.ends(stems);
    if (ends != null) {
      return List.of(points.get(ends.tail()), points.get(ends.head()));
    }
    for (List<String> pair : List.of(List.of("1", "2"), List.of("0", "1"))) {
      if (stems.containsAll(pair)) {
        return pair.stream().map(stem -> points.get(stems.indexOf(stem))).toList();
      }
    }
    return List.of();
  }

  /** Returns each name without the axis, or "-" where it has none. */
  private static List<String> stems(List<String> header, Pattern axis) {
    List<String> stems = new ArrayList<>();
    for (String name : header) {
      var matcher = axis.matcher(ColumnNames.normalized(name));
      stems.add(matcher.find() ? matcher.replaceFirst("") : "-");
    }
    return stems;
  }
}
