package org.paretopath.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Status;
import org.paretopath.Waypoint;
import org.paretopath.formats.geo.Place;

/** Walks through the pairs of a matrix, and refuses those that lack a place as it passes them. */
final class PairTrips {
  private final Plan plan;
  private final List<End> sources;
  private final List<End> targets;
  private final Consumer<Outcome> outcomes;
  private long next;

  PairTrips(Plan plan, List<End> sources, List<End> targets, Consumer<Outcome> outcomes) {
    this.plan = plan;
    this.sources = sources;
    this.targets = targets;
    this.outcomes = outcomes;
  }

  /** A {@code router} shares work between the pairs. Without one, each is searched by itself. */
  void answer(@Nullable Router router, SearchOptions options) {
    List<Waypoint> starts = usual(sources, true);
    List<Waypoint> goals = usual(targets, false);
    try {
      if (router != null && !starts.isEmpty() && !goals.isEmpty()) {
        var done = new AtomicLong();
        router.matrix(
            starts,
            goals,
            options,
            result -> {
              long pair = done.getAndIncrement();
              // The few pairs whose points move elsewhere are searched again, by themselves.
              List<Waypoint> searched =
                  List.of(
                      starts.get((int) (pair / goals.size())),
                      goals.get((int) (pair % goals.size())));
              answerNext(
                  places ->
                      Optional.of(result)
                          .filter(
                              any ->
                                  places.stream().map(Place::waypoint).toList().equals(searched)));
            });
      }
      while (hasNext()) {
        answerNext(places -> Optional.empty());
      }
    } catch (Plan.Cancelled e) {
      // The pair that was running has been reported.
    }
  }

  private static List<Waypoint> usual(List<End> ends, boolean leaving) {
    return ends.stream()
        .filter(end -> end.pin != null)
        .map(end -> end.pin().usual(leaving, !leaving).waypoint())
        .toList();
  }

  private boolean hasNext() {
    for (; next < (long) sources.size() * targets.size(); next++) {
      if (source().pin != null && target().pin != null) {
        return true;
      }
      outcomes.accept(Plan.refusal(source(), target(), Map.of()));
    }
    return false;
  }

  private void answerNext(Function<List<Place>, Optional<Result>> known) {
    if (hasNext()) {
      Answer answer = plan.answer(source(), target(), Map.of(), known);
      outcomes.accept(answer);
      next++;
      if (answer.status() == Status.CANCELLED) {
        throw new Plan.Cancelled();
      }
    }
  }

  private End source() {
    return sources.get((int) (next / targets.size()));
  }

  private End target() {
    return targets.get((int) (next % targets.size()));
  }
}
