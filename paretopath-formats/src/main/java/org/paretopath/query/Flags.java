package org.paretopath.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.formats.geo.Areas;
import org.paretopath.options.Option;
import org.paretopath.options.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * A picocli mixin with a flag for each of some options. It is all that a command line knows of
 * them.
 *
 * @param <S> the settings that the flags fill in
 */
public final class Flags<S extends Settings<S>> {
  private final S defaults;
  private final List<Option<?>> options;
  private final Map<Option<?>, List<OptionSpec>> specs = new LinkedHashMap<>();

  private Flags(S defaults, List<Option<?>> options) {
    this.defaults = defaults;
    this.options = options;
  }

  /** Returns the flags of these options. */
  public static <S extends Settings<S>> Flags<S> of(S defaults, Option<?>... options) {
    return new Flags<>(defaults, List.of(options));
  }

  /** Returns the flags of all options but these. */
  public static <S extends Settings<S>> Flags<S> except(S defaults, Option<?>... others) {
    return new Flags<>(
        defaults,
        defaults.options().stream().filter(option -> !List.of(others).contains(option)).toList());
  }

  @Spec
  void declare(CommandSpec command) {
    for (Option<?> option : options) {
      OptionSpec.Builder flag =
          OptionSpec.builder(option.toString())
              .description(option.help().replace("%", "%%"))
              .completionCandidates(option.choices().isEmpty() ? null : option.choices())
              .paramLabel(option.label());
      List<OptionSpec> own =
          switch (option.form()) {
            case FLAG -> List.of(flag.type(Boolean.class).arity("0").build());
            case NEGATED_FLAG ->
                List.of(
                    flag.type(Boolean.class).arity("0").build(),
                    OptionSpec.builder("--" + option.name())
                        .type(Boolean.class)
                        .arity("0")
                        .hidden(true)
                        .build());
            case SINGLE -> List.of(flag.type(String.class).build());
            case REPEATED, LIST ->
                List.of(
                    flag.type(String[].class)
                        .arity("1")
                        .splitRegex(option.form() == Option.Form.LIST ? "," : "")
                        .build());
          };
      own.forEach(command::addOption);
      specs.put(option, own);
    }
  }

  /** Returns the files that the flags name, so that no output replaces one. */
  public List<Path> files() {
    return options.stream()
        .filter(option -> option.label().equals("FILE") || option.label().equals("PATH"))
        .flatMap(option -> given(option).stream())
        .map(Path::of)
        .toList();
  }

  /** Returns what was given. Only here does an option name a file in place of its content. */
  public S get() throws IOException {
    S settings = defaults;
    for (Option<?> option : options) {
      List<String> values = new ArrayList<>();
      for (String value : given(option)) {
        values.add(option.equals(Query.AVOID) ? Areas.read(Path.of(value)).toString() : value);
      }
      settings = values.isEmpty() ? settings : settings.withAll(option, values);
    }
    return settings;
  }

  private List<String> given(Option<?> option) {
    List<String> values = new ArrayList<>();
    for (OptionSpec spec : specs.getOrDefault(option, List.of())) {
      Object value = spec.getValue();
      if (value instanceof String[] several) {
        values.addAll(List.of(several));
      } else if (value != null) {
        values.add(
            option.form() == Option.Form.NEGATED_FLAG
                ? String.valueOf(value.equals(spec.hidden()))
                : value.toString());
      }
    }
    return values;
  }

  /**
   * Returns the flags of a query, but for its ends and for those that the options for reading have
   * too.
   */
  public static Flags<Query> forTrips() {
    return except(
        Query.defaults(),
        Query.FROM,
        Query.TO,
        Query.OBJECTIVES,
        Query.WORST,
        Query.BATTERY,
        Query.CHARGE);
  }
}
