package org.paretopath.network.raster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.paretopath.collect.CompactLongs;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.graph.Metadata;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/** Makes one graph of the files of a raster: which cells are open, and what the objectives are. */
public final class RasterGraph {
  private static final String LENGTH = "length";

  private final Map<String, RasterFile> files = new LinkedHashMap<>();
  private final Reading reading;
  private final Georeference place;
  private final Crs system;
  private final BitSet closed = new BitSet();

  private RasterGraph(List<RasterFile> all, Reading reading) throws InputException {
    this.reading = reading;
    RasterFile model =
        all.stream().filter(file -> !file.place().crs().isEmpty()).findFirst().orElse(all.get(0));
    place = model.place();
    for (RasterFile file : all) {
      if (Spelling.among(files.keySet(), file.name()) != null) {
        throw file.source()
            .error(
                "two layers are named " + Texts.quoted(file.name()) + "; name each, as NAME=FILE");
      } else if (!file.place().matches(place)) {
        throw file.source()
            .error(
                "its grid (%s) is not that of %s (%s); mend it with gdalwarp %s %s mended.tif"
                    .formatted(
                        file.place(),
                        model.source().name(),
                        place,
                        place.warpOptions(),
                        file.source().name()));
      }
      files.put(file.name(), file);
      closed.or(file.cells().missing);
    }
    system = place.system();
    if (system.distorts(place.middle()[0], place.middle()[1])) {
      reading.warn(
          "%s: lengths are in the units of its map, of which one is %.2f m on the ground here"
              .formatted(
                  model.source().name(),
                  system.metresPerUnit(place.middle()[0], place.middle()[1])));
    }
  }

  /** Returns the graph with the objectives that were asked for, in their order. */
  public static Graph of(List<RasterFile> files, Reading reading) throws InputException {
    return new RasterGraph(files, reading).build();
  }

  private Graph build() throws InputException {
    List<String> chosen = choose();
    refuseUndefined();
    Map<String, DecimalColumn> costs = new HashMap<>();
    files.forEach((name, file) -> costs.put(name, file.cells().numbers));
    Map<String, DecimalColumn> defined =
        new CellFormulas(files, chosen, reading).apply(place, closed);
    costs.putAll(defined);
    costs.keySet().retainAll(chosen);
    costs.values().forEach(cost -> cost.collectInfinite(closed));
    int neighbours = Integer.parseInt(reading.options().get(ReadOptions.NEIGHBOURS).orElse("8"));
    var grid = new Grid(place.rows(), place.columns(), neighbours, place.cellSize(), closed);
    List<Grid.Layer> layers = new ArrayList<>();
    for (String name : chosen) {
      DecimalColumn values = costs.get(name);
      RasterFile file = defined.containsKey(name) ? null : files.get(name);
      Source source = file == null ? new Source(ReadOptions.COST + " " + name) : file.source();
      layers.add(
          values == null
              ? length()
              : new CellCosts(name, values, closed, source).toLayer(grid, reading));
    }
    reading.direction("each open cell has moves to " + neighbours + " neighbours");
    reading.note(place + ", of which " + closed.cardinality() + " are closed");
    if (closed.cardinality() == place.rows() * place.columns()) {
      reading.warn("every cell of the raster is closed");
    }
    return grid.graph(layers, new Centres(place, system), system.isOnEarth())
        .withMetadata(Metadata.NONE.withProperties(place.properties()));
  }

  private List<String> choose() throws InputException {
    List<String> own = new ArrayList<>(files.keySet());
    if (Spelling.among(own, LENGTH) == null) {
      own.add(LENGTH);
    }
    reading.offerOnly(own);
    List<String> asked = reading.requestedAmong(reading.available(own));
    return !asked.isEmpty() ? asked : files.size() == 1 ? own : List.copyOf(files.keySet());
  }

  private void refuseUndefined() throws InputException {
    for (RasterFile file : files.values()) {
      OptionalInt first =
          file.cells().undefined.stream().filter(cell -> !closed.get(cell)).findFirst();
      if (first.isPresent()) {
        throw file.source()
            .error(
                "cell %s:%s is NaN, which is not the file's value for no data; if it should be, say so with gdal_translate -a_nodata nan"
                    .formatted(
                        first.getAsInt() / place.columns(), first.getAsInt() % place.columns()));
      }
    }
  }

  private Grid.Layer length() {
    double[] middle = place.middle();
    String unit =
        !system.isOnEarth() || system.distorts(middle[0], middle[1])
            ? ""
            : system.isInFeet() ? "ft" : "m";
    return new Grid.Layer(
        LENGTH, unit, CompactLongs.of(place.rows() * place.columns(), cell -> 1), 0, false);
  }
}
