package org.paretopath.formats.internal.queries;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.Streams;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.LocalNumber;
import org.paretopath.network.text.Texts;

/** Streams the rows of a query file or an id list, less comments, titles and the header. */
public final class PlaceRows implements Closeable {
  private static final int MAX_TITLE_LINES = 10;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*");
  private static final Pattern COMMENT = Pattern.compile("(#|//|```|sep=.$|p aux |c$|c ).*");

  /**
   * What the rows are read against.
   *
   * @param names the nodes' names, which are places too
   * @param costs the costs that budgets may limit
   */
  public record Context(
      Graph graph,
      Set<String> names,
      List<String> costs,
      ReadOptions options,
      Consumer<String> warnings) {
    public static Context of(LoadedGraph loaded, ReadOptions options, Consumer<String> warnings) {
      return new Context(
          loaded.graph(), loaded.names().keySet(), loaded.availableObjectives(), options, warnings);
    }

    /** Returns the context for a caller that wants places alone. */
    public static Context of(Graph graph, ReadOptions options) {
      return new Context(graph, Set.of(), graph.objectiveNames(), options, warning -> {});
    }
  }

  private final TextRows lines;
  private final String name;
  private final Context context;
  private final Places places;
  private final int placesPerRow;

  private final Set<String> warned = new HashSet<>();

  /** Rows at the top that name no state: a title if a header follows, and otherwise mistakes. */
  private final Deque<QueryRow> held = new ArrayDeque<>();

  private @Nullable Header header;
  private Map<String, Integer> budgetColumns = Map.of();
  private boolean atTop = true;
  private boolean hadRow;

  private PlaceRows(InputStream in, String name, Context context, int placesPerRow)
      throws InputException {

    this.lines =
        new TextRows(
            in, new Source(name), context.options().get(ReadOptions.ENCODING).orElse(null));
    this.name = name;
    this.context = context;
    this.places = new Places(context.graph(), context.names());
    this.placesPerRow = placesPerRow;
  }

  public static PlaceRows ofPairs(InputStream in, String name, Context context)
      throws InputException {
    return new PlaceRows(in, name, context, 2);
  }

  /** Reads a list of sources or targets, which must not be empty. */
  public static List<QueryRow> readList(Path file, Context context) throws InputException {
    List<QueryRow> all = new ArrayList<>();
    try (var rows = new PlaceRows(open(file), file.toString(), context, 1)) {
      if (!rows.budgetedCosts().isEmpty()) {
        throw new InputException(
            file.toString(),
            "the column max_%s cannot limit a matrix; give all pairs one budget, or use batch"
                .formatted(rows.budgetedCosts().get(0)));
      }
      if (rows.held.isEmpty()) {
        throw new InputException(file.toString(), "the file lists no ids");
      }
      for (QueryRow row = rows.next(); row != null; row = rows.next()) {
        all.add(row);
      }
    }
    return all;
  }

  public static InputStream open(Path file) throws InputException {
    try {
      return Streams.open(file);
    } catch (IOException e) {
      throw Streams.explain(file.toString(), e);
    }
  }

  /** Returns the labels that the header has columns for. It reads up to the first row. */
  public Set<String> labels() throws InputException {
    fill();
    return header == null ? Set.of() : header.columns().labels().keySet();
  }

  /** Returns the costs that the header has budgets for, likewise. */
  public List<String> budgetedCosts() throws InputException {
    fill();
    return List.copyOf(budgetColumns.keySet());
  }

  /** Returns the next row, or null at the end. */
  public @Nullable QueryRow next() throws InputException {
    fill();
    if (held.isEmpty() && !hadRow) {
      context.warnings().accept(name + ": the file holds no queries");
    }
    hadRow = true;
    return held.poll();
  }

  private void fill() throws InputException {
    while (atTop || held.isEmpty()) {
      TextRows.Line line = lines.next();
      if (line == null) {
        return;
      }
      QueryRow row = read(line);
      if (row != null) {
        held.add(row);
        atTop &= places.known(row.places()) == 0 && held.size() <= MAX_TITLE_LINES;
      }
    }
  }

  private @Nullable QueryRow read(TextRows.Line first) throws InputException {
    boolean marked = first.text().startsWith("#");
    TextRows.Line line =
        header == null || marked ? first : lines.wholeRow(first, header.separator());
    String text = line.text();
    List<String> cells = header == null ? List.of() : Fields.split(text, header.separator());
    if (line.fault() != null) {
      return marked ? null : faulty(line, cells, line.fault());
    }
    if (BLANK.matcher(text).matches()) {
      return null;
    }
    List<String> found = placesIn(text, cells);
    int known = places.known(found);
    if ((found.isEmpty() || known < found.size()) && isNoRow(line, known)) {
      return null;
    }
    if (found.isEmpty()) {
      String wanted = placesPerRow == 1 ? "an id or a point" : "two ids or points";
      return faulty(line, cells, "expected " + wanted + ", not " + Texts.quoted(text.strip()));
    }

    List<String> budgets;
    try {
      budgets = budgets(cells);
    } catch (IllegalArgumentException e) {
      return faulty(line, cells, String.valueOf(e.getMessage()));
    }
    return new QueryRow(
        source(line.number()),
        found.stream().map(places::spelledAsInGraph).toList(),
        labels(cells),
        budgets,
        weight(cells),
        Optional.empty());
  }

  private Optional<String> weight(List<String> cells) {
    if (header == null || header.columns().weight() < 0) {
      return Optional.empty();
    }
    // An unquoted 24,5 would pass for 24.

    return Optional.of(
        cells.size() > header.width()
            ? String.join(" ", cells.subList(header.columns().weight(), cells.size()))
            : numbers(header).weight(PlaceColumns.cell(cells, header.columns().weight())));
  }

  private BudgetCells numbers(Header table) {
    return new BudgetCells(
        context.options().get(ReadOptions.DECIMAL_MARK).orElse(LocalNumber.UNKNOWN),
        table.separator() == ';');
  }

  private QueryRow faulty(TextRows.Line line, List<String> cells, String reason) {
    return new QueryRow(
        source(line.number()),
        List.of(line.text().strip()),
        labels(cells),
        List.of(),
        Optional.empty(),
        Optional.of(source(line.number()) + reason));
  }

  private Map<String, String> labels(List<String> cells) {
    return header == null ? Map.of() : header.labels(cells);
  }

  private List<String> budgets(List<String> cells) {
    if (header == null || budgetColumns.isEmpty()) {
      return List.of();
    }
    // An unquoted 24,5 would pass for 24.
    if (cells.size() > header.width()) {
      throw new IllegalArgumentException(
          "the row has more cells than the header, so its budgets are in doubt");
    }
    BudgetCells reader = numbers(header);
    List<String> budgets = new ArrayList<>();
    budgetColumns.forEach(
        (cost, column) ->
            reader.read(cost, PlaceColumns.cell(cells, column)).ifPresent(budgets::add));

    return budgets;
  }

  private List<String> placesIn(String line, List<String> cells) {
    List<String> byHeader = header == null ? List.of() : header.places(cells, context.graph());
    if (!byHeader.isEmpty() && places.known(byHeader) == placesPerRow) {
      return byHeader;
    }
    List<String> free = placesPerRow == 1 ? places.listed(line.strip()) : places.pair(line.strip());
    boolean freeFits = !free.isEmpty() && places.known(free) == free.size();
    return header == null || (freeFits && header.hasOnlyPlaces()) ? free : byHeader;
  }

  /** Whether a line is a header, a title or a comment. One that might be a row gets a warning. */
  private boolean isNoRow(TextRows.Line line, int knownPlaces) throws InputException {
    String text = line.text().strip();
    boolean mayBeHeader = atTop && knownPlaces == 0;
    if (mayBeHeader && takeHeader(line.text())) {
      return true;
    }
    if (isComment(text)) {
      if (knownPlaces > 0 && !text.startsWith("# ")) {
        warn(source(line.number()), "the line is skipped as a comment");
      }
      return true;
    }
    if (mayBeHeader && places.isWordsAmongNumbers(text)) {
      warn(source(line.number()), "the line is skipped as a title or an unknown header");
      return true;
    }
    return false;
  }

  private boolean takeHeader(String line) throws InputException {
    boolean comment = line.startsWith("#");
    Header parsed = Header.parse(comment ? line.substring(1) : line, placesPerRow);
    // A comment can be prose about "from" and "to", so it counts only if it is plainly a table's.
    if (parsed == null || (comment && parsed.separator() == ' ')) {
      return false;
    }
    header = parsed;
    try {
      budgetColumns = parsed.columns().budgetsAmong(context.costs());
    } catch (IllegalArgumentException e) {
      throw new InputException(name, String.valueOf(e.getMessage()));
    }
    held.forEach(
        title -> warn(title.source(), "the line is skipped, since the header comes after it"));
    held.clear();
    atTop = false;
    return true;
  }

  /** DIMACS query files mark comments with a "c", which may be an id too. */
  private boolean isComment(String line) {
    return COMMENT.matcher(line).matches() && !(line.startsWith("c") && places.isState("c"));
  }

  private void warn(String source, String reason) {
    if (warned.add(reason)) {
      context.warnings().accept(source + reason + "; so is any later one like it");
    }
  }

  private String source(long line) {
    return name + ", line " + line + ": ";
  }

  @Override
  public void close() throws InputException {
    lines.close();
  }
}
