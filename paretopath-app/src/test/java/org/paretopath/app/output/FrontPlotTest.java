package org.paretopath.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class FrontPlotTest {
  @Test
  void dearerCostsLieFartherRightAndHigherUp() throws Exception {
    Element svg = parse(Written.front(2));
    NodeList dots = svg.getElementsByTagName("circle");

    assertThat(dots.getLength()).isEqualTo(2);
    assertThat(number(dots, 0, "cx")).isLessThan(number(dots, 1, "cx"));
    assertThat(number(dots, 0, "cy")).isLessThan(number(dots, 1, "cy"));
    assertThat(svg.getTextContent()).contains("time (s)", "fare");
  }

  @Test
  void everyPairOfObjectivesHasAPanel() throws Exception {
    Graph graph = Graph.builder("a", "b", "c", "d").edge("s", "t", 0, 1e-9, 5, 1e17).build();
    assertThat(parse(Written.answer(graph)).getElementsByTagName("circle").getLength())
        .isEqualTo(6);
  }

  @Test
  void namesStayText() throws Exception {
    Graph graph = Graph.builder("<script>", "a&\"b").edge("</title>\1", "t", 1, 2).build();
    Element svg = parse(Written.answer(graph));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getTextContent()).contains("<script>", "a&\"b", "</title>");
  }

  @Test
  void anEmptyFrontSaysSo() throws Exception {
    Graph graph = Graph.builder("a").edge("s", "t", 1).build();
    Element svg = parse(Written.answer(graph, "t", "s"));
    assertThat(svg.getTextContent()).contains("No route from t to s");
  }

  @Test
  void aHugeFrontCoversEachPixelOnce() throws Exception {
    int dots = parse(Written.front(5000)).getElementsByTagName("circle").getLength();
    assertThat(dots).isBetween(400, 1500);
  }

  private static double number(NodeList elements, int position, String attribute) {
    return Double.parseDouble(((Element) elements.item(position)).getAttribute(attribute));
  }

  private static Element parse(Answer answer) throws Exception {
    var source = new InputSource(new StringReader(FrontPlot.draw(answer)));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(source)
        .getDocumentElement();
  }
}
