package org.paretopath.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.formats.QueryTable;
import org.paretopath.query.Answer;
import org.paretopath.query.Outcome;
import org.paretopath.query.Plan;

/**
 * Answers one partition's queries as Spark pulls the rows. Each query's last three columns are its
 * start, its budgets and its goal as text. Neighbours that differ only in their goals are searched
 * together.
 */
final class PartitionAnswers implements Iterator<Row> {
  /** A group's fronts are held at once, so this trades shared work against memory. */
  private static final int LARGEST_GROUP = 128;

  private final Iterator<Row> queries;
  private final Plan plan;
  private final List<String> budgetedCosts;
  private final RouteRows rows;
  private final Queue<Iterator<Row>> answers = new ArrayDeque<>();
  private Iterator<Row> answer = Collections.emptyIterator();
  private @Nullable Row waiting;

  PartitionAnswers(Iterator<Row> queries, Plan plan, List<String> budgetedCosts, RouteRows rows) {
    this.queries = queries;
    this.plan = plan;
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
    Plan limited;
    try {
      List<String> cells = budgets(group.get(0));
      limited =
          plan.within(
              IntStream.range(0, cells.size())
                  .boxed()
                  .flatMap(
                      i ->
                          QueryTable.budget(
                              budgetedCosts.get(i), Objects.requireNonNullElse(cells.get(i), ""))
                              .stream())
                  .toList());
    } catch (IllegalArgumentException e) {
      group.forEach(query -> refuse(query, String.valueOf(e.getMessage())));
      return;
    }
    Queue<Row> asked = new ArrayDeque<>();
    for (Row query : group) {
      if (start(query) == null || goal(query) == null) {
        refuse(query, "the query has no " + (start(query) == null ? "start" : "goal"));
      } else {
        asked.add(query);
      }
    }
    if (!asked.isEmpty()) {
      limited.matrix(
          List.of(plan.end(start(group.get(0)), "")),
          asked.stream().map(query -> plan.end(goal(query), "")).toList(),
          outcome -> keep(asked.remove(), outcome));
    }
  }

  private void refuse(Row query, String message) {
    answers.add(List.of(rows.error(query, message)).iterator());
  }

  private void keep(Row query, Outcome outcome) {
    if (outcome instanceof Outcome.Refusal refusal) {
      refuse(query, refusal.message());
    } else if (outcome instanceof Answer answer) {
      if (answer.status() == Status.CANCELLED) {
        // Spark interrupted the task. Its partial fronts must not pass for answers.
        throw new TaskKilledException("the search was interrupted");
      }
      answers.add(rows.answer(query, answer));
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
