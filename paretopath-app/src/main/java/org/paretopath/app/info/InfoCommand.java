package org.paretopath.app.info;

import java.io.IOException;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.FormatFlag;
import org.paretopath.query.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Describe a graph: size, objectives, connectivity, oddities.")
public final class InfoCommand implements Subcommand {
  @Mixin private FormatFlag format;

  @Mixin private GraphInput input;

  @Override
  public int run(Console console) throws IOException {
    Planner network = input.inspect(console);
    GraphFacts facts = console.during("Surveying", progress -> new GraphFacts(network.loaded()));
    if (format.wantsJson()) {
      InfoJson.write(network, facts, console.out());
    } else {
      console.print(InfoText.of(network, facts));
    }
    network.loaded().unclear().forEach(console::error);
    return network.loaded().unclear().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
  }
}
