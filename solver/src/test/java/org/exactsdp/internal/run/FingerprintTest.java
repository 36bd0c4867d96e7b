package org.exactsdp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static Fingerprint of(String text) {
    return new Fingerprint(ProgramReader.parse(text));
  }

  @Test
  void everyNumberCountsWhetherRationalOrNot() {
    List<String> programs =
        List.of(
            "minimize x; [[x, sqrt(2)], [sqrt(2), y]] >= 0",
            "minimize x; [[x, 3*sqrt(2)], [3*sqrt(2), y]] >= 0",
            "minimize x; [[x, sqrt(3)], [sqrt(3), y]] >= 0",
            "minimize x + sqrt(2)*y; [[x, sqrt(2)], [sqrt(2), y]] >= 0",
            "minimize x; [[x + sqrt(2), 0], [0, y]] >= 0",
            "minimize x; [[x, 0], [0, y + sqrt(2)]] >= 0");
    assertEquals(
        programs.size(), programs.stream().map(text -> of(text).hash()).distinct().count());
  }

  @Test
  void aLongIrrationalPartRaisesTheLongestNumber() {
    assertTrue(of("minimize x; x >= 1 + 2^200*sqrt(2); x <= sqrt(2)").longestBits() > 200);
  }
}
