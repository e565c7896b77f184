package org.paretopath.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.graph.Objective;

public class EdgeListTest {
  /** 1 → 2 → 3, a parallel edge from 1 to 2, and 3 → 1. */
  public static final EdgeList RING =
      new EdgeList(
          "ring",
          3,
          new int[] {1, 2, 1, 3},
          new int[] {2, 3, 2, 1},
          new LinkedHashMap<>(
              new TreeMap<>(
                  Map.of(
                      "distance",
                      new long[] {10_000, 20_000, 30_000, 40_000},
                      "time",
                      new long[] {10_500, 36_000, 7_000, 0}))));

  @TempDir Path folder;

  @Test
  void readsBackTheDimacsThatItWrites() throws IOException {
    List<String> files = new Scratch(folder).dimacsFiles(RING, QuerySet.TWO_OBJECTIVES);
    assertThat(
            EdgeList.read(
                "ring", files.stream().map(Path::of).toList(), QuerySet.TWO_OBJECTIVES, 1))
        .usingRecursiveComparison()
        .isEqualTo(RING);
  }

  @Test
  void readsSeveralCostsALineAndIdsFromZero() throws IOException {
    Path file = new Scratch(folder).dimacs(RING, QuerySet.TWO_OBJECTIVES, 0);
    assertThat(EdgeList.read("ring", List.of(file), QuerySet.TWO_OBJECTIVES, 0))
        .usingRecursiveComparison()
        .isEqualTo(RING);
  }

  @Test
  void randomFamiliesKeepToTheirSeedAndFitTheLibrary() {
    for (long seed = 0; seed < 100; seed++) {
      EdgeList graph = RandomFamily.draw(seed).graph(6);
      assertThat(graph).usingRecursiveComparison().isEqualTo(RandomFamily.draw(seed).graph(6));
      assertThat(graph.toGraph(graph.objectives()).objectives())
          .hasSizeBetween(2, 6)
          .noneMatch(Objective::rounded);
    }
  }

  @Test
  void namesTheLineOfABadEdge() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.gr"), "p sp 2 1\n\na 1 2\n");
    assertThatThrownBy(() -> EdgeList.read("bad", List.of(file), List.of("c1"), 1))
        .hasMessageContaining("bad.gr:3");
  }

  @Test
  void moneyFollowsTheSpeedClassRoundedHalfUp() {
    assertThat(IntStream.range(0, 4).mapToLong(edge -> RING.cost(edge, "money")))
        .containsExactly(19_471L, 2 * 784L, 3 * 19_471L, 4 * 811L);
  }

  @Test
  void randomQueriesKeepToTheirSeedAndLength() {
    List<OdPair> queries = new RandomQueries(RING, 7).draw(30, 2, 2);
    assertThat(queries)
        .isEqualTo(new RandomQueries(RING, 7).draw(30, 2, 2))
        .isNotEqualTo(new RandomQueries(RING, 8).draw(30, 2, 2))
        .containsOnly(new OdPair(1, 3), new OdPair(2, 1), new OdPair(3, 2));
    assertThatThrownBy(() -> new RandomQueries(RING, 7).draw(1, 3, 5))
        .hasMessageContaining("3 hops");
  }

  @Test
  void peersThatCountFromZeroGetShiftedIds() throws IOException {
    var scratch = new Scratch(folder);
    Path points = Files.writeString(folder.resolve("ring.co"), "p aux sp co 3\nv 1 -7 4\n");
    assertThat(Files.readAllLines(scratch.xy(RING, points)))
        .startsWith("nodes 3 edges 4", "v 0 -7 4", "e 0 1 10000 10500");
    assertThat(Files.readAllLines(scratch.dimacs(RING, QuerySet.THREE_OBJECTIVES, 0)))
        .startsWith("p sp 3 4", "a 0 1 10000 10500 1");
  }
}
