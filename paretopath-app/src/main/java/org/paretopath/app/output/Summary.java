package org.paretopath.app.output;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.paretopath.Result;
import org.paretopath.Status;
import org.paretopath.app.text.Text;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Place;
import org.paretopath.query.Answer;

/** Says in words what a result is, for the table and the plot. */
final class Summary {
  private Summary() {}

  static String headline(Answer answer) {
    Result result = answer.result();
    String via =
        answer.stopIds().isEmpty() ? "" : ", by way of " + String.join(" and ", answer.stopIds());
    String ends = ends(place(answer.from()), place(answer.to()), answer.labels()) + via;
    if (result.routes().isEmpty()) {
      return (result.status().stoppedEarly() ? "No route found yet" : "No route") + ends;
    }
    if (answer.minimized() != null) {
      return (result.status() == Status.COMPLETE
              ? "The route with the least "
              : "A route with little ")
          + answer.minimized()
          + ends;
    }
    String noun = result.status() == Status.COMPLETE ? "Pareto-optimal route" : "route";
    if (answer.isListing()) {
      return "All paths" + ends + ", with " + Text.count(result.found(), "different cost");
    }
    String picked = answer.isPicked() ? result.routes().size() + " of " : "";
    return picked + Text.count(result.found(), noun) + ends;
  }

  /** Returns such as " from 17 [home] to 40 [clinic], query 'trip 3'". */
  static String ends(String from, String to, Map<String, String> labels) {
    return " from "
        + labelled(from, labels.get(QueryRow.FROM_LABEL))
        + " to "
        + labelled(to.isEmpty() ? "any target" : to, labels.get(QueryRow.TO_LABEL))
        + (labels.containsKey(QueryRow.LABEL)
            ? ", query '" + labels.get(QueryRow.LABEL) + "'"
            : "");
  }

  static String labelled(String place, @Nullable String label) {
    return label == null ? place : place + " [" + label + "]";
  }

  /** Returns the status, and how close the routes are to the front. */
  static String outcome(Answer answer) {
    boolean single = answer.minimized() != null;
    String whole = answer.isPicked() ? "picked from the whole front" : "the whole front";
    String meaning =
        switch (answer.status()) {
          case COMPLETE -> single ? "the best within the budgets" : whole;
          case APPROXIMATE -> single ? "near the best within the budgets" : "a part of the front";
          case UNREACHABLE -> "no path exists";
          case INFEASIBLE ->
              "paths exist, but " + answer.message().orElse("none within the budgets");
          case TIME_LIMIT -> "the time ran out";
          case MEMORY_LIMIT -> "the memory ran out";
          case CANCELLED -> "the search was interrupted";
        };
    return "Status " + answer.status().label() + ": " + meaning + "." + bound(answer);
  }

  private static String bound(Answer answer) {
    if (!answer.hasEpsilon()
        || answer.result().isWholeFront()
        || answer.result().routes().isEmpty()) {
      return "";
    }
    String minimized = answer.minimized();
    OptionalDouble epsilon = answer.result().epsilon();
    if (epsilon.isEmpty()) {
      return " No bound on the gap to the "
          + (minimized == null ? "whole front" : "best")
          + " is proven.";
    }
    String gap = Text.percentBound(epsilon.getAsDouble());
    return minimized == null
        ? " Each optimal route has one here within " + gap + " in every objective."
        : " Its " + minimized + " is within " + gap + " of the least.";
  }

  private static String place(Place place) {
    return place.snapDistance().isEmpty()
        ? place.id()
        : place.id() + " (" + Math.round(place.snapDistance().getAsDouble()) + " m from the point)";
  }
}
