package org.paretopath.network.reading;

import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.text.Texts;

/** Where rows come from, as messages name it. */
public class Source {
  /** Several accents in a row are hardly Western European. */
  private static final Pattern MISREAD = Pattern.compile("\\P{ASCII}{4}");

  private final String name;
  private boolean hasFeatures;
  private boolean encodingGuessed;

  public Source(String name) {
    this.name = name;
  }

  /** The file as the user named it. */
  public String name() {
    return name;
  }

  public InputException error(String reason) {
    return new InputException(name, reason);
  }

  public InputException error(long line, String reason) {
    return hasFeatures && line > 0
        ? error("feature " + line + ": " + reason)
        : new InputException(name, line, reason);
  }

  /** Names a line or a feature, for the start of a warning. */
  public String at(long line) {
    return name + (hasFeatures ? ": feature " : ", line ") + line;
  }

  /** Makes messages speak of a layer's features where they would of lines. */
  public void countFeatures() {
    hasFeatures = true;
  }

  /** Records that nothing names the code page, and that it was taken for Windows-1252. */
  public void guessEncoding() {
    encodingGuessed = true;
  }

  public boolean isEncodingGuessed() {
    return encodingGuessed;
  }

  /** Returns text that is kept, such as an id, unless it was decoded wrongly. */
  public String checked(String text, long line) throws InputException {
    if (Texts.isAscii(text)) {
      return text;
    } else if (text.indexOf('\uFFFD') >= 0 || (encodingGuessed && MISREAD.matcher(text).find())) {
      throw error(
          line,
          "%s is not UTF-8; save the file as UTF-8, or name its code page with %s, such as windows-1250, windows-1251, gbk or shift_jis"
              .formatted(Texts.quoted(text), ReadOptions.ENCODING));
    }
    return Texts.composed(text).replace('\u00A0', ' ');
  }
}
