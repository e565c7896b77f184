package org.paretopath.app.serve.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServerTest {
  private static final int LARGE = 300_000;

  private final Queue<String> log = new ConcurrentLinkedQueue<>();
  private Server server;

  @BeforeEach
  void start() throws IOException {
    server = Server.listen("127.0.0.1", 0, Duration.ofMinutes(1), log::add);
    server.start(
        (path, parameters, reply) ->
            reply.send(
                "text/plain",
                out -> {
                  out.write(
                      "x"
                          .repeat(path.contains("large") ? LARGE : 3)
                          .getBytes(StandardCharsets.UTF_8));
                  if (path.contains("bug")) {
                    throw new IllegalStateException("a slip of ours");
                  }
                }),
        "default-src 'self'");
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private String exchange(String requests) throws IOException {
    try (var socket = new Socket("127.0.0.1", URI.create(server.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              requests
                  .replace("\n", "\r\nHost: localhost\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void anInternalErrorIsLoggedAndGets500() throws IOException {
    assertThat(exchange("GET /bug HTTP/1.1\n"))
        .startsWith("HTTP/1.1 500")
        .contains("a slip of ours");
    assertThat(log).singleElement().asString().contains("/bug", "a slip of ours", "ServerTest");
  }

  @Test
  void aReplyThatIsCutNeverLooksWhole() {
    assertThatIOException().isThrownBy(() -> exchange("GET /large-bug HTTP/1.0\n"));
  }

  @Test
  void oneConnectionTakesSeveralRequests() throws IOException {
    String[] replies =
        exchange("HEAD /large HTTP/1.1\nGET /large HTTP/1.1\nGET / HTTP/1.1\n")
            .split("HTTP/1.1 200 OK");

    assertThat(replies).hasSize(4);
    assertThat(replies[1]).endsWith("\r\n\r\n").doesNotContain("xxx");
    assertThat(replies[2]).contains("chunked").endsWith("x\r\n0\r\n\r\n");
    assertThat(replies[3]).contains("Content-Length: 3").endsWith("\r\n\r\nxxx");
  }

  @Test
  void anOldClientGetsNoChunks() throws IOException {
    assertThat(exchange("GET /large HTTP/1.0\n")).endsWith("\r\n\r\n" + "x".repeat(LARGE));
  }
}
