package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.exactsdp.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncloseCommandTest {
  @TempDir private Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("program.lmi"), text).toString();
  }

  private static Rational bound(String json, String name) {
    return Rational.parse(JsonParser.parseString(json).getAsJsonObject().get(name).getAsString());
  }

  @Test
  void aResultThatClaimsNothingIsNotCalledProved() throws IOException {
    String file = file("maximize x; [[1, x], [x, 2]] >= 0");
    Invocation early = Invocation.of("enclose", file, "--json", "--time-limit", "1e-9");
    assertEquals(3, early.status(), early.err());
    assertEquals(5, Invocation.withInput(early.out(), "verify", file, "-").status(), early.out());
  }

  @Test
  void plainBoundsAreRoundedOutward() throws IOException {
    Invocation run =
        Invocation.of("enclose", file("maximize x; [[1, x], [x, 2]] >= 0"), "--digits", "60");
    assertEquals(0, run.status(), run.err());
    List<BigDecimal> bounds =
        run.out()
            .lines()
            .filter(line -> line.matches("(lower|upper) .*"))
            .map(line -> new BigDecimal(line.substring(5).strip()))
            .toList();
    BigDecimal two = BigDecimal.valueOf(2);
    assertTrue(bounds.get(0).pow(2).compareTo(two) < 0, run.out());
    assertTrue(bounds.get(1).pow(2).compareTo(two) > 0, run.out());
    assertTrue(
        bounds.get(1).subtract(bounds.get(0)).compareTo(new BigDecimal("1.5e-60")) < 0, run.out());
  }

  @Test
  void aSolveThatMeetsItsLimitPrintsBoundsThatVerifyAndWritesNoFile() throws IOException {
    String file = file(Invocation.of("generate", "max-cut", "--size", "14").out());
    Invocation enclose = Invocation.of("enclose", file, "--json");
    assertEquals(0, enclose.status(), enclose.err());
    Path out = folder.resolve("result.json");
    Invocation solve =
        Invocation.of("solve", file, "--json", "--time-limit", "2", "--out", out.toString());
    assertEquals(3, solve.status(), solve.err());
    assertFalse(Files.exists(out));
    // How far the solve got depends on the machine, but whatever it prints must hold.
    assertNotEquals(
        1, Invocation.withInput(solve.out(), "verify", file, "-").status(), solve.out());
    if (solve.out().contains("\"lower\"")) {
      assertTrue(bound(solve.out(), "lower").compareTo(bound(enclose.out(), "upper")) <= 0);
      assertTrue(bound(enclose.out(), "lower").compareTo(bound(solve.out(), "upper")) <= 0);
    }
  }
}
