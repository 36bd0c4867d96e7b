package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveCommandTest {
  private static final String POINT = Path.of("..", "examples", "paper-example-13.lmi").toString();
  private static final String DISC = "[[1 + x, y], [y, 1 - x]] >= 0";

  @Test
  void theJsonHasTheDegreesTheEquationAndTheLimit() {
    Invocation curve =
        Invocation.of("curve", POINT, "--rank", "1", "--perturbation", "[[1,0],[0,1]]", "--json");
    assertEquals(0, curve.status(), curve.err());
    JsonObject result = JsonParser.parseString(curve.out()).getAsJsonObject();
    JsonObject limit =
        result.getAsJsonObject("limits").getAsJsonArray("real").get(0).getAsJsonObject();

    assertEquals("47*x1 + 44*x2 - 91", result.get("implicit").getAsString());
    assertEquals("{\"fibre\":2,\"projected\":2,\"curve\":2}", result.get("degrees").toString());
    assertEquals("feasible", limit.get("status").getAsString());
    assertEquals(-6, limit.get("objective").getAsDouble());
  }

  @Test
  void aSpecialObjectiveIsOfferedThePerturbationThatMendsIt() {
    Invocation refused = Invocation.withInput(DISC, "curve", "-", "--rank", "1");
    Invocation mended =
        Invocation.withInput(DISC, "curve", "-", "--rank", "1", "--perturb-objective");

    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--perturb-objective"), refused.err());
    assertTrue(mended.out().contains("2 finite, 2 real, 2 feasible"), mended.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1,2],[3,9]] | not symmetric",
        "[[1,2],[2,1]] | not positive definite",
        "[[1,x],[x,1]] | matrix of numbers",
        "[[1,0],[0 | matrix of numbers",
        "[[1]] | 2 rows"
      })
  void aBadPerturbationIsRefusedWithItsCause(String matrix, String cause) {
    Invocation curve = Invocation.of("curve", POINT, "--rank", "1", "--perturbation", matrix);

    assertEquals(2, curve.status());
    assertTrue(curve.err().contains(cause), curve.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize x | [[x, sqrt(2)], [sqrt(2), x]] >= 0 | irrational",
        "minimize sqrt(2)*x | [[x, 1], [1, x]] >= 0 | irrational",
        "minimize x | [[x, 1], [1, x]] > 0 | strict"
      })
  void irrationalDataAndStrictInequalitiesAreRefusedInOneLine(
      String objective, String constraint, String cause) {
    Invocation curve =
        Invocation.withInput(objective + "\n" + constraint, "curve", "-", "--rank", "1");
    assertEquals(2, curve.status());
    assertEquals(1, curve.err().lines().count(), curve.err());
    assertTrue(curve.err().contains(cause), curve.err());
  }

  @Test
  void onlyTwoVariablesHaveAPicture(@TempDir Path folder) throws IOException {
    String picture = folder.resolve("curve.svg").toString();
    Invocation line =
        Invocation.withInput(
            "[[x, 1], [1, x]] >= 0", "curve", "-", "--rank", "1", "--plot", picture);
    assertEquals(2, line.status());
    assertFalse(Files.exists(Path.of(picture)));

    Invocation plane = Invocation.of("curve", POINT, "--rank", "1", "--plot", picture);
    assertEquals(0, plane.status(), plane.err());
    assertTrue(Files.readString(Path.of(picture)).contains("<svg"));
  }
}
