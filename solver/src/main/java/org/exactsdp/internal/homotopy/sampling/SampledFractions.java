package org.exactsdp.internal.homotopy.sampling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;

/** A vector of fractions in ε modulo a prime, recovered from its values at random places. */
public final class SampledFractions {
  /** Samples beyond those needed: each makes a wrong fraction p times less likely. */
  private static final int SPARE = 2;

  private static final int MOST_FAILURES = 4;

  private final PrimeField field;
  private final DoubleFunction<double[]> function;
  private final Run run;
  private final Random random;
  private final Set<Double> tried = new HashSet<>();
  private final List<Double> nodes = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  /** The function is thread-safe, and throws {@link UnluckyException} at special places. */
  public SampledFractions(PrimeField field, DoubleFunction<double[]> function, Run run) {
    this.field = field;
    this.function = function;
    this.run = run;
    this.random = new Random(~field.prime());
  }

  /**
   * Returns a random combination of the first entries, in lowest terms: it has their least common
   * denominator and the largest degree of a numerator over it.
   *
   * @param expectedDegrees a guess at the sum of its two degrees; too low costs only a little time
   */
  public Polynomials.Fraction combination(int width, int expectedDegrees) {
    double[] weights = weights(field, width);
    Interpolation probe = new Interpolation(field);
    int used = 0;
    for (int count = expectedDegrees + 1 + SPARE; ; count += 2 + count / 12) {
      sampleUpTo(count);
      for (; used < count; used++) {
        if (values.get(used).length < width) {
          throw new UnluckyException("a sample is short");
        }
        probe.add(
            nodes.get(used),
            Kernels.forWork(width).dot(field, values.get(used), 0, weights, 0, width));
      }
      Optional<Polynomials.Fraction> found = probe.overdetermined(SPARE);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  /** The prime flows from the seed, so any thread may draw these. */
  public static double[] weights(PrimeField field, int width) {
    Random random = new Random(31L * field.prime());
    return IntStream.range(0, width).mapToDouble(i -> field.randomUnit(random)).toArray();
  }

  public int width() {
    sampleUpTo(1);
    return values.get(0).length;
  }

  private void sampleUpTo(int count) {
    while (nodes.size() < count) {
      if (tried.size() - nodes.size() > MOST_FAILURES + nodes.size() / 16) {
        throw new UnluckyException("too many values of ε are special");
      }
      List<Double> fresh = new ArrayList<>();
      while (fresh.size() < (nodes.isEmpty() ? 1 : count - nodes.size())) {
        double node = field.randomUnit(random);
        if (tried.add(node)) {
          fresh.add(node);
        }
      }
      List<double[]> found = run.parallel(fresh.size(), i -> valueOrEmpty(fresh.get(i)));
      for (int i = 0; i < fresh.size(); i++) {
        if (found.get(i).length > 0) {
          nodes.add(fresh.get(i));
          values.add(found.get(i));
        }
      }
    }
  }

  private double[] valueOrEmpty(double node) {
    try {
      double[] value = function.apply(node);
      return values.isEmpty() || value.length == values.get(0).length ? value : new double[0];
    } catch (UnluckyException special) {
      return new double[0];
    }
  }

  /**
   * Returns the first entries times the monic denominator of their {@link #combination}: one row of
   * that width for each power of ε.
   */
  public double[] numerators(int width, Polynomials.Fraction combination) {
    int count = combination.numerator().length;
    double[] denominator = Polynomials.monic(field, combination.denominator());
    double[] places = nodes.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
    double[] vanishing = Interpolation.vanishingAt(field, places);
    double[] slope = Polynomials.derivative(field, vanishing);
    double[] samples = new double[Math.multiplyExact(count, width)];
    double[] basis = new double[count * count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(values.get(i), 0, samples, i * width, width);
      double weight =
          field.divide(
              Polynomials.evaluate(field, denominator, places[i]),
              Polynomials.evaluate(field, slope, places[i]));
      double[] quotient = Interpolation.withoutRoot(field, vanishing, places[i]);
      for (int power = 0; power < count; power++) {
        basis[power * count + i] = field.multiply(quotient[power], weight);
      }
    }
    double[] rows = new double[samples.length];
    Kernels kernels = Kernels.forWork((long) count * samples.length);
    for (int power = 0; power < count; power++) {
      run.checkAlive();
      kernels.addCombination(
          field, rows, power * width, width, basis, power * count, count, samples, 0, width);
    }
    return rows;
  }
}
