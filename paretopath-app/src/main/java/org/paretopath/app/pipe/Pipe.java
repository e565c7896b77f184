package org.paretopath.app.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.paretopath.Cancellation;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Failures;
import org.paretopath.app.text.Json;

/**
 * Serves one network to the process that started this one, and ends when that does.
 *
 * <p>Each line of standard input is a {@link Request}, and cancels the one before. Its reply is the
 * line {@code {"begin":ID}}, any lines of JSON from the {@link Session}, and a line that starts
 * with {@code {"end":}} and has an exit code, the warnings and any error.
 */
public final class Pipe {
  private Pipe() {}

  /** Takes the parent's folder of temporary files, and deletes it at the end. */
  @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
  public static void main(String[] args) throws IOException {
    deleteAtExit(new File(args[0]));
    // A forked copy of the parent may keep standard input open after the parent has gone.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenAccept(gone -> System.exit(0)));
    var out = new FileOutputStream(FileDescriptor.out);
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var session = new Session();
    ExecutorService worker = Executors.newSingleThreadExecutor();
    var running = new Cancellation();
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        running.cancel();
        Optional<Request> request = Request.parse(line);
        if (request.isPresent()) {
          var messages = new ByteArrayOutputStream();
          var console = new Console(out, messages);
          running = console.cancellation();
          worker.execute(() -> reply(session, request.get(), console, messages));
        }
      }
    } finally {
      System.exit(0);
    }
  }

  private static void deleteAtExit(File folder) {
    Runnable delete =
        () -> {
          Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
              .forEach(File::delete);
          folder.delete();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(delete));
  }

  private static void reply(
      Session session, Request request, Console console, ByteArrayOutputStream messages) {
    try {
      console.print("{\"begin\":" + request.text("id") + "}\n");
      Throwable failure = null;
      try {
        session.answer(request, console);
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
      }
      List<String> warnings = drain(messages);
      int code = failure == null ? ExitCode.OK : Failures.report(failure, console);
      // A failure may have left half a line.
      console.print(failure == null ? "" : "\n");
      JsonGenerator json = Json.generator(console.out());
      json.writeStartObject();
      json.writeNumberField("end", code);
      Json.writeStrings(json, "warnings", warnings);
      json.writeStringField("error", String.join("\n", drain(messages)));
      json.writeEndObject();
      Json.endLine(json);
    } catch (IOException | RuntimeException | Error e) {
      // The parent would wait for ever for the rest of a reply.
      System.exit(ExitCode.INTERNAL_ERROR);
    }
  }

  /** Returns what the command line would have printed since the last call, less its prefixes. */
  private static List<String> drain(ByteArrayOutputStream messages) {
    String text = messages.toString(UTF_8);
    messages.reset();
    return Stream.of(text.split("(?m)^paretopath: (warning: )?"))
        .map(String::strip)
        .filter(message -> !message.isEmpty())
        .toList();
  }
}
