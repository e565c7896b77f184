package org.paretopath.query;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentFilesTest {
  private static final Set<String> LISTS = Set.of("--cost", "--where", "--objectives");

  @TempDir Path folder;

  private static String[] expand(String... arguments) throws IOException {
    return new ArgumentFiles(
            word -> LISTS.contains(word) || word.equals("--to") || word.equals("--profile"),
            LISTS::contains,
            warning -> {})
        .expand(arguments);
  }

  private String file(String text) throws IOException {
    return "@" + Files.writeString(folder.resolve("options"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--cost 'x=if(k == \"a #1\", 1, 2)' --delays",
        "--cost \"x=if(k == \\\"a #1\\\", 1, 2)\" \\\n  --delays\n",
        "--cost='x=if(k == \"a #1\", 1, 2)'\t--delays",
        "--cost x='if(k == \"a #1\", 1, 2)'\u00A0--delays",
        "--cost x=if(k == \"a #1\", 1, 2) --delays",
        "--cost=x=if(k == \"a #1\", 1, 2) # it's mine\n--delays",
        "\uFEFF# Mine\r\n\r\n--cost \r\nx=if(k == \"a #1\", 1, 2) \r\n--delays\r\n"
      })
  void aFormulaMayBeQuotedAsInAShellOrStandBare(String text) throws IOException {
    assertThat(expand(file(text)))
        .containsExactly("--cost", "x=if(k == \"a #1\", 1, 2)", "--delays");
  }

  @Test
  void readsWhatWindowsWrites() throws IOException {
    Path file = Files.writeString(folder.resolve("o"), "C:\\maps\\süd.osm \"D:\\a b\"", UTF_16);

    assertThat(expand("@" + file)).containsExactly("C:\\maps\\süd.osm", "D:\\a b");
  }

  @Test
  void theCommandLineReplacesAllButRepeatableOptions() throws IOException {
    String file = file("--profile=car --objectives a,b --where x --to s");

    assertThat(expand("--profile", "bike", file, "--objectives=b", "--where", "y"))
        .containsExactly(
            "--profile", "bike", "--where", "x", "--to", "s", "--objectives=b", "--where", "y");
  }

  @Test
  void aValueThatStartsWithAnAtSignStays() throws IOException {
    String file = file("--delays");

    assertThat(expand("--to", file, "--", file)).containsExactly("--to", file, "--", file);
  }

  @Test
  void faultsNameTheFileAndTheLine() {
    assertThatThrownBy(() -> expand(file("--delays\n--where 'a\n\n")))
        .hasMessageEndingWith("options, line 2: a quote opens here and is not closed");
    assertThatThrownBy(() -> expand(file("--to “a b”"))).hasMessageContaining("straight quotes");
    assertThatThrownBy(() -> expand("@nowhere")).hasMessageContaining("nowhere: ");
    assertThatThrownBy(() -> expand(file("'@" + folder.resolve("options") + "'")))
        .hasMessageContaining("does one name itself?");
    assertThatThrownBy(() -> expand(file("a\n".repeat(200_000))))
        .hasMessageContaining("at most 262144 characters");
  }
}
