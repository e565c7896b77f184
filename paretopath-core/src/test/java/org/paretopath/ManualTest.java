package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java in the manual. */
class ManualTest {
  private static final String PROGRAM =
      """
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import org.paretopath.*;
      import org.paretopath.graph.*;
      public class Example {
        public static void run(java.io.PrintStream out, Path folder) throws Exception {
          %s
        }
      }
      """;

  @TempDir private Path folder;

  @Test
  void theLibraryPageRuns() throws Exception {
    assertThat(run("docs/library.md").lines())
        .containsExactly(
            "[20, 0, 2]",
            "[12, 4.5]",
            "COMPLETE [20, 0]",
            "[home, park, work]",
            "bridge 1",
            "work 2",
            "[0]");
  }

  private String run(String page) throws Exception {
    String code =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", page)))
            .results()
            .map(block -> block.group(1).replace("System.out", "out"))
            .collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(code));
    String[] arguments = {"-proc:none", "-cp", "target/classes", source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    var printed = new ByteArrayOutputStream();
    URL[] urls = {folder.toUri().toURL()};
    try (var loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("run", PrintStream.class, Path.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8), folder);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
