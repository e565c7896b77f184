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
import org.paretopath.Stats;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;

/** Writes results for a person: what each route costs, and what it trades against the best. */
final class TableWriter implements ResultWriter {
  private static final int MOST_ROWS = 60;
  private static final int ROWS_OF_A_LONG_FRONT = 25;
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
    boolean shorten =
        all.size() > MOST_ROWS
            && !layout.allRows()
            && !answer.isPicked()
            && !answer.isShortlist()
            && !answer.isListing();
    List<Route> shown = shorten ? answer.result().pick(ROWS_OF_A_LONG_FRONT).routes() : all;
    Set<Route> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    chosen.addAll(shown);

    var rows = new RouteRows(graph, layout, answer, shown);
    print(rows.header());
    String note = shorten ? "These " + shown.size() + " of " + all.size() + " differ most." : "";
    long number = 0;
    for (Route route : answer.routes()) {
      if (++number > MOST_ROWS && answer.isListing() && !layout.allRows()) {
        note = "These are the first " + MOST_ROWS + " paths.";
        break;
      }
      if (!shorten || chosen.contains(route)) {
        print(rows.row(number, route));
      }
    }
    shortenedPath |= rows.shortenedAPath();
    line("");
    if (!note.isEmpty()) {
      line(note + SEE_ALL);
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
