package org.paretopath.spark;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Status;
import org.paretopath.formats.geo.Place;
import org.paretopath.formats.internal.query.Budget;
import org.paretopath.formats.internal.query.BudgetCells;
import org.paretopath.formats.internal.query.PlaceResolver;
import org.paretopath.graph.UnknownStateException;

/**
 * Answers one partition's queries as Spark pulls the rows. Each query's last three columns are its
 * start, its budgets and its goal as text. Neighbours that differ only in their goals are searched
 * together.
 */
final class PartitionAnswers implements Iterator<Row> {
  /** A group's fronts are held at once, so this trades shared work against memory. */
  private static final int LARGEST_GROUP = 128;

  private final Iterator<Row> queries;
  private final Router router;
  private final PlaceResolver places;
  private final SearchOptions options;
  private final List<String> budgetedCosts;
  private final RouteRows rows;
  private final Queue<Iterator<Row>> answers = new ArrayDeque<>();
  private Iterator<Row> answer = Collections.emptyIterator();
  private @Nullable Row waiting;

  PartitionAnswers(
      Iterator<Row> queries,
      PackedNetwork network,
      SearchOptions options,
      Choices choices,
      List<String> budgetedCosts,
      RouteRows rows)
      throws IOException {
    this.queries = queries;
    this.router = network.router();
    IntPredicate closed = options.closedEdges().orElse(edge -> false);
    this.places = choices.onRoads() ? network.places().onRoads(closed) : network.places();
    this.options = options.withPaths(options.paths() || choices.shortlist() > 0);
    this.budgetedCosts = budgetedCosts;
    this.rows = rows;
    this.waiting = nextQuery();
  }

  @Override
  public boolean hasNext() {
    // Every query has at least one row.
    return answer.hasNext() || !answers.isEmpty() || waiting != null;
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (!answer.hasNext()) {
      if (answers.isEmpty()) {
        answerGroup(nextGroup());
      }
      answer = answers.remove();
    }
    return answer.next();
  }

  private List<Row> nextGroup() {
    List<Row> group = new ArrayList<>();
    while (waiting != null
        && group.size() < LARGEST_GROUP
        && (group.isEmpty() || sharesSearch(waiting, group.get(0)))) {
      group.add(waiting);
      waiting = nextQuery();
    }
    return group;
  }

  private static boolean sharesSearch(Row one, Row other) {
    return Objects.equals(start(one), start(other)) && budgets(one).equals(budgets(other));
  }

  private void answerGroup(List<Row> group) {
    Place start;
    SearchOptions limited;
    try {
      start = place(start(group.get(0)), "start");
      limited = withBudgets(group.get(0));
    } catch (IllegalArgumentException e) {
      group.forEach(query -> refuse(query, e));
      return;
    }
    Queue<Row> valid = new ArrayDeque<>();
    Queue<Place> goals = new ArrayDeque<>();
    for (Row query : group) {
      try {
        goals.add(place(goal(query), "goal"));
        valid.add(query);
      } catch (IllegalArgumentException e) {
        refuse(query, e);
      }
    }
    if (!valid.isEmpty()) {
      router.matrix(
          List.of(start.waypoint()),
          goals.stream().map(Place::waypoint).toList(),
          limited,
          result -> keep(valid.remove(), start, goals.remove(), result));
    }
  }

  private SearchOptions withBudgets(Row query) {
    List<String> cells = budgets(query);
    SearchOptions limited = options;
    for (int i = 0; i < cells.size(); i++) {
      Optional<Budget> budget =
          BudgetCells.PLAIN.read(
              budgetedCosts.get(i), Objects.requireNonNullElse(cells.get(i), ""));
      if (budget.isPresent()) {
        limited = budget.get().addTo(limited);
      }
    }
    return Budget.checked(limited, router.graph());
  }

  private void refuse(Row query, IllegalArgumentException cause) {
    answers.add(List.of(rows.error(query, String.valueOf(cause.getMessage()))).iterator());
  }

  private void keep(Row query, Place from, Place to, Result result) {
    if (result.status() == Status.CANCELLED) {
      // Spark interrupted the task. Its partial fronts must not pass for answers.
      throw new TaskKilledException("the search was interrupted");
    }
    answers.add(rows.answer(query, from, to, result));
  }

  private Place place(@Nullable String place, String role) {
    if (place == null) {
      throw new IllegalArgumentException("the query has no " + role);
    }
    try {
      return places.resolve(place);
    } catch (UnknownStateException e) {
      throw new IllegalArgumentException(
          "the graph has no state '" + place + "'" + places.suggestions(place), e);
    }
  }

  private @Nullable Row nextQuery() {
    return queries.hasNext() ? queries.next() : null;
  }

  private static String start(Row query) {
    return query.getString(query.size() - 3);
  }

  private static List<String> budgets(Row query) {
    return query.getList(query.size() - 2);
  }

  private static String goal(Row query) {
    return query.getString(query.size() - 1);
  }
}
