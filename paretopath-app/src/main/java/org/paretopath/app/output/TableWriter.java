package org.paretopath.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paretopath.Route;
import org.paretopath.Shortlist;
import org.paretopath.Stats;
import org.paretopath.app.text.Meanings;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;

/** Writes results for a person: what each route costs, and what it trades against the best. */
final class TableWriter implements ResultWriter {
  private static final int MOST_ROWS = 60;
  private static final int ROWS_OF_A_LONG_FRONT = 25;
  private static final int MOST_ROWS_FOR_A_TRAVELLER = 12;
  private static final int SHORTLIST = 6;
  private static final String SEE_ALL = " --all-rows, or --format csv or json, gives them all.";

  private final Graph graph;
  private final OutputStream out;
  private final Layout layout;
  private boolean shortenedPath;

  TableWriter(Graph graph, OutputStream out, Layout layout) {
    this.graph = graph;
    this.out = out;
    this.layout = layout;
  }

  @Override
  public void write(Answer answer) throws IOException {
    line(Summary.headline(answer));
    if (!answer.result().routes().isEmpty()) {
      line("");
      writeRoutes(answer);
    }
    line(Summary.outcome(answer));
    Stats stats = answer.result().stats();
    String millis = Text.tenths(stats.millis());
    line("Expanded " + Text.count(stats.expanded(), "node") + " in " + millis + " ms.");
    endResult();
  }

  @Override
  public void writeError(String from, String to, Map<String, String> labels, String message)
      throws IOException {
    line("Error in the query" + Summary.ends(from, to, labels) + ": " + message);
    endResult();
  }

  @Override
  public void finish() throws IOException {
    if (shortenedPath) {
      line("Long paths show a few of their states; --full-paths shows all.");
    }
    if (!graph.attribution().isEmpty()) {
      line("Data: " + graph.attribution());
    }
    out.flush();
  }

  private void writeRoutes(Answer answer) throws IOException {
    List<Route> all = answer.result().routes();
    boolean mayShorten =
        !layout.allRows() && !answer.isPicked() && !answer.isShortlist() && !answer.isListing();
    boolean forTraveller = RouteRows.isForTraveller(graph, layout);
    Shortlist shortlist = answer.shortlist().orElse(null);
    List<Route> shown = all;
    String note = "";
    if (mayShorten
        && forTraveller
        && all.size() > MOST_ROWS_FOR_A_TRAVELLER
        && all.get(0).hasPath()) {
      shortlist = Shortlist.of(answer.result(), SHORTLIST);
      shown = shortlist.routes();
      note = "This is a shortlist of " + shown.size() + " of the " + all.size() + " routes.";
    } else if (mayShorten && all.size() > MOST_ROWS) {
      shown = answer.result().pick(ROWS_OF_A_LONG_FRONT).routes();
      note = "These " + shown.size() + " of " + all.size() + " differ most.";
    }
    Set<Route> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    chosen.addAll(shown);

    var rows = new RouteRows(graph, layout, answer, shown, shortlist);
    print(rows.header());

    long number = 0;
    for (Route route : answer.routes()) {
      if (++number > MOST_ROWS && answer.isListing() && !layout.allRows()) {
        note = "These are the first " + MOST_ROWS + " paths.";
        break;
      }
      if (answer.isListing() || chosen.contains(route)) {
        print(rows.row(number, route));
      }
    }
    shortenedPath |= rows.shortenedAPath();
    line("");
    if (!note.isEmpty()) {
      line(note + SEE_ALL);
    }
    if (shortlist != null && answer.found().routes().stream().anyMatch(shortlist::isDetour)) {
      line(
          "Routes over "
              + Shortlist.MAX_STRETCH
              + " times as long as the shortest do not count as best.");
    }
    if (forTraveller
        && graph.metadata().properties().containsKey("profile")
        && graph.objectiveNames().contains("stress")) {
      line("stress: " + Meanings.of(graph.objectives().get(graph.objectiveIndex("stress")), graph));
    }
  }

  private void endResult() throws IOException {
    if (layout.many()) {
      line("");
    }
    out.flush();
  }

  private void line(String text) throws IOException {
    print(Text.printable(text) + "\n");
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
