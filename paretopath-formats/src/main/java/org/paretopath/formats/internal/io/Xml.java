package org.paretopath.formats.internal.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;

/**
 * An XML file, opened so that it can neither fetch nor expand anything. The text is decoded here,
 * since the JDK's parser prints its own errors when it decodes.
 */
public final class Xml {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w.:-]*)");

  /** What reads the elements. */
  public interface Content<T> {
    T read(Xml xml) throws XMLStreamException, InputException;
  }

  public final XMLStreamReader parser;
  private final InputFile file;
  private final int blankLines;

  private Xml(InputFile file, XMLStreamReader parser, int blankLines) {
    this.file = file;
    this.parser = parser;
    this.blankLines = blankLines;
  }

  /** Reads a file, in the stated encoding or else in the one that it declares. */
  public static <T> T read(InputFile file, @Nullable Charset stated, Content<T> content)
      throws IOException {
    String head = file.headText();
    Matcher declared = DECLARED.matcher(head);
    Charset charset = stated;
    if (stated == null && declared.lookingAt()) {
      if (!Charset.isSupported(declared.group(1))) {
        throw file.error(1, "the encoding '" + declared.group(1) + "' is unknown");
      }
      charset = Charset.forName(declared.group(1));
    }
    if (head.isBlank()) {
      throw file.error("the file is empty");
    }
    // Pasted text often gains a blank line before the declaration, which XML forbids.
    String blanks = head.substring(0, head.length() - head.stripLeading().length());
    int blankLines = (int) blanks.chars().filter(c -> c == '\n').count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these limits only count the likes of &amp;, of which a large file has many.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "1000");
    try (var text = new Bounded(file.text(charset))) {
      text.skip(blanks.length());
      XMLStreamReader parser =
          new StreamReaderDelegate(factory.createXMLStreamReader(text)) {
            @Override
            public int next() throws XMLStreamException {
              int event = super.next();
              text.sinceTag = isStartElement() || isEndElement() ? 0 : text.sinceTag;
              return event;
            }
          };
      return content.read(new Xml(file, parser, blankLines));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw file.error(cause);
      }
      throw file.error(
          e.getLocation() == null ? 0 : (long) e.getLocation().getLineNumber() + blankLines,
          "the XML is damaged or cut short: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  /** Moves to the current element's next child, or to its end. */
  public boolean nextChild() throws XMLStreamException {
    int event = parser.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = parser.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Reads on to the end, which finds a second document, and a bad checksum of gzip. */
  public void finish() throws XMLStreamException {
    while (parser.hasNext()) {
      parser.next();
    }
  }

  public String name() {
    return parser.getLocalName();
  }

  public @Nullable String attribute(String name) {
    return parser.getAttributeValue(null, name);
  }

  public long line() {
    return (long) parser.getLocation().getLineNumber() + blankLines;
  }

  public InputException error(String reason) {
    return file.error(line(), reason);
  }

  /** The parser would hold an endless comment or attribute in memory. */
  private static final class Bounded extends FilterReader {
    private static final int MOST = 16 << 20;
    long sinceTag;

    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] text, int offset, int length) throws IOException {
      int count = super.read(text, offset, length);
      sinceTag += count;
      if (sinceTag > MOST) {
        throw new IOException("an element or a text is longer than the limit of 16 MiB");
      }
      return count;
    }
  }
}
