package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretopath.RouterTest.costs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.Metadata;
import org.paretopath.graph.Objective;
import org.paretopath.graph.Relief;
import org.paretopath.io.AtomicFile;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

class IndexTest {
  /** Written from {@link #sample()} by the first release. Every later release must open it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/version-1.ppx");

  /** Written from {@link #richSample()}. It also pins how states are split and numbered. */
  private static final Path VERSION_2 = Path.of("src/test/resources/version-2.ppx");

  /** Written from {@link #fullSample()}. */
  private static final Path VERSION_3 = Path.of("src/test/resources/version-3.ppx");

  @TempDir private Path folder;

  /** A graph with everything that a file must hold. */
  static Graph sample() {
    var random = new Random(1);
    GraphBuilder builder = Graph.builder("length", "fare", "noise").numberedStates(1, 10);
    builder.unit("length", "m").resolution("fare", 2).attribution("© generated").geographic(true);
    builder.addState("Köln");
    builder.terminal(builder.addState("depot"));
    for (int state = 0; state < 11; state++) {
      builder.coordinates(state, 7 + state / 100.0, 51 - state / 300.0);
    }
    for (int road = 0; road < 20; road++) {
      int from = road % 12;
      int to = road < 12 ? (road + 1) % 12 : random.nextInt(12);
      for (int edge : new int[] {builder.addEdge(from, to), builder.addEdge(to, from)}) {
        builder.inputPosition(edge, road).cost(edge, 0, random.nextInt(1 << 30) * 1001L, 6);
        builder.cost(edge, 1, random.nextInt(9999), 3).cost(edge, 2, random.nextInt(3), 0);
      }
    }
    return builder.shape(3, 7.015, 50.99, 7.018, 50.98).build();
  }

  /** The sample with all that version 2 adds. */
  static Graph richSample() {
    Graph signed =
        sample().withSignedObjective(new Objective("kwh", "kWh", 1, false), e -> e == 4 ? -4 : 8);
    GraphBuilder builder = signed.toBuilder().heights(3, 50, 52.5, 51, 49);
    builder.banTurn(2, 4).banTurn(1, 0).banTurn(6, 8, 10).turnCost(0, 2, 1, new BigDecimal("0.5"));
    EdgeAttributes.Builder attributes = EdgeAttributes.builder();
    int record = attributes.addRecord(Map.of("name", "Domstraße"));
    var lake = List.of(new double[] {7, 51, 7.1, 51, 7, 50.9, 7, 51});
    return builder
        .metadata(
            Metadata.NONE
                .withEdgeAttributes(attributes.assign(2, record).assign(3, record).build())
                .withStateNames(Map.of("Dom", List.of("Köln", "3")))
                .withFeatures(List.of(new MapFeature(MapFeature.Kind.WATER, "lake", "See", lake)))
                .withProperties(Map.of("profile", "car")))
        .build();
  }

  /** The sample with all that version 3 adds. */
  static Graph fullSample() {
    return richSample().toBuilder()
        .destinationOnly(20)
        .destinationOnly(21)
        .build()
        .withRelief("noise", edge -> new Relief(edge % 2, 0.25));
  }

  @Test
  void opensAFileOfVersion2() throws IOException {
    assertHolds(Index.read(VERSION_2), richSample());
  }

  @Test
  void opensAFileOfVersion3AndWritesTheSameGraph() throws IOException {
    Path written = folder.resolve("full.ppx");
    Index.prepare(fullSample()).write(written);
    assertHolds(Index.read(written), fullSample());
    assertHolds(Index.read(VERSION_3), fullSample());
  }

  private static void assertHolds(Index index, Graph expected) {
    Graph graph = index.graph();
    assertThat(describe(graph)).isEqualTo(describe(expected));
    assertThat(graph.metadata())
        .usingRecursiveComparison()
        .ignoringFields("edgeAttributes")
        .isEqualTo(expected.metadata());
    Router router = Router.of(index);
    for (int pair = 0; pair < 144; pair++) {
      String from = graph.id(pair / 12);
      String to = graph.id(pair % 12);
      assertThat(costs(router.route(from, to)))
          .containsExactlyElementsOf(costs(Router.of(expected).route(from, to)));
    }
  }

  @Test
  void opensAFileOfVersion1() throws IOException {
    assertHoldsTheSample(Index.read(VERSION_1));
  }

  @Test
  void readsWhatItWrites() throws IOException {
    Path file = folder.resolve("sample.ppx");
    Index.prepare(sample()).write(file);
    assertThat(Index.isIndexFile(file)).isTrue();
    assertHoldsTheSample(Index.read(file));
  }

  private static void assertHoldsTheSample(Index index) {
    assertThat(index.shortcutCount()).isPositive();
    assertThat(describe(index.graph())).isEqualTo(describe(sample()));
    assertExact(index);
  }

  private static List<Object> describe(Graph graph) {
    Geometry geometry = graph.geometry().orElseThrow();
    List<Object> facts = new ArrayList<>(graph.objectives());
    facts.add(List.of(graph.attribution(), geometry.isGeographic()));
    for (int s = 0; s < graph.stateCount(); s++) {
      facts.add(List.of(graph.id(s), graph.isTerminal(s), geometry.x(s), geometry.y(s)));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      facts.add(List.of(graph.tail(e), graph.head(e), graph.inputPosition(e)));
      facts.add(Arrays.toString(BruteForce.cost(graph, new int[] {e})));
      facts.add(Arrays.toString(geometry.shape(e)));
      facts.add(List.of(graph.isDestinationOnly(e), graph.relief(e, 2)));
      facts.add(
          List.of(Arrays.toString(geometry.heights(e)), graph.metadata().edgeAttributes().of(e)));
    }
    for (int rule = 0; rule < graph.turns().count(); rule++) {
      facts.add(List.of(Arrays.toString(graph.turns().edges(rule)), graph.turns().isBan(rule)));
      facts.add(graph.scaledTurnCost(rule, 1));
    }
    return facts;
  }

  private static void assertExact(Index index) {
    Graph graph = index.graph();
    Router router = Router.of(index);
    for (int start = 0; start < graph.stateCount(); start++) {
      for (int goal = 0; goal < graph.stateCount(); goal++) {
        Result result = router.route(graph.id(start), graph.id(goal));
        assertThat(costs(result)).containsExactlyElementsOf(BruteForce.front(graph, start, goal));
        for (Route route : result.routes()) {
          assertThat(BruteForce.cost(graph, route.edges())).isEqualTo(route.scaledCost());
        }
      }
    }
  }

  @Test
  void anySubsetOfTheObjectivesInAnyOrderIsExact() {
    for (int seed = 0; seed < 120; seed++) {
      var random = new Random(seed * 7919L);
      Index index = Index.prepare(RandomGraphs.small(random, 1 + seed % 6));
      for (int again = 0; again < 2; again++) {
        List<String> names = new ArrayList<>(index.graph().objectiveNames());
        Collections.shuffle(names, random);
        index = index.select(names.subList(0, 1 + random.nextInt(names.size())));
        assertExact(index);
      }
    }
  }

  @Test
  void nodesThatAreContractedTogetherDoNotCountOnEachOther() {
    for (int seed = 0; seed < 20; seed++) {
      Graph graph = RandomGraphs.grid(new Random(seed), 9, 1 + seed % 3, seed % 2, 1 + seed % 2);
      Router indexed = Router.of(Index.prepare(graph));
      Router plain = Router.of(graph);
      for (int start = 0; start < 81; start++) {
        String from = graph.id(start);
        String to = graph.id((start * 37 + seed) % 81);
        assertThat(costs(indexed.route(from, to)))
            .containsExactlyElementsOf(costs(plain.route(from, to)));
      }
    }
  }

  @Test
  void theFileDoesNotDependOnTheThreads() throws IOException {
    Graph graph = RandomGraphs.grid(new Random(2), 20, 3, 1, 9);
    Index.prepare(graph, 1, fraction -> {}).write(folder.resolve("one"));
    Index.prepare(graph, 3, fraction -> {}).write(folder.resolve("three"));
    assertThat(folder.resolve("one")).hasSameBinaryContentAs(folder.resolve("three"));
  }

  @Test
  void refusesEveryCutAndEveryAlteredByte() throws IOException {
    byte[] whole = Files.readAllBytes(VERSION_1);
    for (int at = 0; at < whole.length; at += at < 200 ? 1 : 7) {
      assertRefused(Arrays.copyOf(whole, at), "cut short");
      byte[] altered = whole.clone();
      altered[at] ^= 1;
      assertRefused(altered, at > 8 && at < 12 ? "newer release" : "altered");
    }
    assertRefused(Arrays.copyOf(whole, whole.length + 1), "altered");
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = Files.write(folder.resolve("bad.ppx"), bytes);
    assertThatThrownBy(() -> Index.read(file))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("bad.ppx", cause);
  }

  @Test
  void aFailedWriteLeavesTheOlderFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("old.ppx"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .hasMessageEndingWith("old.ppx: cannot be written: disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.ppx");
  }
}
