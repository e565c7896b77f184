package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One list of suggestions, filled with ever looser matches until it is full. */
final class Suggestions {
  private static final int SHORTEST_MISTYPED = 4;

  private record Scored(Listing listing, double score) {}

  private final Directory directory;
  private final int limit;
  private final List<NamedPlace> found = new ArrayList<>();

  Suggestions(Directory directory, int limit) {
    this.directory = directory;
    this.limit = limit;
  }

  /** Adds the places whose names hold a key in some way, or else hold it but for a slip. */
  void addPartial(String key, ToDoubleFunction<Listing> score) {
    String[] words = key.split("(?= )");
    String letters = NameKeys.letters(key);
    add(directory.matching(name -> name.startsWith(key)), score);
    add(
        directory.entries().stream()
            .filter(entry -> entry.key().contains(words[0]))
            .flatMap(
                entry ->
                    entry.places().stream()
                        .filter(place -> hasAll(entry.key(), place.localityKey(), words))),
        score);
    add(directory.matching(name -> name.contains(letters)), score);
    if (found.isEmpty() && letters.length() >= SHORTEST_MISTYPED) {
      add(directory.matching(name -> NameKeys.hasNearly(name, key)), score);
    }
  }

  private static boolean hasAll(String key, String localityKey, String[] words) {
    for (String word : words) {
      if (!key.contains(word) && !localityKey.contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** Fills up with the places that score lowest. A short text matches too many to sort them all. */
  void add(Stream<Listing> places, ToDoubleFunction<Listing> score) {
    if (found.size() >= limit) {
      return;
    }
    Comparator<Scored> order = Comparator.comparingDouble(Scored::score);
    var best = new PriorityQueue<>(order.reversed());
    places
        .filter(Listing::isOffered)
        .forEach(
            place -> {
              double value = score.applyAsDouble(place);
              if (best.size() < limit || value < best.element().score()) {
                best.add(new Scored(place, value));
                if (best.size() > limit) {
                  best.remove();
                }
              }
            });
    for (Scored next :
        best.stream().sorted(order.thenComparing(scored -> scored.listing().spelling())).toList()) {
      if (found.size() < limit && found.stream().noneMatch(next.listing()::is)) {
        found.add(next.listing().place());
      }
    }
  }

  List<NamedPlace> toList() {
    return List.copyOf(found);
  }
}
