package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapTest {
  private final List<String> notes = new ArrayList<>();

  private Program read(String text, DecimalReading decimals) {
    return ProgramReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        "f",
        notes::add,
        SolverOptions.defaults(),
        decimals);
  }

  private Rational number(String literal, DecimalReading decimals) {
    return read("1\n1\n1\n" + literal + "\n1 1 1 1 1\n", decimals).objective().get(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.333333, 1/3",
    "-0.666667, -2/3",
    "3.14286, 22/7",
    "3.333333e-03, 1/300",
    "0.000976562, 1/1024",
    "0.2999999999999999888977698, 3/10",
    "4.9000000000000003552713679, 49/10",
    "3.333333333333333148D-01, 1/3",
    "0.1000000000000000055511151231257827021181583404541015625, 1/10",
    "0.12345678899999999734, 123456789/1000000000",
    "9.9999999999999995e-21, 1/100000000000000000000",
    "0.3333333333333333333333333333333333333333, 1/3"
  })
  void aRoundedNumberIsSnappedOnRequestAndOtherwiseNamesTheOption(String literal, String meant) {
    assertEquals(Rational.parse(meant), number(literal, DecimalReading.SNAPPED));
    assertTrue(notes.get(0).startsWith("f: --snap read '"), notes.get(0));
    assertEquals(
        Rational.of(new BigDecimal(literal.replace('D', 'e'))),
        number(literal, DecimalReading.AS_WRITTEN));
    assertTrue(notes.get(1).matches("f, line 4: .*--snap.*"), notes.get(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.33333",
        "0.333330",
        "0.999999",
        "0.707107",
        "3.141593",
        "1234567",
        "1.23457e+06",
        "0.500000",
        "0.00390625"
      })
  void anyOtherNumberStaysAndTheOptionIsNotOffered(String literal) {
    assertEquals(Rational.of(new BigDecimal(literal)), number(literal, DecimalReading.AS_WRITTEN));
    assertFalse(notes.toString().contains("--snap"), notes.toString());
    assertEquals(Rational.of(new BigDecimal(literal)), number(literal, DecimalReading.SNAPPED));
    assertTrue(notes.toString().contains("changed nothing"), notes.toString());
  }

  @Test
  void shortFractionsComeBackFromEveryUsualFormat() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      int q = 1 + random.nextInt(30);
      int p = random.nextInt(2 * q) + 1;
      double value = (double) p / q;
      BigDecimal full = new BigDecimal(value);
      for (String literal :
          List.of(
              String.format(Locale.ROOT, "%.5e", value),
              String.format(Locale.ROOT, "%.15g", value),
              String.valueOf(value),
              full.round(new MathContext(17)).toString(),
              full.round(new MathContext(25)).toString(),
              full.toString())) {
        assertEquals(Rational.of(p, q), number(literal, DecimalReading.SNAPPED), literal);
      }
    }
  }

  @Test
  void everyTextFormatSnaps() {
    Program rounded =
        ProgramReader.parse("minimize 0.333333*x1\n[[x1, 0.142857], [0.142857, 1]] >= 0");
    Program meant = ProgramReader.parse("minimize x1/3\n[[x1, 1/7], [1/7, 1]] >= 0");
    for (String text :
        List.of(
            "minimize 0.333333*x1\n[[x1, 0.142857], [0.142857, 1]] >= 0",
            SdpaWriter.write(rounded, note -> {}),
            CbfWriter.write(rounded, note -> {}))) {
      Program snapped = read(text, DecimalReading.SNAPPED);
      assertEquals(meant.objective(), snapped.objective(), text);
      assertEquals(meant.constraints(), snapped.constraints(), text);
    }
  }
}
