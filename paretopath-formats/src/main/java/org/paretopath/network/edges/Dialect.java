package org.paretopath.network.edges;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.text.ColumnNames;

/**
 * The program or standard that a table of edges comes from, known by its columns. Each says what
 * its costs are, their units, and what its direction column is about.
 */
public enum Dialect {
  GMNS(
      "GMNS",
      "length toll",
      "vdfalpha vdfbeta vdfphf vdfgamma vdfmu vdfplf vdfcap"
          + " bikefacility pedfacility parking alloweduses jurisdiction notes"),
  AEQUILIBRAE("AequilibraE", "distance=m traveltime freeflowtime", "b power alpha beta"),
  OSM2PGROUTING("osm2pgrouting", "length lengthm=m cost costs=s", "rule tocost"),
  DODGR("dodgr", "d=m dweighted time=s timeweighted", "edge object"),
  GEOFABRIK("Geofabrik", "length", ""),
  OSM_WAYS("OpenStreetMap ways", "length", ""),
  OSMNX("OSMnx", "length=m traveltime=s", "u v area"),
  TNTP("TNTP", "length freeflowtime", "b power toll"),
  GEPHI("Gephi", "weight", "r g b size timeset"),
  IGRAPH("igraph", "weight", ""),
  NONE("", "", "");

  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private final String label;
  private final String costs;
  private final String others;

  /** The columns are normalized names: costs with their units, and columns that are no default. */
  Dialect(String label, String costs, String others) {
    this.label = label;
    this.costs = costs;
    this.others = others;
  }

  /** Recognises a header, also with its names cut to the ten letters of a Shapefile. */
  public static Dialect of(List<String> header, boolean hasEnds) {
    Set<String> names = header.stream().map(ColumnNames::normalized).collect(Collectors.toSet());
    if (has(names, "tonodeid") && has(names, "linkid|directed|dirflag|freespeed")) {
      return GMNS;
    } else if (has(names, "anode", "bnode", "direction", "linkid|modes")) {
      return AEQUILIBRAE;
    } else if (has(names, "source", "target", "sourceosm|tagid|maxspeedforward|maxspeedf")) {
      return OSM2PGROUTING;
    } else if (has(names, "d", "dweighted")) {
      return DODGR;
    } else if (has(names, "fclass", "osmid|code", "oneway")) {
      return GEOFABRIK;
    } else if (has(names, "osmid", "highway", "othertags|fullid")) {
      return OSM_WAYS;
    } else if (has(names, "u", "v", "key") || has(names, "osmid", "length", "oneway|highway")) {
      return OSMNX;
    } else if (has(names, "initnode", "termnode")) {
      return TNTP;
    } else if (has(names, "source", "target", "type") && header.contains("Type")) {
      return GEPHI;
    } else if (!hasEnds && (has(names, "highway|osmid") || header.contains("@id"))) {
      return OSM_WAYS;
    }
    return has(names, "from", "to", "fromname", "toname") ? IGRAPH : NONE;
  }

  /**
   * Recognises GraphML by its edge attributes, the ids of its keys and its {@code created_with}.
   */
  public static Dialect ofGraphMl(List<String> attributes, Set<String> keys, String creator) {
    if (attributes.contains("osmid") || creator.toLowerCase(Locale.ROOT).startsWith("osmnx")) {
      return OSMNX;
    } else if (!keys.isEmpty() && keys.stream().allMatch(key -> key.matches("[gve]_.+"))) {
      return IGRAPH;
    }
    return keys.contains("edgelabel") || keys.containsAll(List.of("r", "g", "b"))
        ? GEPHI
        : of(attributes, true);
  }

  private static boolean has(Set<String> names, String... choices) {
    return Arrays.stream(choices)
        .allMatch(choice -> Arrays.stream(choice.split("\\|")).anyMatch(names::contains));
  }

  public String label() {
    return label;
  }

  boolean isCost(String name) {
    return entry(costs, name).isPresent();
  }

  boolean isNoDefault(String name) {
    // GMNS numbers the parameters of its delay functions by period.
    return entry(others, this == GMNS ? name.replaceFirst("\\d+$", "") : name).isPresent();
  }

  String unit(String name) {
    boolean speed = this == OSMNX && name.equals("speed_kph");
    return speed ? "km/h" : entry(costs, name).orElse("").replaceFirst("^[^=]*=?", "");
  }

  private static Optional<String> entry(String list, String name) {
    String normalized = ColumnNames.normalized(name);
    String start = name.length() == SHAPEFILE_NAME_LENGTH ? normalized : normalized + "=";
    return Arrays.stream(list.split(" ", -1))
        .filter(entry -> !normalized.isEmpty() && (entry + "=").startsWith(start))
        .findFirst();
  }

  /** Whether the dialect fixes its costs, so that a further column with gaps is some attribute. */
  boolean hasFixedCosts() {
    return this != NONE && this != GEPHI && this != IGRAPH;
  }

  /** GMNS makes the toll optional, and its tables leave it empty on free roads. */
  boolean takesGapAsZero(String name) {
    return this == GMNS && name.equalsIgnoreCase("toll");
  }

  /** Whether "two-way" is said of a link, rather than of a street that may have a row each way. */
  boolean declaresLinks() {
    return this == GMNS || this == AEQUILIBRAE || this == GEPHI;
  }

  /** dodgr has a row for each open direction, and its one-way tags are only kept for reference. */
  boolean followsDirectionColumns() {
    return this != DODGR;
  }

  /** Whether lines are whole OpenStreetMap ways, which meet at any vertex that they share. */
  boolean joinsAtVertices() {
    return this == GEOFABRIK || this == OSM_WAYS;
  }

  boolean isFromOpenStreetMap() {
    return this == OSMNX || this == OSM2PGROUTING || this == DODGR || joinsAtVertices();
  }

  /** What the coordinates mean where the file does not say. */
  Crs crs() {
    return this == OSM2PGROUTING ? Crs.WGS84 : Crs.UNKNOWN;
  }
}
