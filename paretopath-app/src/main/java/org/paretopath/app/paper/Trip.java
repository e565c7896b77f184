package org.paretopath.app.paper;

import java.util.List;
import org.paretopath.formats.geo.Place;
import org.paretopath.query.End;
import org.paretopath.query.Plan;

/** A query of the experiment: two ids, or else what is wrong with its line. */
record Trip(String from, String to, String problem) {
  Trip(String from, String to) {
    this(from, to, "");
  }

  /** Returns the trip between the junctions of two ends, or throws with a message for the user. */
  static Trip of(Plan plan, End from, End to) {
    List<Place> places = plan.places(from, to);
    return new Trip(places.get(0).id(), places.get(1).id());
  }
}
