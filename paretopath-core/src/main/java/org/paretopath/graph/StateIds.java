package org.paretopath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maps ids to dense indexes: a run of numbers, which takes no memory, and then any others. Ids that
 * are numbers, as most are, need no object.
 */
final class StateIds {
  static final long MAX_NUMBER = 999_999_999_999_999_999L;
  private static final int MAX_DIGITS = 18;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private final long firstNumber;
  private final int numbered;
  private final List<String> names = new ArrayList<>();

  /** For each state after the run, its id as a number, or else ~ its position in {@link #names}. */
  private long[] keys = new long[0];

  private int count;

  /**
   * A hash table of positions in {@link #keys}, plus one, with linear probing. At most 2/3 full.
   */
  private int[] slots = new int[2];

  StateIds(long firstNumber, int numbered) {
    this.firstNumber = firstNumber;
    this.numbered = numbered;
  }

  StateIds copy() {
    var copy = new StateIds(firstNumber, numbered);
    copy.names.addAll(names);
    copy.keys = Arrays.copyOf(keys, count);
    copy.count = count;
    copy.slots = slots.clone();
    return copy;
  }

  int size() {
    return numbered + count;
  }

  String id(int state) {
    long key = state < numbered ? firstNumber + state : keys[state - numbered];
    return key >= 0 ? Long.toString(key) : names.get((int) ~key);
  }

  int find(String id) {
    long number = plainNumber(id);
    if (number >= firstNumber && number - firstNumber < numbered) {
      return (int) (number - firstNumber);
    }
    for (int slot = firstSlot(number >= 0 ? number : hash(id));
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      long key = keys[slots[slot] - 1];
      if (key >= 0 ? key == number : number < 0 && names.get((int) ~key).equals(id)) {
        return numbered + slots[slot] - 1;
      }
    }
    return -1;
  }

  int add(String id) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, count + count / 2 + 16);
    }
    long number = plainNumber(id);
    keys[count] = number >= 0 ? number : ~names.size();
    if (number < 0) {
      names.add(id);
    }
    if (3L * (count + 1) > 2L * slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < count; i++) {
        enter(i);
      }
    }
    enter(count);
    return numbered + count++;
  }

  private void enter(int position) {
    long key = keys[position];
    int slot = firstSlot(key >= 0 ? key : hash(names.get((int) ~key)));
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = position + 1;
  }

  /** Names that share a {@link String#hashCode} are too easy to come by. */
  private static long hash(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash + name.charAt(i)) * GOLDEN;
      hash ^= hash >>> Integer.SIZE;
    }
    return hash;
  }

  private int firstSlot(long hash) {
    return (int) ((hash * GOLDEN) >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  /** Returns the number that prints exactly as {@code id}, or -1. */
  private static long plainNumber(String id) {
    int length = id.length();
    if (length == 0 || length > MAX_DIGITS || (length > 1 && id.charAt(0) == '0')) {
      return -1;
    }
    long number = 0;
    for (int i = 0; i < length; i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = number * 10 + digit;
    }
    return number;
  }
}
