package org.paretopath.app.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.FormatFlag;
import org.paretopath.io.AtomicFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose where a command's findings go. */
final class ReportFlags {
  @Mixin private FormatFlag format;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with the figures, which needs no other file.")
  private @Nullable Path file;

  void check(GraphInput input) throws IOException {
    if (file != null) {
      input.checkOutput(file, "an HTML page", "(?is)[^<]{0,8}<(!doctype )?html");
    }
  }

  boolean wantsJson() {
    return format.wantsJson();
  }

  boolean wantsPage() {
    return file != null;
  }

  /** Prints the findings, and writes their page even if that fails. */
  void deliver(Console console, Findings findings) throws IOException {
    try {
      if (wantsJson()) {
        findings.writeJson(console.out());
      } else {
        console.print(findings.text());
      }
    } finally {
      if (file != null) {
        byte[] page = findings.page().toString().getBytes(UTF_8);
        AtomicFile.write(file, out -> out.write(page));
      }
    }
  }
}
