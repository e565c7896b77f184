package org.paretopath.query;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/**
 * Puts each feature of a GeoJSON collection on a line of its own, and adds no other white space.
 */
public final class FeatureLines extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;

  /** Creates a printer for one generator. */
  public FeatureLines() {
    super("");
  }

  private static void breakLine(JsonGenerator json) throws IOException {
    JsonStreamContext array = json.getOutputContext();
    if (array.getNestingDepth() == 2 && "features".equals(array.getParent().getCurrentName())) {
      json.writeRaw('\n');
    }
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    super.writeArrayValueSeparator(json);
    breakLine(json);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    if (values > 0) {
      breakLine(json);
    }
    super.writeEndArray(json, values);
  }
}
