package org.paretopath.formats.internal.csv;

import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.PointColumns;

/** A point for each row, from two columns. */
final class PointCells {
  final NumberColumn x;
  final NumberColumn y;
  private final PointColumns columns;

  PointCells(PointColumns columns, Table table, Reading reading) {
    this.columns = columns;
    x = new NumberColumn(table.header().get(columns.x()), reading);
    y = new NumberColumn(table.header().get(columns.y()), reading);
  }

  void addRow(Row cells) {
    x.add(cells, columns.x());
    y.add(cells, columns.y());
  }

  void check(InputFile file) throws InputException {
    x.checkCoordinates(file);
    y.checkCoordinates(file);
  }
}
