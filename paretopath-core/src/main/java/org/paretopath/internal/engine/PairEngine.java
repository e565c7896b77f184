package org.paretopath.internal.engine;

import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.network.Connectors;

/** Answers the query between two ends, from any number of threads. */
public sealed interface PairEngine permits Engine, GridEngine {
  /** An end is a state, or one of the connectors' own. */
  Outcome route(Connectors connectors, int start, int goal, Request request, Deadline deadline);
}
