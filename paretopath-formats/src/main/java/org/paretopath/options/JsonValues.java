package org.paretopath.options;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object as the texts of options by their names. */
public final class JsonValues {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private JsonValues() {}

  /**
   * Reads an object as {@link Settings#withJson} describes, or throws {@link
   * IllegalArgumentException}.
   */
  public static Map<String, List<String>> read(String text) {
    try (JsonParser json = JSON.createParser(text)) {
      Map<String, List<String>> members = new LinkedHashMap<>();
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      while (isObject && json.nextFieldName() != null) {
        List<String> values = new ArrayList<>();
        members.put(json.currentName(), values);
        json.nextToken();
        collect(json, text, values);
      }
      if (!isObject || json.nextToken() != null) {
        throw new IllegalArgumentException("the options must be one JSON object");
      }
      return members;
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the JSON is damaged: "
              + (e instanceof JsonProcessingException fault ? fault.getOriginalMessage() : e),
          e);
    }
  }

  private static void collect(JsonParser json, String text, List<String> values)
      throws IOException {
    switch (json.currentToken()) {
      case VALUE_NULL -> {}
      case START_ARRAY -> {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          collect(json, text, values);
        }
      }
      case START_OBJECT -> values.addAll(pairs(json, text));
      default -> values.add(json.getText());
    }
  }

  /** An object that holds arrays or objects, as GeoJSON does, is one value. */
  private static List<String> pairs(JsonParser json, String text) throws IOException {
    int start = (int) json.currentTokenLocation().getCharOffset();
    List<String> pairs = new ArrayList<>();
    boolean flat = true;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      flat &= json.nextToken().isScalarValue();
      pairs.add(name + "=" + json.getText());
      json.skipChildren();
    }
    return flat
        ? pairs
        : List.of(text.substring(start, (int) json.currentLocation().getCharOffset()));
  }

  static String write(Map<String, List<String>> members) {
    var text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      for (Map.Entry<String, List<String>> member : members.entrySet()) {
        String[] values = member.getValue().toArray(new String[0]);
        json.writeFieldName(member.getKey());
        if (values.length == 1) {
          json.writeString(values[0]);
        } else {
          json.writeArray(values, 0, values.length);
        }
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
