package org.paretopath.formats.internal.osm;

import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Earth;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.Member;
import org.paretopath.network.elements.Tags;

/**
 * Hands over the elements of one block. Lists that do not fit each other throw {@link
 * IndexOutOfBoundsException}.
 */
final class PbfBlock {
  private static final double NANODEGREES = 1e9;
  private static final List<Member.Type> MEMBER_TYPES = List.of(Member.Type.values());

  private final Osmformat.PrimitiveBlock block;
  private final Elements elements;
  private final @Nullable String[] strings;
  private final Tags tags = new Tags();

  PbfBlock(Osmformat.PrimitiveBlock block, Elements elements) {
    this.block = block;
    this.elements = elements;
    strings = new String[block.getStringtable().getSCount()];
  }

  void decode() {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      if (elements.wantsNodes()) {
        for (Osmformat.Node node : group.getNodesList()) {
          readTags(node.getKeysCount(), node::getKeys, node::getVals);
          node(node.getId(), node.getLat(), node.getLon());
        }
        denseNodes(group.getDense());
      }
      group.getWaysList().forEach(this::way);
      if (elements.wantsRelations()) {
        group.getRelationsList().forEach(this::relation);
      }
    }
  }

  /** A 0 ends each node's keys and values. */
  private void denseNodes(Osmformat.DenseNodes dense) {
    long id = 0;
    long lat = 0;
    long lon = 0;
    for (int i = 0, next = 0; i < dense.getIdCount(); i++, next++) {
      tags.clear();
      for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
        tags.put(string(dense.getKeysVals(next)), string(dense.getKeysVals(next + 1)));
      }
      id += dense.getId(i);
      lat += dense.getLat(i);
      lon += dense.getLon(i);
      node(id, lat, lon);
    }
  }

  private void way(Osmformat.Way way) {
    long[] nodeIds = new long[way.getRefsCount()];
    long lat = 0;
    long lon = 0;
    tags.clear();
    for (int i = 0; i < nodeIds.length; i++) {
      nodeIds[i] = (i == 0 ? 0 : nodeIds[i - 1]) + way.getRefs(i);
      if (way.getLatCount() > 0 && elements.wantsNodes()) {
        lat += way.getLat(i);
        lon += way.getLon(i);
        node(nodeIds[i], lat, lon);
      }
    }
    readTags(way.getKeysCount(), way::getKeys, way::getVals);
    elements.way(way.getId(), nodeIds, tags);
  }

  private void relation(Osmformat.Relation relation) {
    List<Member> members = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      members.add(
          new Member(
              MEMBER_TYPES.get(relation.getTypes(i).getNumber()),
              id,
              string(relation.getRolesSid(i))));
    }
    readTags(relation.getKeysCount(), relation::getKeys, relation::getVals);
    elements.relation(relation.getId(), members, tags);
  }

  /** Writers mark an unknown location by a value off the globe; such a node counts as clipped. */
  private void node(long id, long latSteps, long lonSteps) {
    double lat = (block.getLatOffset() + block.getGranularity() * latSteps) / NANODEGREES;
    double lon = (block.getLonOffset() + block.getGranularity() * lonSteps) / NANODEGREES;
    if (Earth.contains(lat, lon)) {
      elements.node(id, lat, lon, tags);
    }
  }

  private void readTags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
    tags.clear();
    for (int i = 0; i < count; i++) {
      tags.put(string(keys.applyAsInt(i)), string(values.applyAsInt(i)));
    }
  }

  private String string(int index) {
    String text = strings[index];
    if (text == null) {
      text = block.getStringtable().getS(index).toStringUtf8();
      strings[index] = text;
    }
    return text;
  }
}
