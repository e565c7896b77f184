package org.paretopath.network.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final Map<String, String> CELLS =
      Map.of(
          "km", "2.50", "kind", "street", "lit", "True", "paved", "no", "größe", "3", "far", "inf");

  private static final Scope ROW =
      new Scope() {
        @Override
        public Term variable(String name) {
          return tag(name);
        }

        @Override
        public Term tag(String key) {
          return new Term.Cell(key, edge -> CELLS.getOrDefault(key, ""), "");
        }
      };

  private static String value(String formula) {
    return Numbers.text(Formula.parse("--cost " + "x", formula).bind(ROW).number(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          0.1 * 3 == 0.3; 1
          1 + 2 * 3 - 4 / 8; 6.5
          10 - 3 - 2; 5
          12 / 3 / 2; 2
          2*-km; -5
          1--km; 3.5
          -(-km); 2.5
          !!lit; 1
          km>-1&&!paved; 1
          -km==-2.5; 1
          min(-1,-(2))*-3; 6
          !paved && lit; 1
          1 || 0 && 0; 1
          km > 2 == lit; 1
          .5 + 1e2 + 25E-1; 103
          km == 2.5; 1
          km == "2.5"; 0
          kind == 'street'; 1
          lit == true; 1
          paved == false; 1
          lit * km; 2.5
          größe + 1; 4
          IF(paved, 1 / 0, 7); 7
          gap > 1 && kind == "ferry"; 0
          gap > 1 || lit; 1
          tag("a:b") == ""; 1
          min(3, km, 4) + max(-1, abs(-2)); 4.5
          sqrt(0.01); 0.1
          pow(1.1, 2); 1.21
          pow(4, -0.5); 0.5
          round(log(10), 4); 2.3026
          round(km); 3
          oneof(kind, "track", "street"); 1
          contains(kind, "tree"); 1
          number(gap, 9) + number("none", 1); 10
          number("3,5 m", 0); 3.5
          number("12'6\\"", 0); 3.81
          number("7500 kg", 0); 7.5
          number("-8%", 0); -8
          number("45°", 0) + number("ca. 2 m", 0) + number("DE:zone30", 0); 132
          2 <= km <= 3; 1
          1 < 3 < km; 0
          number("30 mph", 0); 48.28032
          far * 2 + 1; inf
          min(far, 4) + 1 / far; 4
          """)
  void computes(String formula, String expected) {
    assertThat(value(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ``; it is empty
          1 +; a value is missing at its end
          min(1 2); an operator is missing before '2'
          lit and paved; write && for and
          kind = "street"; compare with ==
          km == 1 == 2; join several comparisons
          max(km); 2 or more arguments
          number("3 lanes wide", 0); no measure
          km ^ 2; write pow(x, y)
          (km; bracket
          "street; quote
          random(); there is no function 'random'
          kind.length; is no operator
          if(lit, 1); if takes 3 arguments, not 2
          tag(kind); tag takes a key in quotes
          1e999999999; is not a decimal number
          1 / (km - 2.5); division by zero
          kind + 1; kind 'street' is not a number
          gap * 2; gap has no value
          if(kind, 1, 2); neither true nor false
          sqrt(-1); negative
          log(0); not above 0
          pow(9, pow(9, 9)); too large
          pow(0, -1); too large
          far - far; infinity
          """)
  void saysWhatIsWrong(String formula, String message) {
    assertThatThrownBy(() -> value(formula))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatIsTooLongOrTooDeep() {
    assertThat(value("(".repeat(100) + "1" + ")".repeat(100))).isEqualTo("1");
    assertThatThrownBy(() -> value("(".repeat(101) + "1" + ")".repeat(101)))
        .hasMessageContaining("at most 100 brackets or operations deep");
    assertThatThrownBy(() -> value("1" + "+1".repeat(1500))).hasMessageContaining("deep");
    assertThatThrownBy(() -> value(" ".repeat(4000) + "1"))
        .hasMessageContaining("at most 4000 characters");
  }

  @Property(tries = 5000)
  void anyTextHasAValueOrAClearFault(
      @ForAll
          @StringLength(max = 8)
          @Chars({'1', '0', '.', 'e', 'x', '(', ')', ',', '-', '*', '!', '=', '"', '\\', '[', ' '})
          String text) {
    try {
      assertThat(Numbers.parse(value(text))).isNotNull();
    } catch (FormulaException fault) {
      assertThat(fault.getMessage()).isNotBlank().doesNotContain("null", "Exception");
    }
  }
}
