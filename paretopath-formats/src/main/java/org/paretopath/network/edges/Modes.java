package org.paretopath.network.edges;

import com.carrotsearch.hppc.ByteArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;

/** Decides which rows the profile's traveller may use, and in which directions. */
final class Modes {
  private static final Mode[] MODES = Mode.values();
  private static final int FORWARD = 1;
  private static final int BACKWARD = 2;
  private static final int BOTH = FORWARD | BACKWARD;
  private static final Pattern LIST =
      Pattern.compile("allowed(us(es?)?|mo(des?)?)|modes|uses|allow");

  /** A column for one traveller, such as osm4routing's car_backward or HERE's AR_AUTO. */
  private static final Pattern SINGLE =
      Pattern.compile(
          "(ar|is|allow|allows|access)?(?:(car|auto|motorcar|motorvehicle|drive)|(bike|bicycle)|(foot|walk|pedest|pedestrians?))(access|allowed)?(forward|backward)?");

  /** The directions that a cell closes, two bits for each traveller and then for any. */
  private interface Rule {
    int closed(String cell, Row row);
  }

  private record Column(String name, int position, Rule rule, Map<String, Integer> known) {}

  private final Reading reading;
  private final Dialect dialect;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable WayTags ways;
  private final ByteArrayList closed = new ByteArrayList();
  private final Set<String> deciding = new LinkedHashSet<>();
  private final Map<Mode, Map.Entry<String, InputException>> doubts = new EnumMap<>(Mode.class);
  private boolean listsBothDirections;

  Modes(List<String> header, Dialect dialect, Reading reading) {
    this.reading = reading;
    this.dialect = dialect;
    ways = dialect.joinsAtVertices() ? new WayTags(header, dialect, reading) : null;
    for (int position = 0; position < header.size(); position++) {
      String name = header.get(position);
      Rule rule = reading.role(name).isEmpty() ? rule(name) : null;
      if (rule != null) {
        columns.add(new Column(name, position, rule, new HashMap<>()));
      }
    }
  }

  private @Nullable Rule rule(String name) {
    String plain = ColumnNames.normalized(name);
    Matcher single = SINGLE.matcher(plain);
    if (LIST.matcher(plain).matches()) {
      return (cell, row) -> byList(name, cell, row);
    } else if (!single.matches() || ways != null) {
      return null;
    }
    Mode mode =
        single.group(2) != null ? Mode.CAR : single.group(3) != null ? Mode.BIKE : Mode.FOOT;
    boolean isFlag = single.group(1) != null || single.group(5) != null;
    String side = Objects.toString(single.group(6), "");
    // A bare "walk" or "car" that holds numbers is a cost.
    return (cell, row) -> {
      boolean numeric = !isFlag && !cell.isEmpty() && Character.isDigit(cell.charAt(0));
      listsBothDirections |= side.equals("backward") && !numeric;
      boolean closes =
          !numeric
              && (Texts.isNo(cell)
                  || cell.matches("(?i)forbidden|private|prohibited|use_sidepath"));
      return closes
          ? bits(mode, side.isEmpty() ? BOTH : side.equals("forward") ? FORWARD : BACKWARD)
          : 0;
    };
  }

  private int byList(String name, String cell, Row row) {
    int bits = 0;
    // AequilibraE has a letter for each mode.
    String list =
        dialect == Dialect.AEQUILIBRAE && !cell.isEmpty()
            ? "none"
                + (cell.contains("c") ? " car" : "")
                + (cell.contains("b") ? " bike" : "")
                + (cell.contains("w") ? " foot" : "")
            : cell;
    for (Mode mode : MODES) {
      bits |= NumberColumn.isGap(cell) || reading.uses().admits(list, mode) ? 0 : bits(mode, BOTH);
      reading
          .uses()
          .doubt(NumberColumn.isGap(cell) ? "" : list, mode)
          .ifPresent(
              word ->
                  doubts.putIfAbsent(
                      mode,
                      Map.entry(
                          name,
                          row.error(
                              ("%s %s may or may not admit the profile %s; say "
                                      + ReadOptions.PROFILE
                                      + " any, and pick the rows with "
                                      + ReadOptions.WHERE)
                                  .formatted(name, Texts.quoted(word), mode.label())))));
    }
    return bits;
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
  private static int bits(@Nullable Mode mode, int directions) {
    return directions << (2 * (mode == null ? MODES.length : mode.ordinal()));
  }

  void add(Row row) {
    int bits = 0;
    for (Column column : columns) {
      int own =
          column.known.computeIfAbsent(
              row.cell(column.position), cell -> column.rule.closed(cell, row));
      if (own != 0) {
        deciding.add(column.name);
        bits |= own;
      }
    }
    if (ways != null) {
      ways.read(row);
      bits |= closedBy(ways.travel(null), null);
      for (Mode mode : MODES) {
        bits |= closedBy(ways.travel(mode), mode);
      }
    }
    if (ways != null || !columns.isEmpty()) {
      closed.add((byte) bits);
    }
  }

  private static int closedBy(Travel open, @Nullable Mode mode) {
    return bits(mode, (open.forward() ? 0 : FORWARD) | (open.backward() ? 0 : BACKWARD));
  }

  /** Whether the rows are OpenStreetMap's ways, whose tags decide their directions too. */
  boolean areWays() {
    return ways != null && ways.areRoads();
  }

  /** Whether a column tells who may use a row. */
  boolean decides(String column) {
    return deciding.contains(column);
  }

  /** Whether a row stands for both directions, since columns speak of each. */
  boolean listsBothDirections() {
    return listsBothDirections;
  }

  /** Closes what the traveller may not use, and returns the rows that take no through traffic. */
  BitSet apply(Travel[] rows, Source file) throws InputException {
    boolean chosen = reading.options().has(ReadOptions.PROFILE);
    Mode mode = reading.traveller();
    if (!areWays() && deciding.isEmpty()) {
      if (chosen
          && mode != null
          && columns.isEmpty()
          && !reading.options().has(ReadOptions.TURNS)
          && dialect != Dialect.GMNS) {
        throw file.error(
            ReadOptions.PROFILE + " does not apply, as no column says who may use a row");
      }
      return new BitSet();
    }
    if (mode != null && doubts.containsKey(mode)) {
      reading.unclear(doubts.get(mode).getKey(), doubts.get(mode).getValue());
    } else if (mode != null
        && usable(mode).isEmpty()) { // A network of paths alone leaves no doubt about who travels.
      var anyone = new BitSet();
      Arrays.stream(MODES).map(this::usable).forEach(anyone::or);
      if (chosen
          || (!anyone.isEmpty() && Arrays.stream(MODES).map(this::usable).noneMatch(anyone::equals))
          || anyone.isEmpty()) {
        throw file.error(
            "no row is open to the profile "
                + mode.label()
                + "; say "
                + ReadOptions.PROFILE
                + " car, bike, foot or any");
      }
      Mode only =
          Arrays.stream(MODES)
              .filter(other -> usable(other).equals(anyone))
              .findFirst()
              .orElseThrow();
      mode = areWays() ? null : only;
      reading.traveller(mode);
    }
    reading.note("the profile is " + (mode == null ? "any" : mode.label()));
    int shift = Integer.numberOfTrailingZeros(bits(mode, FORWARD));
    for (int row = 0; row < rows.length; row++) {
      int own = closed.get(row) >> shift;
      rows[row] =
          Travel.of(
              rows[row].forward() && (own & FORWARD) == 0,
              rows[row].backward() && (own & BACKWARD) == 0);
    }
    return ways == null ? new BitSet() : ways.finish(mode);
  }

  private BitSet usable(Mode mode) {
    var rows = new BitSet();
    for (int row = 0; row < closed.size(); row++) {
      rows.set(row, (~closed.get(row) & bits(mode, BOTH)) != 0);
    }
    return rows;
  }
}
