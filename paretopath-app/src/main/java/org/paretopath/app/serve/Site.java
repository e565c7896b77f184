package org.paretopath.app.serve;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.IOException;
import org.paretopath.app.serve.http.Parameters;
import org.paretopath.app.serve.http.Refusal;
import org.paretopath.app.serve.http.Reply;
import org.paretopath.query.Planner;

/** What each address answers. Those under /api stay for good; /page changes with the page. */
final class Site {
  private final Searches searches;
  private final Atlas atlas;
  private final Places places;
  private final String contentPolicy;

  Site(Planner network, Limits limits, TileSource tiles) {
    searches = new Searches(network, limits);
    atlas = new Atlas(network, limits, tiles);
    places = new Places(network);
    // Leaflet stops a tile from loading by giving it an empty picture as data.
    contentPolicy =
        "default-src 'self'; base-uri 'none'; frame-ancestors 'none'; img-src 'self' data: "
            + tiles.origin();
  }

  /** Returns the policy that keeps a browser from running or loading anything else. */
  String contentPolicy() {
    return contentPolicy;
  }

  /** Does ahead of time what would slow the first click. */
  void warmUp() {
    try {
      atlas.warmUp();
      searches.warmUp(atlas.farApart());
    } catch (IOException | RuntimeException | OutOfMemoryError ignored) {
      // A request that meets the same trouble reports it to someone who asked.
    }
  }

  void answer(String path, Parameters parameters, Reply reply) throws IOException {
    switch (path) {
      case "/api/route" -> searches.route(parameters, reply);
      case "/api/graph" -> reply.json(atlas::describe);
      case "/api/place" -> places.place(parameters, reply);
      case "/api/search" -> places.search(parameters, reply);
      case "/page/front" -> searches.front(parameters, reply);
      case "/page/network" -> atlas.sendRoads(parameters, reply);
      case "/page/layer" -> atlas.sendLayer(parameters, reply);
      case "/page/features" -> atlas.sendFeatures(parameters, reply);
      default -> {
        if (!Assets.send(path.equals("/") ? "/index.html" : path, reply)) {
          throw new Refusal(
              HTTP_NOT_FOUND,
              "there is nothing at %s; the API is /api/route, /api/graph, /api/place and /api/search"
                  .formatted(path));
        }
      }
    }
  }
}
