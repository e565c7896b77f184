package org.paretopath.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.paretopath.network.formula.Formula;
import org.paretopath.network.text.Texts;
import org.paretopath.options.Option;
import org.paretopath.options.Quantities;
import org.paretopath.options.Settings;
import org.paretopath.options.Units;

/**
 * How to read a graph: a plain value that binds to JSON. Immutable: each {@code with} method
 * returns a changed copy.
 */
public final class ReadOptions extends Settings<ReadOptions> {
  private static final long serialVersionUID = 2L;
  private static final int MAX_FORMULAS = 32;

  /** The objectives and their order. */
  public static final Option<String> OBJECTIVES =
      new Option<>(
          "objectives",
          Option.Form.LIST,
          "NAME",
          String::strip,
          "The objectives and their order. 'hops', 'turns', 'descent', 'steepest', 'steepest_descent' and 'money' are derived on request.");

  /** The tail and the head column. */
  public static final Option<List<String>> COLUMNS =
      Option.single("columns", "TAIL,HEAD", ReadOptions::ends, "An edge's two ends.");

  /** What a column is, where the file leaves doubt. */
  public static final Option<Map.Entry<String, String>> TREAT =
      Option.repeated(
          "treat",
          "COLUMN=ROLE",
          text -> pair(text, "COLUMN=ROLE"),
          "Say what a column is: none, cost, id, a direction as FORWARD/BACKWARD/BOTH, or the objective of a turn's cost. Repeatable.");

  /** Whether the reverse of each edge is added. */
  public static final Option<Boolean> UNDIRECTED =
      Option.flag("undirected", "Add the reverse of each edge.");

  /** A table of the states' coordinates and names. */
  public static final Option<Path> NODES =
      Option.single("nodes", "FILE", Path::of, "CSV: the states' coordinates and names.");

  /** The character between a table's cells. A space stands for any run of blanks. */
  public static final Option<Character> DELIMITER =
      Option.single(
          "delimiter",
          "CHAR",
          ReadOptions::delimiter,
          "CSV: what separates cells: a character, 'tab' or 'space'.");

  /** A point or a comma. The other one then groups thousands. */
  public static final Option<Character> DECIMAL_MARK =
      Option.single(
          "decimal-mark",
          "CHAR",
          text -> Quantities.oneOf(character(text), List.of('.', ',')),
          "CSV: '.' or ',', where the file leaves doubt.");

  /** The encoding of text files that have no byte-order mark. */
  public static final Option<Charset> ENCODING =
      Option.single(
          "encoding",
          "NAME",
          ReadOptions::charset,
          "The text files' encoding, such as windows-1251. Default: UTF-8.");

  /** What the coordinates mean, in place of what the file says. */
  public static final Option<String> CRS =
      Option.single(
          "crs",
          "CRS",
          String::strip,
          "What the coordinates mean: a code such as EPSG:32633, a PROJ string, or 'planar'.");

  /** A layer of a GeoPackage, or a Shapefile in a zip archive. */
  public static final Option<String> LAYER =
      Option.single("layer", "NAME", String::strip, "GeoPackage or zip: the layer of lines.");

  /** The metres within which the end of a line without ids is connected. */
  public static final Option<Double> JOIN =
      Option.single(
          "join",
          "METRES",
          Quantities::metres,
          "Lines without ids: connect each end to the ends and lines this near. Default: 0.1.");

  /** The moves of a raster's cell. */
  public static final Option<String> NEIGHBOURS =
      Option.choice(
          "neighbours",
          "N",
          List.of("4", "8", "16"),
          "Rasters: the moves of a cell: 4, 8 (the default) or 16.");

  /** Who travels. */
  public static final Option<String> PROFILE =
      Option.choice(
          "profile",
          "NAME",
          List.of("car", "bike", "foot", "any"),
          "Who travels: car (the default), bike or foot. In a table, 'any' opens every row.");

  /** An SRTM tile, a GeoTIFF, or a folder of them. */
  public static final Option<Path> ELEVATION =
      Option.single(
          "elevation",
          "PATH",
          Path::of,
          "OpenStreetMap: a GeoTIFF, or a folder of them or of SRTM tiles, for climb.");

  /** Whether signals and stop signs cost time. */
  public static final Option<Boolean> DELAYS =
      Option.negatedFlag("delays", "OpenStreetMap: leave out the waits at signals and stop signs.");

  /** Whether bans for certain hours or seasons are set aside. */
  public static final Option<Boolean> IGNORE_CONDITIONAL =
      Option.flag(
          "ignore-conditional", "OpenStreetMap: set aside the bans for certain hours or seasons.");

  /** Whether OpenStreetMap's turn restrictions and GMNS's movements apply. */
  public static final Option<Boolean> TURN_RESTRICTIONS =
      Option.negatedFlag(
          "turn-restrictions", "OpenStreetMap and GMNS: allow the turns that the map forbids.");

  /** A table of turn bans and turn costs. */
  public static final Option<Path> TURNS =
      Option.single(
          "turns",
          "FILE",
          Path::of,
          "Turn bans and turn costs: a table of from,via,to, or GMNS movements.");

  /** The name and the formula of a defined cost. */
  public static final Option<Map.Entry<String, String>> COST =
      Option.repeated(
          "cost",
          "NAME=FORMULA",
          ReadOptions::definition,
          "Define a cost, such as 'euros=toll + 0.2 * km'. Repeatable. Without --objectives, these are the objectives.");

  /** A condition that an edge must meet. */
  public static final Option<String> WHERE =
      Option.repeated(
          "where",
          "CONDITION",
          ReadOptions::condition,
          "Keep only the edges that pass, such as 'tag(\"tunnel\") != \"yes\"'. Repeatable.");

  /** A cost that may be negative. */
  public static final Option<String> ALLOW_NEGATIVE =
      new Option<>(
          "allow-negative",
          Option.Form.LIST,
          "NAME",
          String::strip,
          "Let this cost be negative, so long as no cycle gains.");

  /** A cost of which a route has its worst edge's, and not the sum. */
  public static final Option<String> WORST =
      Option.repeated(
          "worst",
          "NAME",
          String::strip,
          "A route's NAME is the greatest on any of its edges, not their sum. Repeatable.");

  /** A cost that draws on a store, and the store's capacity. The cost may be negative. */
  public static final Option<Map.Entry<String, String>> BATTERY =
      Option.single(
          "battery",
          "NAME=CAPACITY",
          ReadOptions::battery,
          "NAME draws on a store of this size, which must never run out. It may be negative.");

  /** What the battery holds at the start. */
  public static final Option<String> CHARGE =
      Option.single(
          "charge",
          "AMOUNT",
          text -> amount(text.strip(), "%"),
          "The battery's charge at the start, such as 80%. Default: full.");

  /** Whether the graph's metadata keeps what no search needs. It has no flag. */
  public static final Option<Boolean> DETAILS = Option.flag("details", "");

  private static final List<Option<?>> ALL =
      List.of(
          OBJECTIVES,
          COLUMNS,
          TREAT,
          UNDIRECTED,
          NODES,
          DELIMITER,
          DECIMAL_MARK,
          ENCODING,
          CRS,
          LAYER,
          JOIN,
          NEIGHBOURS,
          PROFILE,
          ELEVATION,
          DELAYS,
          IGNORE_CONDITIONAL,
          TURN_RESTRICTIONS,
          TURNS,
          COST,
          WHERE,
          ALLOW_NEGATIVE,
          WORST,
          BATTERY,
          CHARGE,
          DETAILS);

  private ReadOptions(Map<String, List<String>> texts) {
    super(texts);
  }

  /** Returns options that leave everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  @Override
  public List<Option<?>> options() {
    return ALL;
  }

  @Override
  protected ReadOptions of(Map<String, List<String>> values) {
    var options = new ReadOptions(values);
    List<String> objectives = options.all(OBJECTIVES);
    Set<String> defined = new HashSet<>();
    if (Set.copyOf(objectives).size() < objectives.size()) {
      throw new IllegalArgumentException(
          "an objective is named twice: " + String.join(",", objectives));
    } else if (options.texts(COST).size() + options.texts(WHERE).size() > MAX_FORMULAS) {
      throw new IllegalArgumentException("there can be at most " + MAX_FORMULAS + " formulas");
    }
    for (Map.Entry<String, String> cost : options.all(COST)) {
      if (!defined.add(cost.getKey())) {
        throw new IllegalArgumentException("the cost " + cost.getKey() + " is defined twice");
      }
    }
    return options;
  }

  /** Picks objectives and their order, from the file's own and the derived ones. */
  public ReadOptions withObjectives(String... names) {
    return withObjectives(List.of(names));
  }

  /** Picks objectives and their order. An empty list picks the file's default ones. */
  public ReadOptions withObjectives(List<String> names) {
    return withAll(OBJECTIVES, names);
  }

  /** Names the columns of a table that hold each edge's ends, by header or by position from 1. */
  public ReadOptions withColumns(String tail, String head) {
    return with(COLUMNS, tail + "," + head);
  }

  /** Sets {@link #UNDIRECTED}. */
  public ReadOptions withUndirected(boolean bothWays) {
    return with(UNDIRECTED, bothWays);
  }

  /** Sets {@link #NODES}. */
  public ReadOptions withNodes(Path file) {
    return with(NODES, file);
  }

  /** Sets {@link #ENCODING}. */
  public ReadOptions withEncoding(Charset charset) {
    return with(ENCODING, charset);
  }

  /** Sets {@link #DECIMAL_MARK}. */
  public ReadOptions withDecimalMark(char mark) {
    return with(DECIMAL_MARK, mark);
  }

  /** Sets {@link #DELIMITER}. */
  public ReadOptions withDelimiter(char between) {
    return with(DELIMITER, between);
  }

  /** Sets who travels: {@code car}, {@code bike}, {@code foot} or, in a table, {@code any}. */
  public ReadOptions withProfile(String name) {
    return with(PROFILE, name);
  }

  /** Sets {@link #ELEVATION}. */
  public ReadOptions withElevation(Path folder) {
    return with(ELEVATION, folder);
  }

  /** Sets {@link #DELAYS}. */
  public ReadOptions withDelays(boolean added) {
    return with(DELAYS, added);
  }

  /**
   * Says what the coordinates mean: a code such as {@code EPSG:32633}, a PROJ string, WKT, or
   * {@code planar}.
   */
  public ReadOptions withCrs(String definition) {
    return with(CRS, definition);
  }

  /** Sets {@link #LAYER}. */
  public ReadOptions withLayer(String name) {
    return with(LAYER, name);
  }

  /** Sets {@link #JOIN}. */
  public ReadOptions withJoin(double metres) {
    return with(JOIN, metres);
  }

  /**
   * Keeps what no search needs in the graph's metadata: the edges' attributes or tags, and an
   * extract's places and water.
   */
  public ReadOptions withDetails(boolean kept) {
    return with(DETAILS, kept);
  }

  /** Sets {@link #TURN_RESTRICTIONS}. */
  public ReadOptions withTurnRestrictions(boolean applied) {
    return with(TURN_RESTRICTIONS, applied);
  }

  /** Sets {@link #TURNS}. */
  public ReadOptions withTurns(Path file) {
    return with(TURNS, file);
  }

  /**
   * Defines a cost for each edge by a formula, such as {@code toll + 0.2 * km}. It may use the
   * costs defined before it. Unless objectives are picked, the defined costs are the objectives.
   *
   * @throws IllegalArgumentException if the name is none or is taken, or the formula is malformed
   */
  public ReadOptions withCost(String name, String formula) {
    return with(COST, name + "=" + formula);
  }

  /**
   * Keeps only the edges for which a formula holds, such as {@code kind != "motorway"}, and all
   * earlier conditions too.
   *
   * @throws IllegalArgumentException if the formula is malformed
   */
  public ReadOptions withCondition(String formula) {
    return with(WHERE, formula);
  }

  /** Lets a column or a defined cost be negative, so long as no cycle gains in it. */
  public ReadOptions withNegativeAllowed(String cost) {
    return with(ALLOW_NEGATIVE, cost);
  }

  private static List<String> ends(String text) {
    String[] ends = text.split(",", -1);
    if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
      throw new IllegalArgumentException("it takes two names, TAIL,HEAD, not '" + text + "'");
    }
    return List.of(ends[0].strip(), ends[1].strip());
  }

  private static Map.Entry<String, String> pair(String text, String form) {
    int equals = text.indexOf('=');
    if (equals <= 0 || text.startsWith("==", equals)) {
      throw new IllegalArgumentException("it takes " + form + ", not " + Texts.quoted(text));
    }
    return Map.entry(Texts.composed(text.substring(0, equals).strip()), text.substring(equals + 1));
  }

  private static Map.Entry<String, String> definition(String text) {
    Map.Entry<String, String> cost = pair(text, "NAME=FORMULA");
    String name = cost.getKey();
    if (!name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*") || Formula.isTruth(name)) {
      throw new IllegalArgumentException(
          Texts.quoted(name) + " cannot name a cost; use a letter, then letters, digits or _");
    }
    Formula.parse(COST + " " + name, cost.getValue());
    return cost;
  }

  private static Map.Entry<String, String> battery(String text) {
    Map.Entry<String, String> battery = pair(text, "NAME=CAPACITY");
    return Map.entry(battery.getKey(), amount(battery.getValue().strip(), ""));
  }

  /** Checks a number, which may have a unit or else this suffix. */
  private static String amount(String text, String suffix) {
    if (!Units.isAmount(text)) {
      Quantities.decimal(
          text.endsWith(suffix)
              ? text.substring(0, text.length() - suffix.length()).strip()
              : text);
    }
    return text;
  }

  private static String condition(String text) {
    Formula.parse(WHERE + " " + Texts.quoted(text), text);
    return text;
  }

  private static String character(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> "\t";
      case "space" -> " ";
      case "comma" -> ",";
      case "semicolon" -> ";";
      case "point", "dot" -> ".";
      default -> text;
    };
  }

  private static char delimiter(String text) {
    String between = character(text);
    if (!between.matches("[\t -~&&[^\"#]]")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not one character that can be the delimiter");
    }
    return between.charAt(0);
  }

  private static Charset charset(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not an encoding such as utf-8 or windows-1252", e);
    }
  }
}
