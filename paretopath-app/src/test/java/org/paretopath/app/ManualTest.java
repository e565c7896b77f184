package org.paretopath.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's console blocks, and holds its Java and its links to the repository. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")))
          .map(ROOT::relativize)
          .sorted()
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsSucceedAndPrintTheLinesThatAreShown(Path page) throws Exception {
    for (String block : blocks(page, "console")) {
      for (String step : block.replace("\\\n", "").substring(2).split("\n\\$ ")) {
        List<String> lines =
            step.lines().filter(line -> !line.isBlank() && !line.equals("...")).toList();
        List<String> printed = run(lines.get(0)).lines().toList();
        assertThat(printed.stream().filter(lines::contains).distinct())
            .as("%s printed %s", lines.get(0), String.join("\n", printed))
            .containsExactlyElementsOf(lines.subList(1, lines.size()));
      }
    }
  }

  private String run(String command) throws Exception {
    List<String> words =
        WORD.matcher(command.replaceFirst(" > \\S+$", ""))
            .results()
            .map(
                word ->
                    word.group(3) == null
                        ? word.group().substring(1, word.group().length() - 1)
                        : word.group())
            .map(
                word ->
                    word.matches("@?examples/.*")
                        ? word.replace("examples/", ROOT + "/examples/")
                        : word.matches("[\\w-]+\\.(ppx|svg|html|geojson|csv|tif|asc)")
                            ? folder.resolve(word).toString()
                            : word)
            .toList();
    if (words.get(0).equals("./paretopath")) {
      Run run = Run.of(words.subList(1, words.size()).toArray());
      assertThat(run.exit()).as("%s: %s", command, run.err()).isZero();
      return run.out();
    }
    assertThat(words).startsWith("java");
    List<String> java =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path")));
    java.addAll(words.subList(words.get(1).equals("-cp") ? 3 : 1, words.size()));
    Process process =
        new ProcessBuilder(java).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  @Test
  void theJavaOfTheGuidesIsThatOfTheExamplesAndTheSource() throws IOException {
    var source = new StringBuilder();
    for (String home : List.of("examples", "paretopath-formats/src/main/java")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(home))) {
        for (Path file : files.filter(any -> any.toString().endsWith(".java")).toList()) {
          source.append(Files.readString(file).replaceAll("\\s", ""));
        }
      }
    }
    for (Path page :
        pages().filter(any -> any.toString().matches(".*(guides|development).*")).toList()) {
      assertThat(blocks(page, "java"))
          .as("%s", page)
          .allMatch(block -> source.indexOf(block.replaceAll("\\s", "")) >= 0);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToAFileAndAHeading(Path page) throws IOException {
    Path file = ROOT.resolve(page);
    for (MatchResult link :
        Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(file))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("^#+ |[^\\w -]", "")
                                .replace(' ', '-')))
            .as("%s", link.group())
            .contains(link.group(2));
      }
    }
  }
}
