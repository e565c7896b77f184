package org.paretopath.network.edges;

/** The ways in which a row can be travelled. Forward is from its tail, or along its line. */
public enum Travel {
  CLOSED,
  FORWARD,
  BACKWARD,
  BOTH;

  static Travel of(boolean forward, boolean backward) {
    if (forward) {
      return backward ? BOTH : FORWARD;
    }
    return backward ? BACKWARD : CLOSED;
  }

  boolean forward() {
    return this == FORWARD || this == BOTH;
  }

  boolean backward() {
    return this == BACKWARD || this == BOTH;
  }
}
