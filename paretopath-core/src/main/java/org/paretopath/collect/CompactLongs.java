package org.paretopath.collect;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of longs that takes four bytes for each where they fit. It grows by pages, so it
 * never needs room for two copies of itself.
 */
public final class CompactLongs {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Each page is in one of these. */
  private int[] @Nullable [] narrow = {new int[16]};

  private long[] @Nullable [] wide = {null};
  private int size;

  /** Starts an empty list. */
  public CompactLongs() {}

  /** Returns the values of a function from 0 up to a count. */
  public static CompactLongs of(int count, IntToLongFunction value) {
    var list = new CompactLongs();
    for (int i = 0; i < count; i++) {
      list.add(value.applyAsLong(i));
    }
    return list;
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a value. */
  public long get(int index) {
    int[] page = narrow[Objects.checkIndex(index, size) >>> PAGE_BITS];
    return page != null
        ? page[index & (PAGE - 1)]
        : widened(index >>> PAGE_BITS)[index & (PAGE - 1)];
  }

  /** Replaces a value. */
  public void set(int index, long value) {
    int[] page = narrow[Objects.checkIndex(index, size) >>> PAGE_BITS];
    if (page != null && value == (int) value) {
      page[index & (PAGE - 1)] = (int) value;
    } else {
      widened(index >>> PAGE_BITS)[index & (PAGE - 1)] = value;
    }
  }

  /** Appends a value. */
  public void add(long value) {
    // Only the first page starts small, so a page fills up at a power of two or a multiple of its
    // size.
    if (size >= 16 && (size & (size - 1) & (PAGE - 1)) == 0) {
      grow();
    }
    int[] page = narrow[size >>> PAGE_BITS];
    if (page != null && value == (int) value) {
      page[size++ & (PAGE - 1)] = (int) value;
    } else {
      set(size++, value);
    }
  }

  /** Appends the first values of an array. */
  public void addAll(long[] values, int count) {
    for (int i = 0; i < count; i++) {
      add(values[i]);
    }
  }

  private void grow() {
    int page = size >>> PAGE_BITS;
    if (page == narrow.length) {
      narrow = Arrays.copyOf(narrow, 2 * page);
      wide = Arrays.copyOf(wide, 2 * page);
    }
    int[] ints = narrow[page];
    if (size % PAGE == 0) {
      narrow[page] = new int[PAGE];
    } else if (page == 0 && ints != null) {
      narrow[0] = Arrays.copyOf(ints, 2 * size);
    } else if (page == 0) {
      wide[0] = Arrays.copyOf(widened(0), 2 * size);
    }
  }

  private long[] widened(int page) {
    long[] longs = wide[page];
    if (longs == null) {
      longs = Arrays.stream(Objects.requireNonNull(narrow[page])).asLongStream().toArray();
      wide[page] = longs;
      narrow[page] = null;
    }
    return longs;
  }

  /** Returns the values, which must all be ints. */
  public int[] toInts() {
    int[] values = new int[size];
    for (int at = 0; at < size; at += PAGE) {
      System.arraycopy(
          Objects.requireNonNull(narrow[at >>> PAGE_BITS]),
          0,
          values,
          at,
          Math.min(PAGE, size - at));
    }
    return values;
  }
}
