package org.paretopath.formats.internal.io;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.NumberColumn;

/** Has JTS read shapes in well-known text and binary. Not for several threads. */
public final class WellKnown {
  private static final Pattern SRID = Pattern.compile("(?i)srid=(\\d{1,9});");
  private static final int LINE = 2;
  private static final int COLLECTION = 7;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int MULTI_CURVE = 11;

  /**
   * PostGIS flags a code and further axes in high bits of the type. ISO counts axes in thousands.
   */
  private static final int HAS_SRID = 0x2000_0000;

  private static final int HAS_Z_OR_M = 0xC000_0000;

  private final WKTReader text = new WKTReader();
  private final WKBReader binary = new WKBReader();
  private int srid;

  /** Returns the last EPSG code that PostGIS put before a shape, or 0. */
  public int srid() {
    return srid;
  }

  /** Reads WKT, or the hexadecimal WKB that PostGIS exports. */
  public Shape parse(String cell) {
    if (NumberColumn.isGap(cell)) {
      return Shape.EMPTY;
    }
    try {
      if (cell.startsWith("0")) {
        return parse(HexFormat.of().parseHex(cell));
      }
      Matcher prefix = SRID.matcher(cell);
      String wkt = cell;
      if (prefix.lookingAt()) {
        srid = Integer.parseInt(prefix.group(1));
        wkt = cell.substring(prefix.end());
      }
      if (wkt.contains("CIRCULARSTRING")) {
        return Shape.CURVE;
      }
      // JTS knows no curves, not even those whose stretches are all straight.
      return shape(text.read(wkt.contains("CURVE") ? straightened(wkt) : wkt));
    } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
      return Shape.damaged("is no line in WKT or WKB (" + e.getMessage() + ")");
    }
  }

  private static String straightened(String wkt) {
    Matcher stretch = Pattern.compile("\\([^()]*\\)").matcher(wkt);
    String axes = wkt.replaceFirst("(?s)^[A-Z]*CURVE *(Z?M?).*", "$1");
    return stretch
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(",", "MULTILINESTRING " + axes + "(", ")"));
  }

  /** Reads WKB, and may change the array. */
  public Shape parse(byte[] wkb) {
    try {
      if (!straighten(ByteBuffer.wrap(wkb))) {
        return Shape.CURVE;
      }
      Geometry geometry = binary.read(wkb);
      srid = geometry.getSRID() == 0 ? srid : geometry.getSRID();
      return shape(geometry);
    } catch (ParseException
        | IllegalArgumentException
        | BufferUnderflowException
        | StackOverflowError e) {
      return Shape.damaged("is damaged or cut short");
    }
  }

  /** Retypes curves of straight stretches as collections, and returns false at an arc. */
  private static boolean straighten(ByteBuffer in) {
    int code = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int type = (code & 0xFFFF) % 1000;
    if (type != LINE && type != COMPOUND_CURVE && type != MULTI_CURVE) {
      return type != CIRCULAR_STRING;
    }
    in.putInt(in.position() - Integer.BYTES, type == LINE ? code : code - type + COLLECTION);
    int count = in.position(in.position() + ((code & HAS_SRID) == 0 ? 0 : Integer.BYTES)).getInt();
    if (type == LINE) {
      int axes = 2 + Integer.bitCount(code & HAS_Z_OR_M) + Integer.bitCount((code & 0xFFFF) / 1000);
      in.position(in.position() + count * axes * Double.BYTES);
      return true;
    }
    return IntStream.range(0, count).allMatch(member -> straighten(in));
  }

  private static Shape shape(Geometry geometry) {
    if (geometry instanceof GeometryCollection members) {
      return Shape.of(
          IntStream.range(0, members.getNumGeometries())
              .mapToObj(i -> shape(members.getGeometryN(i)))
              .toList());
    }
    var points = new Shape.Builder();
    for (Coordinate point : geometry.getCoordinates()) {
      points.add(point.x, point.y, point.getZ());
    }
    return points.build(
        geometry instanceof LineString
            ? Shape.Kind.LINE
            : geometry instanceof Point ? Shape.Kind.POINT : Shape.Kind.AREA);
  }
}
