package org.paretopath.app.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the Python package on these classes. */
class PythonTest {
  private static final String MODULES = "pytest, pandas, geopandas, networkx, osmnx, matplotlib";

  @TempDir Path folder;

  @Test
  void pytestPasses() throws Exception {
    Path log = folder.resolve("log");

    int exit =
        run(log, python(log), "-m", "pytest", "-q", "-rs", "--tb=short", "-p", "no:cacheprovider");

    assertThat(exit).as(Files.readString(log)).isZero();
    System.out.print(Files.readString(log));
  }

  /** Debian's packages are for its own Python, which need not be the first on the PATH. */
  private static String python(Path log) throws InterruptedException {
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if (run(log, python, "-c", "from typing import Self; import " + MODULES) == 0) {
        return python;
      }
    }
    String message = "the Python tests need Python 3.11 or later with " + MODULES;
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      return fail(message);
    }
    System.err.println("Skipped: " + message);
    return abort(message);
  }

  private static int run(Path log, String... command) throws InterruptedException {
    var builder = new ProcessBuilder(command).directory(new File("../python"));
    builder.environment().put("PARETOPATH_CLASSPATH", System.getProperty("java.class.path"));
    try {
      return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    } catch (IOException notInstalled) {
      return -1;
    }
  }
}
