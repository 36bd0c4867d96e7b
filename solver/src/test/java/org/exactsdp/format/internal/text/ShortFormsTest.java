package org.exactsdp.format.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortFormsTest {
  private static Optional<String> read(double number) {
    RoundedNumbers numbers = RoundedNumbers.searching();
    numbers.computed(BigDecimal.valueOf(number), "");
    return numbers.list().orElseThrow().values().stream().findAny();
  }

  private static double moved(double number, int units) {
    return number + units * Math.ulp(number);
  }

  @Test
  void shortSurdsAndFractionsComeBackFromAFewUnitsAway() {
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      int a = random.nextInt(20);
      int b = round % 4 == 0 ? 0 : 1 + random.nextInt(9);
      int c = b == 0 ? 3 * (1 + random.nextInt(300)) : 1 + random.nextInt(24);
      int d = List.of(2, 3, 5, 6, 7, 13).get(random.nextInt(6));
      int top = b == 0 ? 3 * a + 1 : a;
      ShortNumber meant = new ShortNumber(Rational.of(top, c), Rational.of(b, c), b == 0 ? 1 : d);
      double computed = moved((top + b * Math.sqrt(d)) / c, random.nextInt(5) - 2);
      assertEquals(
          Optional.of(meant), read(computed).flatMap(ShortNumber::parse), "seed 7, " + computed);
    }
  }

  @Test
  void differencesAndShortDecimalsComeBack() {
    assertEquals(Optional.of("1 - 1/2*sqrt(3)"), read(1 - Math.sqrt(3) / 2));
    assertEquals(Optional.of("-1/4 + 1/4*sqrt(5)"), read(Math.cos(2 * Math.PI / 5)));
    assertEquals(Optional.of("3/10"), read(0.1 + 0.2));
    assertEquals(Optional.of("1"), read(Math.nextDown(1.0)));
  }

  /** -Dexactsdp.doubles=N draws more, and the message then gives the count of false matches. */
  @Test
  void randomDoublesStay() {
    Random random = new Random(11);
    int draws = Integer.getInteger("exactsdp.doubles", 2000);
    List<Double> matched =
        random
            .doubles(draws, -3, 3)
            .map(power -> Math.pow(10, power))
            .filter(x -> read(x).isPresent())
            .boxed()
            .toList();
    assertTrue(
        matched.size() <= draws / 250_000,
        matched.size() + " of " + draws + ", seed 11: " + matched);
    for (double known :
        List.of(Math.PI, Math.E, Math.cbrt(2), 0.333333, 1e-17, moved(1 / 3.0, 20))) {
      assertEquals(Optional.empty(), read(known), "" + known);
    }
  }

  /** For given c, b and d, the numbers (a + b√d)/c are 1/c apart, and each claims a width w. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3})
  void theShortFormsCoverLessThanAMillionthOfTheLine(double size) {
    double width = 2e-15 * size;
    double covered = 3 / (Math.PI * Math.PI) * ShortForms.FRACTIONS + 1e7 * 2e-15;
    for (int d = 2; d <= ShortForms.LARGEST_RADICAND; d++) {
      int radicand = d;
      if (IntStream.rangeClosed(2, 32).noneMatch(f -> radicand % (f * f) == 0)) {
        for (double c = 1; c * c * d * width <= ShortForms.SURDS; c++) {
          covered += 2 * Math.floor(ShortForms.SURDS / (c * c * d * width)) * c * width;
        }
      }
    }
    assertTrue(covered < 1e-6, "" + covered);
  }

  @ParameterizedTest
  @CsvSource({
    "0.333333, 1/2",
    "0.8660254037844387, sqrt(3)",
    "0.5, 1/2",
    "2.0000001, sqrt(4)",
    "x, 1",
    "0.333333, 1/0"
  })
  void aListMayNotReplaceADecimalByWhatItIsNoRoundingOf(String written, String read) {
    assertThrows(
        IllegalArgumentException.class, () -> RoundedNumbers.listed(Map.of(written, read)));
  }
}
