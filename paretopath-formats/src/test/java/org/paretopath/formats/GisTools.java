package org.paretopath.formats;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.List;

/**
 * Finds the Python that has GDAL, OSMnx and GeoPandas. Without one, a test is skipped, or fails in
 * CI.
 */
public final class GisTools {
  private GisTools() {}

  /** Debian's packages are for its own Python, which need not be the first on the PATH. */
  public static String python() throws InterruptedException {
    String probe =
        "import importlib.util as u; exit(not all(map(u.find_spec, ['osmnx', 'geopandas', 'osgeo'])))";
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if (succeeds(python, "-c", probe) && succeeds("ogr2ogr", "--version")) {
        return python;
      }
    }
    String message = "comparing with GIS tools needs gdal-bin, python3-osmnx and python3-geopandas";
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      return fail(message);
    }
    System.err.println("Skipped: " + message);
    return abort(message);
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
