package org.paretopath.formats.geo;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.network.text.Spelling;

/**
 * Finds a graph's settlements, landmarks, streets, addresses and nodes by name, whatever the case,
 * accents and punctuation. The names are those of its {@linkplain Graph#metadata() metadata}, where
 * a street's is the edge attribute {@code name}. Safe to share between threads.
 */
public final class Gazetteer {
  private static final int MAX_TEXT = 200;

  private static final double ON_NODE_METRES = 1;
  private static final double ON_STREET_METRES = 60;
  private static final double IN_PLACE_METRES = 10_000;

  /** Among names that only begin like a text, a town or a station counts as this much nearer. */
  private static final double WELL_KNOWN_NEARER = 10;

  private final Snapper snapper;
  private final Graph graph;
  private final boolean geographic;
  private final Directory directory;
  private final Addresses addresses;
  private final List<Listing> nodes;

  private Gazetteer(Snapper snapper) {
    this.snapper = snapper;
    graph = snapper.graph();
    geographic = snapper.isGeographic();
    directory = new Directory(snapper);
    addresses = new Addresses(graph);
    nodes = directory.matching(any -> true).filter(place -> place.rank() == Listing.NODE).toList();
  }

  /** Gathers the names of a snapper's graph. The two share their spatial indexes. */
  public static Gazetteer of(Snapper snapper) {
    return new Gazetteer(snapper);
  }

  /**
   * Returns what a partly typed name may be, the likeliest first: whole names and addresses, then
   * names that start so, have such words, or hold the text anywhere. Only if there are none, names
   * that are one slip of typing away. Among equals, towns come before streets and long streets
   * before short. Places that the main network does not reach are left out.
   */
  public List<NamedPlace> suggest(String text, int limit) {
    return suggest(text, limit, Gazetteer::obscurity, Gazetteer::obscurity);
  }

  /** Returns the same, but among equals those nearest to a point first. */
  public List<NamedPlace> suggest(String text, int limit, double x, double y) {
    double narrowing = geographic ? Math.cos(Math.toRadians(y)) : 1;
    ToDoubleFunction<Listing> gap =
        place -> {
          double east =
              narrowing * (geographic ? Math.IEEEremainder(place.x() - x, 360) : place.x() - x);
          return Math.sqrt(east * east + (place.y() - y) * (place.y() - y));
        };
    return suggest(
        text,
        limit,
        gap,
        place ->
            gap.applyAsDouble(place) / (place.rank() <= Listing.STATION ? WELL_KNOWN_NEARER : 1));
  }

  private static double obscurity(Listing place) {
    return place.rank() + 1.0 / (2 + place.size());
  }

  private List<NamedPlace> suggest(
      String text,
      int limit,
      ToDoubleFunction<Listing> amongWhole,
      ToDoubleFunction<Listing> amongPartial) {
    String key = text.length() > MAX_TEXT ? "" : NameKeys.of(text);
    if (key.isEmpty()) {
      return List.of();
    }
    var suggestions = new Suggestions(directory, limit);
    List<Listing> whole = candidates(text);
    suggestions.add(likeliest(whole).stream(), amongWhole);
    suggestions.add(whole.stream(), amongWhole);
    suggestions.addPartial(key, amongPartial);
    List<NamedPlace> found = suggestions.toList();
    // The map may lack the town after a comma, and a street may be half typed before its number.
    int comma = text.indexOf(',');
    Optional<String> shorter =
        comma > 0
            ? Optional.of(text.substring(0, comma))
            : Addresses.parse(text).map(Addresses.Address::street);
    return found.isEmpty() && shorter.isPresent()
        ? suggest(shorter.get(), limit, amongWhole, amongPartial)
        : found;
  }

  /** Returns the few names that are spelled most like a text, however unlike that is. */
  public List<String> resembling(String text) {
    return Spelling.nearest(
        directory.matching(any -> true).filter(Listing::isOffered).map(Listing::spelling).toList(),
        text.strip());
  }

  /**
   * Returns all that a whole name may mean. "Mill Lane, Ashby" means the one at Ashby, and "5 Mill
   * Lane" that house or else its street. A place on the main network goes before one that is cut
   * off, and a node or settlement before its other namesakes.
   */
  public List<NamedPlace> find(String text) {
    return likeliest(candidates(text)).stream().map(Listing::place).toList();
  }

  private static List<Listing> likeliest(List<Listing> candidates) {
    List<Listing> found = preferring(candidates, Listing::isOffered);
    found = preferring(found, place -> place.place().type().equals(NamedPlace.ADDRESS));
    return preferring(found, place -> place.rank() <= Settlements.HAMLET);
  }

  /** A name and a locality may both hold commas, so each is tried as the one between them. */
  private List<Listing> candidates(String text) {
    if (text.length() > MAX_TEXT) {
      return directory.named(text);
    }
    List<Listing> found = named(text);
    for (int comma = text.lastIndexOf(',');
        found.isEmpty() && comma > 0;
        comma = text.lastIndexOf(',', comma - 1)) {
      found = at(text.substring(comma + 1), named(text.substring(0, comma)));
    }
    return found;
  }

  private List<Listing> named(String text) {
    List<Listing> found = directory.named(text);
    return !found.isEmpty() || text.length() > MAX_TEXT
        ? found
        : Addresses.parse(text)
            .map(address -> addresses.in(streets(address.street()), address))
            .orElse(found);
  }

  /** "Platform 5" is no house, so only what may have houses is a street here. */
  private List<Listing> streets(String name) {
    return directory.named(name).stream()
        .filter(place -> place.rank() != Listing.LANDMARK && place.rank() != Listing.NODE)
        .toList();
  }

  /**
   * Returns the candidates in a locality, or else the nearest to the one settlement of that name.
   */
  private List<Listing> at(String locality, List<Listing> candidates) {
    String key = NameKeys.of(locality);
    List<Listing> within =
        preferring(
            candidates.stream()
                .filter(
                    place ->
                        !key.isEmpty()
                            && place.localityKey().startsWith(key)
                            && (place.localityKey().length() == key.length()
                                || place.localityKey().startsWith(" near ", key.length())))
                .toList(),
            place -> place.localityKey().equals(key));
    List<Listing> centres =
        directory.named(locality).stream()
            .filter(place -> place.rank() <= Settlements.HAMLET)
            .toList();
    if (!within.isEmpty() || candidates.isEmpty() || centres.size() != 1) {
      return within;
    }
    Listing centre = centres.get(0);
    Listing nearest =
        Collections.min(
            candidates,
            Comparator.comparingDouble(place -> distance(place.place(), centre.x(), centre.y())));
    return distance(nearest.place(), centre.x(), centre.y()) <= IN_PLACE_METRES
        ? List.of(nearest)
        : List.of();
  }

  private static List<Listing> preferring(List<Listing> found, Predicate<Listing> better) {
    return found.stream().anyMatch(better) ? found.stream().filter(better).toList() : found;
  }

  /** Returns a text that means this place alone: its name, its full name, its id or LAT,LON. */
  public String reference(NamedPlace place) {
    return Stream.of(place.name(), place.fullName())
        .filter(text -> !graph.hasState(text) && text.codePoints().anyMatch(Character::isLetter))
        .filter(text -> meansOnly(text, place))
        .findFirst()
        .or(place::stateId)
        .orElseGet(() -> new PointText(place.y(), place.x()).toString());
  }

  private boolean meansOnly(String text, NamedPlace place) {
    List<Listing> found = likeliest(candidates(text));
    return found.size() == 1 && found.get(0).is(place);
  }

  /** Returns a name for a point: that of a node or street there, or else "near" a settlement. */
  public Optional<String> nameAt(double x, double y) {
    for (Listing node : nodes) {
      if (distance(node.place(), x, y) <= (geographic ? ON_NODE_METRES : 0)) {
        return Optional.of(node.place().name());
      }
    }
    if (!geographic) {
      return Optional.empty();
    }
    Optional<String> locality = directory.localities().settlementAt(x, y);
    return snapper
        .roads()
        .nearest(
            x,
            y,
            ON_STREET_METRES,
            false,
            spot -> !Namesakes.streetName(graph, spot.edge()).isEmpty())
        .map(
            spot ->
                Namesakes.streetName(graph, spot.edge()) + locality.map(", "::concat).orElse(""))
        .or(() -> locality.map("near "::concat));
  }

  /**
   * Returns how far a place is from a point: in metres on the globe, or else in the graph's unit.
   */
  public double distance(NamedPlace place, double x, double y) {
    return geographic
        ? Earth.metres(y, x, place.y(), place.x())
        : Math.hypot(x - place.x(), y - place.y());
  }
}
