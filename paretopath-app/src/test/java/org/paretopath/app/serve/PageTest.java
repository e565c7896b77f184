package org.paretopath.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.Run;
import org.paretopath.graph.Earth;
import org.paretopath.testing.SharedData;

/** The page in real Chromium. */
class PageTest {
  private static final String EXAMPLE = "?from=station&to=university";
  private static final int DESKTOP = 1280;
  private static final int PHONE = 390;
  private static final String ROW_COUNT = "($('#table').ariaRowCount - 1)";

  /** They outlive the browser: a page may still be asking for something when its test ends. */
  private static final List<AutoCloseable> SERVERS = new ArrayList<>();

  @TempDir static Path folder;
  private static Browser browser;
  private static Served town;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(folder);
    town = serve();
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
    for (AutoCloseable server : SERVERS) {
      server.close();
    }
  }

  private static Served serve(Object... arguments) {
    var served = new Served(arguments);
    SERVERS.add(served);
    return served;
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.errors()).isEmpty();
  }

  /** Returns a condition: that one of an element's canvases, counted from 0, is not blank. */
  private static String painted(String selector, int layer) {
    return "(c => c.width && c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(v => v))"
        + "($$('%s canvas')[%s])".formatted(selector, layer);
  }

  private static Path download(String format) {
    String route = browser.text("tr[aria-selected=true] td");
    Path file = folder.resolve("route-" + route + "." + format);
    browser.click("#download-" + format);
    Browser.await(file.toString(), () -> file.toFile().length() > 0);
    return file;
  }

  private static String ogrinfo(Path file, String layer) throws Exception {
    Process process =
        new ProcessBuilder(Browser.onPath("ogrinfo"), "-so", file.toString(), layer)
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  /** Returns the API's address for the trip that is in the page's. */
  private static String tripInAddress() {
    return "api/route?snap=road&"
        + browser.eval("location.search.match(/\\b(from|to|via|avoid)=[^&]*/g).join('&')").asText();
  }

  private static void assertShowsTheTripInTheAddress() {
    browser.settle();
    int size = town.json(tripInAddress()).get("solutions").size();
    assertThat(browser.text("#headline")).matches(size + " routes?, the whole front");
  }

  /** As numbers, since the page writes 30 where the server writes 30.0. */
  private static List<Double> coordinatesOf(JsonNode feature) {
    List<Double> numbers = new ArrayList<>();
    feature.at("/geometry/coordinates").forEach(at -> at.forEach(n -> numbers.add(n.asDouble())));
    return numbers;
  }

  @Test
  void searchForAPlaceCompareTwoCardsAddAStopAndGoBack() {
    browser.open(town.url, DESKTOP);
    browser.type("#from", "STATÍON");
    browser.until("$('#from-places li span')?.textContent === 'Station'");
    browser.click("#from-places li");
    browser.type("#to", "univ");
    browser.until("$('#to-places li span')?.textContent === 'University'");
    browser.type("#to", Browser.DOWN + Browser.ENTER);
    browser.until("location.search.includes('to=University')");
    assertShowsTheTripInTheAddress();
    List<String> cards = browser.texts(".card");
    assertThat(cards).hasSizeBetween(3, 6);
    assertThat(browser.texts(".card-title"))
        .startsWith("Fastest")
        .contains("Flattest")
        .endsWith("Shortest");
    assertThat(browser.text(".card:last-child .trade"))
        .containsPattern("^The least distance. Against Fastest: .*more time.*km less distance");
    assertThat(browser.texts(".pin-name")).allMatch(name -> name.matches("(Station|University).*"));

    browser.click(".card:last-child .compare");
    assertThat(browser.texts("#details-routes strong")).containsExactly("Fastest", "Shortest");
    assertThat(browser.text("#streets > :first-child")).contains("Ring Road");
    assertThat(browser.text("#streets > :last-child")).contains("Castle Walk");
    assertThat(browser.texts("#shares tr:first-of-type > *")).startsWith("Fast road").contains("–");
    browser.until(painted("#heights", 0) + " && location.search.includes('compare=')");

    browser.click("#add-stop");
    browser.type("#via-1", "market" + Browser.ENTER);
    browser.until("location.search.includes('via=market')");
    assertShowsTheTripInTheAddress();
    assertThat(browser.text("#streets")).contains("Bridge");

    browser.back();
    browser.until("!$('#via-1') && $('#compared-title')");
    assertThat(browser.texts(".card")).isEqualTo(cards);
    browser.forward();
    browser.until("$('#via-1')?.value.startsWith('Market')");
    assertShowsTheTripInTheAddress();
  }

  @Test
  void anAreaIsDrawnOnTheMapAndKeptInTheAddress() {
    browser.open(town.url + EXAMPLE, DESKTOP);
    String before = browser.text("#headline");
    browser.click("#add-area");
    browser.click("#map", -60, -220);
    browser.click("#map", 60, -220);
    browser.click("#map", 0, 20);
    browser.click("#finish-area");
    browser.until("location.search.includes('avoid=')");
    assertShowsTheTripInTheAddress();
    assertThat(browser.text("#headline")).isNotEqualTo(before);

    browser.open(browser.eval("location.href").asText(), DESKTOP);
    assertShowsTheTripInTheAddress();
    browser.click("#areas button");
    browser.until("!location.search.includes('avoid=')");
    assertThat(browser.text("#headline")).isEqualTo(before);
  }

  @Test
  void aStrayClickOrAFailedRequestKeepsTheRoutes() {
    browser.open(town.url + EXAMPLE, DESKTOP);
    List<String> cards = browser.texts(".card");
    browser.click("#map", 0, 230);
    browser.until("$('#stop-here')");
    assertThat(browser.texts(".card")).isEqualTo(cards).isNotEmpty();

    browser.type("#to", Browser.SELECT_ALL + "zzzz" + Browser.ENTER);
    browser.until("!$('#failure').hidden");
    assertThat(browser.text("#failure-cause")).isEqualTo("No place here is called “zzzz”.");
    assertThat(browser.texts(".card")).isEqualTo(cards);
    assertThat(browser.parameter("to")).containsExactly("university");

    browser.type("#to", Browser.SELECT_ALL + "95, 8" + Browser.ENTER);
    browser.until("$('#failure-cause').textContent.includes('95')");
    assertThat(browser.texts(".card")).isEqualTo(cards);
    assertThat(browser.errors()).allMatch(error -> error.contains("400")).isNotEmpty();
  }

  @Test
  void clickTwiceSeeRoutesMoveASliderAndDownload() throws Exception {
    browser.open(town.url, DESKTOP);
    browser.until(painted("#map", 0));
    browser.click("#map", -300, -80);
    browser.click("#map", 200, -180);
    browser.until(painted("#map", 1) + " && location.search.includes('to=')");
    browser.click("#tab-all");
    browser.until(painted("#plot", 2));
    browser.eval("$('#detours').click()");
    String query = tripInAddress();
    int size = town.json(query).get("solutions").size();
    assertThat(size).isGreaterThan(4);
    assertThat(browser.text("#headline")).isEqualTo(size + " routes, the whole front");

    browser.click("#budget-2", 0, 0);
    browser.until("location.search.includes('max=climb')");
    query += "&max=" + browser.parameter("max").get(0);
    JsonNode within = town.json(query + "&format=geojson&heights=true").get("features");
    assertThat(browser.eval(ROW_COUNT).asInt()).isEqualTo(within.size()).isBetween(1, size - 1);

    browser.type("#table", Browser.HOME);
    Path geoJson = download("geojson");
    Path gpxFile = download("gpx");
    JsonNode feature = Run.parse(Files.readString(geoJson)).at("/features/0");
    assertThat(feature.at("/properties/cost")).isEqualTo(within.at("/0/properties/cost"));
    assertThat(feature.at("/properties/path")).isEqualTo(within.at("/0/properties/path"));
    assertThat(coordinatesOf(feature)).isEqualTo(coordinatesOf(within.get(0)));
    assertThat(feature.at("/geometry/coordinates/0")).hasSize(3);
    var gpx = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(gpxFile.toFile());
    int points = feature.at("/geometry/coordinates").size();
    assertThat(gpx.getElementsByTagName("ele").getLength()).isEqualTo(points);
    assertThat(ogrinfo(gpxFile, "track_points")).contains("Feature Count: " + points);
    assertThat(ogrinfo(geoJson, "-al")).contains("3D Line String", "Feature Count: 1", "climb: ");
  }

  @Test
  void pointingInOneViewLightsTheOthers() {
    browser.open(town.url + EXAMPLE + "&all=true", DESKTOP);
    browser.until(painted("#map", 2) + " && " + painted("#plot", 3));
    browser.eval(
        "void (window.before = [$$('#map canvas')[2], $$('#plot canvas')[3]].map(c => [c, c.toDataURL()]))");
    browser.point("tr:has(+ tr[aria-selected=true])", 0, 0);
    browser.until("before.every(([canvas, picture]) => canvas.toDataURL() !== picture)");

    browser.point("h1", 0, 0);
    browser.until("!$('tr.lit')");
    browser.point("#plot", 0, 30);
    browser.until("$('tr.lit')");

    browser.point("h1", 0, 0);
    browser.until("!$('tr.lit')");
    browser.point("#map .pin", 0, 0);
    browser.until("$('tr.lit')");
  }

  @Test
  void worksByKeyboardAndTheAddressBringsItBack() {
    browser.open(town.url, PHONE);
    browser.type("#map", Browser.LEFT);
    browser.until(
        "$('.leaflet-map-pane').style.transform.includes('(80px') && !$('.leaflet-pan-anim')");
    browser.type("#map", Browser.ENTER);
    browser.until("$('#from').value");
    browser.type("#to", "university" + Browser.ENTER);
    browser.until(ROW_COUNT + " > 2");
    browser.type("#tab-all", Browser.ENTER);
    browser.type("#objectives input[value=time]", " ");
    browser.until("$$('#table th').length === 3 && !$('.busy')");
    browser.until("!location.search.includes('time') && location.search.includes('route=')");
    String first = browser.parameter("route").get(0);
    browser.type("#budget-0", Browser.LEFT);
    browser.type("#table th:last-child button", Browser.ENTER);
    browser.type("#table", Browser.HOME);
    assertThat(browser.text("tr[aria-selected=true] td")).isEqualTo("" + browser.eval(ROW_COUNT));
    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth").asBoolean())
        .isTrue();

    String view = "[$('#headline'), $('#within-count'), $('#chosen-cost')].map(e => e.textContent)";
    JsonNode before = browser.eval(view);
    browser.until("location.search.includes('max=') && !location.search.endsWith('" + first + "')");
    browser.open(browser.eval("location.href").asText(), PHONE);
    assertThat(browser.eval(view)).isEqualTo(before);
  }

  @Test
  void textFromTheFileStaysText() throws Exception {
    String markup = "<img src=x onerror=alert(1)>";
    Path edges = folder.resolve("odd.csv");
    Files.writeString(
        edges, "from,to,<b>cost</b>,time\na,%1$s,1,5\n%1$s,b,1,5\na,b,9,1\n".formatted(markup));
    Served served = serve(edges);
    browser.open(served.url + "?from=a&to=b&route=1&all=true", DESKTOP);
    browser.until(painted("#plot", 2));
    assertThat(browser.text("#streets p")).isEqualTo("a → " + markup + " → b");
    assertThat(browser.text("thead")).contains("<b>cost</b>");
    assertThat(browser.eval("$$('main img, b').length + $('#map').clientWidth").asInt()).isZero();
    browser.open(served.url + "?from=a&to=%3Cb%3Ec", DESKTOP);
    assertThat(browser.text("#failure-cause")).contains("no state '<b>c'");
    assertThat(browser.errors()).singleElement().asString().contains("400");
  }

  @Test
  void namesFromAMapStayTextAndACarHasItsOwnObjectives() throws Exception {
    Path street =
        Files.writeString(
            folder.resolve("names.osm"),
            """
            <osm><node id="1" lat="42.5" lon="1.5"/><node id="2" lat="42.51" lon="1.52"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/>
            <tag k="tunnel" v="yes"/><tag k="name" v="&lt;b&gt;Bold Street"/></way></osm>
            """);
    browser.open(serve(street).url + "?from=42.5 1.5&to=2", DESKTOP);
    browser.click("#add-stop");
    browser.type("#via-1", "bold");
    browser.until("$('#via-1-places li')");
    for (String part : List.of("#via-1-places", ".pin-name", ".via", "#streets")) {
      assertThat(browser.text(part)).contains("<b>Bold Street");
    }
    assertThat(browser.texts("b")).isEmpty();
    assertThat(browser.text(".caution")).isEqualTo("2.0\u00a0km in tunnels");
    assertThat(browser.text("#profile")).isEqualTo("By car");
    assertThat(browser.texts("#objectives label:has(:checked)"))
        .containsExactly("distance", "time", "toll");
  }

  @Test
  void aLargeFrontIsAllThereButFewRowsExist() throws Exception {
    Served served = serve(Served.hugeFront(folder, 14));
    browser.open(served.url + "?from=0&to=14&all=true", DESKTOP);
    browser.type("#table", Browser.END);
    assertThat(browser.text("tr[aria-selected=true] td")).isEqualTo("16,384");
    assertThat(browser.eval("$$('tr').length").asInt()).isLessThan(60);
  }

  @Test
  void saysWhenAFrontIsPartialAndHowCloseItIs() throws Exception {
    Served served = serve(Served.hugeFront(folder, 40), "--memory-limit=2m");
    browser.open(served.url + "?from=0&to=40", DESKTOP);
    assertThat(browser.text("#headline")).endsWith("a partial front");
    assertThat(browser.text("#detail"))
        .containsPattern("memory limit.*(at most .* % more|not known)");
    browser.click("#remedy");
    browser.until("$('#headline').textContent.endsWith('an approximate front')");
    assertThat(browser.value("#epsilon")).isNotEqualTo("0");
  }

  @Test
  void creditsOpenStreetMapAndLoadsTilesOnlyWhenAsked() throws Exception {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer tiles = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    tiles.start();
    SERVERS.add(() -> tiles.stop(0));
    Path street =
        Files.writeString(
            folder.resolve("street.osm"),
            """
            <osm><node id="1" lat="42.5" lon="1.5"/><node id="2" lat="42.51" lon="1.52"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>
            """);
    String template = "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png";
    Served served = serve(street, "--tiles", template);
    browser.open(served.url + "?from=1&to=2", DESKTOP);
    browser.until(painted("#map", 0));
    assertThat(browser.text("#credit a")).contains("© OpenStreetMap contributors");
    assertThat(asked).isEmpty();
    browser.click("#tiles");
    Browser.await("the tile under the street", () -> asked.contains("/16/33042/24203.png"));
  }

  @ParameterizedTest
  @CsvSource({"*/page/network*, #map-loading", "*/api/graph*, #failure", "*/page/front*, #failure"})
  void aRequestThatFailsIsReported(String request, String element) {
    browser.block(request);
    try {
      browser.open(town.url + EXAMPLE, DESKTOP);
      browser.until("$('%s').innerText.includes('server does not answer')".formatted(element));
      assertThat(browser.errors()).noneMatch(error -> error.contains("Uncaught"));
    } finally {
      browser.block();
    }
  }

  @Test
  void onAMapWithoutTownsNamesakesAreToldApartAndNoneIsTakenUnasked() {
    Served served = serve(SharedData.path("data/osm/heidelberg.osm.pbf"), "--profile=bike");
    browser.open(served.url + "?from=Hauptbahnhof", DESKTOP);
    assertThat(browser.value("#from")).isEqualTo("Heidelberg Hauptbahnhof");
    for (String text : List.of("Heidelberg", "Hauptstraße")) {
      browser.type("#to", Browser.SELECT_ALL + text + Browser.ENTER);
      browser.until("$('#to-places').dataset.note.includes('%s')".formatted(text));
      assertThat(browser.texts("#to-places li")).hasSizeGreaterThan(5).doesNotHaveDuplicates();
      assertThat(browser.texts(".card")).isEmpty();
    }
    browser.type("#to", Browser.DOWN + Browser.ENTER);
    browser.until("location.search.includes('to=')");
    JsonNode oldTown =
        served.json("api/place?at=" + URLEncoder.encode(browser.parameter("to").get(0), UTF_8));
    assertThat(
            Earth.metres(49.4112, 8.704, oldTown.get("y").asDouble(), oldTown.get("x").asDouble()))
        .isLessThan(500);
  }

  @Test
  void aFingerDragsAPinAndNoLabelIsInItsWay() {
    browser.open(town.url + EXAMPLE, PHONE);
    assertThat(
            browser
                .eval("$$('.callout span, .pin-name').filter(e => e.offsetWidth).length")
                .asInt())
        .isOne();

    browser.eval("$('.card:last-child .compare').click()");
    assertThat(browser.texts(".figures")).hasSize(2).allMatch(text -> text.startsWith("distance"));
    assertThat(browser.isTrue("$('#comparison').getBoundingClientRect().bottom < innerHeight"))
        .isTrue();

    browser.dragByTouch("#map .pin.goal", -40, 40);
    browser.until("location.search.includes('to=4')");
    assertShowsTheTripInTheAddress();
  }

  @ParameterizedTest
  @CsvSource({
    "'#objectives input[value=climb]', to=castle",
    "#swap, from=castle",
    "#find, to=castle"
  })
  void whatIsTypedCountsWithoutEnter(String control, String expected) {
    browser.open(town.url + EXAMPLE, DESKTOP);
    browser.type("#to", Browser.SELECT_ALL + "castle");
    assertThat(browser.text("#headline")).isEqualTo("The trip has changed");
    browser.eval("$(`" + control + "`).click()");
    browser.until("location.search.includes('" + expected + "')");
  }

  @Test
  void theChosenRouteStaysOrIsSaidToBeGone() {
    browser.open(town.url + EXAMPLE + "&all=true&route=2", DESKTOP);
    String cost = browser.text("#chosen-cost");
    browser.click("#tab-shortlist");
    assertThat(browser.texts(".card-title")).startsWith("Route 2");
    browser.click("#find");
    browser.until(
        "!$('.busy') && /route=r/.test(location.search) && !location.search.includes('all=')");
    assertThat(browser.text("#chosen-cost")).isEqualTo(cost);

    String link = browser.eval("location.href").asText();
    browser.open(link + "&objectives=climb,distance,time", DESKTOP);
    assertThat(browser.text("#chosen-cost").split(" · "))
        .containsExactlyInAnyOrder(cost.split(" · "));
    browser.open(link + "&objectives=time", DESKTOP);
    assertThat(browser.text("#remarks")).contains("not among these");
  }

  @Test
  void budgetsThatLeaveNoRouteCanBeLoosenedOrCleared() {
    String impossible = town.url + EXAMPLE + "&max=time=200&within=true";
    browser.open(impossible, DESKTOP);
    assertThat(browser.text("#headline")).isEqualTo("No route");
    browser.click("#budget-1", 0, 0);
    browser.until("$('#headline').textContent.endsWith('within the budgets')");
    assertThat(browser.isTrue("document.activeElement.id === 'budget-1'")).isTrue();

    browser.open(impossible, DESKTOP);
    browser.click("#clear-budgets");
    browser.until("$('#headline').textContent.endsWith('the whole front')");
    browser.open(town.url + EXAMPLE + "&all=true&max=time=250&compare=1", DESKTOP);
    assertThat(browser.text("p:has(#compared-title)")).endsWith("over budget");
  }

  @Test
  void anEndThatMovesOrIsAvoidedIsToldAndDrawn() {
    browser.open(town.url + "?from=45.03,-20&to=university", DESKTOP);
    assertThat(browser.text("#remarks")).containsPattern("The start moved 2.\\d.km");
    assertThat(browser.texts("path.move")).hasSize(1);

    browser.open(
        town.url + EXAMPLE + "&avoid=45,-20.02,45.01,-20.02,45.01,-20.01,45,-20.01", DESKTOP);
    assertThat(browser.text("#remarks")).contains("The start lies in area 1");
    assertThat(browser.texts(".avoided .pin")).containsExactly("A");
    browser.click("#areas button");
    assertThat(browser.isTrue("document.activeElement.id === 'add-area'")).isTrue();
  }

  @Test
  void theSameStartAndGoalIsNoRoute() {
    browser.open(town.url + "?from=station&via=market&to=station", DESKTOP);
    assertThat(browser.texts(".card")).isNotEmpty();
    browser.click("#points button");
    browser.until("$('#headline').textContent.includes('same place')");
    assertThat(browser.texts(".card")).isEmpty();
    assertThat(browser.isTrue("document.activeElement.id === 'add-stop'")).isTrue();
  }

  @Test
  void anAreaOutlastsAFailedRequest() {
    browser.open(town.url + EXAMPLE, DESKTOP);
    browser.block("*/page/front*");
    try {
      browser.click("#add-area");
      browser.click("#map", -60, -220);
      browser.click("#map", 60, -220);
      browser.click("#map", 0, 20);
      browser.click("#finish-area");
      browser.until("!$('#failure').hidden");
    } finally {
      browser.block();
    }
    browser.click("#retry");
    browser.until("location.search.includes('avoid=')");
    assertShowsTheTripInTheAddress();
    assertThat(browser.errors()).noneMatch(error -> error.contains("Uncaught"));
  }

  @Test
  void aLowWindowShowsSeveralRowsAndANarrowOneClipsNoFigure() {
    browser.open(town.url + EXAMPLE + "&all=true", 1366, 650);
    String inSight =
        "$$('tbody tr[id]').filter(r => r.getBoundingClientRect().bottom < innerHeight)";
    assertThat(browser.eval(inSight + ".length").asInt()).isGreaterThan(8);
    browser.open(town.url + EXAMPLE + "&compare=1", 1024, 768);
    assertThat(
            browser.isTrue(
                "$$('#shares td, .costs dd').every(e => e.scrollWidth <= e.clientWidth)"))
        .isTrue();
  }

  @Test
  void aLargeNetworkComesViewByView() throws Exception {
    var edges = new StringBuilder("from,to,cost\n");
    var nodes = new StringBuilder("id,x,y\n");
    int side = 300;
    for (int i = 0; i < side * side; i++) {
      nodes.append(i + "," + 1000 * (i % side) + "," + 1000 * (i / side) + "\n");
      edges.append(i % side == 0 ? "" : (i - 1) + "," + i + ",1\n");
      edges.append(i < side ? "" : (i - side) + "," + i + ",1\n");
    }
    Served served =
        serve(
            Files.writeString(folder.resolve("grid.csv"), edges),
            "--nodes",
            Files.writeString(folder.resolve("grid-nodes.csv"), nodes));
    browser.open(served.url, DESKTOP);
    browser.until(painted("#map", 0));
    String lines =
        "fetch('page/network?left=%s&bottom=%<s&right=%s&top=%<s&pixel=%s').then(r => r.arrayBuffer()).then(b => new Int32Array(b, 0, 1)[0])";
    assertThat(browser.eval(lines.formatted(500, 1500, 1)).asInt()).isEqualTo(4);
    assertThat(browser.eval(lines.formatted(0, 300_000, 400)).asInt()).isBetween(10_000, 80_000);
  }

  @Test
  void aWorstEdgeHasASliderAndAMarkAndABatteryAChart() {
    Served hilly = serve("--worst", "climb", "--battery", "distance=20km", "--charge", "50%");
    browser.open(hilly.url + EXAMPLE + "&all=true", DESKTOP);
    browser.until(painted("#charges", 0));
    assertThat(browser.texts("#sliders label")).contains("climb");
    double drawn =
        Double.parseDouble(browser.eval("$('#chosen-cost span').title").asText().split(" ")[1]);
    assertThat(browser.text("#charge-readout"))
        .isEqualTo("at least " + (int) (50 - drawn / 200) + " %");
    browser.until(
        "$$('#map canvas').some(c => { try { const d = c.getContext('2d').getImageData(0, 0, c.width, c.height).data;"
            + " return d.some((red, i) => i % 4 === 0 && red === 0xb3 && d[i + 1] === 0 && d[i + 2] === 0x1b); } catch { return false; } })");
    browser.open(town.url + EXAMPLE, DESKTOP);
    browser.until(painted("#heights", 0) + " && $('#charges-part').hidden");
  }

  @Test
  void aRasterShowsTheLayerThatIsChosen() {
    String cases = "src/test/resources/cases/rasters/moves-8-";
    Served raster =
        serve("land=" + cases + "land.asc", "slope=" + cases + "slope.asc", "--crs=EPSG:32632");
    browser.open(raster.url + "?from=0:0&to=3:3", DESKTOP);
    browser.until("$('#headline').textContent === '6 routes, the whole front'");
    browser.until(painted("#map", 0));
    browser.eval("void (window.before = $$('#map canvas')[0].toDataURL())");
    browser.type("#layer", "slope");
    browser.until("$('#map').ariaBusy === 'false' && $$('#map canvas')[0].toDataURL() !== before");
    assertThat(browser.value("#layer")).isEqualTo("slope");
    assertThat(raster.get("page/layer?name=land&width=9999&height=1").statusCode()).isEqualTo(400);
  }
}
