package org.paretopath.app.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.analysis.Experiment.Summary;
import org.paretopath.app.output.TextTable;
import org.paretopath.app.text.Text;
import org.paretopath.query.Planner;

/** Table 1 and Figures 4 and 5. The comparisons go from the fewest objectives to the most. */
record ExperimentFindings(
    Planner network,
    String settings,
    List<Trip> trips,
    List<Comparison> comparisons,
    Optional<PhasesFigure> example)
    implements Findings {
  private static final List<String> COLUMNS = List.of("First", "Mid", "Last", "time (ms)");
  private static final List<Integer> CURVE_POINTS = List.of(25, 50, 75);
  private static final String PHASES =
      "First, Mid and Last are mean percentages of the expansions: up to the first solution, from"
          + " there to the last, and after it.";
  private static final String TIME = "The time is that of all searches, without the heuristic.";

  @Override
  public String text() {
    var text = new StringBuilder(Text.printable(summary())).append('\n');
    for (Comparison comparison : comparisons) {
      text.append('\n').append(Text.printable(comparison.title() + ". " + counts(comparison)));
      text.append('\n').append(comparison.measured() > 0 ? table(comparison) : "");
      for (Comparison.Skipped query : comparison.skipped) {
        text.append(Text.printable("left out: " + name(query) + ": " + reason(query))).append('\n');
      }
    }
    return text.append(
            """

            First, Mid, Last: mean % of the expansions up to the first solution, up to the last, and after.
            at N%: mean (highest) % of the front that is found after N% of the expansions.
            """)
        .toString();
  }

  @Override
  public void writeJson(OutputStream out) throws IOException {
    ExperimentJson.write(out, trips, comparisons);
  }

  @Override
  public Page page() {
    List<String> groups = comparisons.stream().map(Comparison::title).toList();
    Page page = new Page("Orderings compared on " + network.name()).paragraph(summary());
    page.heading("Expansions in each phase (Table 1)")
        .table(groups, "l" + "r".repeat(COLUMNS.size() * groups.size()), wideRows())
        .paragraph(PHASES + " " + TIME);
    comparisons.forEach(each -> page.paragraph(each.title() + ". " + counts(each)));
    if (comparisons.stream().anyMatch(each -> each.measured() > 0)) {
      page.heading("Solutions found against expansions (Figure 5)")
          .picture(CurvesFigure.draw(comparisons, orderings()))
          .paragraph("Solid lines are means over the queries, and dotted lines are maxima.");
    }
    example.ifPresent(
        figure ->
            page.heading("The phases of one query (Figure 4)")
                .picture(figure.draw())
                .paragraph(figure.caption()));
    List<List<String>> skipped = skippedRows();
    if (skipped.size() > 1) {
      page.heading("Queries that the figures leave out").table("rll", skipped);
    }
    return page.paragraph(network.graph().attribution());
  }

  private String summary() {
    String queries = trips.size() == 1 ? "1 query" : trips.size() + " queries";
    return "MOS-A* on " + queries + ", with the " + settings + ".";
  }

  private static String counts(Comparison comparison) {
    return "%s measured, %s unreachable, %s cut off%s."
        .formatted(
            comparison.measured(),
            comparison.unreachable(),
            comparison.cutOff(),
            comparison.errors() > 0 ? ", " + comparison.errors() + " in error" : "");
  }

  private static TextTable table(Comparison comparison) {
    List<String> header = new ArrayList<>(List.of("order"));
    header.addAll(COLUMNS);
    CURVE_POINTS.forEach(percent -> header.add("at " + percent + "%"));
    TextTable table = new TextTable("l" + "r".repeat(header.size() - 1)).add(header);
    for (var entry : comparison.summaries().entrySet()) {
      Summary summary = entry.getValue();
      List<String> row = new ArrayList<>(List.of(entry.getKey()));
      row.addAll(cells(summary));
      for (int percent : CURVE_POINTS) {
        row.add(
            format("%.1f", summary.curve()[percent]) + format(" (%3.0f)", summary.best()[percent]));
      }
      table.add(row);
    }
    return table;
  }

  private List<List<String>> wideRows() {
    List<String> header = new ArrayList<>(List.of("order"));
    comparisons.forEach(each -> header.addAll(COLUMNS));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (String ordering : orderings()) {
      List<String> row = new ArrayList<>(List.of(ordering));
      comparisons.forEach(each -> row.addAll(cells(each.summaries().get(ordering))));
      rows.add(row);
    }
    return rows;
  }

  private List<List<String>> skippedRows() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("objectives", "query", "why")));
    for (Comparison comparison : comparisons) {
      String objectives = String.valueOf(comparison.graph.objectives().size());
      comparison.skipped.forEach(
          query -> rows.add(List.of(objectives, name(query), reason(query))));
    }
    return rows;
  }

  private List<String> orderings() {
    return comparisons.stream()
        .flatMap(each -> each.summaries().keySet().stream())
        .distinct()
        .toList();
  }

  private static List<String> cells(@Nullable Summary summary) {
    if (summary == null || summary.queries() == 0) {
      return Collections.nCopies(COLUMNS.size(), "–");
    }
    return List.of(
        format("%.1f", summary.first()),
        format("%.1f", summary.mid()),
        format("%.1f", summary.last()),
        format("%,.0f", summary.millis()));
  }

  private static String name(Comparison.Skipped query) {
    return query.trip().from().isEmpty()
        ? "a line"
        : query.trip().from() + " to " + query.trip().to();
  }

  private static String reason(Comparison.Skipped query) {
    return query.trip().problem().isEmpty() ? query.status() : query.trip().problem();
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
