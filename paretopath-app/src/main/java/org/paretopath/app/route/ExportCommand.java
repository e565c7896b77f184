package org.paretopath.app.route;

import java.io.IOException;
import java.nio.file.Path;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.text.Text;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the network as it was understood, as a layer.")
public final class ExportCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .geojson or .csv to write, with a row for each direction of each edge.")
  private Path file;

  @Mixin private GraphInput input;

  @Override
  public int run(Console console) throws IOException {
    var layer = new LayerFile(file);
    input.checkOutput(file, "a layer from Paretopath", layer.start());
    Planner planner = input.load(Query.defaults(), true, console);
    // Ctrl-C now waits for the file, so that no partial copy stays behind.
    console.cancellation();
    layer.write(planner.layer());
    console.note(
        "Wrote " + file + " with " + Text.count(planner.graph().edges().count(), "edge") + ".");
    return ExitCode.OK;
  }
}
