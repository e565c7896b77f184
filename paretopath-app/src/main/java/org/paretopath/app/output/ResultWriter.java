package org.paretopath.app.output;

import java.io.IOException;
import java.util.Map;
import org.paretopath.query.Answer;

/** Writes results one by one. Each call flushes, and none closes the stream. */
public interface ResultWriter {
  /** Writes nothing. */
  ResultWriter NONE =
      new ResultWriter() {
        @Override
        public void write(Answer answer) {}

        @Override
        public void writeError(
            String from, String to, Map<String, String> labels, String message) {}
      };

  void write(Answer answer) throws IOException;

  /** Writes a query that could not be asked, in its place among the results. */
  void writeError(String from, String to, Map<String, String> labels, String message)
      throws IOException;

  /** Ends the output. */
  default void finish() throws IOException {}
}
