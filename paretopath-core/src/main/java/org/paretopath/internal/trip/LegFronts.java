package org.paretopath.internal.trip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;

/**
 * Searches the legs of one trip. Under a time limit it does so ahead of their sum, and shares the
 * time out.
 */
final class LegFronts {
  /** The share of a time limit for a first try at what was asked for. */
  static final double FIRST_TRY_SHARE = 0.2;

  /** The epsilons of later tries are halved from the first down to the last. */
  static final double COARSEST_EPSILON = 0.3;

  static final double FINEST_EPSILON = 0.01;

  /** The rest of a time limit is for the sums. */
  private static final double LEGS_SHARE = 0.8;

  /** A leg, with the visits at its ends. */
  record Leg(int index, int from, int to) {}

  private final LegSearch legs;
  private final List<List<Visit>> visits;
  private final Effort effort;
  private final Map<Leg, Walks> known = new LinkedHashMap<>();

  LegFronts(LegSearch legs, List<List<Visit>> visits, Effort effort) {
    this.legs = legs;
    this.visits = visits;
    this.effort = effort;
  }

  /** Returns what was found {@linkplain #searchAhead ahead}, or else searches. */
  Walks of(Leg leg, Request wanted, Deadline clock) {
    Walks found = known.get(leg);
    return found != null ? found : search(leg, wanted, clock);
  }

  /**
   * Gives each leg a short try as it is wanted, and then halves the worst one's gap again and
   * again.
   */
  void searchAhead(Request wanted, Deadline deadline) {
    List<Leg> all = new ArrayList<>();
    for (int leg = 0; leg < visits.size() - 1; leg++) {
      for (int from = 0; from < visits.get(leg).size(); from++) {
        for (int to = 0; to < visits.get(leg + 1).size(); to++) {
          all.add(new Leg(leg, from, to));
        }
      }
    }
    Deadline clock = deadline.step(LEGS_SHARE);
    Deadline first = deadline.step(FIRST_TRY_SHARE);
    for (int i = 0; i < all.size(); i++) {
      known.put(all.get(i), search(all.get(i), wanted, first.step(1.0 / (all.size() - i))));
    }
    boolean goOn = true;
    while (goOn) {
      goOn =
          known.entrySet().stream()
              .filter(leg -> leg.getValue().status() == Status.TIME_LIMIT)
              .max(Comparator.comparingDouble(leg -> leg.getValue().epsilon()))
              .map(worst -> improve(worst.getKey(), worst.getValue(), wanted, clock.step(1)))
              .orElse(false);
    }
  }

  /** Returns whether the search has ended in time. */
  private boolean improve(Leg leg, Walks old, Request wanted, Deadline clock) {
    double aim = Math.min(COARSEST_EPSILON, old.epsilon() / 2);
    boolean coarse = aim > Math.max(FINEST_EPSILON, wanted.epsilon);
    Walks found = search(leg, coarse ? wanted.asking(wanted.criteria, aim) : wanted, clock);
    boolean ended = !found.status().stoppedEarly();
    if (coarse && found.status() == Status.APPROXIMATE) {
      known.put(leg, new Walks(Status.TIME_LIMIT, found.routes(), aim, found.effort()));
    } else if (ended || found.epsilon() < old.epsilon()) {
      known.put(leg, found);
    }
    return ended;
  }

  private Walks search(Leg leg, Request wanted, Deadline clock) {
    Visit start = visits.get(leg.index).get(leg.from);
    Walks found = legs.run(start, visits.get(leg.index + 1).get(leg.to), wanted, clock);
    effort.addAll(found.effort());
    return found;
  }
}
