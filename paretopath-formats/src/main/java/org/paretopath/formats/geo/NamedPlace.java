package org.paretopath.formats.geo;

import java.util.Optional;

/**
 * Something on the map that has a name.
 *
 * @param name as the data spells it
 * @param type {@value #STREET}, {@value #NODE}, or a place's own, such as {@code "village"} or
 *     {@code "station"}
 * @param locality a settlement nearby, and "near" a landmark where that does not tell namesakes
 *     apart; may be empty
 * @param x the longitude or planar x; NaN for a node without coordinates
 * @param y the latitude or planar y, likewise
 * @param stateId a node's id
 */
public record NamedPlace(
    String name, String type, String locality, double x, double y, Optional<String> stateId) {
  /** The type of the edges that bear one name and lie together. */
  public static final String STREET = "street";

  /** The type of a state that has a name. */
  public static final String NODE = "node";

  /** The type of a house that was found by its street and number. */
  public static final String ADDRESS = "address";

  /** Returns the name and any locality, as in "Mill Lane, Ashby". */
  public String fullName() {
    return locality.isEmpty() ? name : name + ", " + locality;
  }
}
