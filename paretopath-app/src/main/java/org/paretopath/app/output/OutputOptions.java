package org.paretopath.app.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paretopath.options.Option;
import org.paretopath.options.Settings;
import org.paretopath.query.Query;

/** How results are written. */
public final class OutputOptions extends Settings<OutputOptions> {
  public static final Option<OutputFormat> FORMAT =
      Option.choice(
          "format",
          "FORMAT",
          List.of(OutputFormat.values()),
          "table, json, csv, geojson or none. Default: table for route, otherwise json.");
  public static final Option<Boolean> HEIGHTS =
      Option.flag("heights", "In GeoJSON, give each position its height.");
  public static final Option<Boolean> ALL_ROWS =
      Option.flag("all-rows", "In a table, show a long front whole.");
  public static final Option<Boolean> FULL_PATHS =
      Option.flag("full-paths", "In a table, show every state of each path.");

  private static final long serialVersionUID = 1L;

  private OutputOptions(Map<String, List<String>> texts) {
    super(texts);
  }

  public static OutputOptions defaults() {
    return new OutputOptions(Map.of());
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FORMAT, HEIGHTS, ALL_ROWS, FULL_PATHS);
  }

  @Override
  protected OutputOptions of(Map<String, List<String>> values) {
    return new OutputOptions(values);
  }

  /**
   * Returns the query that this output needs. GeoJSON's lines are made from paths, even where those
   * are not listed.
   */
  public Query needing(Query query) {
    boolean drawn = get(FORMAT).equals(Optional.of(OutputFormat.GEOJSON));
    if (is(HEIGHTS) && !drawn) {
      throw new IllegalArgumentException("--heights needs --format geojson");
    }
    boolean silent = get(FORMAT).equals(Optional.of(OutputFormat.NONE));
    return drawn || silent ? query.with(Query.PATHS, drawn) : query;
  }
}
