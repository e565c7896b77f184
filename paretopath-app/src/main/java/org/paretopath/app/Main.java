package org.paretopath.app;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Failures;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.info.InfoCommand;
import org.paretopath.app.paper.AnalyzeCommand;
import org.paretopath.app.paper.ExperimentCommand;
import org.paretopath.app.prepare.PrepareCommand;
import org.paretopath.app.route.BatchCommand;
import org.paretopath.app.route.ExportCommand;
import org.paretopath.app.route.MatrixCommand;
import org.paretopath.app.route.RouteCommand;
import org.paretopath.app.serve.ServeCommand;
import org.paretopath.query.ArgumentFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: finds the command, runs it, and turns failures into exit codes. */
@Command(
    name = "paretopath",
    description = "Finds every route that no other route beats in all objectives.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try 'paretopath route' on the built-in town, or 'paretopath COMMAND --help'.",
      "@FILE stands for the options in that file.",
      "Exit codes: 0 done, 1 no route, 2 bad usage or input, 3 stopped early."
    })
public final class Main {
  private static final Map<String, Class<? extends Subcommand>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("route", RouteCommand.class);
    COMMANDS.put("batch", BatchCommand.class);
    COMMANDS.put("matrix", MatrixCommand.class);
    COMMANDS.put("export", ExportCommand.class);
    COMMANDS.put("prepare", PrepareCommand.class);
    COMMANDS.put("analyze", AnalyzeCommand.class);
    COMMANDS.put("experiment", ExperimentCommand.class);
    COMMANDS.put("serve", ServeCommand.class);
    COMMANDS.put("info", InfoCommand.class);
    COMMANDS.put("help", HelpCommand.class);
    COMMANDS.put("completion", CompletionCommand.class);
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  private Main() {}

  public static void main(String[] args) {
    // picocli would otherwise spend start-up time on Groovy and on types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Console console = Console.ofProcess();
    // Running out of memory on a thread of a library's own must end in the same way.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> console.exit(Failures.report(failure, console)));
    console.exit(run(console, args));
  }

  /** Runs a command and returns its exit code. */
  public static int run(Console console, String... args) {
    try {
      int code = dispatch(console, args);
      console.out().flush();
      return code;
    } catch (ParameterException e) {
      console.error(explain(e));
      return ExitCode.BAD_INPUT;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.report(e, console);
    }
  }

  private static int dispatch(Console console, String[] args) throws IOException {
    CommandLine root = commandLine(args.length == 0 ? "" : args[0]);
    var parsed = root.parseArgs(expand(args, root, console)).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    Main options = root.getCommand();
    if (options.version) {
      String release = Main.class.getPackage().getImplementationVersion();
      console.print("paretopath " + Objects.requireNonNullElse(release, "(unpackaged)") + "\n");
      return ExitCode.OK;
    }
    if (options.help) {
      console.print(last.getUsageMessage(Ansi.OFF));
      return ExitCode.OK;
    }
    if (last.getCommand() instanceof Subcommand command) {
      return command.run(console);
    }
    console.note(root.getUsageMessage(Ansi.OFF).stripTrailing());
    return ExitCode.BAD_INPUT;
  }

  private static String[] expand(String[] args, CommandLine root, Console console)
      throws IOException {
    Map<String, OptionSpec> options = new HashMap<>();
    for (CommandLine command : root.getSubcommands().values()) {
      options.putAll(command.getCommandSpec().optionsMap());
    }
    var files =
        new ArgumentFiles(
            name -> options.containsKey(name) && options.get(name).arity().min() > 0,
            name -> options.containsKey(name) && options.get(name).isMultiValue(),
            console::warn);
    return files.expand(args);
  }

  /** Models only the named command, which starts faster, or all if there is none of that name. */
  static CommandLine commandLine(String name) {
    var root = new CommandLine(new Main());
    for (Map.Entry<String, Class<? extends Subcommand>> command : COMMANDS.entrySet()) {
      if (command.getKey().equals(name) || !COMMANDS.containsKey(name)) {
        var line = new CommandLine(command.getValue());
        line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        root.addSubcommand(command.getKey(), line);
      }
    }
    // An id may start with @, which ArgumentFiles knows and picocli does not.
    root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    return root.setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(26);
  }

  private static String explain(ParameterException problem) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && problem.getCommandLine().getParent() == null) {
        message = "'" + unmatched.getUnmatched().get(0) + "' is not a command";
      }
      if (!unmatched.getSuggestions().isEmpty()) {
        message += "\nDid you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
    }
    return message + "\nSee '" + command + " --help'.";
  }
}
