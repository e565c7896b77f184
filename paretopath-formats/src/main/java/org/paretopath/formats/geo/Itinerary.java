package org.paretopath.formats.geo;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The start, the stops and the goal of one trip. */
public final class Itinerary {
  private final Snapper snapper;
  private final List<Pin> pins;

  /** The best way so far to place the pins up to one. */
  private record Placing(Pin.Choice last, double distance, @Nullable Placing before) {}

  /** Takes two pins or more, all of this snapper. */
  public Itinerary(Snapper snapper, List<Pin> pins) {
    this.snapper = snapper;
    this.pins = List.copyOf(pins);
  }

  /** Returns why the trip cannot even be searched, if one of its pins has no road. */
  public Optional<String> obstacle() {
    return pins.stream().flatMap(pin -> pin.obstacle().stream()).findFirst();
  }

  /**
   * Returns each pin's nearest place. Unlike {@link #places}, that takes no look at the whole
   * network.
   */
  public List<Place> nearest() {
    return pins.stream().map(Pin::nearest).toList();
  }

  /**
   * Returns each pin's nearest place or, if no route joins those, the nearest ones that a route
   * does.
   */
  public List<Place> places() {
    List<Place> nearest = nearest();
    return pins.stream().noneMatch(Pin::canMove) || firstBreak() < 0
        ? nearest
        : moved().orElse(nearest);
  }

  private int firstBreak() {
    return IntStream.range(0, pins.size() - 1)
        .filter(i -> !connects(pins.get(i).first(), pins.get(i + 1).first()))
        .findFirst()
        .orElse(-1);
  }

  private boolean connects(Pin.Choice from, Pin.Choice to) {
    return snapper.reach().connects(from.ends(), to.ends())
        || from.place().waypoint().points().stream()
            .anyMatch(
                start ->
                    to.place().waypoint().points().stream()
                        .anyMatch(
                            goal ->
                                start.edge() == goal.edge()
                                    && start.fraction() <= goal.fraction()));
  }

  private Optional<List<Place>> moved() {
    Comparator<Placing> nearer = Comparator.comparingDouble(Placing::distance);
    List<Placing> ways =
        pins.get(0).choices().stream()
            .map(choice -> new Placing(choice, choice.distance(), null))
            .toList();
    for (Pin pin : pins.subList(1, pins.size())) {
      List<Placing> before = ways.stream().sorted(nearer).toList();
      ways =
          pin.choices().stream()
              .flatMap(
                  choice ->
                      before.stream()
                          .filter(way -> connects(way.last, choice))
                          .limit(1)
                          .map(way -> new Placing(choice, way.distance + choice.distance(), way)))
              .toList();
    }
    return ways.stream()
        .min(nearer)
        .map(
            best -> {
              Deque<Place> places = new ArrayDeque<>();
              for (Placing way = best; way != null; way = way.before) {
                places.push(way.last.place());
              }
              return List.copyOf(places);
            });
  }

  /** Says why a search between these {@link #places} found no route. */
  public String whyUnreachable() {
    if (snapper.graph().grid().isPresent()) {
      return (snapper.avoids() ? "closed cells or --avoid" : "closed cells") + " bar every route";
    }
    int leg = firstBreak();
    if (leg < 0 || moved().isPresent()) {
      return snapper.avoids() ? "--avoid closes every route" : "";
    }
    Pin from = pins.get(leg);
    Pin to = pins.get(leg + 1);
    Pin odd =
        !from.isOnMainNetwork()
                && !snapper.reach().leaves(from.first().ends())
                && (from.canMove() || snapper.reach().arrives(to.first().ends()))
            ? from
            : to;
    String cause =
        !snapper.reach().hangTogether(from.first().ends(), to.first().ends())
            ? "no road joins '%s' and '%s'".formatted(from.text, to.text)
            : "'%s' can be reached from '%s' only against the direction of some edges%s"
                .formatted(to.text, from.text, snapper.restraints());
    return cause + odd.advice().replace("point that", "point to '" + odd.text + "' that");
  }
}
