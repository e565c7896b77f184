package org.paretopath.app.serve.http;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.MessageConstraintException;

/** Listens, admits requests, and turns every failure into a reply. Each connection has a thread. */
public final class Server implements AutoCloseable {
  /**
   * Answers a request. An {@link IllegalArgumentException} is the client's fault, and others are
   * ours.
   */
  @FunctionalInterface
  public interface Handler {
    void answer(String path, Parameters parameters, Reply reply) throws IOException;
  }

  private static final Pattern LOOPBACK_NAME =
      Pattern.compile("(?i)([a-z0-9-]+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final int HIGHEST_PORT = 65_535;
  private static final int LONGEST_BODY = 4 << 20;
  private static final int BACKLOG = 512;
  private static final int MOST_CONNECTIONS = 1024;
  private static final Duration TIME_TO_ASK = Duration.ofSeconds(20);
  private static final Duration TIME_TO_RECEIVE = Duration.ofSeconds(60);

  /** What a URI may not hold as it is: curl sends such bytes unescaped, as in Gießen or +25%. */
  private static final Pattern UNESCAPED =
      Pattern.compile("[^-\\w.~:/?@!$&'()*+,;=%]|%(?!\\p{XDigit}{2})");

  private final ServerSocket listener;
  private final String host;
  private final Duration timeToAnswer;
  private final Consumer<String> errors;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
  private final Semaphore vacancies = new Semaphore(MOST_CONNECTIONS);
  private final Set<Connection> connections = ConcurrentHashMap.newKeySet();

  private Server(
      ServerSocket listener, String host, Duration timeToAnswer, Consumer<String> errors) {
    this.listener = listener;
    this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    this.timeToAnswer = timeToAnswer;
    this.errors = errors;
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Takes a port. {@code timeToAnswer} is the longest that a handler works on a request. */
  public static Server listen(String host, int port, Duration timeToAnswer, Consumer<String> errors)
      throws IOException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new IllegalArgumentException(
          "--port must be between 0 and " + HIGHEST_PORT + ", not " + port);
    }
    try {
      var listener = new ServerSocket(port, BACKLOG, InetAddress.getByName(host));
      return new Server(listener, host, timeToAnswer, errors);
    } catch (SocketException | UnknownHostException e) {
      throw new IllegalArgumentException(
          "cannot listen on %s port %s (%s); choose another --port or --host"
              .formatted(host, port, e.getMessage()));
    }
  }

  public void start(Handler handler, String contentPolicy) {
    threads.execute(() -> acceptAll(handler, contentPolicy));
  }

  public boolean isLoopback() {
    return listener.getInetAddress().isLoopbackAddress();
  }

  public String url() {
    boolean isEverywhere = listener.getInetAddress().isAnyLocalAddress();
    return "http://" + (isEverywhere ? "127.0.0.1" : host) + ":" + listener.getLocalPort() + "/";
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
    connections.forEach(Connection::abort);
    timer.shutdownNow();
  }

  private void acceptAll(Handler handler, String contentPolicy) {
    while (!listener.isClosed()) {
      vacancies.acquireUninterruptibly();
      try {
        begin(new Connection(listener.accept(), threads, timer), handler, contentPolicy);
      } catch (IOException | RejectedExecutionException | OutOfMemoryError e) {
        vacancies.release();
        if (!listener.isClosed()) {
          errors.accept("cannot accept a connection: " + e);
          LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
      }
    }
  }

  private void begin(Connection connection, Handler handler, String contentPolicy) {
    connections.add(connection);
    try {
      threads.execute(() -> serve(connection, handler, contentPolicy));
    } catch (RejectedExecutionException | OutOfMemoryError noThread) {
      connections.remove(connection);
      connection.abort();
      throw noThread;
    }
  }

  private void serve(Connection connection, Handler handler, String contentPolicy) {
    try (connection) {
      try {
        do {
          connection.allow(TIME_TO_ASK);
          answerNext(connection, handler, contentPolicy);
        } while (connection.isReusable());
        connection.finish();
      } catch (IOException | RejectedExecutionException | OutOfMemoryError e) {
        connection.abort();
      }
    } catch (IOException alreadyBroken) {
      // Nobody is left to tell.
    } finally {
      connections.remove(connection);
      vacancies.release();
    }
  }

  private void answerNext(Connection connection, Handler handler, String contentPolicy)
      throws IOException {
    Connection.Request request;
    try {
      request = connection.receive();
    } catch (HttpException | MessageConstraintException | IllegalArgumentException e) {
      new Reply(connection, false, contentPolicy)
          .error(
              HTTP_BAD_REQUEST,
              "this is not a valid HTTP request; a space in an id must be escaped as %20");
      return;
    }
    if (request != null) {
      answer(
          connection,
          request,
          handler,
          new Reply(connection, request.method().equals("HEAD"), contentPolicy));
    }
  }

  private void answer(
      Connection connection, Connection.Request request, Handler handler, Reply reply)
      throws IOException {
    try {
      URI address = address(request.target());
      String path = String.valueOf(address.getPath());
      admit(request, path);
      String body = request.method().equals("POST") ? connection.body(request, LONGEST_BODY) : null;
      connection.allow(timeToAnswer.plus(TIME_TO_RECEIVE));
      handler.answer(path, new Parameters(address, body), reply);
    } catch (Refusal e) {
      reply.error(e.status(), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      reply.error(HTTP_BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      reply.error(HTTP_UNAVAILABLE, "the server is short of memory");
    } catch (RuntimeException | Error e) {
      var trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      errors.accept(
          "internal error in "
              + request.target()
              + ": "
              + trace.toString().strip().replace("\t", "  "));
      reply.error(HTTP_INTERNAL_ERROR, "internal error: " + e);
    }
  }

  /** Each character of a target is one byte of the request. */
  private static URI address(String target) {
    try {
      return new URI(
          UNESCAPED
              .matcher(target)
              .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0))));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("the address cannot be read: " + e.getReason());
    }
  }

  private void admit(Connection.Request request, String path) {
    // A foreign page can point its own name at 127.0.0.1, but cannot hide that name from us.
    List<String> hosts = request.values("Host");
    if (isLoopback() && !(hosts.size() == 1 && isOwnName(hosts.get(0)))) {
      throw new Refusal(HTTP_FORBIDDEN, "the Host header must name this machine, as in " + url());
    }
    boolean isApi = path.startsWith("/api/") || path.startsWith("/page/");
    if (!List.of("GET", "HEAD").contains(request.method())
        && !(request.method().equals("POST")
            && (path.equals("/api/route") || path.equals("/page/front")))) {
      throw new Refusal(HTTP_BAD_METHOD, "only GET and HEAD are answered, and POST at /api/route");
    } else if (isApi && isFromAnotherSite(request)) {
      throw new Refusal(HTTP_FORBIDDEN, "another site's page cannot ask this server");
    }
  }

  /**
   * A browser says so itself where the address is secure, and elsewhere names the page that asks.
   */
  private static boolean isFromAnotherSite(Connection.Request request) {
    List<String> sites = request.values("Sec-Fetch-Site");
    List<String> own =
        Stream.of("Host", "X-Forwarded-Host")
            .flatMap(header -> request.values(header).stream())
            .toList();
    return sites.isEmpty()
        ? Stream.of("Origin", "Referer")
            .flatMap(header -> request.values(header).stream())
            .map(page -> page.replaceFirst("^https?://([^/]*).*", "$1"))
            .anyMatch(name -> own.stream().noneMatch(name::equalsIgnoreCase))
        : !List.of("same-origin", "none").containsAll(sites);
  }

  /** Any port will do, since a tunnel may forward from another. */
  private boolean isOwnName(String hostHeader) {
    String name = hostHeader.replaceFirst(":\\d{1,5}$", "");
    return name.equalsIgnoreCase(host) || LOOPBACK_NAME.matcher(name).matches();
  }
}
