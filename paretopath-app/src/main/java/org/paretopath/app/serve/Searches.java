package org.paretopath.app.serve;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paretopath.Cancellation;
import org.paretopath.SearchOptions;
import org.paretopath.app.output.Layout;
import org.paretopath.app.output.OutputFormat;
import org.paretopath.app.output.OutputOptions;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.app.serve.http.Parameters;
import org.paretopath.app.serve.http.Reply;
import org.paretopath.app.serve.map.Strands;
import org.paretopath.formats.geo.Place;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.query.Answer;
import org.paretopath.query.End;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Answers the requests that search. */
final class Searches {
  private static final Map<OutputFormat, String> MEDIA_TYPES =
      Map.of(
          OutputFormat.JSON,
          Reply.JSON,
          OutputFormat.GEOJSON,
          "application/geo+json",
          OutputFormat.CSV,
          "text/csv; charset=utf-8",
          OutputFormat.TABLE,
          "text/plain; charset=utf-8");

  private final Planner planner;
  private final Limits limits;
  private final SearchSlots slots;
  private final WarmUp warmUp;

  Searches(Planner planner, Limits limits) {
    this.planner = planner;
    this.limits = limits;
    slots = new SearchSlots(limits.jobs());
    warmUp = new WarmUp(planner, limits);
  }

  /** Sends what the route command prints. */
  void route(Parameters parameters, Reply reply) throws IOException {
    Query asked = query(parameters);
    OutputOptions output = parameters.into(OutputOptions.defaults());
    parameters.refuseOthers();
    Query query = output.needing(asked);
    slots.run(
        () -> {
          Plan plan = plan(query, reply);
          End from = plan.end(Query.FROM);
          End to = plan.end(Query.TO);
          var layout =
              new Layout(
                  output,
                  asked,
                  false,
                  End.labels(from, to, Map.of()).keySet(),
                  plan.resources(),
                  () -> false);
          reply.send(
              MEDIA_TYPES.getOrDefault(
                  output.get(OutputOptions.FORMAT).orElse(OutputFormat.JSON), Reply.JSON),
              out -> {
                ResultWriter writer = layout.open(plan.graph(), OutputFormat.JSON, out);
                writer.write(plan.answer(from, to, Map.of()));
                writer.finish();
              });
        });
  }

  /** Sends a whole front in the page's compact form, with a shortlist beside it. */
  void front(Parameters parameters, Reply reply) throws IOException {
    Query query = query(parameters);
    parameters.refuseOthers();
    slots.run(
        () -> {
          Plan plan =
              plan(
                  query.withAll(Query.SHORTLIST, List.of()).withAll(Query.PATHS, List.of()), reply);
          Answer answer = plan.answer();
          Snapper snapper = planner.snapper(query);
          var strands = new Strands(answer.result(), plan.searched());
          reply.json(
              json -> {
                json.writeArrayFieldStart("ends");
                for (Place end : answer.places()) {
                  json.writeStartObject();
                  Places.writePosition(json, snapper.coordinates(end));
                  json.writeNumberField("distance", end.snapDistance().orElse(0));
                  json.writeEndObject();
                }
                json.writeEndArray();
                json.writeStringField("message", answer.message().orElse(""));
                strands.write(json, query.get(Query.SHORTLIST).orElse(1));
              });
        });
  }

  void warmUp(Query trip) throws IOException {
    warmUp.run(trip);
  }

  /**
   * Objectives come as a list or one by one, which is how a name with a comma in it gets through.
   */
  private Query query(Parameters parameters) {
    List<String> objectives =
        parameters.all("objectives", text -> text).stream()
            .flatMap(
                list ->
                    planner.graph().objectiveNames().contains(list)
                        ? Stream.of(list)
                        : Stream.of(list.split(",", -1)))
            .toList();
    return parameters.into(Query.defaults()).withAll(Query.OBJECTIVES, objectives);
  }

  private Plan plan(Query query, Reply reply) {
    warmUp.stop();
    var cancellation = new Cancellation();
    reply.onDisconnect(cancellation::cancel);
    int threads = Math.min(slots.threadsEach(), query.get(Query.THREADS).orElse(Integer.MAX_VALUE));
    return planner.plan(
        query.with(Query.THREADS, threads),
        SearchOptions.defaults()
            .withTimeLimit(limits.time())
            .withMemoryLimit(limits.bytes())
            .withCancellation(cancellation));
  }
}
