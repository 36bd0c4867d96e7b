package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class QuadraticsTest {
  private static final long SEED = 23;
  private static final Pattern STEP = Pattern.compile("x\\[(\\d+)] = (-?\\d+)");

  private final Random random = new Random(SEED);

  /** Returns B'B for a sparse B of few rows, which is mostly singular. */
  private long[][] gram(int n) {
    long[][] q = new long[n][n];
    for (int k = random.nextInt(n + 1); k >= 0; k--) {
      long[] row = random.longs(n, -3, 4).map(c -> random.nextInt(3) == 0 ? 0 : c).toArray();
      for (int i = 0; i < n * n; i++) {
        q[i / n][i % n] += row[i / n] * row[i % n];
      }
    }
    return q;
  }

  @Test
  void aFormIsRefusedExactlyIfItIsNegativeAlongTheDirectionGiven() {
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      int n = 2 + random.nextInt(5);
      long[][] q = gram(n);
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      q[i][j] += random.nextInt(3) - 1;
      q[j][i] = q[i][j];
      Model model = new Model();
      Expression x = model.matrix("x", VariableGroup.Shape.REAL, n, 1);
      Expression form = x.adjoint().times(model.constant(q)).times(x).plus(x.sum());
      String where = "seed " + SEED + ", round " + round;
      if (Definiteness.semidefiniteRank(Matrix.of(SymmetricMatrix.of(q)), Run.plain())
          .isPresent()) {
        model.minimize(form);
        continue;
      }
      refused++;
      String message =
          assertThrows(IllegalArgumentException.class, () -> model.minimize(form), where)
              .getMessage();
      long[] d = new long[n];
      for (MatchResult step : STEP.matcher(message).results().toList()) {
        d[Integer.parseInt(step.group(1)) - 1] = Long.parseLong(step.group(2));
      }
      long value = 0;
      for (int k = 0; k < n * n; k++) {
        value += d[k / n] * q[k / n][k % n] * d[k % n];
      }
      assertTrue(value < 0, where + ": " + message);
    }
    assertTrue(refused > 50 && refused < 350, refused + " refused");
  }

  @Test
  void theLeastValueOfAnExpandedFormIsThatAtItsCentre() {
    for (int round = 0; round < 12; round++) {
      int n = 2 + random.nextInt(4);
      Model model = new Model();
      Expression q = model.constant(gram(n));
      Expression x = model.matrix("x", VariableGroup.Shape.REAL, n, 1);
      Expression centre = model.constant(random.longs(n, -5, 6).toArray()).transpose();
      Expression shifted = x.minus(centre).minus(centre);
      model.minimize(x.adjoint().times(q).times(shifted));
      Rational least = centre.adjoint().times(q).times(centre).negate().rational().orElseThrow();
      Solution.Optimal best =
          assertInstanceOf(Solution.Optimal.class, Solver.solve(model.program()));
      assertEquals(
          List.of(least.numerator().negate(), least.denominator()),
          best.value().minpoly(),
          "seed " + SEED + ", round " + round);
    }
  }

  @Test
  void theSquaresOfAFormWithLongEntriesShareAShortDenominator() {
    int n = 8;
    long[][] rows = new long[n][];
    Arrays.setAll(rows, i -> random.longs(n, -1_000_000, 1_000_000).toArray());
    Model model = new Model();
    Expression q = model.constant(rows).adjoint().times(model.constant(rows));
    Expression x = model.matrix("x", VariableGroup.Shape.REAL, n, 1);
    model.minimize(x.adjoint().times(q).times(x));
    model.zero(x.entry(0, 0).minus(model.identity(1)));
    Program program = model.program();
    for (int row = 1; row <= n; row++) {
      for (Rational entry : program.constraints().get(0).pencil().entry(row, 0)) {
        assertEquals(1, entry.denominator().bitCount(), "seed " + SEED);
      }
    }
    Rational inverse = q.power(Rational.of(-1)).entry(0, 0).rational().orElseThrow();
    Solution.Optimal best = assertInstanceOf(Solution.Optimal.class, Solver.solve(program));
    assertEquals(
        List.of(inverse.denominator().negate(), inverse.numerator()), best.value().minpoly());
  }

  @Test
  void convexityIsDecidedOverTheFieldOfTheData() {
    Model model = new Model();
    Expression x = model.scalar("x");
    Expression y = model.scalar("y");
    Expression rootOfEight = model.constant(Rational.of(8)).power(Rational.of(1, 2));
    Expression square =
        x.times(x).plus(y.times(y)).plus(y.times(y)).plus(x.times(y).times(rootOfEight));
    model.minimize(square);
    Expression tiny = model.constant(new Rational(BigInteger.ONE, BigInteger.TEN.pow(60)));
    assertThrows(
        IllegalArgumentException.class, () -> model.minimize(square.minus(x.times(x).times(tiny))));
  }

  @Test
  void aSumOfAHundredThousandSquaresIsSplitIntoConesThatAPencilCanHold() {
    Model model = new Model();
    Expression x = model.matrix("x", VariableGroup.Shape.REAL, 100_000, 1);
    model.minimize(x.squaredNorm().plus(x.norm()));
    List<Integer> sizes = new ArrayList<>();
    model.program().constraints().forEach(cone -> sizes.add(cone.pencil().size()));
    assertEquals(List.of(60_001, 40_001, 60_001, 40_001), sizes);
  }

  @Test
  void statedConstraintsKeepTheirPlacesWhenUnusedFunctionsAreLeftOut() {
    Model model = new Model();
    Expression x = model.scalar("x");
    Expression unused = x.power(Rational.of(1, 3));
    assertTrue(!unused.isAffine());
    model.zero(x.plus(model.identity(1)));
    Program program = model.program();
    assertEquals(List.of("x"), program.variables());
    assertEquals(1, program.constraints().size());
    assertEquals(0, model.statedConstraints().get(0).first());
  }
}
