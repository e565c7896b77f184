package org.paretopath.app.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.options.Quantities;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({"200ms,200", "2,2000", ".5s,500", "1m30s,90000", "1 H 2 min,3720000", "1.5m,90000"})
  void readsDurations(String text, long millis) {
    assertThat(Quantities.duration(text).toMillis()).isEqualTo(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "-1s", "0", "1m30", "1,5s", "10x", "1 2", "1.2.3s"})
  void refusesOtherDurations(String text) {
    assertThatThrownBy(() -> Quantities.duration(text))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({"512,512", "1k,1024", "100m,104857600", "1.5GB,1610612736", "2 GiB,2147483648"})
  void readsSizes(String text, long bytes) {
    assertThat(Quantities.bytes(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "g", "-1g", "0m", "2gg", "1,5g"})
  void refusesOtherSizes(String text) {
    assertThatThrownBy(() -> Quantities.bytes(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9999999999999999999", "99999999999999999999999999"})
  void hugeLimitsDoNotWrapAround(String digits) {
    assertThat(Quantities.duration(digits + "h").toDays()).isGreaterThan(10_000);
    assertThat(Quantities.bytes(digits + "t")).isGreaterThan(1L << 59);
    assertThat(Quantities.count(digits)).isEqualTo(Integer.MAX_VALUE);
  }
}
