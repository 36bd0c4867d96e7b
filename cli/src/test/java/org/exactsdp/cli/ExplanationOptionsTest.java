package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationOptionsTest {
  private static final String PORTFOLIO = "../examples/explained/portfolio.lmi";
  private static final String CORRELATIONS = "../examples/explained/correlations.lmi";

  @TempDir private Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("p.lmi"), text).toString();
  }

  private static JsonObject result(String... arguments) {
    Invocation run = Invocation.of(arguments);
    assertEquals(0, run.status(), run.err());
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private static int verify(String file, JsonObject result) {
    return Invocation.withInput(result.toString(), "verify", file, "-").status();
  }

  private static JsonObject member(JsonObject result, String list, int place) {
    return result.getAsJsonArray(list).get(place).getAsJsonObject();
  }

  private static void assertRejected(String file, JsonObject result, Consumer<JsonObject> forgery) {
    JsonObject forged = result.deepCopy();
    forgery.accept(forged);
    assertEquals(1, verify(file, forged), forged.toString());
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException, InterruptedException {
    ManualPage page = ManualPage.at("docs/duals.md");
    page.assertFilesAreThoseNamed();
    page.assertCommandsPrintWhatIsShown();
    page.assertJavaPrintsItsComments(folder);
  }

  @Test
  void falseDualsAreRejected() {
    JsonObject result = result("solve", PORTFOLIO, "--duals", "--json");
    assertEquals(0, verify(PORTFOLIO, result));
    assertRejected(PORTFOLIO, result, r -> member(r, "duals", 0).addProperty("decimal", "2"));
    assertRejected(PORTFOLIO, result, r -> member(r, "duals", 0).addProperty("label", "risk"));
    assertRejected(
        PORTFOLIO,
        result,
        r -> member(r, "duals", 0).add("exact", member(r, "duals", 1).get("exact")));
    assertRejected(PORTFOLIO, result, r -> r.getAsJsonArray("duals").remove(1));
    assertRejected(
        PORTFOLIO,
        result,
        r -> r.getAsJsonObject("dual_solution").add("q0", JsonParser.parseString("[\"7\"]")));
  }

  /** Each pair of multipliers satisfies the dual's equation. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 1, 1", "0, -1, 1"})
  void dualsMustBeSemidefiniteAndGiveTheValue(int first, int second, int status)
      throws IOException {
    String file = file("minimize x\nx >= 1\nx <= " + (second < 0 ? 1 : 3));
    JsonObject result = result("solve", file, "--duals", "--json");
    String vector =
        "{\"q\": [\"0\", \"1\"], \"q0\": [\"1\"], \"interval\": [\"0\", \"0\"], \"coordinates\": [%s]}";
    result.add(
        "dual_solution",
        JsonParser.parseString(vector.formatted("[\"" + first + "\"], [\"" + second + "\"]")));
    for (int k = 0; k < 2; k++) {
      String value = String.valueOf(k == 0 ? first : second);
      member(result, "duals", k).addProperty("decimal", value);
      member(result, "duals", k)
          .add("exact", JsonParser.parseString(vector.formatted("[\"" + value + "\"]")));
    }
    assertEquals(status, verify(file, result));
  }

  @Test
  void aConflictThatLacksAConstraintIsRejected() {
    JsonObject result = result("enclose", CORRELATIONS, "--explain", "--duals", "--json");
    assertEquals(0, verify(CORRELATIONS, result));
    assertRejected(CORRELATIONS, result, r -> r.getAsJsonArray("conflict").remove(1));
    assertRejected(CORRELATIONS, result, r -> member(r, "conflict", 2).addProperty("line", 6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cubic.lmi",
        "three-qubit-states.lmi",
        "distance.cbf",
        "unattained.lmi",
        "infeasible.lmi"
      })
  void theDualsOfAnExampleVerify(String name) {
    String file = "../examples/" + name;
    JsonObject result = result("solve", file, "--duals", "--json");
    assertTrue(result.has("duals"));
    assertEquals(0, verify(file, result));
  }

  @Test
  void aConflictSaysWhichConstraintsOfALoopItHas() throws IOException {
    String file = file("vector x(9)\nfor i = 1:8\n  x(i + 1) >= x(i) + 1\nend\nx(6) <= x(3)");
    String out = Invocation.of("solve", file, "--explain").out();
    assertTrue(out.contains("line 3: x(i + 1) >= x(i) + 1   (numbers 3 to 5 of its 8)\n"), out);
  }

  @Test
  void aNoteSaysWhyThereAreNoDuals() throws IOException {
    JsonObject result = result("solve", file("minimize x; [0 x; x 1] >= 0"), "--duals", "--json");
    assertFalse(result.has("duals"));
    assertTrue(result.get("notes").toString().contains("no multiplier attains"));
  }

  @Test
  void aPolynomialIsPrintedWithItsSquaresAndMoments() throws IOException {
    String file =
        file("indeterminates x\npolynomial V(2)\nmaximize t\nV == x^2 - 2*x - t\nbound: sos(V)");
    String out = Invocation.of("solve", file, "--duals").out();
    for (String part :
        List.of(
            "for sums of squares of these degrees",
            "V = x^2 - 2*x + 1",
            "squares bound: (x - 1)^2",
            "bound has the moments\n          L(x^2) = 1\n")) {
      assertTrue(out.contains(part), out);
    }
    assertTrue(
        Invocation.of("solve", file, "--format", "maple").out().contains("V = x^2 - 2*x + 1"));
    JsonObject result = result("solve", file, "--duals", "--json");
    assertEquals(0, verify(file, result));
    assertRejected(
        file,
        result,
        r ->
            member(r, "polynomials", 0)
                .getAsJsonArray("monomials")
                .set(0, new JsonPrimitive("x^3")));
  }

  @Test
  void aLogarithmIsGivenBesideTheValue() throws IOException {
    String out =
        Invocation.of(
                "solve",
                file("symmetric X(2); maximize log_det(X); trace(X) <= 4"),
                "--duals",
                "--digits",
                "6")
            .out();
    assertTrue(out.contains("value   2\n") && out.contains("log     ~ 1.38629,"), out);
    // The logarithm 2 ln(b/2) has the slope 1/2 at b = 4.
    assertTrue(
        out.contains("line 1 = 1/2") && out.contains("multiply them by 2 and divide by |value|"),
        out);
  }
}
