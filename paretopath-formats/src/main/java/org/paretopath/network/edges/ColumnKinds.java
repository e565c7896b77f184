package org.paretopath.network.edges;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.text.ColumnNames;

/** Knows by its name a column whose values do not add up along a route. */
final class ColumnKinds {
  /** With one of these words, a name such as "speed_penalty" or "lane_changes" is a cost. */
  private static final Set<String> COST_WORDS =
      Set.of(
          ("cost costs penalty time duration minutes seconds delay length distance dist impedance risk toll fare"
                  + " energy fuel bumps cameras changes drops crossings humps climb effort")
              .split(" "));

  /**
   * A row for each kind, with a pattern for the whole name in lower case and without punctuation.
   */
  private static final List<Map.Entry<String, Pattern>> BY_NAME =
      table(
          """
    a node: (from|to|source|target|start|end|init|term|tail|head)(node|vertex|original|zone|x|y|z|lon|lat|elev|elevation)?
    a node: [uv]original|[abftij]node|node(a|b|start|end|from|to)?
    a line number: line|route|(line|route|geom|row|link|edge|road|way|seg|segment|part|trip|feature|zone)(no|nr|num|number|idx|index)
    a class or a flag: layer|level|zorder|service|access|bridge|tunnel|junction|highway|lit|component|cat
    a speed: kmh|.*(km|miles?|met(er|re)s?)per(h|hr|hour|s|sec|second)
    a parameter of a model: (bpr|vdf|akcelik|conical).*|(alpha|beta|gamma|pce|phf)(ab|ba|\\d)?
    """);

  /**
   * The same for any one word of a name that has none of a cost. Words may be run together or cut
   * short.
   */
  private static final List<Map.Entry<String, Pattern>> BY_WORD =
      table(
          """
    a speed: spd|velocity|kph|kmh|kmph|mph|ffs|speeds|[a-z]{0,8}speed(limit|lim|kph|kmh|mph|ab|ba)?
    a capacity: cap|[a-z]{0,8}capacit(y|ab|ba)?
    a number of lanes: lane|lns|[a-z]{0,8}lanes(ab|ba)?
    a bearing: bearing|azimuth|heading|direction
    a priority: priority
    a width or a limit: width|maxheight|maxweight|maxwidth|maxlength
    a flag: flag|flg|biway
    a class: class|fclass|category
    """);

  private ColumnKinds() {}

  private static List<Map.Entry<String, Pattern>> table(String rows) {
    return rows.lines()
        .map(row -> row.split(": ", 2))
        .map(row -> Map.entry(row[0], Pattern.compile(row[1])))
        .toList();
  }

  /** Whether a name has no word such as "cost" or "time". */
  static boolean namesNoCost(String name) {
    return Collections.disjoint(ColumnNames.words(name), COST_WORDS);
  }

  /** Whether a name is that of a steepness, which is a cost only where it has no signs. */
  static boolean isGrade(String name) {
    return namesNoCost(name)
        && ColumnNames.words(name).stream()
            .anyMatch(word -> word.matches("grade|slope|incline|gradient"));
  }

  /** Whether a name is plainly that of the metres that a row rises or falls. */
  static boolean isClimb(String name) {
    return ColumnNames.normalized(name)
        .matches(
            ".*(ascent|descent|climb|uphill|downhill|(elev(ation)?|height|alt(itude)?)(gain|loss)|(gain|loss)m$).*");
  }

  /** Returns what kind of thing a column holds if that is no cost, and otherwise null. */
  static @Nullable String kindOf(String name) {
    List<String> words = ColumnNames.words(name);
    String last = words.get(words.size() - 1);
    if (ColumnNames.isIdentifier(name)) {
      return "an id, a class, a date or a place";
    } else if (words.size() > 1 && (words.get(0).equals("is") || words.get(0).equals("has"))) {
      return "a flag";
    }
    String kind =
        name.toLowerCase(Locale.ROOT).matches("vdf.*(time|fftt|toll).*")
            ? null
            : find(BY_NAME, List.of(ColumnNames.normalized(name)));
    return kind == null && (last.equals("flag") || last.equals("lanes") || namesNoCost(name))
        ? find(BY_WORD, words)
        : kind;
  }

  private static @Nullable String find(List<Map.Entry<String, Pattern>> table, List<String> texts) {
    return table.stream()
        .filter(row -> texts.stream().anyMatch(row.getValue().asMatchPredicate()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
