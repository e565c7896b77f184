package org.paretopath.network.profile;

/**
 * What a way means for one traveller.
 *
 * @param forward along the way's order of nodes
 * @param timetableSeconds a ferry's stated time for the whole way, or NaN
 * @param stress the weight of each metre beside motor traffic
 * @param tollFree whether the tags say that a booth on it is not for cars
 * @param rank the order of its class, 0 for a motorway
 * @param bed what the way rests on
 */
public record Road(
    Passage forward,
    Passage backward,
    double timetableSeconds,
    double stress,
    boolean tollFree,
    int rank,
    Bed bed) {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;

  public enum Bed {
    GROUND,
    /** A tunnel, a bridge or a pier, which does not follow the terrain. */
    STRUCTURE,
    WATER
  }

  /** One direction of a way. */
  public record Passage(Access access, double kmh, boolean toll) {
    static final Passage CLOSED = new Passage(Access.FORBIDDEN, 0, false);

    public boolean isOpen() {
      return access != Access.FORBIDDEN;
    }

    public boolean destinationOnly() {
      return access == Access.DESTINATION;
    }

    public double seconds(double metres) {
      return metres / kmh * KMH_PER_METRE_A_SECOND;
    }
  }

  public Passage passage(Direction direction) {
    return direction == Direction.FORWARD ? forward : backward;
  }

  /** Returns this road at the speed that covers so many metres in a timetable's time. */
  public Road onTimetable(double metres, double seconds) {
    double kmh = Math.max(metres, 1) / seconds * KMH_PER_METRE_A_SECOND;
    return new Road(
        new Passage(forward.access, kmh, forward.toll),
        new Passage(backward.access, kmh, backward.toll),
        Double.NaN,
        stress,
        tollFree,
        rank,
        bed);
  }

  public boolean isTwoWay() {
    return forward.isOpen() && backward.isOpen();
  }

  public Road closed() {
    return new Road(Passage.CLOSED, Passage.CLOSED, Double.NaN, stress, tollFree, rank, bed);
  }
}
