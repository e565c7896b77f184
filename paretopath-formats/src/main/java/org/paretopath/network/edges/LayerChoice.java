package org.paretopath.network.edges;

import java.util.List;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.Texts;

/** Picks the layer to read from a file that may hold several. */
public final class LayerChoice {
  private LayerChoice() {}

  /** Returns the layer that --layer names, or else the only one that may hold lines. */
  public static String pick(List<String> all, List<String> ofLines, Source file, Reading reading)
      throws InputException {
    String wanted = reading.options().get(ReadOptions.LAYER).orElse("");
    if (wanted.isEmpty() && ofLines.size() != 1) {
      throw file.error(
          ofLines.isEmpty()
              ? "no layer holds lines; there are: " + listed(all)
              : "pick a layer of lines with " + ReadOptions.LAYER + ", from: " + listed(ofLines));
    }
    String layer = wanted.isEmpty() ? ofLines.get(0) : wanted;
    if (!all.contains(layer)) {
      layer =
          all.stream()
              .filter(wanted::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      file.error(
                          "there is no layer "
                              + Texts.quoted(wanted)
                              + "; there are: "
                              + listed(all)));
    }
    if (!ofLines.contains(layer)) {
      throw file.error(
          "the layer " + layer + " holds no lines; those that do are: " + listed(ofLines));
    }
    if (all.size() > 1) {
      reading.note("the layer is " + layer + ", of " + listed(all));
    }
    return layer;
  }

  private static String listed(List<String> layers) {
    return layers.isEmpty() ? "none" : String.join(", ", layers);
  }
}
