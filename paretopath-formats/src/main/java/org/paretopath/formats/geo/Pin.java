package org.paretopath.formats.geo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.geo.Reach;

/**
 * An end or a stop as the user put it. One that is a point may move a little, if its nearest road
 * is cut off from the rest of the trip. Safe to share between threads.
 */
public final class Pin {
  /**
   * The most places that a pin tries. More would only be the fragments of a network that is nearly
   * all one-way.
   */
  private static final int MOST_CHOICES = 24;

  final String text;
  final double x;
  final double y;
  private final Snapper snapper;
  private final Place nearest;

  /** How far from its point a place may lie. */
  private final double farthest;

  private final String obstacle;
  private @Nullable List<Choice> choices;
  private @Nullable Choice first;
  private @Nullable String advice;

  /** A place that the pin may take. */
  record Choice(Place place, Reach.Ends ends) {
    double distance() {
      return place.snapDistance().orElse(0);
    }
  }

  Pin(
      Snapper snapper,
      String text,
      double x,
      double y,
      Place nearest,
      double farthest,
      String obstacle) {
    this.snapper = snapper;
    this.text = text.strip();
    this.x = x;
    this.y = y;
    this.nearest = nearest;
    this.farthest = farthest;
    this.obstacle = obstacle;
  }

  /** Returns why no route can start or end here, if none can. */
  public Optional<String> obstacle() {
    return obstacle.isEmpty()
        ? Optional.empty()
        : Optional.of("'" + text + "' " + obstacle + advice());
  }

  /** Returns where it lies for a trip to or from the main network. */
  public Place place() {
    return usual(true, true);
  }

  /**
   * Returns where it lies for a trip that leaves it for the main network, arrives from there, or
   * both.
   */
  public Place usual(boolean leaves, boolean arrives) {
    Predicate<Choice> serves =
        choice ->
            (!leaves || snapper.reach().leaves(choice.ends))
                && (!arrives || snapper.reach().arrives(choice.ends));
    return !canMove() || serves.test(first())
        ? nearest
        : choices().stream().filter(serves).findFirst().orElse(first()).place;
  }

  Place nearest() {
    return nearest;
  }

  boolean canMove() {
    return !Double.isNaN(x) && obstacle.isEmpty();
  }

  boolean isOnMainNetwork() {
    return snapper.isOnMainNetwork(first().ends);
  }

  synchronized Choice first() {
    first = first == null ? snapper.choice(nearest) : first;
    return first;
  }

  /** Returns the nearest place of each kind, the nearest first. */
  synchronized List<Choice> choices() {
    if (choices == null) {
      Map<Object, Choice> byKind = new LinkedHashMap<>();
      byKind.put(snapper.reach().kind(first().ends), first());
      if (canMove()) {
        snapper
            .around(x, y, farthest)
            .forEach(
                choice -> {
                  if (byKind.size() < MOST_CHOICES || snapper.isOnMainNetwork(choice.ends)) {
                    byKind.putIfAbsent(snapper.reach().kind(choice.ends), choice);
                  }
                });
      }
      choices = List.copyOf(byKind.values());
    }
    return choices;
  }

  /** Returns a clause with the nearest point of the main network; empty for a state. */
  synchronized String advice() {
    if (advice == null) {
      advice =
          Double.isNaN(x)
              ? ""
              : snapper
                  .nearestOnMainNetwork(x, y)
                  .map(
                      place ->
                          "; the nearest point that would do is %s, %d%s away"
                              .formatted(
                                  place.id(),
                                  Math.round(place.snapDistance().orElse(0)),
                                  snapper.isGeographic() ? " m" : ""))
                  .orElse("");
    }
    return advice;
  }
}
