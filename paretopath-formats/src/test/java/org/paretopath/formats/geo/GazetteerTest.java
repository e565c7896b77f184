package org.paretopath.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.Metadata;

class GazetteerTest {
  private final Gazetteer gazetteer = Gazetteer.of(Snapper.of(road()));

  /** A road of edges 111 m long, from the town of Mühlau to the village of Sant Julià. */
  private static Graph road() {
    Map<Integer, String> names =
        Map.of(
            0, "Hauptstraße",
            2, "Hauptstraße",
            5, "Mühlau",
            8, "Alter Mühlauer Weg",
            20, "Carrer de l'Església",
            25, "Łąkowa",
            39, "Hauptstraße");
    GraphBuilder builder = Graph.builder("m").geographic(true);
    EdgeAttributes.Builder attributes = EdgeAttributes.builder();
    for (int i = 0; i < 40; i++) {
      builder.edge("" + i, "" + (i + 1), 1).coordinates(i, i / 1e3, 0);
      attributes.assign(i, attributes.addRecord(Map.of("name", names.getOrDefault(i, ""))));
    }
    Metadata metadata =
        Metadata.NONE
            .withEdgeAttributes(attributes.build())
            .withStateNames(Map.of("Depot", List.of("12", "14")))
            .withFeatures(
                List.of(place("town", "Mühlau", 0), place("village", "Sant Julià", 0.04)));
    return builder.coordinates(40, 0.04, 0).build().withMetadata(metadata);
  }

  private static MapFeature place(String type, String name, double x) {
    return new MapFeature(MapFeature.Kind.PLACE, type, name, List.of(new double[] {x, 0.002}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SANT JULIA               | village Sant Julià
          muehlau                  | town Mühlau
          carrer de l’esglesia     | street Carrer de l'Església, Sant Julià
          lakowa                   | street Łąkowa, Sant Julià
          Haupt-Strasse, sant julia | street Hauptstraße, Sant Julià
          Łąkowa, Mühlau           | street Łąkowa, Sant Julià
          """)
  void findsAWholeNameHoweverItIsSpelled(String text, String expected) {
    assertThat(gazetteer.find(text))
        .map(place -> place.type() + " " + place.fullName())
        .containsExactly(expected);
  }

  @Test
  void aGapDoesNotEndAStreetButTheNextVillageHasItsOwn() {
    assertThat(gazetteer.find("hauptstrasse"))
        .map(gazetteer::reference)
        .containsExactly("Hauptstraße, Mühlau", "Hauptstraße, Sant Julià");
    assertThat(gazetteer.find("depot")).map(gazetteer::reference).containsExactly("12", "14");
    assertThat(gazetteer.find("Haupt")).isEmpty();
  }

  @Test
  void suggestsStartsBeforeWordsBeforeSlips() {
    assertThat(gazetteer.suggest("muhl", 9))
        .map(place -> place.type() + " " + place.name())
        .containsExactly("town Mühlau", "street Mühlau", "street Alter Mühlauer Weg");
    assertThat(gazetteer.suggest("muhl", 1)).hasSize(1);
    assertThat(gazetteer.suggest("haupt jul", 9))
        .map(NamedPlace::locality)
        .containsExactly("Sant Julià");
    for (String slip : List.of("Esgelsia", "Esglsia", "Essglesia", "Ezglesia")) {
      assertThat(gazetteer.suggest(slip, 9))
          .map(NamedPlace::name)
          .containsExactly("Carrer de l'Església");
    }
    assertThat(gazetteer.suggest(" -", 9)).isEmpty();
  }

  @Test
  void namesakesNearAPointComeFirst() {
    for (String text : List.of("Hauptstraße", "haupt")) {
      assertThat(gazetteer.suggest(text, 1, 0.039, 0))
          .map(NamedPlace::locality)
          .containsExactly("Sant Julià");
      assertThat(gazetteer.suggest(text, 1, 0, 0))
          .map(NamedPlace::locality)
          .containsExactly("Mühlau");
    }
  }

  @Test
  void namesAPoint() {
    assertThat(gazetteer.nameAt(0.012, 0)).contains("Depot");
    assertThat(gazetteer.nameAt(0.0255, 0.0002)).contains("Łąkowa, Sant Julià");
    assertThat(gazetteer.nameAt(0.033, 0)).contains("near Sant Julià");
    assertThat(gazetteer.nameAt(3, 3)).isEmpty();
  }
}
