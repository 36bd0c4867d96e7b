package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.format.Reading;
import org.exactsdp.format.ReadingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
  private static final SolverOptions OPTIONS =
      SolverOptions.defaults().withThreads(1).withDigits(12);

  private final Model model = new Model();
  private final List<Expression> stated = new ArrayList<>();

  private Expression number(long value) {
    return model.constant(Rational.of(value));
  }

  private void state(Consumer<Expression> requirement, Expression matrix) {
    requirement.accept(matrix);
    stated.add(matrix);
  }

  private Optional<Duals> duals(Function<Program, Enclosure> solver) {
    Program program = model.program();
    return new Explainer(program, model.statedConstraints()).duals(solver.apply(program), OPTIONS);
  }

  private Optional<Duals> exactDuals() {
    return duals(program -> Enclosure.of(Solver.solve(program, OPTIONS)));
  }

  /** Returns Σ Re tr(Z' g), by the model's own arithmetic on the matrices as they were stated. */
  private Expression pairing(Duals duals) {
    Expression sum = number(0);
    for (int k = 0; k < stated.size(); k++) {
      Duals.Multiplier z = duals.multipliers().get(k);
      Expression g = stated.get(k);
      assertEquals(List.of(g.rows(), g.columns()), List.of(z.rows(), z.columns()));
      int size = z.rows() * z.columns();
      for (int place = 0; place < z.entries().coordinates().size(); place++) {
        Expression entry = g.entry(place % size / z.columns(), place % z.columns());
        sum =
            sum.plus(
                coordinate(z.entries(), place)
                    .times(place < size ? entry.real() : entry.imaginary()));
      }
    }
    return sum;
  }

  private Expression coordinate(AlgebraicPoint point, int place) {
    Expression t = model.root(point.q(), point.interval());
    return at(point.coordinates().get(place), t).times(at(point.q0(), t).power(Rational.of(-1)));
  }

  private Expression at(List<BigInteger> polynomial, Expression t) {
    Expression value = number(0);
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      value = value.times(t).plus(model.constant(Rational.of(polynomial.get(k))));
    }
    return value;
  }

  private Expression random(int rows, int columns, Random random) {
    return model.constant(
        Stream.generate(() -> random.longs(columns, -3, 4).toArray())
            .limit(rows)
            .toArray(long[][]::new));
  }

  private static List<List<String>> decimals(Duals duals) {
    return duals.multipliers().stream().map(z -> z.entries().decimals(3)).toList();
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theDualsOfAnEnclosureGiveItsBoundInEveryShape(long seed) {
    Random random = new Random(seed);
    Expression i = model.imaginaryUnit();
    Expression rho = model.matrix("rho", VariableGroup.Shape.HERMITIAN, 3, 3);
    Expression copy = model.matrix("S", VariableGroup.Shape.HERMITIAN, 3, 3);
    Expression v = model.matrix("V", VariableGroup.Shape.REAL, 2, 3);
    Expression cost = random(3, 3, random).plus(i.times(random(3, 3, random)));
    Expression objective =
        cost.times(copy).trace().real().plus(random(3, 2, random).times(v).trace());
    state(model::semidefinite, rho);
    state(model::zero, rho.trace().minus(number(1)));
    state(model::zero, copy.minus(rho));
    state(model::nonNegative, v.plus(model.filled(2, 3, number(1))));
    state(model::nonNegative, random(2, 3, random).plus(model.filled(2, 3, number(4))).minus(v));
    state(
        model::nonNegative,
        rho.real().plus(model.filled(3, 3, model.constant(Rational.of(1, 20)))));
    boolean maximum = seed % 2 == 0;
    (maximum ? (Consumer<Expression>) model::maximize : (Consumer<Expression>) model::minimize)
        .accept(objective);
    Enclosure bounds = Solver.enclose(model.program(), OPTIONS);
    Expression pairing = pairing(duals(program -> bounds).orElseThrow());
    Rational bound =
        (maximum ? objective.plus(pairing) : objective.minus(pairing)).rational().orElseThrow();
    assertTrue(
        bounds.lower().orElseThrow().compareTo(bound) <= 0
            && bound.compareTo(bounds.upper().orElseThrow()) <= 0);
  }

  @Test
  void theDualOfAnEigenvalueOfDegreeFiveIsThatEigenvalue() {
    Expression x = model.symmetric("X", 5);
    Expression half = random(5, 5, new Random(5));
    Expression objective = half.times(x).trace();
    state(model::semidefinite, x);
    state(model::zero, x.trace().minus(number(1)));
    model.minimize(objective);
    AlgebraicNumber value = ((Solution.Optimal) Solver.solve(model.program(), OPTIONS)).value();
    Duals duals = exactDuals().orElseThrow();
    assertEquals(5, value.degree());
    assertEquals(List.of(value.decimal(20)), duals.multipliers().get(1).entries().decimals(20));
    assertTrue(
        objective
            .minus(pairing(duals))
            .minus(model.root(value.minpoly(), value.interval()))
            .isZero());
  }

  @Test
  void irrationalDataGetTheirDuals() {
    Expression x = model.scalar("x");
    Expression y = model.scalar("y");
    Expression root = number(2).power(Rational.of(1, 2));
    state(model::semidefinite, model.blocks(List.of(List.of(number(3), x), List.of(x, number(1)))));
    state(model::zero, root.times(y).minus(x));
    model.minimize(y);
    Expression value = y.minus(pairing(exactDuals().orElseThrow()));
    assertEquals(Optional.of(Rational.of(3, 2)), value.times(value).rational());
  }

  @Test
  void aMultiplierIsFoundWhereTheCertificateNeedsAFace() {
    Expression x = model.scalar("x");
    Expression y = model.scalar("y");
    state(model::nonNegative, x.minus(number(1)));
    state(model::nonNegative, number(1).minus(x));
    state(model::semidefinite, model.blocks(List.of(List.of(x, y), List.of(y, number(4)))));
    model.minimize(y.plus(x));
    assertEquals(
        Optional.of(Rational.of(-1)),
        y.plus(x).minus(pairing(exactDuals().orElseThrow())).rational());
    Duals near = duals(program -> Solver.enclose(program, OPTIONS)).orElseThrow();
    assertEquals(-1, y.plus(x).minus(pairing(near)).rational().orElseThrow().doubleValue(), 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize x; [0 x 0; x y 0; 0 0 x + 1] >= 0 | a gap",
        "minimize x; [0 x; x 1] >= 0 | a dual that is not attained",
        "[x 1; 1 0] >= 0 | weak infeasibility",
        "minimize x; x <= 0 | unboundedness"
      })
  void thereAreNoDualsUnder(String text, String reason) {
    Program program = ProgramReader.parse(text);
    assertEquals(
        Optional.empty(), new Explainer(program).duals(Solver.solve(program), OPTIONS), reason);
  }

  @Test
  void anInfimumThatIsNotAttainedHasDuals() {
    Program program = ProgramReader.parse("minimize x; [x 1; 1 y] >= 0");
    assertEquals(
        List.of(List.of("1.00", "0", "0", "0")),
        decimals(new Explainer(program).duals(Solver.solve(program), OPTIONS).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRayMakesTheConstraintsAddUpToMinusOne(boolean equationsAlone) {
    Expression x = model.scalar("x");
    Expression y = model.scalar("y");
    state(model::zero, x.plus(y).minus(number(5)));
    state(model::zero, (equationsAlone ? x.plus(y) : x.minus(y)).times(number(3)));
    state(model::semidefinite, model.blocks(List.of(List.of(number(1), x), List.of(x, number(1)))));
    assertEquals(Optional.of(Rational.of(-1)), pairing(exactDuals().orElseThrow()).rational());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 25})
  void aConeHasItsMultiplierInShortFormAtEveryLength(int k) {
    Program program = ProgramReader.parse("vector x(" + k + "); minimize norm(x); sum(x) == " + k);
    Duals duals = new Explainer(program).duals(Solver.solve(program), OPTIONS).orElseThrow();
    List<String> cone = decimals(duals).stream().filter(z -> z.size() > 1).findAny().orElseThrow();
    assertEquals(k + 2, cone.size());
    assertEquals(List.of("0.500", "0.500"), List.of(cone.get(0), cone.get(k + 1)));
    assertEquals(-0.5 / Math.sqrt(k), Double.parseDouble(cone.get(k)), 1e-9);
  }

  private static List<String> conflict(List<String> lines) {
    Reading reading =
        ProgramReader.parse(String.join("\n", lines), "f", note -> {}, ReadingOptions.defaults());
    Solution.Infeasible verdict = (Solution.Infeasible) Solver.solve(reading.program(), OPTIONS);
    return new Explainer(reading.program(), reading.constraints())
        .conflict(verdict, OPTIONS).constraints().values().stream()
            .map(constraint -> lines.get(constraint.line() - 1))
            .toList();
  }

  private static boolean isFeasible(List<String> lines) {
    return Solver.solve(ProgramReader.parse("0 >= 0\n" + String.join("\n", lines)), OPTIONS)
        instanceof Solution.Optimal;
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aConflictIsInfeasibleAndNoPartOfItIs(long seed) {
    Random random = new Random(seed);
    Supplier<String> form =
        () ->
            "(%d*x + %d*y + %d*z + %d*w + %d)"
                .formatted(random.ints(5, 0, 7).map(c -> c - 3).boxed().toArray());
    List<String> lines = new ArrayList<>();
    do {
      lines.add(
          List.of("%s >= 0", "%s > 1", "[5, %s; %1$s, %s] >= 0", "norm([%s; 1]) <= %s", "%s == 0")
              .get(random.nextInt(5))
              .formatted(form.get(), form.get()));
    } while (isFeasible(lines));
    List<String> clash = conflict(lines);
    assertFalse(isFeasible(clash), clash.toString());
    for (String dropped : clash) {
      assertTrue(
          isFeasible(clash.stream().filter(line -> !line.equals(dropped)).toList()),
          clash + " less " + dropped);
    }
  }

  @Test
  void theDomainOfAFunctionGoesWithItsConstraint() {
    Expression x = model.scalar("x");
    model.nonNegative(number(9).minus(x));
    model.labelled("root", 0, () -> model.nonNegative(x.power(Rational.of(1, 2)).plus(number(5))));
    model.labelled("negative", 0, () -> model.nonNegative(x.negate().minus(number(1))));
    Program program = model.program();
    Conflict conflict =
        new Explainer(program, model.statedConstraints())
            .conflict((Solution.Infeasible) Solver.solve(program), OPTIONS);
    assertEquals(
        List.of("root", "negative"),
        conflict.constraints().values().stream().map(c -> c.label().orElseThrow()).toList());
  }
}
