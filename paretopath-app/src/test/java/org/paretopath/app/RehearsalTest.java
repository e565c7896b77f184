package org.paretopath.app;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void everyCommandOfTheRehearsalSucceeds() {
    assertThatNoException().isThrownBy(() -> Rehearsal.main(new String[0]));
  }
}
