package org.paretopath.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretopath.NearestFront;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Status;
import org.paretopath.Waypoint;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Pin;
import org.paretopath.formats.geo.Place;

/** Answers the trips that have no one goal: those to any of several targets, or to all in reach. */
final class OpenTrips {
  private static final Place NOWHERE = new Place("", OptionalDouble.empty());

  private final Plan plan;
  private final Router router;
  private final List<Pin> stops;

  /** Where a source and the stops lie, and where each target does. */
  private record Placing(List<Place> way, List<Place> goals) {}

  OpenTrips(Plan plan, Router router, List<Pin> stops) {
    this.plan = plan;
    this.router = router;
    this.stops = stops;
  }

  void reach(End source, Consumer<Outcome> outcomes) {
    if (!isOnRoad(source)) {
      outcomes.accept(withoutRoad(source));
      return;
    }
    List<Place> way = way(source);
    try {
      router.reach(
          way.get(0).waypoint(),
          options(way),
          result ->
              report(
                  answer(source, result, way, new Place(result.to(), OptionalDouble.empty()), ""),
                  outcomes));
    } catch (Plan.Cancelled e) {
      // The trip that was running has been reported.
    }
  }

  void nearest(List<End> sources, List<End> all, Consumer<Outcome> outcomes) {
    List<End> targets = all.stream().filter(end -> end.pin().obstacle().isEmpty()).toList();
    if (targets.isEmpty()) {
      throw new IllegalArgumentException(
          all.isEmpty()
              ? "there is no target"
              : "no target has a road: " + all.get(0).pin().obstacle().orElseThrow());
    }
    List<Place> goals = targets.stream().map(end -> end.pin().usual(false, true)).toList();
    int[] moved =
        IntStream.range(0, goals.size())
            .filter(i -> !goals.get(i).equals(unmoved(targets.get(i))))
            .toArray();
    Queue<End> waiting = new ArrayDeque<>(sources);
    try {
      router.nearest(
          sources.stream().filter(this::isOnRoad).map(end -> way(end).get(0).waypoint()).toList(),
          waypoints(goals),
          plan.stopping(stops.stream().map(Pin::place).toList()),
          front -> {
            while (!isOnRoad(waiting.element())) {
              outcomes.accept(withoutRoad(waiting.remove()));
            }
            End source = waiting.remove();
            var usual = new Placing(way(source), goals);
            report(
                isPlacedAsUsual(source, targets, moved, usual)
                        && front.result().status() != Status.UNREACHABLE
                    ? answer(source, targets, front, usual)
                    : alone(source, targets),
                outcomes);
          });
      waiting.forEach(source -> outcomes.accept(withoutRoad(source)));
    } catch (Plan.Cancelled e) {
      // The source that was running has been reported.
    }
  }

  /** A point that moves to meet the main network stays for a partner on its own road. */
  private boolean isPlacedAsUsual(End source, List<End> targets, int[] moved, Placing usual) {
    return usual.way.get(0).equals(unmoved(source))
        && Arrays.stream(moved)
            .allMatch(
                i ->
                    plan.itinerary(source, targets.get(i))
                        .places()
                        .equals(join(usual.way, usual.goals.get(i))));
  }

  /**
   * Places each pair as a matrix would, and moves the source only as far as it must to reach a
   * target.
   */
  private Answer alone(End source, List<End> targets) {
    List<List<Place>> trips =
        targets.stream().map(target -> plan.itinerary(source, target).places()).toList();
    int last = stops.size() + 1;
    List<List<Place>> ways =
        trips.stream()
            .map(trip -> trip.subList(0, last))
            .distinct()
            .sorted(
                Comparator.comparingDouble(
                    way -> way.stream().mapToDouble(place -> place.snapDistance().orElse(0)).sum()))
            .toList();
    List<Answer> answers = new ArrayList<>();
    for (List<Place> way : ways) {
      List<Place> goals =
          IntStream.range(0, trips.size())
              .mapToObj(
                  i ->
                      trips.get(i).subList(0, last).equals(way)
                          ? trips.get(i).get(last)
                          : unmoved(targets.get(i)))
              .toList();
      router.nearest(
          List.of(way.get(0).waypoint()),
          waypoints(goals),
          options(way),
          front -> answers.add(answer(source, targets, front, new Placing(way, goals))));
      Answer latest = answers.get(answers.size() - 1);
      if (latest.status() != Status.UNREACHABLE) {
        return latest;
      }
    }
    return answers.get(0);
  }

  private Answer answer(End source, List<End> targets, NearestFront front, Placing placing) {
    String message =
        front.result().status() == Status.UNREACHABLE
            ? plan.itinerary(source, targets.get(0)).whyUnreachable()
            : "";
    Answer answer = answer(source, front.result(), placing.way, NOWHERE, message);
    answer.targets =
        route -> {
          int target = front.target(route);
          return new Target(placing.goals.get(target), targets.get(target).label);
        };
    return answer;
  }

  private Answer answer(End source, Result result, List<Place> way, Place goal, String message) {
    return plan.answer(result, null, join(way, goal), labels(source), message);
  }

  private boolean isOnRoad(End source) {
    return source.pin != null && obstacle(source).isEmpty();
  }

  private Optional<String> obstacle(End source) {
    return Stream.concat(Stream.of(source.pin()), stops.stream())
        .flatMap(pin -> pin.obstacle().stream())
        .findFirst();
  }

  private Outcome withoutRoad(End source) {
    if (source.pin == null) {
      return new Outcome.Refusal(source.text, "", labels(source), source.problem);
    }
    List<Place> way = way(source);
    Result none =
        Result.unreachable(router.graph(), way.get(0).waypoint().label(), "", options(way));
    return answer(source, none, way, NOWHERE, obstacle(source).orElseThrow());
  }

  private static void report(Answer answer, Consumer<Outcome> outcomes) {
    outcomes.accept(answer);
    if (answer.status() == Status.CANCELLED) {
      throw new Plan.Cancelled();
    }
  }

  /** Returns where a source and the stops lie for a trip to the main network. */
  private List<Place> way(End source) {
    return Stream.concat(Stream.of(source.pin().usual(true, false)), stops.stream().map(Pin::place))
        .toList();
  }

  private SearchOptions options(List<Place> way) {
    return plan.stopping(way.subList(1, way.size()));
  }

  private static Place unmoved(End end) {
    return end.pin().usual(false, false);
  }

  private static Map<String, String> labels(End source) {
    return source.label == null ? Map.of() : Map.of(QueryRow.FROM_LABEL, source.label);
  }

  private static List<Place> join(List<Place> way, Place goal) {
    return Stream.concat(way.stream(), Stream.of(goal)).toList();
  }

  private static List<Waypoint> waypoints(List<Place> places) {
    return places.stream().map(Place::waypoint).toList();
  }
}
