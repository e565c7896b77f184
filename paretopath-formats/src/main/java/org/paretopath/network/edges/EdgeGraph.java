package org.paretopath.network.edges;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Metadata;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.geo.ThroughTraffic;
import org.paretopath.network.noding.Line;
import org.paretopath.network.noding.LineNetwork;
import org.paretopath.network.noding.Piece;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.Drawing;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.LengthSample;
import org.paretopath.network.reading.LengthUnit;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;

/** Makes the graph of rows: their objectives, directions, costs and shapes. */
public final class EdgeGraph {
  private static final double[] NONE = {};
  private static final int MILLIMETRES = 3;

  /** A share of a cost is worked out to at least so many digits. */
  private static final int SHARE_DIGITS = 7;

  private final EdgeColumns attributes;
  private final List<double[]> lines;
  private final Reading reading;
  private final CostColumns costs;
  private final List<String> objectives;
  private final @Nullable CostColumn[] columns;
  private final int[] decimals;
  private final boolean hasPairs;
  private final GraphBuilder builder;
  private final Drawing drawing;
  private boolean measured;
  private Travel[] travel = new Travel[0];
  private BitSet destinationOnly = new BitSet();
  private final BitSet destinationEdges = new BitSet();
  private final EdgeAttributes.Builder tunnels = EdgeAttributes.builder();
  private Crs crs = Crs.UNKNOWN;

  /**
   * Chooses the objectives.
   *
   * @param lines each row's line, or none at all
   * @param layer whether the lines are what the file is about, rather than one of its columns
   */
  public EdgeGraph(EdgeColumns attributes, List<double[]> lines, boolean layer)
      throws InputException {
    this.attributes = attributes;
    this.lines = lines.stream().anyMatch(line -> line.length > 0) ? lines : List.of();
    reading = attributes.reading;

    costs = new CostColumns(attributes);
    if (!this.lines.isEmpty()) {
      costs.offerLength(layer);
    }
    attributes.offerCells(costs.measuredLength());
    objectives = costs.choose();
    columns = objectives.stream().map(costs::column).toArray(CostColumn[]::new);
    hasPairs = !costs.pairs().isEmpty();
    decimals = new int[columns.length];
    builder = Graph.builder(objectives);
    for (CostColumn cost : costs.chosen()) {
      String unit = attributes.dialect.unit(cost.name());
      builder.unit(cost.name(), unit.isEmpty() ? cost.forward().unit() : unit);
    }
    if (attributes.dialect.isFromOpenStreetMap()) {
      builder.attribution("© OpenStreetMap contributors");
    }
    drawing = new Drawing(attributes.file, reading);
    drawing.stated(attributes.dialect.crs(), attributes.file);
  }

  /** The builder, for the caller to add the states. */
  public GraphBuilder builder() {
    return builder;
  }

  /** The drawing, for the caller to place the states. */
  public Drawing drawing() {
    return drawing;
  }

  /** Names the unit of a column, if that is an objective. */
  public void unit(String column, String unit) {
    objectives.stream()
        .filter(name -> name.equalsIgnoreCase(column) && costs.column(name) != null)
        .forEach(name -> builder.unit(name, unit));
  }

  /**
   * Decides the directions from the columns. Rows of which they say nothing run forward, or both
   * ways.
   */
  public void directByColumns(EdgeList ends, BitSet twoWay, String asUsual) throws InputException {
    Directions directions = directions(twoWay);
    directions.followColumns(ends, lines);
    finish(directions, asUsual);
  }

  private Directions directions(BitSet twoWay) {
    Travel[] rows = new Travel[attributes.size()];
    Arrays.setAll(rows, row -> twoWay.get(row) ? Travel.BOTH : Travel.FORWARD);
    return new Directions(attributes, costs, rows);
  }

  private void finish(Directions directions, String how) throws InputException {
    travel = directions.finish(how);
    destinationOnly = directions.destinationOnly();
  }

  /**
   * Takes the directions from a format that states them. {@code oriented} says that the order of an
   * undirected edge's ends means something.
   */
  public void directByFormat(BitSet twoWay, boolean oriented, String how) throws InputException {
    Directions directions = directions(twoWay);
    directions.followColumnIf(oriented);
    finish(directions, how);
  }

  /** Whether an objective is measured along the lines. */
  boolean measures() {
    return Arrays.asList(columns).contains(null);
  }

  /** Places the states that have no place yet by their lines, and decides what places mean. */
  public Crs locate(EdgeList ends) throws InputException {
    drawing.placeEnds(ends, lines);
    crs = drawing.settle(lengths(ends, null), ends);
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] != null && isDistortedLength(columns[k].forward())) {
        reading.warn(
            "%s: %s is the length of the lines in %s, so it is measured anew in metres"
                .formatted(
                    attributes.file.name(),
                    objectives.get(k),
                    crs.isAngular() ? "degrees" : "a map's stretched units"));
        columns[k] = null;
      }
    }
    return crs;
  }

  /**
   * Whether a column is what a GIS makes of the coordinates, in a system that is not true to scale.
   */
  private boolean isDistortedLength(NumberColumn column) {
    int[] sample =
        IntStream.iterate(0, row -> row < lines.size(), row -> row + 1 + lines.size() / 100)
            .filter(row -> Polylines.planarLength(lines.get(row)) > 0)
            .toArray();
    return sample.length > 0
        && attributes.dialect != Dialect.OSM2PGROUTING
        && reading.role(column.name()).isEmpty()
        && crs.isOnEarth()
        && crs.distorts(lines.get(sample[0])[0], lines.get(sample[0])[1])
        && IntStream.of(sample)
                .filter(
                    row ->
                        Math.abs(
                                column.coordinate(row) / Polylines.planarLength(lines.get(row)) - 1)
                            < 0.01)
                .count()
            > 0.9 * sample.length;
  }

  /** Returns the rows' stated lengths, whose unit is {@code stated} unless their name has one. */
  public LengthSample lengths(EdgeList ends, @Nullable LengthUnit stated) {
    CostColumn length = costs.statedLength();
    if (length == null) {
      return LengthSample.NONE;
    }
    LengthUnit unit = LengthUnit.in(length.name());
    return LengthSample.of(length.forward(), unit == null ? stated : unit, ends, drawing);
  }

  /** Measures the rows that have no stated length, along their lines or else straight. */
  public void measureMissingLengths(EdgeList ends, LengthUnit unit) {
    CostColumn length = costs.statedLength();
    if (length == null || !crs.isOnEarth() || !isUsed(length)) {
      return;
    }
    int measured = 0;
    for (int row = 0; row < ends.size(); row++) {
      if (length.forward().hasGap(row)) {
        boolean drawn = !lines.isEmpty() && lines.get(row).length > 0;
        double[] line =
            drawn ? lines.get(row) : drawing.straightLine(ends.tail(row), ends.head(row));
        if (line.length > 0) {
          double metres = Earth.ellipsoidMetres(crs.toDegrees(line));
          length.forward().fill(row, Math.round(1e6 * metres / unit.metres), 6);
          measured++;
        }
      }
    }
    if (measured > 0) {
      reading.warn(
          "%s: rows without a %s, measured on the map: %d"
              .formatted(attributes.file.name(), length.name(), measured));
    }
  }

  private boolean isUsed(CostColumn column) {
    return reading.request().usesColumn(column.name())
        || costs.chosen().stream().anyMatch(cost -> cost.forward().equals(column.forward()));
  }

  /** Returns the graph of rows that have ids, after their directions and places are decided. */
  public Graph build(EdgeList ends, int stateCount) throws InputException {
    if (reading.options().has(ReadOptions.JOIN)) {
      throw attributes.file.error(
          ReadOptions.JOIN + " connects lines without ids, but these edges name their ends");
    }
    start(stateCount, false);
    Centroids.markByLinks(attributes.connectors, ends, builder, reading);
    for (int row = 0; row < ends.size(); row++) {
      int tail = ends.tail(row);
      int head = ends.head(row);
      double[] line = lines.isEmpty() ? NONE : lines.get(row);
      boolean backward = line.length > 4 && drawing.runsBackward(tail, head, line);
      if (travel[row] != Travel.CLOSED) {
        add(new Piece(row, tail, head, 0, 1, backward ? Polylines.reversed(line) : line));
      }
    }
    return finished();
  }

  private Graph finished() {
    Graph graph = builder.metadata(Metadata.NONE.withEdgeAttributes(tunnels.build())).build();
    if (destinationEdges.isEmpty()) {
      return graph;
    }
    GraphBuilder copy = graph.toBuilder();
    ThroughTraffic.widened(graph, destinationEdges).stream().forEach(copy::destinationOnly);
    return copy.build();
  }

  /** Returns the graph of lines that have no ids. Its states are numbered from 1. */
  Graph buildFromLines(List<Line> rows) throws InputException {
    var network = new LineNetwork(rows, attributes.dialect.joinsAtVertices());
    EdgeList ends = network.ends();
    var all = new BitSet();
    all.set(0, ends.size());
    directByColumns(ends, all, "each line runs both ways, as no column says otherwise");
    locate(ends);
    List<Piece> pieces = network.connect(crs, attributes.file, reading);
    builder.numberedStates(1, network.stateCount());
    drawing.clear();
    for (Piece piece : pieces) {
      double[] line = piece.line();
      drawing.place(piece.tail(), line[0], line[1]);
      drawing.place(piece.head(), line[line.length - 2], line[line.length - 1]);
    }
    start(network.stateCount(), pieces.stream().anyMatch(piece -> !piece.isWhole()));
    for (Piece piece : pieces) {
      add(piece);
    }
    return finished();
  }

  private void start(int stateCount, boolean shared) throws InputException {
    drawing.drawStates(builder, stateCount);
    measured = measures();
    if (!attributes.levels.tunnels.isEmpty()) {
      tunnels.addRecord(Map.of("tunnel", "yes"));
    }
    for (int k = 0; k < columns.length; k++) {
      String name = objectives.get(k);
      CostColumn cost = columns[k];
      if (cost != null) {
        DecimalColumn[] values =
            Stream.of(cost.forward(), cost.backward())
                .distinct()
                .map(NumberColumn::values)
                .toArray(DecimalColumn[]::new);
        decimals[k] = reading.resolve(name, values).decimals(shared);
        builder.resolution(name, decimals[k]);
      } else if (crs.isOnEarth()) {
        builder.unit(name, "m");
      } else if (crs.refusal().isPresent()) {
        reading.unclear(
            attributes.file.error(name + " cannot be measured, as " + crs.refusal().get()));
      } else {
        reading.warn(
            ("%s: %s is in the unit of the coordinates; for metres, name their system with "
                    + ReadOptions.CRS)
                .formatted(attributes.file.name(), name));
      }
    }
  }

  private void add(Piece piece) throws InputException {
    Travel ways = travel[piece.row()];
    double[] line;
    try {
      line = piece.line().length > 4 || measured ? degrees(piece) : NONE;
    } catch (IllegalArgumentException outside) {
      throw attributes.file.error(
          attributes.lineNumber(piece.row()), String.valueOf(outside.getMessage()));
    }
    boolean loop = piece.tail() == piece.head();
    boolean mirrored = reading.options().is(ReadOptions.UNDIRECTED) && !loop;
    // Where both directions cost the same, a loop needs one edge, and any other row two at most.
    boolean alike = ways == Travel.BOTH && (loop || mirrored) && !hasPairs;
    if (ways.forward()) {
      addEdge(piece, true, true, line);
      if (mirrored) {
        addEdge(piece, false, true, line);
      }
    }
    if (ways.backward() && !alike) {
      addEdge(piece, false, false, line);
      if (mirrored) {
        addEdge(piece, true, false, line);
      }
    }
  }

  private double[] degrees(Piece piece) {
    double[] line =
        piece.line().length > 0 ? piece.line() : drawing.straightLine(piece.tail(), piece.head());
    if (line.length == 0) {
      throw new IllegalArgumentException("the edge has no line whose length could be measured");
    }
    return crs.toDegrees(line);
  }

  private void addEdge(Piece piece, boolean along, boolean forwardCosts, double[] line) {
    int edge =
        builder.addEdge(along ? piece.tail() : piece.head(), along ? piece.head() : piece.tail());
    if (edge != piece.row()) {
      builder.inputPosition(edge, piece.row());
    }
    if (!forwardCosts) {
      reading.cells().markAgainst(edge);
    }
    if (!along) {
      reading.cells().markReversed(edge);
    }
    if (attributes.levels.tunnels.get(piece.row())) {
      tunnels.assign(edge, 0);
    }
    if (destinationOnly.get(piece.row())) {
      destinationEdges.set(edge);
    }
    if (!piece.isWhole()) {
      reading.cells().markPart(edge, piece.start(), piece.end());
      reading.sharesCosts();
    }
    for (int k = 0; k < columns.length; k++) {
      CostColumn cost = columns[k];
      if (cost == null) {
        setLength(edge, k, line);
      } else {
        setCost(
            edge,
            k,
            cost.side(cost.isPair() ? forwardCosts : along).values(),
            piece,
            !along && cost.flips());
      }
    }
    if (line.length > 4) {
      double[] interior = Polylines.interior(line);
      builder.shape(edge, along ? interior : Polylines.reversed(interior));
    }
  }

  private void setCost(
      int edge, int objective, DecimalColumn values, Piece piece, boolean flipped) {
    int row = piece.row();
    if (values.isNegative(row) != flipped) {
      reading.cells().markNegative(objectives.get(objective), edge);
    }
    if (piece.isWhole() || reading.request().isWorst(objectives.get(objective))) {
      builder.cost(edge, objective, Math.abs(values.digits(row)), values.scale(row));
    } else {
      builder.cost(edge, objective, share(values, piece, decimals[objective]).abs());
    }
  }

  private void setLength(int edge, int objective, double[] line) {
    if (crs.isOnEarth()) {
      builder.cost(edge, objective, Math.round(1000 * Earth.ellipsoidMetres(line)), MILLIMETRES);
    } else {
      builder.cost(edge, objective, BigDecimal.valueOf(Polylines.planarLength(line)));
    }
  }

  /**
   * Rounds the cost up to each end of the piece, so that the shares add up to exactly the whole.
   */
  private static BigDecimal share(DecimalColumn values, Piece piece, int maxDecimals) {
    BigDecimal whole =
        BigDecimal.valueOf(values.digits(piece.row()), values.scale(piece.row()))
            .stripTrailingZeros();
    int scale =
        Math.min(maxDecimals, whole.scale() + Math.max(0, SHARE_DIGITS - whole.precision()));
    BigDecimal toEnd = whole.multiply(BigDecimal.valueOf(piece.end()));
    BigDecimal toStart = whole.multiply(BigDecimal.valueOf(piece.start()));
    return toEnd
        .setScale(scale, RoundingMode.HALF_UP)
        .subtract(toStart.setScale(scale, RoundingMode.HALF_UP));
  }
}
