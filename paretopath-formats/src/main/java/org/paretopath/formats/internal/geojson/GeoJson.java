package org.paretopath.formats.internal.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paretopath.formats.InputException;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.Texts;

/**
 * Walks through GeoJSON: geometries, features and collections, one after another or nested. Members
 * may come in any order.
 */
public abstract class GeoJson {
  private static final int MAX_NESTING = 100;
  private static final JsonFactory JSON =
      JsonFactory.builder() // Python writes NaN and Infinity, and people leave a comma or a comment
          // behind.
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
          .build();

  private final Source source;
  private final List<Shape> shapes = new ArrayList<>();
  private String crs = "";
  private long count;
  private long limit;
  private boolean sawCollection;

  /**
   * The {@code id} of the object that ended last, which is the feature when that is handed over.
   */
  String lastId = "";

  protected GeoJson(Source source) {
    this.source = source;
  }

  /** Reads the object of a feature's properties. */
  protected void properties(JsonParser json) throws IOException {
    json.skipChildren();
  }

  /**
   * Takes a feature's shapes, after its properties: one for each polygon, or geometry of another
   * type.
   */
  protected abstract void feature(List<Shape> members) throws InputException;

  /** Returns the system that the text names; empty if none. */
  public String crs() {
    return crs;
  }

  public boolean sawCollection() {
    return sawCollection;
  }

  /** Returns the number of the feature that is being read, from 1. */
  protected long number() {
    return count + 1;
  }

  /** Reads and closes the text, up to so many features. */
  public void read(Reader text, long most) throws IOException {
    limit = most;
    count = 0;
    try (JsonParser json = JSON.createParser(withoutSeparators(text))) {
      try {
        while (count < limit && json.nextToken() != null) {
          readFeatures(json);
        }
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        String cause =
            e.getOriginalMessage()
                .replaceFirst("(?s) \\((start marker|for |code ).*|, from `.*", "");
        throw new InputException(
            source.name(),
            at.getLineNr(),
            e instanceof StreamConstraintsException
                ? "the JSON is past a limit: " + cause + ")"
                : "the JSON is damaged or cut short after %d features: %s".formatted(count, cause));
      }
    }
  }

  /** A record separator starts each feature of a text sequence, and DOS ends a file with 1A. */
  private static Reader withoutSeparators(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int read = super.read(chars, offset, length);
        for (int i = offset; i < offset + read; i++) {
          chars[i] = chars[i] == 0x1E || chars[i] == 0x1A ? ' ' : chars[i];
        }
        return read;
      }
    };
  }

  private void readFeatures(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (count < limit && json.nextToken() != JsonToken.END_ARRAY) {
        readFeatures(json);
      }
    } else if (json.currentToken() != JsonToken.START_OBJECT) {
      throw source.error(number(), "expected an object, not " + Texts.quoted(json.getText()));
    } else if (readObject(json)) {
      feature(shapes);
      shapes.clear();
      count++;
    }
  }

  /** Returns false for a collection of features. */
  private boolean readObject(JsonParser json) throws IOException {
    String type = "";
    String id = "";
    Coordinates coordinates = null;
    boolean collection = false;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      switch (value == JsonToken.VALUE_NULL ? "" : name) {
        case "features" -> {
          collection = true;
          sawCollection = true;
          readFeatures(json);
          if (count >= limit) {
            return false;
          }
        }
        case "properties" -> properties(json);
        case "id" -> id = value.isScalarValue() ? json.getText() : "";
        case "geometry", "geometries" -> readGeometries(json);
        case "coordinates" -> {
          coordinates = new Coordinates();
          coordinates.read(json);
        }
        case "crs" -> readCrs(json);
        case "type" -> type = json.getText();
        default -> {}
      }
      json.skipChildren();
    }
    if (coordinates != null) {
      coordinates.addTo(shapes, type);
    } else if (type.equals("Topology")) {
      throw source.error("this is TopoJSON; convert it with ogr2ogr");
    }
    lastId = id;
    return !collection;
  }

  private void readGeometries(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      int before = shapes.size();
      readObject(json);
      if (shapes.size() == before) {
        shapes.add(Shape.damaged("has no coordinates"));
      }
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      shapes.add(Shape.EMPTY);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readGeometries(json);
      }
    } else {
      shapes.add(Shape.damaged("is no object"));
    }
  }

  /** RFC 7946 allows only WGS 84, but GDAL and PostGIS still write the "crs" of the older text. */
  private void readCrs(JsonParser json) throws IOException {
    String named = "";
    int depth = 0;
    do {
      JsonToken token = json.currentToken();
      depth += (token.isStructStart() ? 1 : 0) - (token.isStructEnd() ? 1 : 0);
      named =
          token.isScalarValue()
                  && token != JsonToken.VALUE_NULL
                  && !"type".equals(json.currentName())
              ? json.getText()
              : named;
    } while (depth > 0 && json.nextToken() != null);
    if (!crs.isEmpty() && !crs.equals(named)) {
      throw source.error(
          number(),
          "it is in %s, and others are in %s; reproject them to one system".formatted(named, crs));
    }
    crs = named;
  }

  /** Positions in lists, which are in groups such as the polygons of a multi-polygon. */
  private static final class Coordinates {
    private final List<Shape.Builder> groups = new ArrayList<>(1);
    private Shape.Builder points = new Shape.Builder();
    private boolean flawed;

    /** Returns how deep the array's numbers lie: 1 in a position. */
    int read(JsonParser json) throws IOException {
      double[] axes = {Double.NaN, Double.NaN, Double.NaN};
      int numbers = 0;
      int depth = 0;
      flawed |= json.currentToken() != JsonToken.START_ARRAY;
      for (JsonToken token = flawed ? null : json.nextToken();
          token != null && token != JsonToken.END_ARRAY;
          token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          depth = Math.max(depth, read(json));
          continue;
        }
        // Scripts that copy coordinates from a table often leave them in quotes.
        if (numbers++ < axes.length
            && (token.isNumeric()
                || (token == JsonToken.VALUE_STRING && !json.getText().isBlank()))) {
          axes[numbers - 1] = json.getValueAsDouble(Double.NaN);
        }
        json.skipChildren();
      }
      if (numbers > 0) {
        points.add(axes[0], axes[1], axes[2]);
        return 1;
      } else if (depth == 1) {
        points.endPart();
      } else if (depth == 2) {
        groups.add(points);
        points = new Shape.Builder();
      }
      return depth == 0 ? 0 : depth + 1;
    }

    void addTo(List<Shape> shapes, String type) {
      Shape.Kind kind =
          switch (type.toLowerCase(Locale.ROOT)) {
            case "linestring", "multilinestring" -> Shape.Kind.LINE;
            case "point", "multipoint" -> Shape.Kind.POINT;
            case "polygon", "multipolygon" -> Shape.Kind.AREA;
            default -> Shape.Kind.DAMAGED;
          };
      if (kind == Shape.Kind.DAMAGED || flawed) {
        shapes.add(
            Shape.damaged(
                flawed
                    ? "has coordinates that are no array"
                    : "has the unknown type " + Texts.quoted(type)));
        return;
      }
      groups.forEach(group -> shapes.add(group.build(kind)));
      Shape rest = points.build(kind);
      if (groups.isEmpty() || rest.kind() != Shape.Kind.EMPTY) {
        shapes.add(rest);
      }
    }
  }
}
