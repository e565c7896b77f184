package org.paretopath.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the harness on scripts that stand in for Paretopath and a peer. */
@DisabledOnOs(OS.WINDOWS)
class MainTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();

  @BeforeEach
  void writeData() throws IOException {
    Path dimacs = Files.createDirectories(folder.resolve("data/dimacs"));
    for (String name : List.of("USA-road-d.NY.gr.gz", "USA-road-t.NY.gr.gz")) {
      try (var gzip = new GZIPOutputStream(Files.newOutputStream(dimacs.resolve(name)))) {
        gzip.write("p sp 2 1\na 1 2 5\n".getBytes(StandardCharsets.UTF_8));
      }
    }
    Path expected = Files.createDirectories(folder.resolve("expected"));
    Files.writeString(expected.resolve("fronts-2.tsv"), "1\t2\t1\t5\t5\n");
    script("boa", "echo '1;2;1;300;0;0;0'");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private void paretopathAnswers(int cost, int millis) throws IOException {
    script(
        "paretopath",
        """
        echo '{"from":"1","to":"2","status":"complete","objectives":["distance","time"],
          "solutions":[{"cost":[%d,5]}],"stats":{"millis":%d}}'\
        """
            .formatted(cost, millis));
  }

  private int bench(String... more) {
    List<String> arguments = new ArrayList<>(List.of(more));
    arguments.addAll(
        List.of(
            "--sets=two",
            "--data=" + folder,
            "--scratch=" + folder.resolve("scratch"),
            "--launcher=" + folder.resolve("paretopath"),
            "--peer=boa=" + folder.resolve("boa")));
    var writer = new PrintWriter(out);
    return Main.commandLine()
        .setOut(writer)
        .setErr(writer)
        .execute(arguments.toArray(String[]::new));
  }

  @Test
  void printsTheRatio() throws IOException {
    paretopathAnswers(5, 100);
    assertThat(bench("speed")).isZero();
    assertThat(out.toString()).containsPattern("fastest peer +3 x");
  }

  @Test
  void aWrongFrontFailsHoweverFast() throws IOException {
    paretopathAnswers(6, 1);
    assertThat(bench("speed")).isEqualTo(1);
    assertThat(out.toString()).contains("WRONG [1 to 2]");
  }

  @Test
  void anotherBuildIsTimedAndGivesTheFrontsOfOtherSeeds() throws IOException {
    paretopathAnswers(5, 300);
    Path other = Files.move(folder.resolve("paretopath"), folder.resolve("other"));
    paretopathAnswers(5, 100);
    assertThat(bench("release", "--against=" + other, "--seed=2")).isZero();
    assertThat(out.toString()).containsPattern("the other build +3 x");

    paretopathAnswers(6, 100);
    assertThat(bench("release", "--against=" + other, "--seed=2")).isEqualTo(1);
    assertThat(out.toString()).contains("WRONG [1 to 2]");
  }

  @Test
  void anUnreachableGoalIsRightOnlyWhereTheKnownFrontIsEmpty() throws IOException {
    script(
        "paretopath",
        """
        echo '{"from":"1","to":"2","status":"unreachable","objectives":["distance","time"],
          "solutions":[],"stats":{"millis":1}}'\
        """);
    assertThat(bench("fronts")).isEqualTo(1);
    Files.writeString(folder.resolve("expected/fronts-2.tsv"), "1\t2\t0\n");
    assertThat(bench("fronts")).isZero();
  }

  @Test
  void aMissingAnswerFails() throws IOException {
    script("paretopath", "true");
    assertThat(bench("speed")).isEqualTo(1);
    assertThat(out.toString()).contains("did not answer each query");
  }

  @Test
  void aPeerThatHangsIsStopped() throws IOException {
    paretopathAnswers(5, 100);
    script("boa", "exec sleep 60");
    assertThat(bench("speed", "--timeout=1")).isEqualTo(1);
    assertThat(out.toString()).contains("did not end in 1 s");
  }

  @Test
  void reusedResultsAreMarked() throws IOException {
    paretopathAnswers(5, 100);
    assertThat(bench("speed", "--reuse-peers")).isZero();
    assertThat(out.toString()).doesNotContain("earlier run");
    script("boa", "exit 9");
    assertThat(bench("speed", "--reuse-peers")).isZero();
    assertThat(out.toString()).containsPattern("earlier run\\) +0.3 s");
    assertThat(bench("speed")).isEqualTo(1);
  }

  @Test
  void anUnknownScenarioIsBadUsage() {
    assertThat(bench("sped")).isEqualTo(2);
    assertThat(out.toString()).contains("No scenario is called sped");
  }
}
