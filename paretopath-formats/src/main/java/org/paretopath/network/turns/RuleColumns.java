package org.paretopath.network.turns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.paretopath.network.turns.TurnTable.Rule;

/** The columns of a table of turns that say whether a turn is banned, allowed or prescribed. */
final class RuleColumns {
  /** By rule, the names of columns that say yes or no to it, which are also its words in a cell. */
  private static final Map<Rule, Pattern> WORDS =
      Map.of(
          Rule.BANNED,
              Pattern.compile(
                  "(is)?(ban|banned|prohibit(ed|ion|ory)?|forbidden|restricted|blocked|closed|illegal|notallowed|no(left|right|u|straight)(turn|on)?|no(entry|exit|turn))"),
          Rule.ALLOWED, Pattern.compile("(is)?(allow|allowed|permit(ted)?|legal|open|free)"),
          Rule.ONLY,
              Pattern.compile(
                  "(is)?(only|mandatory|prescribed|obligatory|required)|only(left|right|u|straight)(turn|on)?|(left|right|straight)only"));

  private static final Pattern OF_RULES =
      Pattern.compile("(turn)?(restriction|rule|type|kind|status|sign|access|action|mode)(type)?");
  private static final Pattern MOVEMENT =
      Pattern.compile(
          "((slight|sharp)?(left|right)|straight(on)?|thru|through|u|merge|diverge)(turn)?|[lrst]|penalty|cost|delay");

  private final List<String> header;
  private final Reading reading;
  private final boolean isGmns;
  private final Map<Integer, Rule> flags = new HashMap<>();
  private final List<Integer> texts = new ArrayList<>();
  private final int uses;
  private final int exceptions;
  private String allowing = "";

  RuleColumns(List<String> names, Set<Integer> keys, boolean isGmns, Reading reading) {
    this.reading = reading;
    this.isGmns = isGmns;
    header = names.stream().map(name -> reading.role(name).equals("none") ? "" : name).toList();
    uses = ColumnNames.find(header, "alloweduses");
    exceptions = ColumnNames.find(header, "except");
    for (int column = 0; column < header.size() && !isGmns; column++) {
      Rule flag = meaning(header.get(column));
      if (flag != null) {
        flags.put(column, flag);
      } else if (!keys.contains(column)
          && OF_RULES.matcher(ColumnNames.normalized(header.get(column))).matches()) {
        texts.add(column);
      }
    }
  }

  private static @Nullable Rule meaning(String word) {
    String plain = ColumnNames.normalized(word);
    return WORDS.entrySet().stream()
        .filter(rule -> rule.getValue().matcher(plain).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** Whether a column is about the rule, and so holds no cost. */
  boolean isFlag(int column) {
    return flags.containsKey(column) || texts.contains(column);
  }

  Rule read(Row row) throws InputException {
    Mode traveller = reading.traveller();
    if (traveller != null
        && !NumberColumn.isGap(row.cell(uses))
        && !reading.uses().admits(row.cell(uses), traveller)) {
      reading.uses().doubt(row.cell(uses), traveller).ifPresent(word -> doubt(row, uses));
      return Rule.BANNED;
    }
    if (traveller != null
        && !NumberColumn.isGap(row.cell(exceptions))
        && reading.uses().admits(row.cell(exceptions), traveller)) {
      return Rule.ALLOWED;
    }
    Set<Rule> said =
        EnumSet.of(isGmns || (uses >= 0 && !row.isEmpty(uses)) ? Rule.ALLOWED : Rule.UNSTATED);
    for (Map.Entry<Integer, Rule> flag : flags.entrySet()) {
      String cell = row.cell(flag.getKey());
      if (!cell.isEmpty() && !Texts.isYes(cell) && !Texts.isNo(cell)) {
        throw row.error(
            "%s is %s, not yes or no".formatted(header.get(flag.getKey()), Texts.quoted(cell)));
      }
      // Beside "only", a no is a ban, as in the tables that are made from OpenStreetMap.
      Rule otherwise =
          flag.getValue() == Rule.BANNED
              ? Rule.ALLOWED
              : cell.isEmpty() || flag.getValue() == Rule.ONLY ? Rule.UNSTATED : Rule.BANNED;
      said.add(treated(Texts.isYes(cell) ? flag.getValue() : otherwise, flag.getKey()));
    }
    for (int column : texts) {
      String cell = row.cell(column);
      Rule rule =
          cell.equalsIgnoreCase("no") && !header.get(column).matches("(?i)restriction")
              ? Rule.BANNED
              : meaning(cell);
      if (rule != null) {
        said.add(treated(rule, column));
      } else if (!NumberColumn.isGap(cell)
          && !MOVEMENT.matcher(ColumnNames.normalized(cell)).matches()) {
        doubt(row, column);
      }
    }
    return Collections.max(said);
  }

  private Rule treated(Rule rule, int column) {
    if (rule == Rule.ALLOWED && reading.role(header.get(column)).equals("only")) {
      return Rule.ONLY;
    }
    allowing =
        rule == Rule.ALLOWED && flags.get(column) != Rule.BANNED ? header.get(column) : allowing;
    return rule;
  }

  private void doubt(Row row, int column) {
    reading.unclear(
        header.get(column),
        row.error(
            ("%s %s may ban, allow or prescribe the turn; write banned, allowed or only, or say "
                    + ReadOptions.TREAT
                    + " %1$s=none")
                .formatted(header.get(column), Texts.quoted(row.cell(column)))));
  }

  /** A table that only allows turns would change nothing, unless the others are banned. */
  void doubtUnlisted(Source file) {
    if (!allowing.isEmpty()) {
      reading.unclear(
          allowing,
          file.error(
              ("every row allows its turn, and none bans the others; say "
                      + ReadOptions.TREAT
                      + " %s=only if they are banned, or leave the table out")
                  .formatted(allowing)));
    }
  }
}
