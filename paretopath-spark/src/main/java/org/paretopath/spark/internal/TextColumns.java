package org.paretopath.spark.internal;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** A table's columns as text, whatever their names and types. */
public final class TextColumns {
  private TextColumns() {}

  /** Returns a column's position, going by its name in any case. */
  static int position(Dataset<Row> table, String name) {
    List<String> columns = List.of(table.columns());
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the queries have no column '"
                        + name
                        + "'; they have: "
                        + String.join(", ", columns)));
  }

  public static Column named(Dataset<Row> table, String name) {
    return at(table, position(table, name));
  }

  public static Column at(Dataset<Row> table, int position) {
    // Unquoted, a dot in a name would mean a field.
    return functions
        .col("`" + table.columns()[position].replace("`", "``") + "`")
        .cast(DataTypes.StringType);
  }

  /** Returns the columns at these positions as one array. */
  public static Column array(Dataset<Row> table, Collection<Integer> positions) {
    return functions
        .array(positions.stream().map(i -> at(table, i)).toArray(Column[]::new))
        .cast(DataTypes.createArrayType(DataTypes.StringType));
  }
}
