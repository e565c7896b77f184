package org.paretopath.app.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Objective;

/** JSON as every command writes it: UTF-8, decimals without exponents, no raw control character. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .rootValueSeparator("")
          .characterEscapes(new ControlEscapes())
          .build();

  private Json() {}

  /** Returns a generator that leaves the stream open. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Ends a line of JSON and hands it on. */
  public static void endLine(JsonGenerator json) throws IOException {
    json.writeRaw('\n');
    json.flush();
  }

  public static void writeStrings(JsonGenerator json, String name, Iterable<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  /** JSON itself escapes only the controls below the space. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final int DELETE = 0x7f;

    private final int[] ascii = standardAsciiEscapesForJSON();

    ControlEscapes() {
      ascii[DELETE] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Text.isControl(c) ? new SerializedString(Text.printable(Character.toString(c))) : null;
    }
  }

  /** Writes the members that tell how a cost builds up, unless it is a sum. */
  public static void writeAccrual(JsonGenerator json, Objective cost) throws IOException {
    if (cost.isWorstEdge()) {
      json.writeBooleanField("worst", true);
    } else if (cost.isBattery()) {
      json.writeNumberField("capacity", cost.accrual().capacity());
      json.writeNumberField("charge", cost.accrual().charge());
    }
  }
}
