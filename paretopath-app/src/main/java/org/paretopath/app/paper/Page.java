package org.paretopath.app.paper;

import java.util.List;
import org.paretopath.app.svg.Svg;
import org.paretopath.app.text.Text;

/** An HTML page that needs no other file and runs no script. All text is escaped. */
final class Page {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 72rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
      h1 { font-size: 1.6rem; } h2 { font-size: 1.2rem; margin-top: 2rem; }
      p { max-width: 48rem; }
      svg { max-width: 100%; height: auto; }
      .table { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
      th, td { padding: .25rem .7rem; border-bottom: 1px solid #ddd; }
      .l { text-align: left; } .r { text-align: right; }
      th[colspan] { border-left: .7rem solid #fff; border-bottom-color: #888; }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  Page(String title) {
    element("title", title).element("h1", title);
  }

  Page heading(String text) {
    return element("h2", text);
  }

  /** Adds a paragraph, unless its text is empty. */
  Page paragraph(String text) {
    return text.isEmpty() ? this : element("p", text);
  }

  Page picture(Svg svg) {
    html.append(svg);
    return this;
  }

  /** Adds a table whose first row heads it. Each column is aligned by a letter, l or r. */
  Page table(String alignments, List<List<String>> rows) {
    return table(List.of(), alignments, rows);
  }

  /** Adds a table whose columns after the first fall evenly into named groups. */
  Page table(List<String> groups, String alignments, List<List<String>> rows) {
    html.append("<div class=\"table\"><table>\n");
    if (!groups.isEmpty()) {
      html.append("<tr><td></td>");
      for (String group : groups) {
        cell("th", "colspan=\"" + (alignments.length() - 1) / groups.size() + '"', group);
      }
      html.append("</tr>\n");
    }
    for (int row = 0; row < rows.size(); row++) {
      html.append("<tr>");
      for (int column = 0; column < alignments.length(); column++) {
        String alignment = "class=\"" + alignments.charAt(column) + '"';
        cell(row == 0 ? "th" : "td", alignment, rows.get(row).get(column));
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
    return this;
  }

  private void cell(String name, String attribute, String text) {
    html.append("<%s %s>%s</%s>".formatted(name, attribute, Text.xml(text), name));
  }

  private Page element(String name, String text) {
    html.append("<%s>%s</%s>\n".formatted(name, Text.xml(text), name));
    return this;
  }

  @Override
  public String toString() {
    return html + "</html>\n";
  }
}
