package org.paretopath.formats.geo;

import java.util.Comparator;

/**
 * A place as the gazetteer lists it.
 *
 * @param spelling the name that it is listed under, which may be short for the place's own
 * @param rank lower for one that is better known
 * @param size how many edges and mapped things make it up
 * @param isOffered whether the main network reaches it
 * @param localityKey the key of the place's locality
 */
record Listing(
    NamedPlace place, String spelling, int rank, int size, boolean isOffered, String localityKey) {
  static final int NODE = -1;
  static final int STATION = Settlements.OTHER;
  static final int STREET = STATION + 1;
  static final int SQUARE = STREET + 1;
  static final int LANDMARK = SQUARE + 1;
  static final int STOP = LANDMARK + 1;

  static final Comparator<Listing> BEST_KNOWN_FIRST =
      Comparator.comparingInt((Listing listing) -> listing.rank)
          .thenComparingInt(listing -> -listing.size());

  static int rank(String type) {
    return switch (type) {
      case "station", "airport" -> STATION;
      case "pedestrian_street" -> STREET;
      case "square" -> SQUARE;
      case "stop" -> STOP;
      default -> Settlements.rank(type) < Settlements.OTHER ? Settlements.rank(type) : LANDMARK;
    };
  }

  double x() {
    return place.x();
  }

  double y() {
    return place.y();
  }

  /** A place that is listed under two names may have a different locality under each. */
  boolean is(NamedPlace other) {
    return place.name().equals(other.name())
        && place.stateId().equals(other.stateId())
        && Double.compare(x(), other.x()) == 0
        && Double.compare(y(), other.y()) == 0;
  }

  Listing withSize(int parts) {
    return new Listing(place, spelling, rank, parts, isOffered, localityKey);
  }

  Listing in(String locality) {
    var located = new NamedPlace(place.name(), place.type(), locality, x(), y(), place.stateId());
    return new Listing(
        located, spelling, rank, size, isOffered, locality.isEmpty() ? "" : NameKeys.of(locality));
  }
}
