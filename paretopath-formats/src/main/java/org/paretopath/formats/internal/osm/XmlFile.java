package org.paretopath.formats.internal.osm;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Xml;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.Member;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.text.Texts;

/** Decodes OpenStreetMap XML, as the API, Overpass, JOSM and osmium write it. */
final class XmlFile {
  private static final Tags NO_TAGS = new Tags();
  private static final Map<String, Member.Type> MEMBER_TYPES =
      Map.of("node", Member.Type.NODE, "way", Member.Type.WAY, "relation", Member.Type.RELATION);

  /** OpenStreetMap itself allows 2,000 nodes and 32,000 members. */
  private static final int MAX_CHILDREN = 1_000_000;

  /** One version of an element. */
  private record Edition(String kind, long id, long version) {}

  private final Elements elements;
  private final Xml xml;
  private final Tags tags = new Tags();
  private final LongArrayList nodeIds = new LongArrayList();
  private final List<Member> members = new ArrayList<>();
  private @Nullable Edition previous;

  private XmlFile(Elements elements, Xml xml) {
    this.elements = elements;
    this.xml = xml;
  }

  static void decode(InputFile file, Elements elements) throws IOException {
    Xml.read(file, null, xml -> new XmlFile(elements, xml).read());
  }

  private Elements read() throws XMLStreamException, InputException {
    if (xml.nextChild() && !xml.name().equals("osm")) {
      throw xml.error(
          xml.name().equals("osmChange")
              ? "this is a change file, not a map"
              : "the root element is <" + xml.name() + ">, not <osm>");
    }
    while (xml.nextChild()) {
      checkVersion();
      String kind =
          "delete".equals(xml.attribute("action")) || "false".equals(xml.attribute("visible"))
              ? ""
              : xml.name();
      if (kind.equals("node") && elements.wantsNodes()) {
        elements.node(whole("id"), degrees("lat", 90), degrees("lon", 180), children());
      } else if (kind.equals("way")) {
        long id = whole("id");
        children();
        elements.way(id, nodeIds.toArray(), tags);
      } else if (kind.equals("relation") && elements.wantsRelations()) {
        long id = whole("id");
        children();
        elements.relation(id, List.copyOf(members), tags);
      } else if (kind.equals("remark")) {
        remark();
      } else {
        skip();
      }
    }
    xml.finish();
    return elements;
  }

  /** History lists an element's versions in a row; in joined files they may lie far apart. */
  private void checkVersion() throws InputException {
    String kind = xml.name();
    if (!MEMBER_TYPES.containsKey(kind) || xml.attribute("version") == null) {
      return;
    }
    var edition = new Edition(kind, whole("id"), whole("version"));
    boolean followsAnother =
        previous != null
            && previous.id == edition.id
            && previous.kind.equals(kind)
            && previous.version != edition.version;
    if (followsAnother
        || !(kind.equals("relation")
            || elements.acceptsVersion(kind.equals("way"), edition.id, edition.version))) {
      throw xml.error(
          "%s %s comes in several versions, as in a history file; make a snapshot with osmium time-filter"
              .formatted(kind, edition.id));
    }
    previous = edition;
  }

  /** Reads an element's nodes, members and tags, and returns the last. */
  private Tags children() throws XMLStreamException, InputException {
    tags.clear();
    nodeIds.elementsCount = 0;
    members.clear();
    for (int count = 0; xml.nextChild(); count++) {
      if (count == MAX_CHILDREN) {
        throw xml.error("an element can have at most " + MAX_CHILDREN + " tags, nodes or members");
      } else if (xml.name().equals("tag")) {
        tags.put(required("k"), required("v"));
      } else if (xml.name().equals("nd")) {
        nodeIds.add(whole("ref")); // Overpass's "out geom" puts the coordinates here.
        if (xml.attribute("lat") != null && elements.wantsNodes()) {
          elements.node(whole("ref"), degrees("lat", 90), degrees("lon", 180), NO_TAGS);
        }
      } else if (xml.name()
          .equals(
              "member")) { // A member without a type spoils only its relation, which then lacks it.
        Member.Type type = MEMBER_TYPES.get(String.valueOf(xml.attribute("type")));
        if (type != null) {
          members.add(new Member(type, whole("ref"), Objects.toString(xml.attribute("role"), "")));
        }
      }
      skip();
    }
    return tags;
  }

  /** Overpass ends an answer that it could not finish with a remark, in well-formed XML. */
  private void remark() throws XMLStreamException, InputException {
    String remark = xml.parser.getElementText().strip();
    if (remark.startsWith("runtime error")) {
      throw xml.error("the download is incomplete; Overpass said: " + remark);
    }
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += xml.nextChild() ? 1 : -1;
    }
  }

  private long whole(String attribute) throws InputException {
    try {
      return Long.parseLong(required(attribute).strip());
    } catch (NumberFormatException e) {
      throw badValue(attribute, "a whole number");
    }
  }

  private double degrees(String attribute, int most) throws InputException {
    double value;
    try {
      value = Double.parseDouble(required(attribute));
    } catch (NumberFormatException e) {
      throw badValue(attribute, "a number");
    }
    if (Double.isNaN(value) || Math.abs(value) > most) {
      throw badValue(attribute, "between -" + most + " and " + most);
    }
    return value;
  }

  private String required(String attribute) throws InputException {
    String value = xml.attribute(attribute);
    if (value == null) {
      throw xml.error("<" + xml.name() + "> has no " + attribute);
    }
    return value;
  }

  private InputException badValue(String attribute, String expected) throws InputException {
    return xml.error(attribute + " is " + Texts.quoted(required(attribute)) + ", not " + expected);
  }
}
