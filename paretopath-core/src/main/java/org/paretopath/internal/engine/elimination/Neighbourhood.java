package org.paretopath.internal.engine.elimination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bundles that enter one state, or those that leave it. */
final class Neighbourhood {
  private static final Bundle[] NONE = {};

  Bundle[] bundles = new Bundle[4];
  int size;

  /** The arcs in all the bundles. */
  int arcs;

  void add(Bundle bundle) {
    if (size == bundles.length) {
      bundles = Arrays.copyOf(bundles, 2 * size);
    }
    bundles[size++] = bundle;
  }

  void remove(Bundle bundle, int itsArcs) {
    int i = 0;
    while (bundles[i] != bundle) {
      i++;
    }
    bundles[i] = bundles[--size];
    arcs -= itsArcs;
  }

  /** Lets go of the bundles, so that their memory is free. */
  void clear() {
    bundles = NONE;
    size = 0;
    arcs = 0;
  }

  @Nullable Bundle leadingTo(int head) {
    for (int i = size - 1; i >= 0; i--) {
      if (bundles[i].head == head) {
        return bundles[i];
      }
    }
    return null;
  }
}
