package org.paretopath.network.edges;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;

/** A column that may say in which directions each row runs. Its values are judged together. */
final class DirectionColumn {
  private static final int MAX_SPELLINGS = 100;
  private static final String YES = "1 true t yes y wahr ja vrai oui si ";
  private static final String NO = "0 false f no n falsch nein faux non ";
  private static final String FORWARD =
      "forward forwards fwd ft ab fromto oneway directed with positive indirection samedirection sensdirect ";
  private static final String BACKWARD =
      "-1 backward backwards bwd reverse reversed tf ba tofrom against negative inoppositedirection oppositedirection sensinverse ";
  private static final String BOTH =
      "both b twoway bothways bothdirections bidirectional undirected mutual doublesens ";
  private static final String ONE_WAY = "(is)?oneway";
  private static final String OF_STREETS =
      "(?!.*(cycle|bike|foot|bus|psv|signal|wind|slope|id$)).*(oneway|direction|directed|einbahn|richt).*|(.*traf(fic)?|flow|road|travel)?dir(oftra(vel)?|travel)?|sens|ajosuunta";

  /**
   * How one program writes directions. Values are in lower case and without punctuation, but for a
   * lone F or T.
   *
   * @param names the column's, normalized
   * @param sign a value that the column must have, where another row would read it differently
   * @param emptyIsBoth whether an empty cell is a two-way street; otherwise it says nothing
   */
  private record Vocabulary(
      String names,
      String sign,
      String forward,
      String backward,
      String both,
      String closed,
      boolean emptyIsBoth) {
    @Nullable Travel meaning(String value) {
      String word = " " + value + " ";
      return (" " + forward + " ").contains(word)
          ? Travel.FORWARD
          : (" " + backward + " ").contains(word)
              ? Travel.BACKWARD
              : (" " + both + " ").contains(word)
                  ? Travel.BOTH
                  : (" " + closed + " ").contains(word) ? Travel.CLOSED : null;
    }
  }

  private static final Vocabulary GEOFABRIK =
      new Vocabulary(OF_STREETS, "b", "F f", "T t", "b", "", true);
  private static final Vocabulary OPENSTREETMAP =
      new Vocabulary(
          ONE_WAY,
          "",
          YES + FORWARD + "truefalse falsetrue",
          BACKWARD,
          NO + BOTH + "2 unknown alternating",
          "reversible",
          true);

  /**
   * The first row that knows all of a column's values reads it. The most telling columns come
   * first.
   */
  private static final List<Vocabulary> VOCABULARIES =
      List.of(
          new Vocabulary("(is)?directed", "", YES + FORWARD + "T", "", NO + BOTH + "F", "", false),
          GEOFABRIK,
          // ArcGIS and TomTom
          new Vocabulary(ONE_WAY, "(?=.*(ft|tf))(.*,)?b?(,.*)?", "ft", "tf", "b", "n", true),
          OPENSTREETMAP,
          new Vocabulary(
              "(is)?(twoway|bidirectional|bidir|undirected|bothways)",
              "",
              NO + "F",
              "",
              YES + "T",
              "",
              false),
          // HERE
          new Vocabulary("dirtravel", "", "F", "T", "b", "n", false),
          // New York's LION
          new Vocabulary("trafdir", "", "w", "a", "T", "p", false),
          // The Dutch NWB
          new Vocabulary("rijrichti?ng", "", "h", "T", "b o", "", false),
          // Finland's Digiroad
          new Vocabulary("ajosuunta", "", "4", "3", "2", "", false),
          // AequilibraE and TransCAD
          new Vocabulary(
              "direction|dir|traveldir(ection)?|dir(ection)?(of)?travel",
              "",
              FORWARD + "1",
              BACKWARD,
              BOTH + "0",
              "",
              false),
          // The Ordnance Survey, Canada's NRN and France's BD TOPO
          new Vocabulary(OF_STREETS, "", FORWARD, BACKWARD, BOTH, "closed none sansobjet", false),
          // Gephi
          new Vocabulary("(edge)?type", "", "directed", "", "undirected mutual", "", false));

  /** Where a road heads, which says nothing of where one may go. */
  private static final Pattern HEADING =
      Pattern.compile(
          "[ns]?[ew]?b?|(north|south)?(east|west)?(bound)?|[ns][ns][ew]|[ew][ns][ew]|(in|out)(bound)?|up|down|c?cw|(anti|counter)?clockwise|left|right|-?\\d+([.,]\\d+)?");

  final String name;
  private final String plainName;
  private final String role;
  private final int position;
  private final Map<String, Integer> spellings = new LinkedHashMap<>();
  private final LongArrayList firstLines = new LongArrayList();
  private final ByteArrayList spellingByRow = new ByteArrayList();

  private DirectionColumn(String name, String role, int position) {
    this.name = name;
    this.role = role;
    this.position = position;
    plainName = ColumnNames.normalized(name);
  }

  /**
   * Returns the column if its name or the user's {@code role} for it is that of a direction, and
   * otherwise null.
   */
  static @Nullable DirectionColumn of(String name, String role, int position) {
    var column = new DirectionColumn(name, role, position);
    boolean named =
        role.isEmpty() && ColumnKinds.namesNoCost(name) && column.rank() < VOCABULARIES.size();
    return named || role.contains("/") ? column : null;
  }

  /** Lower for a column whose name tells more. */
  int rank() {
    return !role.isEmpty()
        ? -1
        : IntStream.range(0, VOCABULARIES.size())
            .filter(
                i ->
                    !VOCABULARIES.get(i).equals(GEOFABRIK)
                        && plainName.matches(VOCABULARIES.get(i).names))
            .findFirst()
            .orElse(VOCABULARIES.size());
  }

  /** Whether it speaks of a link, rather than of a street that may have a row each way. */
  boolean isOfLinks() {
    return plainName.matches("(is)?directed|(edge)?type");
  }

  void add(Row row) {
    Integer known = spellings.get(row.cell(position));
    if (known == null && spellings.size() < MAX_SPELLINGS) {
      known = spellings.size();
      spellings.put(row.cell(position), known);
      firstLines.add(row.lineNumber(position));
    }
    spellingByRow.add((byte) (known == null ? 0 : known));
  }

  private static String value(String written) {
    String text = written.replace('−', '-').replaceFirst("(?<=\\d)[.,]0+$", "");
    if (NumberColumn.isGap(text) || text.matches("[FT]")) {
      return NumberColumn.isGap(text) ? "" : text;
    }
    String value = ColumnNames.normalized(text);
    return text.matches(".*[\\d][.,]\\d.*") || value.isEmpty()
        ? text
        : (text.startsWith("-") ? "-" : "") + value;
  }

  private List<String> values() {
    return spellings.keySet().stream().map(DirectionColumn::value).toList();
  }

  static @Nullable Travel ofOneWayTag(String written, Dialect dialect) {
    return (dialect == Dialect.GEOFABRIK ? GEOFABRIK : OPENSTREETMAP).meaning(value(written));
  }

  private @Nullable Vocabulary vocabulary(Dialect dialect) {
    List<String> values = values();
    if (!role.isEmpty()) {
      String[] lists = (role + "///").split("/", -1);
      Arrays.setAll(
          lists,
          i ->
              Arrays.stream(lists[i].split(","))
                  .map(DirectionColumn::value)
                  .collect(Collectors.joining(" ")));
      var own = new Vocabulary("", "", lists[0], lists[1], lists[2], lists[3], true);
      return knowsAll(own, values) ? own : null;
    }
    for (Vocabulary vocabulary : VOCABULARIES) {
      boolean signed =
          vocabulary.sign.isEmpty()
              || values.contains(vocabulary.sign)
              || String.join(",", values).matches(vocabulary.sign)
              || (vocabulary.equals(GEOFABRIK) && dialect == Dialect.GEOFABRIK);
      if (signed && plainName.matches(vocabulary.names) && knowsAll(vocabulary, values)) {
        return vocabulary;
      }
    }
    return null;
  }

  private static boolean knowsAll(Vocabulary vocabulary, List<String> values) {
    return values.stream().allMatch(value -> value.isEmpty() || vocabulary.meaning(value) != null);
  }

  /**
   * Whether the column is known to say nothing of travel: it is empty, or holds headings or
   * classes.
   */
  boolean isHarmless(Dialect dialect) {
    List<String> values = values().stream().filter(value -> !value.isEmpty()).toList();
    if (values.isEmpty() || isUnderstood(dialect) || !role.isEmpty()) {
      return values.isEmpty();
    } else if (plainName.endsWith("type")) {
      return !values.contains("directed") && !values.contains("undirected");
    }
    // A few small numbers are codes, and no angles.
    return !plainName.contains("oneway")
        && values.stream().allMatch(HEADING.asMatchPredicate())
        && !values.stream().allMatch(value -> value.matches("-?\\d|b"));
  }

  boolean isUnderstood(Dialect dialect) {
    return vocabulary(dialect) != null;
  }

  /** Words the first value that keeps the column from being followed. */
  InputException refusal(Source file) {
    List<String> written = List.copyOf(spellings.keySet());
    int odd =
        IntStream.range(0, written.size())
            .filter(
                i ->
                    !value(written.get(i)).isEmpty()
                        && OPENSTREETMAP.meaning(value(written.get(i))) == null)
            .findFirst()
            .orElse(written.size() - 1);
    return file.error(firstLines.get(odd), notUnderstood(name, written.get(odd)));
  }

  static String notUnderstood(String column, String value) {
    return ("%1$s %2$s looks like a direction, but which one is unclear; name the values with "
            + ReadOptions.TREAT
            + " %1$s=FORWARD/BACKWARD/BOTH/CLOSED, or say "
            + ReadOptions.TREAT
            + " %1$s=none or "
            + ReadOptions.UNDIRECTED)
        .formatted(column, Texts.quoted(value));
  }

  /** Overwrites the rows of which the column says something. */
  void apply(Travel[] rows, Dialect dialect) {
    Vocabulary vocabulary = Objects.requireNonNull(vocabulary(dialect));
    @Nullable Travel[] meanings =
        values().stream()
            .map(
                value ->
                    value.isEmpty()
                        ? vocabulary.emptyIsBoth ? Travel.BOTH : null
                        : vocabulary.meaning(value))
            .toArray(Travel[]::new);
    for (int row = 0; row < spellingByRow.size(); row++) {
      Travel meaning = meanings[spellingByRow.get(row)];
      rows[row] = meaning == null ? rows[row] : meaning;
    }
  }
}
