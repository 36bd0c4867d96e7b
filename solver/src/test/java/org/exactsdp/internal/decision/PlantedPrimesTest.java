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
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.ImageStore;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.homotopy.FieldPrograms;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** A single draw may fail, but it must not take the empty set modulo some primes for empty. */
  @Test
  void oneDrawNeverCallsAFeasibleProgramInfeasible() {
    BiFunction<BigInteger, Run, Solution> draw =
        (p, run) -> {
          String text = "[[z, 1], [1, P]] >= 0";
          run.bindTo(program(text, p));
          return GeneralProcedure.decide(FieldPrograms.parse(text.replace("P", p.toString())), run);
        };
    SolverOptions options = SolverOptions.defaults().withCertify(false);
    for (BigInteger planted :
        products(
            (p, run) -> assertInstanceOf(Solution.Optimal.class, draw.apply(p, run)), options)) {
      try {
        assertInstanceOf(
            Solution.Optimal.class,
            draw.apply(planted, new Run(options, ImageStore.NONE, new Watched())));
      } catch (CheckFailedException noticed) {
        assertTrue(noticed.getMessage().contains("prime"), noticed.getMessage());
      }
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
