package org.paretopath.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.paretopath.app.Main;
import org.paretopath.app.Run;
import org.paretopath.app.console.Console;

/** The serve command, running in this process on a free loopback port. */
final class Served implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final String url;
  private final Thread command;

  Served(Object... arguments) {
    String[] words =
        Stream.concat(
                Stream.of("serve", "--port", "0"), Arrays.stream(arguments).map(String::valueOf))
            .toArray(String[]::new);
    var printed = new CompletableFuture<String>();
    var err = new ByteArrayOutputStream();
    var out =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] line, int offset, int length) {
            printed.complete(new String(line, offset, length, UTF_8).strip());
          }
        };
    command =
        new Thread(
            () -> {
              Main.run(new Console(out, err), words);
              printed.completeExceptionally(new AssertionError(err.toString(UTF_8)));
            });
    command.start();
    url = printed.orTimeout(1, TimeUnit.MINUTES).join();
  }

  /** Writes a chain from 0 to {@code steps}, whose 2^steps paths are all on the front. */
  static Path hugeFront(Path folder, int steps) throws IOException {
    var text = new StringBuilder("from,to,a,b\n");
    for (int i = 0; i < steps; i++) {
      text.append("%s,%s,%s,0\n".formatted(i, i + 1, 1L << i));
      text.append("%s,%s,0,%s\n".formatted(i, i + 1, 1L << i));
    }
    return Files.writeString(folder.resolve("chain.csv"), text);
  }

  CompletableFuture<HttpResponse<String>> begin(String path) {
    return CLIENT.sendAsync(
        HttpRequest.newBuilder(URI.create(url + path)).build(), BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path) {
    return begin(path).join();
  }

  HttpResponse<String> post(String path, String body, String... headers) {
    var request =
        HttpRequest.newBuilder(URI.create(url + path))
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return CLIENT
        .sendAsync(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            BodyHandlers.ofString())
        .join();
  }

  JsonNode json(String path) {
    return Run.parse(get(path).body());
  }

  /** Sends what an HTTP client would refuse to, and returns the whole reply. */
  String raw(String requestLine, String host) throws IOException {
    try (Socket socket = ask(requestLine, host)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  Socket ask(String requestLine, String host) throws IOException {
    var socket = new Socket("127.0.0.1", URI.create(url).getPort());
    String request = requestLine + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  @Override
  public void close() throws InterruptedException {
    command.interrupt();
    command.join();
  }
}
