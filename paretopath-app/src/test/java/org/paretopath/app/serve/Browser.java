package org.paretopath.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.paretopath.app.Run;

/** Headless Chromium, driven through the W3C WebDriver protocol. It can reach only 127.0.0.1. */
final class Browser implements AutoCloseable {
  static final String ENTER = "\uE007";
  static final String END = "\uE010";
  static final String HOME = "\uE011";
  static final String RIGHT = "\uE014";
  static final String DOWN = "\uE015";
  static final String LEFT = "\uE012";

  /** Control-A, and the key that lets go of Control. What is typed next replaces the text. */
  static final String SELECT_ALL = "\uE009a\uE000";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)\\.");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String base;

  /** Keeps its log and its downloads in {@code folder}. */
  Browser(Path folder) throws IOException {
    String binary = onPath("chromium", "chromium-browser", "google-chrome");
    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(onPath("chromedriver"), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await("chromedriver to start", () -> STARTED.matcher(read(log)).find());
      base =
          "http://127.0.0.1:"
              + STARTED.matcher(read(log)).results().findFirst().orElseThrow().group(1);
      var chrome =
          Map.of(
              "binary", binary,
              "args", arguments(),
              "prefs", Map.of("download.default_directory", folder.toString()));
      var wanted =
          Map.of("goog:chromeOptions", chrome, "goog:loggingPrefs", Map.of("browser", "SEVERE"));
      JsonNode session = post("/session", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      base += "/session/" + session.get("sessionId").asText();
    } catch (RuntimeException | AssertionError e) {
      stopDriver();
      throw e;
    }
  }

  private static List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
    // Chromium refuses to start as root with its sandbox on.
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      arguments.add("--no-sandbox");
    }
    return arguments;
  }

  static String onPath(String... names) {
    for (String name : names) {
      for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name).toString();
        }
      }
    }
    String message = "the page's tests need " + names[0] + " on the PATH";
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      return fail(message);
    }
    System.err.println("Skipped: " + message);
    return abort(message);
  }

  /** Opens a page in a window of this width, and waits until it is at rest. */
  void open(String url, int width) {
    open(url, width, 800);
  }

  void open(String url, int width, int height) {
    var metrics = Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false);
    devTools("Emulation.setDeviceMetricsOverride", metrics);
    post("/url", Map.of("url", url));
    settle();
  }

  /** Waits until the page has an answer, or a failure, and asks for nothing more. */
  void settle() {
    until("!$('.busy') && $('#headline:not(:empty), #failure:not([hidden])')");
  }

  void back() {
    post("/back", Map.of());
  }

  void forward() {
    post("/forward", Map.of());
  }

  /** Makes requests fail whose address matches one of these patterns, and no others. */
  void block(String... patterns) {
    devTools("Network.enable", Map.of());
    devTools("Network.setBlockedURLs", Map.of("urls", List.of(patterns)));
  }

  private void devTools(String command, Map<String, ?> parameters) {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** Evaluates JavaScript, in which {@code $} finds an element and {@code $$} all of them. */
  JsonNode eval(String expression) {
    String helpers =
        "const $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)];";
    return post(
        "/execute/sync", Map.of("script", helpers + "return " + expression, "args", List.of()));
  }

  void until(String condition) {
    await(condition, () -> isTrue(condition));
  }

  String text(String selector) {
    return eval("$(`" + selector + "`).textContent").asText();
  }

  String value(String selector) {
    return eval("$(`" + selector + "`).value").asText();
  }

  List<String> texts(String selector) {
    return JSON.convertValue(
        eval("$$(`" + selector + "`).map(e => e.textContent)"), new TypeReference<>() {});
  }

  /** Returns the values of one parameter in the page's address. */
  List<String> parameter(String name) {
    return JSON.convertValue(
        eval("new URLSearchParams(location.search).getAll('" + name + "')"),
        new TypeReference<>() {});
  }

  void click(String selector) {
    post("/element/" + find(selector).elements().next().asText() + "/click", Map.of());
  }

  void type(String selector, String keys) {
    post("/element/" + find(selector).elements().next().asText() + "/value", Map.of("text", keys));
  }

  /** Moves the mouse to some pixels from an element's centre. */
  void point(String selector, int right, int down) {
    mouse(List.of(Map.of("type", "pointerMove", "origin", find(selector), "x", right, "y", down)));
  }

  void click(String selector, int right, int down) {
    point(selector, right, down);
    mouse(
        List.of(
            Map.of("type", "pointerDown", "button", 0), Map.of("type", "pointerUp", "button", 0)));
  }

  /** Drags an element by some pixels with a finger. */
  void dragByTouch(String selector, int right, int down) {
    List<Map<String, Object>> steps = new ArrayList<>();
    steps.add(Map.of("type", "pointerMove", "origin", find(selector), "x", 0, "y", 0));
    steps.add(Map.of("type", "pointerDown", "button", 0));
    for (int i = 0; i < 4; i++) {
      steps.add(
          Map.of(
              "type",
              "pointerMove",
              "origin",
              "pointer",
              "x",
              right / 4,
              "y",
              down / 4,
              "duration",
              30));
    }
    steps.add(Map.of("type", "pointerUp", "button", 0));
    var finger =
        Map.of(
            "type",
            "pointer",
            "id",
            "finger",
            "parameters",
            Map.of("pointerType", "touch"),
            "actions",
            steps);
    post("/actions", Map.of("actions", List.of(finger)));
  }

  boolean isTrue(String condition) {
    return eval("Boolean(" + condition + ")").asBoolean();
  }

  /** Returns the errors that pages have logged since the last call. */
  List<String> errors() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("gave up waiting for " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
  }

  private void mouse(List<Map<String, Object>> steps) {
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
  }

  private JsonNode find(String selector) {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  private JsonNode post(String path, Map<String, ?> body) {
    return send("POST", path, JSON.valueToTree(body).toString());
  }

  private JsonNode send(String method, String path, String body) {
    var request = HttpRequest.newBuilder(URI.create(base + path)).timeout(PATIENCE);
    HttpResponse<String> reply =
        http.sendAsync(
                request.method(method, BodyPublishers.ofString(body)).build(),
                BodyHandlers.ofString())
            .join();
    if (reply.statusCode() != 200) {
      fail(path + " " + body + ": " + reply.body());
    }
    return Run.parse(reply.body()).get("value");
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", "");
    } finally {
      stopDriver();
    }
  }

  private void stopDriver() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
