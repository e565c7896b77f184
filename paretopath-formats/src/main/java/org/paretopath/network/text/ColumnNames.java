package org.paretopath.network.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What people usually call their columns. Case, blanks and punctuation do not count. */
public final class ColumnNames {
  /** Tail and head, the most telling pair first. */
  private static final List<String> END_PAIRS =
      List.of(
          ("source target,from to,u v,tail head,src dst,src dest,src tgt,source destination,"
                  + "source dest,source sink,origin destination,origin dest,orig dest,init term,"
                  + "start end,start goal,start target,start destination,start finish,start stop,"
                  + "von nach,origen destino,origine destination,van naar,"
                  + "node1 node2,id1 id2,vertex1 vertex2,n1 n2,v1 v2,fnode tnode,anode bnode,"
                  + "nodea nodeb,inode jnode,vx0 vx1")
              .split(","));

  /** Pairs that could as well be the names of costs, and count only in the first two columns. */
  private static final List<String> SHORT_PAIRS = List.of("a b", "i j", "s t", "o d", "s g");

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern NODE_AFFIXES =
      Pattern.compile(
          "^(node|id)|(node|vertex|stop|station|junction|zone|state|city)?(id|no|nr|name)?$");
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Set<String> IDENTIFIERS =
      Set.of(
          ("id,fid,gid,oid,uid,uuid,guid,pk,key,index,idx,row,rownum,rowid,no,nr,number,seq,osmid,"
                  + "objectid,edgeid,linkid,wayid,nodeid,roadid,segmentid,edge,link,ref,code,name,"
                  + "label,level0,field1,zip,type,class,clazz,kind,category,oneway,reversed,"
                  + "lat,lon,lng,latitude,longitude,x1,y1,x2,y2,date,year,timestamp,created,updated,"
                  + "modified,createdat,updatedat")
              .split(","));
  private static final Set<String> IDENTIFIER_WORDS =
      Set.of("id", "fid", "gid", "uid", "osmid", "key", "code", "ref", "name", "type", "osm");

  private static final Pattern ROW_ID =
      Pattern.compile(
          "(ogc|[fgou]|uu|gu|osm|object|edge|link|way|road|street|seg|segment|row)?f?id|pk|key|index|idx|ref|code|label"
              + "|(edge|link|road|street|seg|segment|row)?(no|nr|num|number)|edge|link|unnamed0|level0|field1");

  private ColumnNames() {}

  /** The tail and the head column. */
  public record Ends(int tail, int head) {}

  public static String normalized(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOT_ALPHANUMERIC.matcher(lower).replaceAll("");
  }

  /** Returns the first of the normalized {@code wanted} names that is in a header, or -1. */
  public static int find(List<String> header, String... wanted) {
    List<String> names = header.stream().map(ColumnNames::normalized).toList();
    for (String name : wanted) {
      if (names.contains(name)) {
        return names.indexOf(name);
      }
    }
    return -1;
  }

  /** Finds the ends of an edge or a query, also as "from_node_id" and the like. */
  public static @Nullable Ends ends(List<String> header) {
    List<String> names = header.stream().map(ColumnNames::normalized).toList();
    List<String> bare = new ArrayList<>();
    for (String name : names) {
      bare.add(NODE_AFFIXES.matcher(name).replaceAll(""));
    }
    for (List<String> spelled : List.of(names, bare)) {
      for (String pair : END_PAIRS) {
        int tail = spelled.indexOf(pair.substring(0, pair.indexOf(' ')));
        int head = spelled.indexOf(pair.substring(pair.indexOf(' ') + 1));
        if (tail >= 0 && head >= 0) {
          return new Ends(tail, head);
        }
      }
    }
    boolean brief = names.size() >= 2 && SHORT_PAIRS.contains(names.get(0) + " " + names.get(1));
    return brief ? new Ends(0, 1) : null;
  }

  /** Whether a column holds what people call a node. */
  public static boolean isNodeName(String name) {
    return name.equalsIgnoreCase("name") || name.equalsIgnoreCase("label");
  }

  /** Returns the column that holds shapes, or -1. */
  public static int geometry(List<String> header) {
    return find(
        header,
        "wkt",
        "wktgeom",
        "geomwkt",
        "geometry",
        "geom",
        "thegeom",
        "geomway",
        "stastext",
        "geometrywkt",
        "wkbgeometry");
  }

  /**
   * Whether a column plainly names, places, dates or classifies its row, as "id" and "osm_id" do.
   */
  public static boolean isIdentifier(String name) {
    String normalized = normalized(name);
    if (name.equals("#") || IDENTIFIERS.contains(normalized) || normalized.matches("unnamed\\d*")) {
      return true;
    }
    List<String> words = words(name);
    return words.contains("id") || IDENTIFIER_WORDS.contains(words.get(words.size() - 1));
  }

  /** Whether a column may be what its owner joins the rows by. */
  public static boolean isRowId(String name) {
    return ROW_ID.matcher(normalized(name)).matches()
        || words(name).contains("id")
        || name.equals("#");
  }

  /** Returns the words of "way_id", "wayId" or "id1", in lower case and without digits. */
  public static List<String> words(String name) {
    String spaced = WORD_BREAK.matcher(name).replaceAll(" ").strip();
    return List.of(spaced.toLowerCase(Locale.ROOT).split(" "));
  }
}
