package org.paretopath.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paretopath.AllPaths;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.Shortlist;
import org.paretopath.Status;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Place;

/** The answer to one trip: where its ends lie, and the routes that were asked for. */
public final class Answer implements Outcome {
  private final Result found;
  private final Result shown;
  private final @Nullable Shortlist shortlist;
  private final @Nullable AllPaths listing;
  private final @Nullable String minimized;
  private final List<Place> places;
  private final Map<String, String> labels;
  private final String message;

  /** Set as soon as an answer for any of several targets is made. */
  @Nullable Function<Route, Target> targets;

  Answer(
      Result found,
      @Nullable AllPaths listing,
      Query query,
      @Nullable String minimized,
      List<Place> places,
      Map<String, String> labels,
      String message) {
    this.found = found;
    this.listing = listing;
    this.minimized = minimized;
    this.places = places;
    this.labels = labels;
    this.message = message;
    shortlist = query.get(Query.SHORTLIST).map(count -> Shortlist.of(found, count)).orElse(null);
    shown =
        shortlist != null
            ? shortlist.result()
            : query.get(Query.PICK).map(found::pick).orElse(found);
  }

  /**
   * Returns the routes. Those of {@link Query#ALL_PATHS} are made one at a time, so there may be
   * more than memory holds.
   */
  public Iterable<Route> routes() {
    return listing == null ? shown.routes() : listing;
  }

  /**
   * Returns the status. A limit may end a listing of all paths, so that is final only after the
   * last one.
   */
  public Status status() {
    return listing == null ? shown.status() : listing.status();
  }

  /** Returns why the goal cannot be reached, where that is known. */
  public Optional<String> message() {
    return message.isEmpty() ? Optional.empty() : Optional.of(message);
  }

  /** Returns the result after any pick or shortlist. */
  public Result result() {
    return shown;
  }

  /** Returns the result before those. */
  public Result found() {
    return found;
  }

  /** Returns the start. */
  public Place from() {
    return places.get(0);
  }

  /** Returns the goal. */
  public Place to() {
    return places.get(places.size() - 1);
  }

  /** Returns the start, the stops and the goal. */
  public List<Place> places() {
    return places;
  }

  /** Returns the ids of the stops. */
  public List<String> stopIds() {
    return places.subList(1, places.size() - 1).stream().map(Place::id).toList();
  }

  /** Returns the user's own names for the trip and its ends, under {@link QueryRow}'s keys. */
  public Map<String, String> labels() {
    return labels;
  }

  /** Returns the objective in which one least route was asked for, if one was. */
  public @Nullable String minimized() {
    return minimized;
  }

  /** Returns whether the routes have titles. */
  public boolean isShortlist() {
    return shortlist != null;
  }

  /** Returns a route's title, which is empty unless this is a shortlist. */
  public String title(Route route) {
    return shortlist == null ? "" : shortlist.title(route);
  }

  /**
   * Returns the objectives in which no route of the front beats this one, long detours aside. There
   * are none unless this is a shortlist.
   */
  public List<String> bestIn(Route route) {
    return shortlist == null ? List.of() : shortlist.bestIn(route);
  }

  /** Returns the shortlist, if one was asked for. */
  public Optional<Shortlist> shortlist() {
    return Optional.ofNullable(shortlist);
  }

  /** Returns whether the routes are all paths. */
  public boolean isListing() {
    return listing != null;
  }

  /** Returns whether routes of the front were left out. */
  public boolean isPicked() {
    return shown.routes().size() < shown.found();
  }

  /**
   * Returns whether the routes fall short of what was searched for, so that their epsilon matters.
   */
  public boolean hasEpsilon() {
    return isPicked() || status() == Status.APPROXIMATE || status().stoppedEarly();
  }

  /** Returns whether each route has its own {@link #target}, in place of one goal. */
  public boolean isNearest() {
    return targets != null;
  }

  /** Returns where a route ends. */
  public Target target(Route route) {
    return targets == null ? new Target(to(), labels.get(QueryRow.TO_LABEL)) : targets.apply(route);
  }
}
