package org.paretopath.app.pipe;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.output.JsonWriter;
import org.paretopath.app.output.Layout;
import org.paretopath.app.output.OutputOptions;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.app.route.Study;
import org.paretopath.app.text.Json;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.QueryTable;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;
import org.paretopath.query.EdgeLayer;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.query.RouteLine;
import org.paretopath.query.Usage;

/**
 * Answers the requests for one network. A reply with routes or edges is a line that describes them,
 * and then a line for each result as {@code --format json} has it, or for each edge.
 */
final class Session {
  private @Nullable Readings readings;

  void answer(Request request, Console console) throws IOException {
    JsonGenerator json = Json.generator(console.out());
    String ask = request.text("ask");
    if (ask.equals("columns")) {
      describeColumns(request, json);
      return;
    }
    Keywords keywords = Keywords.of(request.text("options"));
    if (readings == null) {
      readings = new Readings(request.text("name"), request.texts("files"));
    }
    boolean layer = ask.equals("export") || request.is("usage");
    ReadOptions reading = layer ? keywords.reading().withDetails(true) : keywords.reading();
    Query query = request.is("usage") ? Usage.needing(keywords.query()) : keywords.query();
    Planner planner = readings.planner(reading, query, console);
    if (ask.equals("batch")) {
      query =
          query.expecting(
              request.columns("trips").budgets(planner.loaded().availableObjectives()).keySet());
      planner = readings.planner(reading, query, console);
    }
    if (ask.equals("open")) {
      return;
    }
    int jobs =
        ask.equals("route")
            ? 1
            : Study.jobs(query, keywords.jobs().orElse(Study.usualJobs(request.is("nearest"))));
    Plan plan = planner.plan(query, Study.sharing(jobs, console));
    plan.warnings().forEach(console::warn);
    describe(plan, json);
    if (ask.equals("export")) {
      write(plan.layer(null), json);
      return;
    }
    Usage usage = layer ? new Usage(planner.graph()) : null;
    search(request, planner, plan, new Study(plan, jobs, usage), usage, console);
    if (usage != null && !console.cancellation().isCancelled()) {
      write(plan.layer(usage), json);
    }
  }

  private static void search(
      Request request,
      Planner planner,
      Plan plan,
      Study study,
      @Nullable Usage usage,
      Console console)
      throws IOException {
    var layout =
        new Layout(
            OutputOptions.defaults(), plan.query(), true, Set.of(), plan.resources(), () -> false);
    ResultWriter writer =
        usage == null
            ? new JsonWriter(
                plan.graph(), console.out(), layout, planner.graph().geometry().isPresent())
            : new Ticks(console);
    switch (request.text("ask")) {
      case "batch" -> {
        Iterator<QueryRow> rows = request.rows("trips", planner.loaded()).iterator();
        study.batch(
            () -> Optional.ofNullable(rows.hasNext() ? rows.next() : null), writer, console);
      }
      case "matrix" ->
          study
              .matrix(
                  request.rows("sources", planner.loaded()),
                  request.texts("targets.header").isEmpty()
                      ? null
                      : request.rows("targets", planner.loaded()),
                  request.is("nearest"))
              .run(writer, console);
      default -> {
        Answer answer = plan.answer();
        writer.write(answer);
        answer.message().ifPresent(console::warn);
        if (answer.status().stoppedEarly()) {
          console.warn("the query stopped at a limit, with a partial front");
        }
        if (usage != null) {
          usage.add(answer, 1);
        }
      }
    }
  }

  /** Writes a line for each result and no more, which is enough to show progress. */
  private record Ticks(Console console) implements ResultWriter {
    @Override
    public void write(Answer answer) throws IOException {
      console.print("{}\n");
    }

    @Override
    public void writeError(String from, String to, Map<String, String> labels, String message)
        throws IOException {
      console.print("{}\n");
    }
  }

  /** Says which columns of a table hold the ids of places, and which one names a row. */
  private static void describeColumns(Request request, JsonGenerator json) throws IOException {
    String table = request.text("table");
    QueryTable columns = table.equals("edges") ? null : request.columns(table);
    List<Integer> ids =
        columns == null ? QueryTable.ends(request.texts("edges.header")) : columns.idColumns();
    json.writeStartObject();
    json.writeFieldName("ids");
    json.writeArray(ids.stream().mapToInt(Integer::intValue).toArray(), 0, ids.size());
    json.writeNumberField(
        "label", columns == null ? -1 : columns.labels().getOrDefault(QueryRow.LABEL, -1));
    json.writeEndObject();
    Json.endLine(json);
  }

  private static void describe(Plan plan, JsonGenerator json) throws IOException {
    Graph graph = plan.graph();
    json.writeStartObject();
    Json.writeStrings(json, "objectives", graph.objectiveNames());
    Json.writeStrings(json, "units", graph.objectives().stream().map(Objective::unit).toList());
    Json.writeStrings(json, "resources", plan.resources().stream().map(Objective::name).toList());
    json.writeBooleanField("paths", plan.query().is(Query.PATHS));
    json.writeStringField(
        "coordinates",
        graph.geometry().map(map -> map.isGeographic() ? "degrees" : "planar").orElse(""));
    json.writeEndObject();
    Json.endLine(json);
  }

  /** Writes arrays: the columns' names, and then each edge's values and its line as WKB. */
  private static void write(EdgeLayer layer, JsonGenerator json) throws IOException {
    List<EdgeLayer.Column> columns = layer.columns();
    json.writeArray(
        columns.stream().map(EdgeLayer.Column::name).toArray(String[]::new), 0, columns.size());
    for (int edge : layer.edges()) {
      json.writeRaw('\n');
      json.writeStartArray();
      for (EdgeLayer.Column column : columns) {
        LayerFile.writeValue(json, column.value().apply(edge));
      }
      List<List<RouteLine.Position>> line = layer.line(edge);
      json.writeBinary(line.isEmpty() ? new byte[0] : RouteLine.wkb(line));
      json.writeEndArray();
    }
    Json.endLine(json);
  }
}
