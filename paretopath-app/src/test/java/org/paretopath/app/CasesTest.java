package org.paretopath.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small inputs with known answers, each run as a user would run it. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  /** A case may allow a refusal in place of its answer. Only these get one. */
  private static final Set<String> REFUSED =
      Set.of("polyconic", "axes-south-west", "gmns-penalty-unit", "missing-id", "arc-chord");

  @TestFactory
  List<DynamicTest> everyCaseGivesItsAnswer(@TempDir Path copy) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CASES)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(CASES.relativize(file)));
      }
    }
    try (Stream<Path> files = Files.walk(copy)) {
      for (Path list : files.filter(file -> file.endsWith("cases.json")).sorted().toList()) {
        for (JsonNode one : Run.parse(Files.readString(list))) {
          tests.add(dynamicTest(one.get("name").asText(), () -> check(one, list.getParent())));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThanOrEqualTo(128);
    return tests;
  }

  @Test
  void aMatrixTakesDimacsSourceListsAndTellsOnceOfDirection(@TempDir Path folder)
      throws IOException {
    Path arcs = Files.writeString(folder.resolve("a.gr"), "a 1 2 4\na 2 100000 5\n");
    Path sources =
        Files.writeString(folder.resolve("a.ss"), "c two\np aux sp ss 2\ns 2\ns 100000\n");
    Path targets = Files.writeString(folder.resolve("targets.csv"), "1\n1e+05\n");

    Run run =
        Run.of("matrix", arcs, "--sources", sources, "--targets", targets, "--format", "json");

    assertThat(run.jsonLines())
        .extracting(line -> line.get("from").asText() + " " + line.get("status").asText())
        .containsExactly("2 unreachable", "2 complete", "100000 unreachable", "100000 complete");
    assertThat(run.err()).containsOnlyOnce("--undirected");
  }

  private static void check(JsonNode expected, Path folder) {
    List<Object> args = new ArrayList<>(List.of(expected.path("command").asText("route")));
    for (JsonNode arg : expected.get("args")) {
      String name = arg.asText().substring(0, arg.asText().indexOf('=') + 1);
      Path file = folder.resolve(arg.asText().substring(name.length()));
      args.add(Files.exists(file) && !file.equals(folder) ? name + file : arg.asText());
    }
    if (!args.contains("--format")) {
      args.addAll(List.of("--format", "json"));
    }

    Run run = Run.of(args.toArray());

    if (expected.has("refusal") && REFUSED.contains(expected.get("name").asText())) {
      assertThat(run.exit()).isEqualTo(2);
      expected.get("refusal").forEach(part -> assertThat(run.err()).contains(part.asText()));
      return;
    }
    assertThat(run.exit()).as(run.err()).isEqualTo(expected.get("exit").asInt());
    assertThat(run.err()).doesNotContain("Exception", "\tat ");
    expected.path("message").forEach(part -> assertThat(run.err()).contains(part.asText()));
    // The cases name files without their folder.
    String err = run.err().replace(folder + File.separator, "");
    expected.path("absent").forEach(part -> assertThat(err).doesNotContain(part.asText()));
    expected.path("output").forEach(part -> assertThat(run.out()).contains(part.asText()));
    if (expected.has("status")) {
      assertThat(run.json().get("status")).isEqualTo(expected.get("status"));
      checkCosts(run.json().findValues("cost"), expected);
      assertThat(run.json().has("epsilon")).isFalse();
    } else if (expected.has("path")) {
      assertThat(run.json().findValues("path")).containsExactly(expected.get("path"));
    } else if (!expected.has("command")) {
      assertThat(run.out()).isEmpty();
    }
  }

  private static void checkCosts(List<JsonNode> costs, JsonNode expected) {
    if (!expected.has("within")) {
      assertThat(costs).containsExactlyElementsOf(expected.get("costs"));
      return;
    }
    assertThat(numbers(costs))
        .containsExactly(numbers(expected.get("costs")), within(expected.get("within").asDouble()));
  }

  private static double[] numbers(Iterable<JsonNode> rows) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    rows.forEach(row -> row.forEach(number -> numbers.add(number.asDouble())));
    return numbers.build().toArray();
  }
}
