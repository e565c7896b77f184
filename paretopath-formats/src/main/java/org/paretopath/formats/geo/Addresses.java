package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;

/** Finds houses by their street and number. */
final class Addresses {
  /** An address as it was typed. */
  record Address(String street, String number) {}

  private static final String NUMBER = "(\\d{1,5}(?: ?\\p{L})?(?:[-/]\\d{1,5})?)";
  private static final Pattern NUMBER_LAST = Pattern.compile("(.*[\\p{L}.]),? ?" + NUMBER);
  private static final Pattern NUMBER_FIRST = Pattern.compile(NUMBER + ",? (\\p{L}.*)");

  /** A house that is farther than this from a street's middle is in a namesake. */
  private static final double FARTHEST_METRES = 5000;

  private final Map<String, List<MapFeature>> byStreet;

  Addresses(Graph graph) {
    byStreet =
        graph.metadata().features().stream()
            .filter(feature -> feature.kind() == MapFeature.Kind.ADDRESSES)
            .collect(Collectors.groupingBy(feature -> NameKeys.lettersOf(feature.name())));
  }

  /** Reads "Kornmarkt 5" or "5 Mill Lane". */
  static Optional<Address> parse(String text) {
    Matcher last = NUMBER_LAST.matcher(text.strip());
    Matcher first = NUMBER_FIRST.matcher(text.strip());
    if (last.matches()) {
      return Optional.of(new Address(last.group(1), last.group(2)));
    }
    return first.matches()
        ? Optional.of(new Address(first.group(2), first.group(1)))
        : Optional.empty();
  }

  /** Returns for each of the streets of an address's name its house, or else the street itself. */
  List<Listing> in(List<Listing> streets, Address address) {
    List<Listing> found = new ArrayList<>(streets);
    String wanted = address.number().replace(" ", "");
    for (MapFeature houses :
        byStreet.getOrDefault(NameKeys.lettersOf(address.street()), List.of())) {
      String[] numbers = houses.type().split(";", -1);
      double[] xy = houses.parts().get(0);
      for (int i = 0; 2 * i < xy.length; i++) {
        int street =
            numbers[i].replace(" ", "").equalsIgnoreCase(wanted)
                ? nearest(streets, xy[2 * i], xy[2 * i + 1])
                : -1;
        if (street >= 0) {
          found.set(
              street,
              house(
                  streets.get(street), houses.name() + " " + numbers[i], xy[2 * i], xy[2 * i + 1]));
        }
      }
    }
    return found;
  }

  private static int nearest(List<Listing> streets, double x, double y) {
    int nearest = -1;
    double least = FARTHEST_METRES;
    for (int i = 0; i < streets.size(); i++) {
      // Most namesakes are ruled out by their latitude, which is quicker to compare.
      if (Math.toRadians(Math.abs(streets.get(i).y() - y)) * Earth.RADIUS < least) {
        double metres = Earth.metres(y, x, streets.get(i).y(), streets.get(i).x());
        nearest = metres < least ? i : nearest;
        least = Math.min(least, metres);
      }
    }
    return nearest;
  }

  private static Listing house(Listing street, String name, double x, double y) {
    var place =
        new NamedPlace(name, NamedPlace.ADDRESS, street.place().locality(), x, y, Optional.empty());
    return new Listing(
        place, name, street.rank(), street.size(), street.isOffered(), street.localityKey());
  }
}
