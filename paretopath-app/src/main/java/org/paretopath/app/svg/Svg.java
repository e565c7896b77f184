package org.paretopath.app.svg;

import java.math.BigDecimal;
import java.util.List;
import org.paretopath.app.text.Text;

/** An SVG picture that can stand alone or inside HTML. All text is escaped. */
public final class Svg {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  public static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  public static final String INK = "#222222";

  /** About how wide a character is, in font sizes. */
  public static final double CHARACTER_WIDTH = 0.6;

  private final StringBuilder markup = new StringBuilder();

  public Svg(double width, double height, String title) {
    markup.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attributes("width", width, "height", height);
    attributes("viewBox", "0 0 " + number(width) + " " + number(height));
    attributes("font-family", "sans-serif", "font-size", 12, "fill", INK);
    markup.append(">\n");
    labelled("title", title);
    element("rect", "width", "100%", "height", "100%", "fill", "#ffffff");
  }

  /** Adds an empty element. Attributes are given as name, value, name, value, …. */
  public Svg element(String name, Object... attributes) {
    markup.append('<').append(name);
    attributes(attributes);
    markup.append("/>\n");
    return this;
  }

  /** Adds a shape that shows a hint when it is pointed at. */
  public Svg hinted(String name, String hint, Object... attributes) {
    markup.append('<').append(name);
    attributes(attributes);
    markup.append("><title>").append(Text.xml(hint)).append("</title></").append(name);
    markup.append(">\n");
    return this;
  }

  /** Adds text whose baseline starts at x, y, unless a {@code text-anchor} says otherwise. */
  public Svg text(double x, double y, String text, Object... attributes) {
    markup.append("<text");
    attributes("x", x, "y", y);
    attributes(attributes);
    markup.append('>').append(Text.xml(text)).append("</text>\n");
    return this;
  }

  /** Returns a length to a tenth of a pixel. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private void labelled(String name, String text) {
    markup.append('<').append(name).append('>').append(Text.xml(text));
    markup.append("</").append(name).append(">\n");
  }

  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      markup.append(' ').append(pairs[i]).append("=\"");
      markup.append(value instanceof Double real ? number(real) : Text.xml(value.toString()));
      markup.append('"');
    }
  }

  @Override
  public String toString() {
    return markup + "</svg>\n";
  }
}
