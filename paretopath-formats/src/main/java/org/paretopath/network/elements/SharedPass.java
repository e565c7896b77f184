package org.paretopath.network.elements;

import java.util.List;

/** Lets several receivers share one pass over a file. */
public final class SharedPass implements Elements {
  private final List<Elements> receivers;
  private final List<Elements> ofNodes;
  private final List<Elements> ofRelations;

  public SharedPass(List<Elements> receivers) {
    this.receivers = List.copyOf(receivers);
    ofNodes = receivers.stream().filter(Elements::wantsNodes).toList();
    ofRelations = receivers.stream().filter(Elements::wantsRelations).toList();
  }

  @Override
  public boolean wantsNodes() {
    return !ofNodes.isEmpty();
  }

  @Override
  public boolean wantsRelations() {
    return !ofRelations.isEmpty();
  }

  @Override
  public void node(long id, double lat, double lon, Tags tags) {
    for (Elements receiver : ofNodes) {
      receiver.node(id, lat, lon, tags);
    }
  }

  @Override
  public void way(long id, long[] nodeIds, Tags tags) {
    for (Elements receiver : receivers) {
      receiver.way(id, nodeIds, tags);
    }
  }

  @Override
  public void relation(long id, List<Member> members, Tags tags) {
    for (Elements receiver : ofRelations) {
      receiver.relation(id, members, tags);
    }
  }

  @Override
  public boolean acceptsVersion(boolean isWay, long id, long version) {
    for (Elements receiver : receivers) {
      if (!receiver.acceptsVersion(isWay, id, version)) {
        return false;
      }
    }
    return true;
  }
}
