package org.paretopath.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.TextFiles;

class PeerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BASELINE  | 1 2 45 300 400 9000 250.0
          BOBA      | BOBA  bucket  NY   1   2   511   552   669   818   45   0.250000   3021
          BOA       | 1;2;45;250.000000;13910;10871;10927
          TMDA3     | T-MDA;NY.gr;0;1;900;800;45;0.2500;1.00;70
          NAMOA4    | NAMOA_LAZY;NY.gr;0;1;900;800;45;0.2500;1.00;70
          """)
  void readsTheSizeAndTheTime(Peer peer, String line) throws IOException {
    Path file = Files.writeString(folder.resolve("out"), line + "\n");
    Answer answer =
        TextFiles.parseRows(file, row -> peer.parse(new OdPair(1, 2), row, QuerySet.TWO_OBJECTIVES))
            .get(0);
    assertThat(answer.front().size()).isEqualTo(45);
    assertThat(answer.millis()).isEqualTo(250);
  }

  @Test
  void aLoggedRouteHasItsCostAfterItsApex() throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "[1,2,3],[4,5,6],0.003\n");
    assertThat(TextFiles.parseRows(file, row -> Peer.parseLoggedCost(row, 3)))
        .containsExactly(new long[] {4, 5, 6});
  }
}
