package org.paretopath.formats.internal.queries;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.Encodings;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Streams;
import org.paretopath.network.reading.Source;

/** The lines of a query file as text. A line can be joined with those that its quotes run on to. */
final class TextRows implements Closeable {
  /** A stray quote must not hold up the rest of a stream. */
  private static final int MOST_JOINED = 200;

  /** A line, and why it could be decoded only in part, if so. */
  record Line(long number, String text, @Nullable String fault) {}

  private final Lines lines;
  private final Source source;
  private final Deque<Line> readAhead = new ArrayDeque<>();

  /**
   * A stream is read as it comes, so it has no head to tell its encoding by but a byte-order mark.
   */
  TextRows(InputStream in, Source source, @Nullable Charset stated) throws InputException {
    this.source = source;
    try {
      lines = new Lines(Encodings.reader(Streams.unpacked(in), stated), source);
    } catch (IOException e) {
      throw Streams.explain(source.name(), e);
    }
  }

  @Nullable Line next() throws InputException {
    if (!readAhead.isEmpty() || !lines.next()) {
      return readAhead.poll();
    }
    try {
      String text = source.checked(lines.text(), lines.number());
      return new Line(lines.number(), text.replace("\uFEFF", ""), null);
    } catch (InputException undecodable) {
      return new Line(lines.number(), lines.text(), undecodable.reason());
    }
  }

  /**
   * Returns a line with those that its quotes run on to. If they never close, it alone is faulty.
   */
  Line wholeRow(Line first, char separator) throws InputException {
    List<Line> joined = new ArrayList<>();
    Line row = first;
    while (Fields.endsInQuotes(row.text(), separator)) {
      Line more = joined.size() < MOST_JOINED ? next() : null;
      if (more == null) {
        Collections.reverse(joined);
        joined.forEach(readAhead::push);
        return new Line(first.number(), first.text(), "a quote opens here and is not closed");
      }
      joined.add(more);
      row =
          new Line(
              first.number(),
              row.text() + "\n" + more.text(),
              row.fault() == null ? more.fault() : row.fault());
    }
    return row;
  }

  @Override
  public void close() throws InputException {
    lines.close();
  }
}
