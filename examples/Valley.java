import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;

/** Writes cover.asc and slope.asc: an invented valley of 6 by 4 km, in cells of 25 m. */
public final class Valley {
  private static final int COLUMNS = 240;
  private static final int ROWS = 160;
  private static final int NO_DATA = -9999;

  private Valley() {}

  public static void main(String[] args) throws IOException {
    write("cover.asc", Valley::cover);
    write("slope.asc", Valley::slope);
  }

  /** 1 is pasture, 2 crops, 3 forest and 4 a village. The lake has no data. */
  private static double cover(double x, double y) {
    double wobble = 0.12 * wave(9 * x, 7 * y) + 0.05 * wave(23 * y, 19 * x);
    if (Math.hypot((x - 3.1) / 1.5, y - 1.45) + wobble / 2 < 0.36) {
      return NO_DATA;
    } else if (Math.min(Math.hypot(x - 1.7, y - 1.1), Math.hypot(x - 4.4, y - 2)) + wobble < 0.35) {
      return 4;
    }
    return y + 3 * wobble > 2.7 ? 1 : wave(2.3 * x, 3.1 * y) + 3 * wobble > 0.1 + y / 5 ? 3 : 2;
  }

  /** In whole per cent. */
  private static double slope(double x, double y) {
    double step = 0.01;
    double rise =
        Math.hypot(height(x + step, y) - height(x, y), height(x, y + step) - height(x, y));
    return Math.rint(100 * rise / step);
  }

  /** In km: the hills rise to the north. */
  private static double height(double x, double y) {
    return 0.006 * y * y * (2 + wave(2.6 * x, 2.2 * y)) + 0.002 * y * wave(8 * y, 7 * x);
  }

  private static double wave(double a, double b) {
    return StrictMath.sin(a + StrictMath.sin(b)) * StrictMath.cos(b - StrictMath.cos(a) / 2);
  }

  private static void write(String file, DoubleBinaryOperator atKm) throws IOException {
    var text = new StringBuilder();
    text.append("ncols " + COLUMNS + "\nnrows " + ROWS + "\nxllcorner 500000\nyllcorner 5400000\n");
    text.append("cellsize 25\nNODATA_value " + NO_DATA + "\n");
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        text.append((int) atKm.applyAsDouble(0.025 * column, 0.025 * (ROWS - row)));
        text.append(column < COLUMNS - 1 ? ' ' : '\n');
      }
    }
    Files.writeString(Path.of(file), text);
  }
}
