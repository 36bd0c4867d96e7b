package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CurveRequest;
import org.exactsdp.Enclosure;
import org.exactsdp.ImageStore;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SumOfSquares;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.homotopy.FieldPrograms;
import org.exactsdp.internal.homotopy.curve.Curves;
import org.exactsdp.internal.homotopy.curve.FoundCurve;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plants the primes that a solve draws in its coefficients. To make that possible at all, the draws
 * are kept from depending on the program.
 */
class PlantedPrimesTest {
  private static final int MOST_PLANTED = 24;

  /** Ignores the program, and notes the first primes of each sequence that is drawn. */
  private static final class Watched extends Random {
    private static final long serialVersionUID = 1;

    private final transient List<Integer> starts = new ArrayList<>();
    private final boolean started;

    Watched() {
      super(1);
      started = true;
    }

    @Override
    public synchronized void setSeed(long seed) {
      if (!started) {
        super.setSeed(seed);
      }
    }

    @Override
    public int nextInt(int bound) {
      int drawn = super.nextInt(bound);
      if (bound == PrimeField.PRIME_BOUND / 4) {
        starts.add(drawn);
      }
      return drawn;
    }

    List<Integer> primes(int each) {
      Deque<Integer> again = new ArrayDeque<>(starts);
      Random replay =
          new Random() {
            private static final long serialVersionUID = 1;

            @Override
            public int nextInt(int bound) {
              return again.remove();
            }
          };
      List<Integer> primes = new ArrayList<>();
      while (!again.isEmpty()) {
        Stream.generate(new Primes(replay)::next).limit(each).forEach(p -> primes.add(p.prime()));
      }
      return primes;
    }
  }

  private static final class Recording implements ImageStore {
    private final List<Integer> primes = new ArrayList<>();

    @Override
    public Map<Integer, int[]> load(String key) {
      return Map.of();
    }

    @Override
    public void save(String key, Map<Integer, int[]> images) {
      primes.addAll(images.keySet());
    }
  }

  private static Program program(String text, BigInteger planted) {
    return ProgramReader.parse(text.replace(';', '\n').replace("P", planted.toString()));
  }

  /** Returns products of the primes of reconstruction, of those that decide alone, and of both. */
  private static List<BigInteger> products(
      BiConsumer<BigInteger, Run> solve, SolverOptions options) {
    Watched random = new Watched();
    Recording store = new Recording();
    solve.accept(BigInteger.ONE, new Run(options, store, random));
    List<Integer> both = new ArrayList<>(store.primes.subList(0, Math.min(6, store.primes.size())));
    both.addAll(random.primes(2));
    return Stream.of(store.primes, random.primes(1), both)
        .filter(primes -> !primes.isEmpty())
        .map(
            primes ->
                primes.stream()
                    .limit(MOST_PLANTED)
                    .map(prime -> BigInteger.valueOf(prime))
                    .reduce(BigInteger.ONE, BigInteger::multiply))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, SAMPLING, true",
    "HOMOTOPY, SAMPLING, true",
    "HOMOTOPY, SAMPLING, false",
    "HOMOTOPY, NEWTON, true"
  })
  void noRouteIsMisled(
      SolverOptions.Method method, SolverOptions.Lifting lifting, boolean certify) {
    SolverOptions options =
        SolverOptions.defaults().withMethod(method).withLifting(lifting).withCertify(certify);
    assertValue(
        "maximize z; [[4 + 3*P, z], [z, 1]] >= 0",
        p ->
            List.of(
                p.multiply(BigInteger.valueOf(-3)).subtract(BigInteger.valueOf(4)),
                BigInteger.ZERO,
                BigInteger.ONE),
        options);
    assertValue(
        "minimize z; [[z, 1], [1, P + x]] >= 0; x <= 0",
        p -> List.of(BigInteger.ONE.negate(), p),
        options);
  }

  private static void assertValue(
      String text, Function<BigInteger, List<BigInteger>> minpoly, SolverOptions options) {
    for (BigInteger planted :
        products((p, run) -> Decision.solve(program(text, p), run), options)) {
      Solution solution =
          Decision.solve(program(text, planted), new Run(options, ImageStore.NONE, new Watched()));
      assertEquals(
          minpoly.apply(planted),
          assertInstanceOf(Solution.Optimal.class, solution, text).value().minpoly(),
          text);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noEnclosureIsMisled(SolverOptions.Method method) {
    SolverOptions options = SolverOptions.defaults().withMethod(method);
    String text = "maximize z; [[4 + 3*P, z], [z, 1]] >= 0";
    List<BigInteger> planted =
        new ArrayList<>(products((p, run) -> Decision.enclose(program(text, p), run), options));
    planted.add(fixedPrimes());
    for (BigInteger p : planted) {
      Enclosure bounds =
          Decision.enclose(program(text, p), new Run(options, ImageStore.NONE, new Watched()));
      Rational square = Rational.of(p).multiply(Rational.of(3)).add(Rational.of(4));
      Rational lower = bounds.lower().orElseThrow();
      Rational upper = bounds.upper().orElseThrow();
      assertTrue(
          lower.multiply(lower).compareTo(square) <= 0
              && square.compareTo(upper.multiply(upper)) <= 0);
    }
  }

  /** Modulo the planted primes the equations are one, and x has no least value. */
  @Test
  void linearAlgebraIsNotMisledByItsFixedPrimes() {
    StringBuilder text = new StringBuilder("minimize x; [[x, y1], [y1, 1]] >= 0");
    int n = 30;
    for (int i = 1; i <= n; i++) {
      text.append("; P*y").append(i);
      for (int j = 1; j <= n; j++) {
        text.append(" + y").append(j);
      }
      text.append(" == 3*(P + ").append(n).append(')');
    }
    Solution solution = Solver.solve(program(text.toString(), fixedPrimes()));
    assertEquals(
        AlgebraicNumber.of(Rational.of(9)).minpoly(),
        assertInstanceOf(Solution.Optimal.class, solution).value().minpoly());
  }

  @Test
  void noCurveIsMisled() {
    String text = "maximize x + y; [[1 + x, P*y], [P*y, 1 - x]] >= 0";
    BiFunction<BigInteger, Run, Optional<FoundCurve>> curve =
        (p, run) -> Curves.compute(program(text, p), CurveRequest.ofRanks(1), run);
    SolverOptions options = SolverOptions.defaults();
    for (BigInteger p :
        products((planted, run) -> assertTrue(curve.apply(planted, run).isPresent()), options)) {
      FoundCurve found =
          curve.apply(p, new Run(options, ImageStore.NONE, new Watched())).orElseThrow();
      assertEquals(2, found.fibre());
      assertEquals(2, found.real().size());
    }
  }

  @Test
  void noSumOfSquaresIsMisled() {
    String dent = "(x^2 - x*y - 3)^2 + (y^2 - 2)^2 + " + fixedPrimes() + "/10^90*";
    SolverOptions options = SolverOptions.defaults();
    assertEquals(
        SquaresResult.Status.SOS, SumOfSquares.of(dent + "x^2").decompose(options).status());
    assertEquals(
        SquaresResult.Status.NOT_SOS, SumOfSquares.of(dent + "x*y").decompose(options).status());
  }

  /** Returns the product of the first primes that exact elimination takes, which are not drawn. */
  private static BigInteger fixedPrimes() {
    return IntStream.iterate(PrimeField.PRIME_BOUND, p -> p - 1)
        .mapToObj(BigInteger::valueOf)
        .filter(p -> p.isProbablePrime(40))
        .limit(8)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /**
   * A draw may fail and be repeated, but it must not take the empty set modulo some primes for
   * empty.
   */
  @Test
  void oneDrawNeverCallsAFeasibleProgramInfeasible() {
    BiFunction<BigInteger, Run, Solution> draw =
        (p, run) -> {
          String text = "[[z, 1], [1, P]] >= 0";
          run.bindTo(program(text, p));
          return HomotopyProcedure.decide(
              FieldPrograms.parse(text.replace("P", p.toString())), run);
        };
    SolverOptions options = SolverOptions.defaults().withCertify(false);
    for (BigInteger planted :
        products(
            (p, run) -> assertInstanceOf(Solution.Optimal.class, draw.apply(p, run)), options)) {
      Run run = new Run(options, ImageStore.NONE, new Watched());
      List<Solution> verdicts = new ArrayList<>();
      RepeatedTrials.confirmed(() -> draw.apply(planted, run), verdicts::add, run);
      verdicts.forEach(verdict -> assertInstanceOf(Solution.Optimal.class, verdict));
    }
  }

  @Test
  void theDrawsDependOnTheProgramAndRepeat() {
    Function<Integer, Long> firstDraw =
        constant -> {
          Run run = new Run(SolverOptions.defaults());
          run.bindTo(program("minimize x; x >= P", BigInteger.valueOf(constant)));
          return run.random().nextLong();
        };
    assertEquals(firstDraw.apply(5), firstDraw.apply(5));
    assertNotEquals(firstDraw.apply(5), firstDraw.apply(6));
  }
}
