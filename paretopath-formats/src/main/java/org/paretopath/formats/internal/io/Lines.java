package org.paretopath.formats.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.paretopath.formats.InputException;
import org.paretopath.network.reading.Source;

/** A window on the current line of a text file. Lines end in LF, CRLF or CR. */
public final class Lines implements Closeable {
  private static final int MAX_LINE = 16 << 20;
  private static final int MAX_PLAIN_DIGITS = 18;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Reader in;
  private final Source source;
  private char[] buffer = new char[1 << 16];
  private int limit;
  private int start;
  private int end;
  private long number;

  private boolean exhausted;

  /** Takes over a reader. */
  public Lines(Reader in, Source source) {
    this.in = in;
    this.source = source;
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean next() throws InputException {
    start = end;
    if (number > 0) {
      if (!passLineBreak()) {
        return false;
      }
      start = end;
    }
    if (end == limit && !fill()) {
      return false;
    }
    number++;
    findLineBreak();
    if (end == limit && end > start && buffer[end - 1] == DOS_END_OF_FILE) {
      limit = --end;
    }
    return true;
  }

  /**
   * The fast way through files of millions of lines like "a 1 2 803". Reads on for as long as the
   * buffered lines are {@code letter}, unless that is 0, and then {@code width} whole numbers
   * without a sign. Stops before any other line, and returns how many numbers it has stored.
   */
  public int nextPlainRows(char letter, int width, long[] numbers) {
    int stored = 0;
    while (stored + width <= numbers.length && nextPlainRow(letter, numbers, stored, width)) {
      stored += width;
    }
    return stored;
  }

  private boolean nextPlainRow(char letter, long[] numbers, int offset, int width) {
    // With room for the longest plain row, the loops need not watch for the buffer's end.
    if (limit - end < 4 + width * (MAX_PLAIN_DIGITS + 2)) {
      return false;
    }
    char[] chars = buffer;
    int first = chars[end] == '\r' && chars[end + 1] == '\n' ? end + 2 : end + 1;
    int at = first;
    if (letter != 0 && chars[at++] != letter) {
      return false;
    }
    for (int i = 0; i < width; i++) {
      if (at > first && !isGap(chars[at++])) {
        return false;
      }
      int begin = at;
      long value = 0;
      int digit = chars[at] - '0';
      while (digit >= 0 && digit <= 9 && at - begin < MAX_PLAIN_DIGITS) {
        value = value * 10 + digit;
        digit = chars[++at] - '0';
      }
      if (at == begin) {
        return false;
      }
      numbers[offset + i] = value;
    }
    if (chars[at] != '\n' && chars[at] != '\r') {
      return false;
    }
    start = first;
    end = at;
    number++;
    return true;
  }

  private static boolean isGap(char b) {
    return b == ' ' || b == '\t';
  }

  private boolean passLineBreak() throws InputException {
    if (end == limit) {
      return false;
    }
    boolean carriageReturn = buffer[end++] == '\r';
    if (carriageReturn && (end < limit || fill()) && buffer[end] == '\n') {
      end++;
    }
    return true;
  }

  private void findLineBreak() throws InputException {
    do {
      char[] chars = buffer;
      int stop = limit;
      for (int at = end; at < stop; at++) {
        char b = chars[at];
        if (b <= '\r' && (b == '\n' || b == '\r')) {
          end = at;
          return;
        }
      }
      end = stop;
    } while (fill());
  }

  private boolean fill() throws InputException {
    if (exhausted) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, limit - start);
      limit -= start;
      end -= start;
      start = 0;
    } else if (limit == MAX_LINE) {
      throw error("the line is longer than the limit of 16 MiB");
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      exhausted = count < 0;
      limit += Math.max(0, count);
      return !exhausted;
    } catch (IOException e) {
      throw Streams.explain(source.name(), e);
    }
  }

  /** The current line's number, from 1. */
  public long number() {
    return number;
  }

  /** Whether the file ends inside this line, as one that was cut short does. */
  public boolean lacksLineBreak() {
    return end == limit;
  }

  public String text() {
    return new String(buffer, start, end - start);
  }

  public InputException error(String reason) {
    return source.error(number, reason);
  }

  @Override
  public void close() throws InputException {
    try {
      in.close();
    } catch (IOException e) {
      throw Streams.explain(source.name(), e);
    }
  }
}
