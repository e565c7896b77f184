package org.paretopath.app.serve.http;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_LENGTH_REQUIRED;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequestFactory;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.ChunkedInputStream;
import org.apache.hc.core5.http.impl.io.ChunkedOutputStream;
import org.apache.hc.core5.http.impl.io.ContentLengthInputStream;
import org.apache.hc.core5.http.impl.io.DefaultHttpRequestParser;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseWriter;
import org.apache.hc.core5.http.impl.io.IdentityOutputStream;
import org.apache.hc.core5.http.impl.io.SessionInputBufferImpl;
import org.apache.hc.core5.http.impl.io.SessionOutputBufferImpl;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.LazyLineParser;
import org.apache.hc.core5.http.protocol.HttpDateGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One client's socket, on which requests are read and answered in turn. HttpCore parses and frames
 * the messages. The JDK's own server would hide the socket, and so whether the client is still
 * there.
 */
final class Connection implements Closeable {
  record Request(String method, String target, ClassicHttpRequest head) {
    List<String> values(String header) {
      return Arrays.stream(head.getHeaders(header)).map(Header::getValue).toList();
    }
  }

  private static final int BUFFER_BYTES = 16 << 10;
  private static final int LONGEST_LINE = 64 << 10;
  private static final int MOST_HEADERS = 200;
  private static final long POLL_MILLIS = 50;
  private static final byte[] START_OF_EVERY_REPLY =
      "HTTP/1.1 ".getBytes(StandardCharsets.US_ASCII);

  private final Socket socket;
  private final ExecutorService threads;
  private final ScheduledExecutorService timer;
  private final SessionInputBufferImpl input =
      new SessionInputBufferImpl(BUFFER_BYTES, LONGEST_LINE);
  private String target = "";
  private boolean chunks;
  private boolean reusable;
  private int bytesSentEarly;
  private @Nullable Future<?> deadline;
  private @Nullable Future<?> polling;

  Connection(Socket socket, ExecutorService threads, ScheduledExecutorService timer) {
    this.threads = threads;
    this.socket = socket;
    this.timer = timer;
  }

  /** Closes the socket after this time, unless it is given another. */
  void allow(Duration time) {
    if (deadline != null) {
      deadline.cancel(false);
    }
    deadline = timer.schedule(this::abort, time.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Returns the next request, or null if the client has no more. */
  @Nullable Request receive() throws IOException, HttpException {
    reusable = false;
    var limits =
        Http1Config.custom().setMaxHeaderCount(MOST_HEADERS).setMaxLineLength(LONGEST_LINE).build();
    ClassicHttpRequest request =
        new DefaultHttpRequestParser(limits, LazyLineParser.INSTANCE, new TargetKeeper())
            .parse(input, socket.getInputStream());
    if (request == null) {
      return null;
    }
    chunks = request.getVersion().greaterEquals(HttpVersion.HTTP_1_1);
    var received = new Request(request.getMethod(), target, request);
    // A body may be refused unread, and then nothing after it could be understood.
    reusable =
        chunks
            && received.values("Transfer-Encoding").isEmpty()
            && received.values("Content-Length").stream().allMatch("0"::equals)
            && received.values("Connection").stream()
                .noneMatch(value -> value.toLowerCase(Locale.ROOT).contains("close"));
    return received;
  }

  /** Returns a request's body, or refuses one of more than so many bytes. */
  String body(Request request, int most) throws IOException {
    List<String> lengths = request.values("Content-Length");
    boolean chunked = !request.values("Transfer-Encoding").isEmpty();
    if (!chunked && !(lengths.size() == 1 && lengths.get(0).matches("\\d{1,18}"))) {
      throw new Refusal(HTTP_LENGTH_REQUIRED, "a POST needs a body, and its Content-Length");
    }
    var tooLarge =
        new Refusal(HTTP_ENTITY_TOO_LARGE, "a request can have at most " + most + " bytes");
    if (!chunked && Long.parseLong(lengths.get(0)) > most) {
      throw tooLarge;
    } else if (!request.values("Expect").isEmpty()) {
      socket
          .getOutputStream()
          .write("HTTP/1.1 100 Continue\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
    }
    byte[] body =
        (chunked
                ? new ChunkedInputStream(input, socket.getInputStream())
                : new ContentLengthInputStream(
                    input, socket.getInputStream(), Long.parseLong(lengths.get(0))))
            .readNBytes(most + 1);
    if (body.length > most) {
      throw tooLarge;
    }
    return new String(body, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
  }

  boolean isReusable() {
    return reusable;
  }

  /** Runs an action if the client leaves before its reply begins. */
  synchronized void onDisconnect(Runnable action) {
    // A poll can block, so it must stay off the timer, which keeps every connection's deadline.
    polling =
        threads.submit(
            () -> {
              do {
                Thread.sleep(POLL_MILLIS);
              } while (!isGone());
              action.run();
              return null;
            });
  }

  /**
   * A client that has stopped sending may still be listening, as {@code nc} is. Only a write tells
   * the two apart, so it is sent the first bytes of its reply one by one. If it has left, its
   * system answers with a reset and the next write fails.
   */
  private synchronized boolean isGone() {
    if (polling == null) {
      return false;
    }
    try {
      socket.setSoTimeout(1);
      if (input.fillBuffer(socket.getInputStream()) < 0
          && bytesSentEarly < START_OF_EVERY_REPLY.length) {
        socket.getOutputStream().write(START_OF_EVERY_REPLY[bytesSentEarly++]);
      }
      return false;
    } catch (SocketTimeoutException stillWaiting) {
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  private synchronized void stopPolling() {
    if (polling != null) {
      polling.cancel(true);
      polling = null;
    }
  }

  /** Sends a reply's head. Without a length, its body is to be written to {@link #openBody}. */
  void sendHead(ClassicHttpResponse head) throws IOException {
    stopPolling();
    socket.setSoTimeout(0);
    // With Nagle's algorithm, each body would wait 40 ms for its head's acknowledgement.
    socket.setTcpNoDelay(true);
    head.setHeader("Date", HttpDateGenerator.INSTANCE.getCurrentDate());
    if (chunks && !head.containsHeader("Content-Length")) {
      head.setHeader("Transfer-Encoding", "chunked");
    }
    if (!reusable) {
      head.setHeader("Connection", "close");
    }
    var bytes = new ByteArrayOutputStream();
    var buffer = new SessionOutputBufferImpl(BUFFER_BYTES);
    try {
      new DefaultHttpResponseWriter().write(head, buffer, bytes);
    } catch (HttpException e) {
      throw new IOException(e);
    }
    buffer.flush(bytes);
    socket
        .getOutputStream()
        .write(bytes.toByteArray(), bytesSentEarly, bytes.size() - bytesSentEarly);
    bytesSentEarly = 0;
  }

  /** Returns the stream for a head's body. Closing it ends the body and not the connection. */
  OutputStream openBody(ClassicHttpResponse head) throws IOException {
    var buffer = new SessionOutputBufferImpl(BUFFER_BYTES);
    return head.containsHeader("Transfer-Encoding")
        ? new ChunkedOutputStream(buffer, socket.getOutputStream(), BUFFER_BYTES)
        : new IdentityOutputStream(buffer, socket.getOutputStream());
  }

  /** Waits for the client to hang up: closing with its bytes unread could lose it the reply. */
  void finish() throws IOException {
    socket.shutdownOutput();
    socket.getInputStream().transferTo(OutputStream.nullOutputStream());
  }

  /** Resets the connection, from any thread, so that a reply that was cut never looks whole. */
  void abort() {
    try (socket) {
      socket.setSoLinger(true, 0);
    } catch (IOException alreadyClosed) {
      // There is nothing left to end.
    }
  }

  @Override
  public void close() throws IOException {
    stopPolling();
    if (deadline != null) {
      deadline.cancel(false);
    }
    socket.close();
  }

  /** Keeps a request's target as it was sent, where HttpCore would take it apart as a URI. */
  private final class TargetKeeper implements HttpRequestFactory<ClassicHttpRequest> {
    @Override
    public ClassicHttpRequest newHttpRequest(String method, String uri) {
      target = uri;
      return new BasicClassicHttpRequest(method, "/");
    }

    @Override
    public ClassicHttpRequest newHttpRequest(String method, URI uri) {
      return newHttpRequest(method, uri.toString());
    }
  }
}
