package org.paretopath.formats.internal.osm.file;

import java.util.ArrayList;
import java.util.List;
import org.paretopath.formats.internal.osm.file.Protobuf.Malformed;
import org.paretopath.graph.Earth;

/** Decodes one PrimitiveBlock. The field numbers are those of osmformat.proto. */
final class PbfBlock {
  private static final long[] NONE = {};
  private static final double NANODEGREES = 1e9;
  private static final List<Member.Type> MEMBER_TYPES = List.of(Member.Type.values());

  private final Elements elements;
  private final List<String> strings = new ArrayList<>();
  private final Tags tags = new Tags();
  private long granularity = 100;
  private long latOffset;
  private long lonOffset;

  private PbfBlock(Elements elements) {
    this.elements = elements;
  }

  static void decode(Protobuf block, Elements elements) {
    new PbfBlock(elements).block(block);
  }

  private void block(Protobuf block) {
    // The granularity and offsets come after the groups that need them.
    List<Protobuf> groups = new ArrayList<>();
    while (block.next()) {
      switch (block.field()) {
        case 1 -> stringTable(block.message());
        case 2 -> groups.add(block.message());
        case 17 -> granularity = block.number();
        case 19 -> latOffset = block.number();
        case 20 -> lonOffset = block.number();
        default -> {}
      }
    }
    for (Protobuf group : groups) {
      while (group.next()) {
        if (group.field() == 1 && elements.wantsNodes()) {
          plainNode(group.message());
        } else if (group.field() == 2 && elements.wantsNodes()) {
          denseNodes(group.message());
        } else if (group.field() == 3) {
          way(group.message());
        } else if (group.field() == 4 && elements.wantsRelations()) {
          relation(group.message());
        }
      }
    }
  }

  private void stringTable(Protobuf table) {
    while (table.next()) {
      strings.add(table.text());
    }
  }

  private void plainNode(Protobuf node) {
    long id = 0;
    long lat = 0;
    long lon = 0;
    long[] keys = NONE;
    long[] values = NONE;
    while (node.next()) {
      switch (node.field()) {
        case 1 -> id = node.signedNumber();
        case 2 -> keys = node.numbersAfter(keys);
        case 3 -> values = node.numbersAfter(values);
        case 8 -> lat = node.signedNumber();
        case 9 -> lon = node.signedNumber();
        default -> {}
      }
    }
    readTags(keys, values);
    node(id, lat, lon);
  }

  private void denseNodes(Protobuf dense) {
    long[] ids = NONE;
    long[] lats = NONE;
    long[] lons = NONE;
    long[] keysAndValues = NONE;
    while (dense.next()) {
      switch (dense.field()) {
        case 1 -> ids = dense.numbersAfter(ids);
        case 8 -> lats = dense.numbersAfter(lats);
        case 9 -> lons = dense.numbersAfter(lons);
        case 10 -> keysAndValues = dense.numbersAfter(keysAndValues);
        default -> {}
      }
    }
    nodes(Protobuf.sumDeltas(ids), lats, lons, keysAndValues);
  }

  private void way(Protobuf way) {
    long id = 0;
    long[] keys = NONE;
    long[] values = NONE;
    long[] nodeIds = NONE;
    long[] lats = NONE;
    long[] lons = NONE;
    while (way.next()) {
      switch (way.field()) {
        case 1 -> id = way.number();
        case 2 -> keys = way.numbersAfter(keys);
        case 3 -> values = way.numbersAfter(values);
        case 8 -> nodeIds = way.numbersAfter(nodeIds);
        case 9 -> lats = way.numbersAfter(lats);
        case 10 -> lons = way.numbersAfter(lons);
        default -> {}
      }
    }
    Protobuf.sumDeltas(nodeIds);
    if (lats.length > 0 && elements.wantsNodes()) {
      nodes(nodeIds, lats, lons, NONE);
    }
    readTags(keys, values);
    elements.way(id, nodeIds, tags);
  }

  private void relation(Protobuf relation) {
    long id = 0;
    long[] keys = NONE;
    long[] values = NONE;
    long[] roles = NONE;
    long[] ids = NONE;
    long[] types = NONE;
    while (relation.next()) {
      switch (relation.field()) {
        case 1 -> id = relation.number();
        case 2 -> keys = relation.numbersAfter(keys);
        case 3 -> values = relation.numbersAfter(values);
        case 8 -> roles = relation.numbersAfter(roles);
        case 9 -> ids = relation.numbersAfter(ids);
        case 10 -> types = relation.numbersAfter(types);
        default -> {}
      }
    }
    readTags(keys, values);
    elements.relation(id, members(Protobuf.sumDeltas(ids), types, roles), tags);
  }

  private List<Member> members(long[] ids, long[] types, long[] roles) {
    if (types.length != ids.length || roles.length != ids.length) {
      throw new Malformed("the numbers of members, of their types and of their roles differ");
    }
    List<Member> members = new ArrayList<>(ids.length);
    for (int i = 0; i < ids.length; i++) {
      if (types[i] < 0 || types[i] >= MEMBER_TYPES.size()) {
        throw new Malformed("a member is neither a node, a way nor a relation");
      }
      members.add(new Member(MEMBER_TYPES.get((int) types[i]), ids[i], string(roles[i])));
    }
    return members;
  }

  /** In {@code keysAndValues}, a 0 ends each node's tags. */
  private void nodes(long[] ids, long[] latDeltas, long[] lonDeltas, long[] keysAndValues) {
    if (latDeltas.length != ids.length || lonDeltas.length != ids.length) {
      throw new Malformed("the numbers of nodes and of coordinates differ");
    }
    long[] lats = Protobuf.sumDeltas(latDeltas);
    long[] lons = Protobuf.sumDeltas(lonDeltas);
    int next = 0;
    for (int i = 0; i < ids.length; i++) {
      tags.clear();
      for (; next + 1 < keysAndValues.length && keysAndValues[next] != 0; next += 2) {
        tags.put(string(keysAndValues[next]), string(keysAndValues[next + 1]));
      }
      next++;
      node(ids[i], lats[i], lons[i]);
    }
  }

  /** Writers mark an unknown location by a value off the globe; such a node counts as clipped. */
  private void node(long id, long latSteps, long lonSteps) {
    double lat = (latOffset + granularity * latSteps) / NANODEGREES;
    double lon = (lonOffset + granularity * lonSteps) / NANODEGREES;
    if (Earth.contains(lat, lon)) {
      elements.node(id, lat, lon, tags);
    }
  }

  private void readTags(long[] keys, long[] values) {
    if (keys.length != values.length) {
      throw new Malformed("the numbers of keys and of values differ");
    }
    tags.clear();
    for (int i = 0; i < keys.length; i++) {
      tags.put(string(keys[i]), string(values[i]));
    }
  }

  private String string(long index) {
    if (index < 0 || index >= strings.size()) {
      throw new Malformed("a tag or a role is not in the string table");
    }
    return strings.get((int) index);
  }
}
