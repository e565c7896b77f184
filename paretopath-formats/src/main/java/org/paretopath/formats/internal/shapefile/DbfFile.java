package org.paretopath.formats.internal.shapefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.Encodings;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;

/** A Shapefile's attributes: a dBASE table, with a row of fixed-width text for each shape. */
final class DbfFile implements Closeable {
  private static final int BLOCK_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int WIDTH_OFFSET = 16;
  private static final int LANGUAGE_OFFSET = 29;
  private static final int END_OF_FIELDS = 0x0D;

  /** The code page of each language's number in the header. 3 and 87 only mean "this machine's". */
  private static final String CODE_PAGES =
      " 1=437 2=850 4=10000 8=865 10=850 11=437 13=437 14=850 15=437 16=850 17=437 18=850 19=932 20=850 21=437 22=850 23=865 24=437 25=437 26=850 27=437 28=863 29=850 31=852 34=852 35=852 36=860 37=850 38=866 55=850 64=852 77=936 78=949 79=950 80=874 88=1252 89=1252 100=852 101=866 102=865 103=861 106=737 107=857 108=863 120=950 121=949 122=936 123=932 124=874 125=1255 126=1256 134=737 135=852 136=857 200=1250 201=1251 202=1254 203=1253 204=1257";

  private final InputStream in;
  private final InputFile file;
  private final String name;
  private final List<Field> fields = new ArrayList<>();
  private final long count;
  private final byte[] row;
  private final @Nullable Charset charset;

  private record Field(String name, int type, int offset, int width) {}

  DbfFile(ShapefileParts parts, InputFile file, Reading reading) throws IOException {
    this.file = file;
    name = parts.name(".dbf");
    in = parts.required(".dbf", "the attributes");
    try {
      ByteBuffer header = ByteBuffer.wrap(read(BLOCK_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      count = Integer.toUnsignedLong(header.getInt(4));
      row = new byte[header.getChar(10)];
      charset =
          reading
              .options()
              .get(ReadOptions.ENCODING)
              .orElse(charset(parts.text(".cpg"), header.get(LANGUAGE_OFFSET) & 0xFF));
      readFields(read(Math.max(0, header.getChar(8) - BLOCK_BYTES)));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** A .cpg file names the code page. Older files have the number of a language in the header. */
  private static @Nullable Charset charset(String codePage, int language) {
    Matcher byLanguage = Pattern.compile(" " + language + "=(\\d+)").matcher(CODE_PAGES);
    String page =
        codePage.isEmpty() && byLanguage.find()
            ? byLanguage.group(1)
            : codePage.replaceFirst("(?i)^(ansi|oem|cp|windows)[ -]*", "");
    String named =
        switch (page) {
          case "65001" -> "UTF-8";
          case "10000" -> "x-MacRoman";
          default -> page.replaceFirst("^8859-?", "ISO-8859-");
        };
    // Java's cp932 and cp950 are IBM's, so the names of Windows come first.
    return Stream.of(named, "windows-" + page, "x-windows-" + page, "ms" + page, "cp" + page)
        .filter(each -> each.matches("[A-Za-z][\\w-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName)
        .orElse(null);
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw file.error(name + " is cut short");
    }
    return bytes;
  }

  private void readFields(byte[] blocks) throws InputException {
    // A row starts with the mark of deletion.
    int offset = 1;
    for (int at = 0;
        at + BLOCK_BYTES <= blocks.length && blocks[at] != END_OF_FIELDS;
        at += BLOCK_BYTES) {
      int end = at;
      while (end < at + NAME_BYTES && blocks[end] != 0) {
        end++;
      }
      int width = blocks[at + WIDTH_OFFSET] & 0xFF;
      fields.add(
          new Field(decode(blocks, at, end).strip(), blocks[at + NAME_BYTES], offset, width));
      offset += width;
    }
    if (offset > row.length) {
      throw file.error(name + " is damaged: its fields are wider than its rows");
    }
  }

  /** Without a code page, text is UTF-8 if it can be, and otherwise Western European. */
  private String decode(byte[] bytes, int start, int end) {
    String text =
        new String(bytes, start, end - start, charset == null ? StandardCharsets.UTF_8 : charset);
    if (charset != null || text.indexOf('\uFFFD') < 0) {
      return text;
    }
    file.guessEncoding();
    return new String(bytes, start, end - start, Encodings.WESTERN);
  }

  List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /** Reads the row of a feature, and returns false if it is marked as deleted. */
  boolean next(Row feature, long number) throws IOException {
    if (number > count || in.readNBytes(row, 0, row.length) < row.length) {
      throw file.error(number, name + " has no row for it; it is cut short, or of another layer");
    }
    feature.reset(number);
    for (int cell = 0; cell < fields.size(); cell++) {
      Field field = fields.get(cell);
      String text = decode(row, field.offset, field.offset + field.width).trim();
      switch (field.type) {
        // Asterisks stand for a missing number.
        case 'N', 'F' ->
            feature.setNumber(cell, text.startsWith("*") ? "" : text.replace(',', '.'));
        case 'L' ->
            feature.setText(
                cell, text.matches("[TtYyFfNn]") ? String.valueOf(text.matches("[TtYy]")) : "");
        case 'C' -> feature.setText(cell, text);
        // Dates are eight digits, which must not pass for a cost.
        default ->
            feature.setText(cell, text.isEmpty() ? "" : "(" + (char) field.type + ")" + text);
      }
    }
    return row[0] != '*';
  }

  void checkCount(long shapes) throws InputException {
    if (shapes != count) {
      throw file.error(
          "there are %d shapes, but %s has %d rows; is it of another layer?"
              .formatted(shapes, name, count));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
