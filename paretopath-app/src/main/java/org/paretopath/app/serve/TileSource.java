package org.paretopath.app.serve;

import java.util.regex.Pattern;

/** Where the browser gets map tiles once its user asks for them. The server never does. */
record TileSource(String url, String credit) {
  private static final Pattern TEMPLATE =
      Pattern.compile("https?://[\\w.-]+(:\\d+)?/(?=.*\\{z})(?=.*\\{x})(?=.*\\{y})\\S+");

  static final TileSource OSM =
      new TileSource(
          "https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors");

  TileSource {
    if (!TEMPLATE.matcher(url).matches()) {
      throw new IllegalArgumentException(
          "--tiles takes a URL such as https://example.org/{z}/{x}/{y}.png, not '" + url + "'");
    }
  }

  String origin() {
    return url.substring(0, url.indexOf('/', "https://".length()));
  }
}
