package org.paretopath.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.console.Console;

class MainTest {
  @Test
  void everyCommandHasHelpUnderItsOwnName() {
    var commands = Main.commandLine("").getSubcommands();
    assertThat(commands).containsKeys("route", "batch", "matrix", "prepare", "info");
    commands.forEach(
        (name, command) -> {
          Run run = Run.of(name, "--help");
          assertThat(command.getCommandName()).isEqualTo(name);
          assertThat(run.exit()).isZero();
          assertThat(run.out()).startsWith("Usage: paretopath " + name);
          assertThat(Run.of("help", name)).isEqualTo(run);
        });
  }

  @Test
  void versionAndCompletionGoToStandardOutput() {
    assertThat(Run.of("--version").out()).startsWith("paretopath ");
    assertThat(Run.of("completion").out()).contains("complete -F", "--time-limit", "geojson");
  }

  @Test
  void noCommandIsBadUsage() {
    Run run = Run.of();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Commands:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rout                          | Did you mean route?
          route --form json             | Did you mean --format?
          route --format xml            | --format
          route --max time              | is not NAME=VALUE
          route --max time=-1           | is negative
          route --max fare=1            | distance, time, climb
          route --epsilon NaN           | --epsilon
          route --epsilon 1e999         | too large
          route --time-limit 0s         | more than 0
          route --memory-limit lots     | is not a size
          route --threads 0             | --threads
          route --pick 1.5              | --pick
          route --objectives fare       | fare
          route --from nowhere          | --from: there is no state 'nowhere'
          route --to -20,45             | swapped
          route --profile bike          | does not apply
          route missing.csv             | missing.csv
          route --encoding klingon      | not an encoding
          route --plot missing/plot.svg | folder does not exist
          batch                         | --queries
          batch --queries missing.txt   | missing.txt
          prepare                       | --output
          """)
  void badUsageExitsWithTwoAndSaysWhy(String command, String cause) {
    Run run = Run.of((Object[]) command.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("paretopath: ").contains(cause).doesNotContain("Exception");
  }

  @Test
  void messagesDoNotSteerTheTerminal() {
    assertThat(Run.of("route", "--from", "\033[2J").err())
        .contains("u001b[2J")
        .doesNotContain("\033");
  }

  @Test
  void aClosedPipeEndsQuietly() {
    assertThat(failingWith(new IOException("Broken pipe"))).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void anyOtherWriteFailureIsAnError() {
    Run run = failingWith(new IOException("No space left on device"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cannot write the output: No space left on device");
  }

  @Test
  void aWrappedLackOfMemoryExitsWithThree() {
    Run run = failingWith(new IOException(new OutOfMemoryError()));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("out of memory", "-Xmx");
  }

  private static Run failingWith(IOException failure) {
    var failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw failure;
          }
        };
    var err = new ByteArrayOutputStream();
    int exit = Main.run(new Console(failing, err), "route");
    return new Run(exit, "", err.toString(UTF_8));
  }
}
