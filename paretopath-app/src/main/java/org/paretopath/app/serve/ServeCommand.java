package org.paretopath.app.serve;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.Count;
import org.paretopath.app.serve.http.Server;
import org.paretopath.query.Flags;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Show fronts on a map in the browser, with an HTTP API.",
    footer = {"", "By default a search gets 10s, and half the heap shared between jobs."})
public final class ServeCommand implements Subcommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes any free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1, this machine only.")
  private String host = "127.0.0.1";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Count.class,
      description = "Searches that run at once; more get 503. Default: the cores.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description = "Where the page gets map tiles if asked to, with {z}, {x} and {y}.")
  private @Nullable String tiles;

  @Option(names = "--tiles-credit", paramLabel = "TEXT", description = "The credit for --tiles.")
  private String tilesCredit = "";

  @Mixin
  private Flags<Query> most = Flags.of(Query.defaults(), Query.TIME_LIMIT, Query.MEMORY_LIMIT);

  @Mixin private GraphInput input;

  @Override
  public int run(Console console) throws IOException {
    TileSource tileSource = tiles == null ? TileSource.OSM : new TileSource(tiles, tilesCredit);
    Duration timeLimit = most.get().get(Query.TIME_LIMIT).orElse(Duration.ofSeconds(10));
    long bytes =
        most.get().get(Query.MEMORY_LIMIT).orElse(Runtime.getRuntime().maxMemory() / 2 / jobs);
    var limits = new Limits(timeLimit, Math.max(1, bytes), jobs);
    // The port is taken first, so that one in use shows before a long load.
    try (Server server = Server.listen(host, port, timeLimit, console::error)) {
      Planner network = input.loadWithDetails(console);
      var site = new Site(network, limits, tileSource);
      server.start(site::answer, site.contentPolicy());
      if (!server.isLoopback()) {
        console.warn("anyone who can reach " + host + " can read this graph; there is no login");
      }
      console.note("Serving " + network.name() + ". Open this address; Ctrl-C stops.");
      console.print(server.url() + "\n");
      Heap.keepCompact();
      site.warmUp();
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }
}
