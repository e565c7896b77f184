package org.paretopath.network.profile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paretopath.network.text.ColumnNames;

/** Reads a list of who may use a link, such as GMNS's "auto, bike". */
public final class Uses {
  /** A row for each traveller, with the words for it. The last row is for everyone else. */
  private static final String TABLE =
      """
    car car cars auto autos automobile sov drive driving motor motorcar motorvehicle passenger vehicle all any
    bike bike bikes bicycle cycle cycling vehicle all any
    foot walk walking foot ped pedestrian pedestrians all any
    others bus coach truck hgv lorry freight hov hov2 hov3 transit pt rail train tram subway metro ferry
    others taxi ride emergency delivery motorcycle scooter artificial stopfacilitylink none
    """;

  private final Map<String, Set<String>> travellersByWord = new HashMap<>();

  public Uses() {
    TABLE
        .lines()
        .map(row -> List.of(row.split(" ")))
        .forEach(
            row ->
                row.subList(1, row.size())
                    .forEach(
                        word ->
                            travellersByWord
                                .computeIfAbsent(word, any -> new HashSet<>())
                                .add(row.get(0))));
  }

  /** Lets a word stand for others, as GMNS's use_group.csv does. */
  public void defineGroup(String name, String members) {
    Set<String> travellers = new HashSet<>();
    words(members)
        .forEach(word -> travellers.addAll(travellersByWord.getOrDefault(word, Set.of())));
    travellersByWord.put(ColumnNames.normalized(name), travellers);
  }

  private static List<String> words(String list) {
    return Arrays.stream(list.split("[,;|/\\s]+"))
        .map(ColumnNames::normalized)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Whether a list admits a traveller. An empty one admits all. */
  public boolean admits(String list, Mode mode) {
    List<String> words = words(list);
    return words.isEmpty()
        || words.stream()
            .anyMatch(word -> travellersByWord.getOrDefault(word, Set.of()).contains(mode.label()));
  }

  /** Returns a word that might stand for a traveller whom the others do not admit. */
  public Optional<String> doubt(String list, Mode mode) {
    return admits(list, mode)
        ? Optional.empty()
        : words(list).stream().filter(word -> !travellersByWord.containsKey(word)).findFirst();
  }
}
