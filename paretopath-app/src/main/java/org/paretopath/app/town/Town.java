package org.paretopath.app.town;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.paretopath.app.town.StreetPlan.District;
import org.paretopath.app.town.StreetPlan.Road;
import org.paretopath.app.town.StreetPlan.Street;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.MapFeature.Kind;
import org.paretopath.graph.Metadata;

/**
 * A generated town whose objectives conflict: the short way leads over a hill, the flat one along
 * the river's slow quays, and the fast one around the ring road.
 */
public final class Town {
  public static final String NAME = "the built-in town";
  public static final String START = "station";
  public static final String GOAL = "university";

  private static final double RIVER_WIDTH = 90;
  private static final Map<String, Point> LANDMARKS =
      Map.of(
          START,
          new Point(-1127, 347),
          GOAL,
          new Point(766, 633),
          "castle",
          Terrain.CASTLE_HILL,
          "market",
          new Point(-100, -480),
          "harbour",
          new Point(1100, -50),
          "stadium",
          new Point(-750, -700));

  // Open sea, so that map tiles show no real streets under these.
  private static final double LATITUDE = 45;
  private static final double LONGITUDE = -20;
  private static final double METRES_PER_DEGREE_NORTH = 111_195;
  private static final double METRES_PER_DEGREE_EAST = METRES_PER_DEGREE_NORTH * Math.sqrt(0.5);

  private Town() {}

  /**
   * Returns the streets, with distance (m), time (s) and climb (m), and their names and heights.
   */
  public static Graph graph() {
    var plan = new StreetPlan();
    GraphBuilder builder = Graph.builder("distance", "time", "climb").geographic(true);
    builder.unit("distance", "m").unit("time", "s").unit("climb", "m");
    String[] names = new String[plan.junctions.size()];
    for (Map.Entry<String, Point> landmark : LANDMARKS.entrySet()) {
      names[plan.nearest(landmark.getValue())] = landmark.getKey();
    }
    for (int state = 0; state < names.length; state++) {
      builder.addState(names[state] == null ? Integer.toString(state + 1) : names[state]);
      double[] position = degrees(List.of(plan.junctions.get(state).point()));
      builder.coordinates(state, position[0], position[1]);
    }
    EdgeAttributes.Builder tags = EdgeAttributes.builder();
    for (Street street : plan.streets) {
      List<Point> course = new ArrayList<>();
      course.add(plan.junctions.get(street.from()).point());
      course.addAll(street.bends());
      course.add(plan.junctions.get(street.to()).point());
      int there = builder.addEdge(street.from(), street.to());
      describe(builder, there, street.road(), course);
      Collections.reverse(course);
      int back = builder.addEdge(street.to(), street.from());
      describe(builder, back, street.road(), course);
      int record = tags.addRecord(tagsOf(street));
      tags.assign(there, record).assign(back, record);
    }
    return builder
        .metadata(
            Metadata.NONE
                .withEdgeAttributes(tags.build())
                .withFeatures(features(plan))
                .withProperties(Map.of("profile", "car")))
        .build();
  }

  private static Map<String, String> tagsOf(Street street) {
    Map<String, String> tags = new TreeMap<>();
    tags.put("name", street.name());
    tags.put("highway", street.road().highway);
    tags.put("surface", street.road() == Road.QUAY ? "sett" : "asphalt");
    if (StreetNames.BRIDGES.contains(street.name())) {
      tags.put("bridge", "yes");
    }
    return tags;
  }

  private static List<MapFeature> features(StreetPlan plan) {
    List<MapFeature> features = new ArrayList<>();
    new TreeMap<>(LANDMARKS)
        .forEach(
            (id, near) -> {
              String name = Character.toUpperCase(id.charAt(0)) + id.substring(1);
              features.add(place("landmark", name, plan.junctions.get(plan.nearest(near)).point()));
            });
    for (District district : StreetPlan.DISTRICTS) {
      features.add(place("suburb", district.name(), district.centre()));
    }
    List<Point> shore = alongRiver(RIVER_WIDTH / 2);
    Collections.reverse(shore);
    shore.addAll(alongRiver(-RIVER_WIDTH / 2));
    shore.add(shore.get(0));
    features.add(new MapFeature(Kind.WATER, "river", "", List.of(degrees(shore))));
    features.add(
        new MapFeature(Kind.WATERWAY, "river", "River Wend", List.of(degrees(alongRiver(0)))));
    return features;
  }

  private static MapFeature place(String type, String name, Point point) {
    return new MapFeature(Kind.PLACE, type, name, List.of(degrees(List.of(point))));
  }

  private static List<Point> alongRiver(double offset) {
    List<Point> course = new ArrayList<>();
    for (int x = -3200; x <= 3200; x += 40) {
      course.add(Terrain.besideRiver(x, offset));
    }
    return course;
  }

  private static void describe(GraphBuilder builder, int edge, Road road, List<Point> course) {
    double metres = 0;
    long climbDecimetres = 0;
    for (int i = 1; i < course.size(); i++) {
      metres += course.get(i - 1).distance(course.get(i));
      climbDecimetres += Math.max(0, decimetres(course.get(i)) - decimetres(course.get(i - 1)));
    }
    builder.cost(edge, 0, Math.round(metres), 0);
    builder.cost(edge, 1, Math.round(metres * 3.6 / road.kilometresPerHour), 0);
    builder.cost(edge, 2, climbDecimetres, 1);
    builder.shape(edge, degrees(course.subList(1, course.size() - 1)));
    builder.heights(edge, course.stream().mapToDouble(point -> decimetres(point) / 10.0).toArray());
  }

  private static long decimetres(Point point) {
    return Math.round(10 * Terrain.height(point));
  }

  private static double[] degrees(List<Point> points) {
    double[] xy = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      xy[2 * i] = microdegrees(LONGITUDE + points.get(i).x() / METRES_PER_DEGREE_EAST);
      xy[2 * i + 1] = microdegrees(LATITUDE + points.get(i).y() / METRES_PER_DEGREE_NORTH);
    }
    return xy;
  }

  private static double microdegrees(double degrees) {
    return Math.round(degrees * 1e6) / 1e6;
  }
}
