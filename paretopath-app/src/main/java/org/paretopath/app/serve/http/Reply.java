package org.paretopath.app.serve.http;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;
import org.apache.hc.core5.http.message.BasicClassicHttpResponse;
import org.paretopath.app.text.Json;

/** The answer to one request. A small body is sent whole, and a large one as it is written. */
public final class Reply {
  @FunctionalInterface
  public interface Body<T> {
    void writeTo(T target) throws IOException;
  }

  public static final String JSON = "application/json";

  private static final int HELD_BYTES = 64 << 10;

  private final Connection connection;
  private final boolean headOnly;
  private final ClassicHttpResponse head = new BasicClassicHttpResponse(HTTP_OK);
  private boolean started;

  Reply(Connection connection, boolean headOnly, String contentPolicy) {
    this.connection = connection;
    this.headOnly = headOnly;
    head.setHeader("Content-Security-Policy", contentPolicy);
    head.setHeader("X-Content-Type-Options", "nosniff");
    // The same address serves another graph after a restart.
    head.setHeader("Cache-Control", "no-store");
  }

  /** Runs an action on another thread if the client leaves before this reply begins. */
  public void onDisconnect(Runnable action) {
    connection.onDisconnect(action);
  }

  public void send(String type, Body<OutputStream> body) throws IOException {
    send(HTTP_OK, type, body);
  }

  /** Sends an object with the fields that {@code fields} writes. */
  public void json(Body<JsonGenerator> fields) throws IOException {
    json(HTTP_OK, fields);
  }

  void error(int status, String message) throws IOException {
    if (started) {
      throw new IOException("the reply has begun: " + message);
    }
    if (status == HTTP_UNAVAILABLE) {
      head.setHeader("Retry-After", "1");
    } else if (status == HTTP_BAD_METHOD) {
      head.setHeader("Allow", "GET, HEAD, POST");
    }
    json(
        status,
        json -> {
          json.writeStringField("status", "error");
          json.writeStringField("message", message);
        });
  }

  private void json(int status, Body<JsonGenerator> fields) throws IOException {
    send(
        status,
        JSON,
        out -> {
          try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            Json.endLine(json);
          }
        });
  }

  private void send(int status, String type, Body<OutputStream> body) throws IOException {
    head.setCode(status);
    head.setReasonPhrase(EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT));
    head.setHeader("Content-Type", type);
    if (headOnly) {
      body.writeTo(OutputStream.nullOutputStream());
      start();
      return;
    }
    var held = new HeldBody();
    body.writeTo(held);
    held.finish();
  }

  private void start() throws IOException {
    started = true;
    connection.sendHead(head);
  }

  /** Holds back the start of a body, so that an early failure can still become an error reply. */
  private final class HeldBody extends OutputStream {
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private OutputStream target = held;

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      if (!started && held.size() + length > HELD_BYTES) {
        release();
      }
      target.write(source, offset, length);
    }

    void finish() throws IOException {
      if (!started) {
        head.setHeader("Content-Length", held.size());
        release();
      }
      target.close();
    }

    private void release() throws IOException {
      start();
      target = connection.openBody(head);
      held.writeTo(target);
    }
  }
}
