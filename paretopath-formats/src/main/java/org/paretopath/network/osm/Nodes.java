package org.paretopath.network.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.Access;
import org.paretopath.network.profile.Barriers;
import org.paretopath.network.profile.Conditions;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.TrafficControl;

/** The nodes that the usable ways list, numbered in the order of their ids. */
final class Nodes {
  /** OpenStreetMap stores seven decimals. */
  private static final double STEPS_PER_DEGREE = 1e7;

  private final Mode mode;
  private final Conditions conditions;
  private final BitSet destinationOnly = new BitSet();
  private final BitSet tollBooths = new BitSet();
  private final long[] ids;
  private final int[] lats;
  private final int[] lons;
  private final BitSet shared = new BitSet();
  private final BitSet present = new BitSet();
  private final BitSet blocked = new BitSet();
  private final LongHashSet blockedIds = new LongHashSet();
  private final Map<Integer, TrafficControl> controls = new HashMap<>();
  private long[] versions = {};
  private boolean anyTags;

  /** The first node whose id is greater than the last one that was looked for. */
  private int next;

  /** Takes each node's id once for every use of it. The array is changed. */
  Nodes(long[] uses, Mode mode, Conditions conditions) {
    this.conditions = conditions;
    this.mode = mode;
    Arrays.sort(uses);
    int count = 0;
    for (long id : uses) {
      if (count > 0 && uses[count - 1] == id) {
        shared.set(count - 1);
      } else {
        uses[count++] = id;
      }
    }
    ids = Arrays.copyOf(uses, count);
    lats = new int[count];
    lons = new int[count];
  }

  /**
   * Keeps a node of the file if a usable way lists it, and returns whether it stops the traveller.
   */
  boolean add(long id, double lat, double lon, Tags tags) {
    anyTags |= !tags.isEmpty();
    int node = find(id);
    if (node >= 0) {
      present.set(node);
      lats[node] = (int) Math.round(lat * STEPS_PER_DEGREE);
      lons[node] = (int) Math.round(lon * STEPS_PER_DEGREE);
    }
    if (node < 0 || tags.isEmpty()) {
      return false;
    }
    Access access = Barriers.access(tags, mode, conditions);
    blocked.set(node, access == Access.FORBIDDEN);
    if (access == Access.FORBIDDEN) {
      blockedIds.add(id);
    }
    destinationOnly.set(node, access == Access.DESTINATION);
    tollBooths.set(node, Barriers.isTollBooth(tags));
    TrafficControl control = TrafficControl.of(tags);
    if (control != null) {
      controls.put(node, control);
    }
    return access == Access.FORBIDDEN;
  }

  /** Returns false if one of these nodes came before in another version. */
  boolean acceptsVersion(long id, long version) {
    int node = find(id);
    if (node < 0) {
      return true;
    }
    versions = versions.length == 0 ? new long[ids.length] : versions;
    long earlier = versions[node];
    versions[node] = version;
    return earlier == 0 || earlier == version;
  }

  /** Returns whether any node of the file has a tag. */
  boolean anyTags() {
    return anyTags;
  }

  /** Lets routes pass a barrier's node, which still ends segments. */
  void unblock(int node) {
    blocked.clear(node);
    shared.set(node);
  }

  int count() {
    return ids.length;
  }

  /** Returns the node with this id, or a negative number. */
  int find(long id) {
    // Files list their nodes by id, and a way's nodes often have ids in a row.
    if (next == 0 || id <= ids[next - 1] || (next < ids.length && id > ids[next])) {
      int found = Arrays.binarySearch(ids, id);
      next = found < 0 ? -found - 1 : found;
    }
    return next < ids.length && ids[next] == id ? next++ : -1;
  }

  /** Returns whether any of these nodes stops the traveller. */
  boolean anyBlocked(long[] nodeIds) {
    for (long id : nodeIds) {
      if (blockedIds.contains(id)) {
        return true;
      }
    }
    return false;
  }

  long id(int node) {
    return ids[node];
  }

  double lat(int node) {
    return lats[node] / STEPS_PER_DEGREE;
  }

  double lon(int node) {
    return lons[node] / STEPS_PER_DEGREE;
  }

  /** Returns false for a node that was clipped from the extract. */
  boolean isPresent(int node) {
    return present.get(node);
  }

  boolean isBlocked(int node) {
    return blocked.get(node);
  }

  boolean isDestinationOnly(int node) {
    return destinationOnly.get(node);
  }

  boolean isTollBooth(int node) {
    return tollBooths.get(node);
  }

  @Nullable TrafficControl control(int node) {
    return controls.get(node);
  }

  boolean endsSegments(int node) {
    return shared.get(node) || blocked.get(node);
  }

  /** Returns these nodes' places as longitude, latitude, longitude, latitude, …. */
  double[] line(int[] nodes) {
    double[] line = new double[2 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      line[2 * i] = lon(nodes[i]);
      line[2 * i + 1] = lat(nodes[i]);
    }
    return line;
  }
}
