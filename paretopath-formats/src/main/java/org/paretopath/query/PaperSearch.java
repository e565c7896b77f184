package org.paretopath.query;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.paretopath.PaperRouter;
import org.paretopath.graph.Graph;
import org.paretopath.options.Quantities;
import org.paretopath.search.Algorithm;
import org.paretopath.search.Heuristic;
import org.paretopath.search.Ordering;
import org.paretopath.search.Search;
import org.paretopath.search.TieBreak;

/** Sets up the paper's framework as a query says. */
public final class PaperSearch {
  /** The values of {@link Query#ORDER}, for a user. */
  public static final String ORDERS =
      "lex, lex:2,1, avg, avg:W1,W2, min, max, or your own as FILE.java or class:NAME.";

  private PaperSearch() {}

  /** Returns a search that has the defaults, with the query's heuristic and tie-break. */
  public static Search<Integer> guided(Search<Integer> search, Query query, int objectives) {
    Search<Integer> guided =
        query.get(Query.HEURISTIC).equals(Optional.of("zero"))
            ? search.withHeuristic(Heuristic.zero(objectives))
            : search;
    return query.get(Query.TIE_BREAK).equals(Optional.of("h-desc"))
        ? guided.withTieBreak(TieBreak.descendingH())
        : guided;
  }

  static PaperRouter router(Graph graph, Query query, Function<String, Ordering> own) {
    Algorithm algorithm =
        Arrays.stream(Algorithm.values())
            .filter(each -> query.get(Query.ALGORITHM).equals(Optional.of(each.label())))
            .findFirst()
            .orElse(Algorithm.MOS);
    Ordering ordering = ordering(query.get(Query.ORDER).orElse("lex"), graph, own);
    return PaperRouter.of(
        graph,
        search ->
            guided(search, query, graph.objectives().size())
                .withAlgorithm(algorithm)
                .withOrdering(ordering));
  }

  /** Reads a value of {@link Query#ORDER}. {@code own} loads one that names the user's code. */
  public static Ordering ordering(String text, Graph graph, Function<String, Ordering> own) {
    String[] parts = text.split(":", 2);
    String kind =
        text.endsWith(".java")
            ? "class:"
            : parts[0].toLowerCase(Locale.ROOT) + (parts.length == 2 ? ":" : "");
    try {
      return switch (kind) {
        case "lex", "lex1" -> Ordering.lexicographic();
        case "lex2" -> lexicographic("2,1", graph);
        case "lex:" -> lexicographic(parts[1], graph);
        case "avg" -> Ordering.average();
        case "avg:" -> average(parts[1], graph);
        case "min" -> Ordering.min();
        case "max" -> Ordering.max();
        case "class:" -> own.apply(text);
        default -> throw new IllegalArgumentException("it must be " + ORDERS);
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Query.ORDER + " " + text + ": " + e.getMessage(), e);
    }
  }

  private static Ordering lexicographic(String list, Graph graph) {
    return Ordering.lexicographic(
        Arrays.stream(list.split(",", -1))
            .mapToInt(word -> position(word.strip(), graph))
            .toArray());
  }

  private static int position(String word, Graph graph) {
    if (!word.matches("[0-9]{1,9}")) {
      return graph.objectiveIndex(word);
    }
    int number = Integer.parseInt(word);
    if (number < 1 || number > graph.objectives().size()) {
      throw new IllegalArgumentException(
          "the objectives are numbered 1 to " + graph.objectives().size());
    }
    return number - 1;
  }

  private static Ordering average(String list, Graph graph) {
    double[] weights =
        Arrays.stream(list.split(",", -1))
            .mapToDouble(word -> Quantities.decimal(word).doubleValue())
            .toArray();
    if (weights.length != graph.objectives().size()) {
      throw new IllegalArgumentException(
          "give one weight for each of " + String.join(", ", graph.objectiveNames()));
    }
    return Ordering.average(weights);
  }
}
