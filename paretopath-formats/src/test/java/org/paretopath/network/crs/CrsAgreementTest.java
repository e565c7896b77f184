package org.paretopath.network.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.formats.GisTools;
import org.paretopath.graph.Earth;

/** Holds every system that is accepted, by its code and by its .prj, to where GDAL puts it. */
class CrsAgreementTest {
  private static final double MOST_METRES = 20;

  @Test
  void everyAcceptedSystemAgreesWithGdal(@TempDir Path folder) throws Exception {
    List<String> codes =
        IntStream.range(2000, 110_000)
            .mapToObj(code -> (code < 32768 ? "EPSG:" : "ESRI:") + code)
            .filter(Crs::isKnown)
            .toList();
    // All of them take minutes, so outside CI a sample will do.
    int step = Boolean.parseBoolean(System.getenv("CI")) ? 1 : 25;
    Path asked =
        Files.write(
            folder.resolve("codes"),
            IntStream.range(0, codes.size())
                .filter(i -> i % step == 0)
                .mapToObj(codes::get)
                .toList());
    Path answers = folder.resolve("answers");
    Process oracle =
        new ProcessBuilder(GisTools.python(), "src/test/resources/crs_oracle.py")
            .redirectInput(asked.toFile())
            .redirectOutput(answers.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(oracle.waitFor()).isZero();

    List<String> faults = new ArrayList<>();
    int byCode = 0;
    int byPrj = 0;
    for (String line : Files.readAllLines(answers)) {
      String[] cells = line.split("\t", -1);
      if (cells.length < 3) {
        faults.add(cells[0] + " is accepted, and GDAL cannot place it");
      }
      byCode += compare(cells[0], cells, "code", faults);
      byPrj += compare(cells[1], cells, ".prj", faults);
    }

    System.out.printf(
        "%d systems are accepted; compared %d codes and %d .prj%n", codes.size(), byCode, byPrj);
    assertThat(String.join("\n", faults)).isEmpty();
    assertThat(byCode * step).isGreaterThan(5000);
    assertThat(byPrj * step).isGreaterThan(4800);
  }

  /** Returns 1 if a point was compared, and 0 if all were refused. */
  private static int compare(String definition, String[] cells, String form, List<String> faults) {
    double worst = -1;
    for (String point : List.of(cells).subList(2, cells.length)) {
      double[] stated = Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
      try {
        double[] ours = Crs.parse(definition).toDegrees(stated[0], stated[1]);
        worst = Math.max(worst, Earth.metres(ours[1], ours[0], stated[3], stated[2]));
      } catch (IllegalArgumentException refused) {
        // A refusal is no wrong place.
      }
    }
    if (worst > MOST_METRES) {
      faults.add("%s by its %s is %.0f m off".formatted(cells[0], form, worst));
    }
    return worst < 0 ? 0 : 1;
  }
}
