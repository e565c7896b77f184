package org.paretopath.formats.internal.queries;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.paretopath.network.text.PointColumns;

/**
 * The columns that give one place: a state's id, a point, or both. One that is absent is -1.
 *
 * @param degrees whether the point's columns are named as latitude and longitude, not as x and y
 */
public record PlaceColumns(int id, int y, int x, boolean degrees) implements Serializable {
  static PlaceColumns ofId(int id) {
    return new PlaceColumns(id, -1, -1, false);
  }

  static PlaceColumns ofPoint(PointColumns point, int id) {
    return new PlaceColumns(id, point.y(), point.x(), point.degrees());
  }

  public List<Integer> all() {
    return Stream.of(id, y, x).filter(column -> column >= 0).toList();
  }

  /**
   * Returns a row's place, or nothing if it is missing. A point comes before an id, if the graph
   * can place it.
   */
  public String place(List<String> row, boolean hasCoordinates, boolean geographic) {
    if (cell(row, y).isEmpty()
        || cell(row, x).isEmpty()
        || (id >= 0 && !(degrees ? geographic : hasCoordinates))) {
      return cell(row, id);
    }
    String point = Fields.point(cell(row, y), cell(row, x));
    return degrees || (geographic && Fields.isPoint(point))
        ? point
        : "xy:" + Fields.point(cell(row, x), cell(row, y));
  }

  static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
