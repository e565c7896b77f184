package org.paretopath.query;

import java.util.Map;

/** What became of one trip in a series. */
public sealed interface Outcome permits Answer, Outcome.Refusal {
  /** A trip that could not be searched, with its ends as they were written. */
  record Refusal(String from, String to, Map<String, String> labels, String message)
      implements Outcome {}
}
