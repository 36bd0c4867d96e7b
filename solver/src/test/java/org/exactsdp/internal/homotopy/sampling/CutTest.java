package org.exactsdp.internal.homotopy.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.junit.jupiter.api.Test;

class CutTest {
  @Test
  void branchesThatMeetComeOnceAndThoseThatEscapeNotAtAll() {
    // t = 2 + sqrt(e), 2 - sqrt(e), 1/e and 5/(1 + e), each with the coordinate 3t + e.
    PrimeField field = new PrimeField(8_388_593);
    ParametricSet family =
        e -> {
          double[] q = {field.subtract(4, e), -4, 1};
          q = Polynomials.multiply(field, q, new double[] {-field.inverse(e), 1});
          q = Polynomials.multiply(field, q, new double[] {-field.divide(5, field.add(1, e)), 1});
          return new Parametrization(field, q, new double[] {1}, new double[][] {{e, 3}});
        };
    Run run = new Run(SolverOptions.defaults());
    Cut cut = Cut.learn(field, family, 0, run);
    Parametrization limits = cut.limit(field, family, run);
    assertEquals(List.of(4, 1, 1), List.of(cut.points(), cut.poleOrder(), cut.otherPoles()));
    assertArrayEquals(new double[] {10, -7, 1}, limits.q(), 0.1);
    assertArrayEquals(new double[] {0, 3}, limits.coordinates()[0], 0.1);
  }
}
