package org.exactsdp.internal.homotopy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Writes numbers p(t)/q0(t), where p has coefficients in a field Q(α), as fractions of integer
 * polynomials over one root. It works modulo primes and never divides over Z, so the result is
 * about as long as its polynomial.
 */
public final class Compositum {
  /** Up to this degree a witness's field holds the data even if it need not, as the manual says. */
  private static final int MOST_DEGREE_WITH_DATA = 48;

  private final NumberField field;
  private final int count;

  /** For each number, what each power of α multiplies; then α, if the root's field holds it. */
  private final AlgebraicPoint parts;

  private final boolean holdsGenerator;
  private final Run run;

  private Compositum(
      AlgebraicPair root, NumberField field, List<List<Scalar>> numerators, Run run) {
    this.field = field;
    this.count = numerators.size();
    this.holdsGenerator = !root.field().isRationals();
    this.run = run;
    BigInteger common =
        Scalar.commonDenominator(numerators.stream().flatMap(List::stream).toList());
    List<List<BigInteger>> all = new ArrayList<>();
    for (List<Scalar> numerator : numerators) {
      for (int power = 0; power < field.degree(); power++) {
        List<BigInteger> part = new ArrayList<>();
        for (Scalar coefficient : numerator) {
          List<BigInteger> top = coefficient.numerator();
          part.add(
              power < top.size()
                  ? top.get(power).multiply(common.divide(coefficient.denominator()))
                  : BigInteger.ZERO);
        }
        all.add(trimmed(part));
      }
    }
    all.add(trimmed(IntegerPolynomials.scale(root.generator().coordinates().get(0), common)));
    parts =
        new AlgebraicPoint(
            root.x().q(),
            IntegerPolynomials.scale(root.x().q0(), common),
            all,
            root.x().interval());
  }

  private static List<BigInteger> trimmed(List<BigInteger> polynomial) {
    List<BigInteger> trimmed = IntegerPolynomials.trim(polynomial);
    return trimmed.isEmpty() ? List.of(BigInteger.ZERO) : trimmed;
  }

  /**
   * Returns the numbers as a point. Its root is the old one if they are free of α and of a high
   * degree, and otherwise the last of them if that generates their field.
   *
   * @param root gives t and q0; it is over Q or over the field
   * @param numerators the coefficients of each p, constant first
   */
  public static AlgebraicPoint of(
      AlgebraicPair root, NumberField field, List<List<Scalar>> numerators, Run run) {
    Compositum numbers = new Compositum(root, field, numerators, run);
    if (root.x().degree() * field.degree() > MOST_DEGREE_WITH_DATA
        && numerators.stream().allMatch(numerator -> Fields.fieldOf(numerator).isRationals())) {
      return Reals.map(
          numbers.parts,
          IntStream.range(0, numerators.size())
              .mapToObj(i -> SparseVector.unit(i * field.degree() + 1))
              .toList());
    }
    // All but finitely many shifts k make t + k α differ at all conjugates.
    for (int shift = numbers.holdsGenerator ? 0 : 1; ; shift++) {
      try {
        return numbers.overRoot(shift);
      } catch (UnluckyException conjugatesMeet) {
        run.checkAlive();
      }
    }
  }

  private AlgebraicPoint overRoot(int shift) {
    RationalPoints conjugates = RationalPoints.of(parts);
    ModularPoints points =
        ModularPoints.of(
            primes ->
                holdsGenerator
                    ? substituted(conjugates.modulo(primes))
                    : product(conjugates.modulo(primes), shift),
            run);
    SparseVector last = SparseVector.unit(count);
    boolean byLast = points.lucky().isSeparatedBy(last.modulo(points.lucky().field()));
    RationalPoints found =
        (byLast ? points.map(image -> image.by(last.modulo(image.field()))) : points)
            .overQ("the optimum over the data's field", run);
    RealPoint real = new RealPoint(parts, run);
    Scalar t = NumberField.of(new AlgebraicNumber(parts.q(), parts.interval())).generator();
    Scalar step = holdsGenerator ? Scalar.ZERO : field.generator().multiply(Scalar.of(shift));
    List<List<BigInteger>> factors = holdsGenerator ? List.of(found.q()) : found.factors(run);
    AlgebraicNumber root =
        Fields.rootNear(
            factors,
            bits ->
                byLast
                    ? real.enclose(lastNumber(), bits + 1).low()
                    : t.approximate(bits + 1).add(step.approximate(bits + 1)),
            run);
    return found.at(root.interval(), run).irreducible(factors, run);
  }

  private SparseVector lastNumber() {
    return SparseVector.of(
            Stream.iterate(Scalar.ONE, field.generator()::multiply).limit(field.degree()).toList())
        .moved(power -> (count - 1) * field.degree() + power + 1);
  }

  private Parametrization substituted(Parametrization image) {
    QuotientRing ring = new QuotientRing(image.field(), image.q());
    double[] alpha =
        ring.multiply(image.numerators()[count * field.degree()], ring.inverse(image.q0()));
    double[][] numerators = new double[count][0];
    for (int place = count * field.degree() - 1; place >= 0; place--) {
      int i = place / field.degree();
      numerators[i] =
          Polynomials.add(
              image.field(), ring.multiply(numerators[i], alpha), image.numerators()[place]);
    }
    return new Parametrization(image.field(), image.q(), image.q0(), numerators);
  }

  /**
   * Returns the numbers at all pairs of conjugates of t and α, with the parameter t + k α. The
   * exponential series of their power sums is the product of those of t and of k α.
   */
  private Parametrization product(Parametrization image, int shift) {
    PrimeField primes = image.field();
    int degree = image.degree() * field.degree();
    QuotientRing ring = new QuotientRing(primes, image.q());
    QuotientRing base =
        new QuotientRing(
            primes, Polynomials.monic(primes, Residues.of(primes, field.root().minpoly())));
    double[] ofAlpha =
        Arrays.copyOf(
            base.traces(new double[] {1}, degree + field.degree()), degree + field.degree());
    double[] factorials = new double[degree + 1];
    Arrays.setAll(factorials, n -> n == 0 ? 1 : primes.multiply(factorials[n - 1], n));
    double[] inverses = Arrays.stream(factorials).map(primes::inverse).toArray();
    double[][] series = new double[field.degree()][degree + 1];
    for (int power = 0; power < series.length; power++) {
      for (int n = 0; n <= degree; n++) {
        series[power][n] =
            primes.multiply(
                primes.multiply(ofAlpha[n + power], inverses[n]), primes.power(shift, n));
      }
    }
    Function<double[][], double[]> powerSums =
        byPower -> {
          double[] sum = {};
          for (int power = 0; power < byPower.length; power++) {
            if (byPower[power].length > 0) {
              double[] own = entrywise(primes, ring.traces(byPower[power], degree + 1), inverses);
              sum =
                  Polynomials.add(
                      primes,
                      sum,
                      Polynomials.multiplyRange(primes, own, series[power], 0, degree + 1));
            }
          }
          return entrywise(primes, sum, factorials);
        };
    double[] q = withPowerSums(primes, powerSums.apply(new double[][] {{1}}));
    double[] slope = Polynomials.derivative(primes, q);
    if (Polynomials.gcd(primes, q, slope).length > 1) {
      throw new UnluckyException("two pairs of conjugates have the same parameter");
    }
    double[][] coordinates = image.coordinates();
    double[][] numerators = new double[count][];
    Arrays.setAll(
        numerators,
        i ->
            Parametrization.numerator(
                primes,
                q,
                powerSums.apply(
                    Arrays.copyOfRange(
                        coordinates, i * field.degree(), (i + 1) * field.degree()))));
    return new Parametrization(primes, q, slope, numerators);
  }

  private static double[] entrywise(PrimeField primes, double[] sequence, double[] factors) {
    return IntStream.range(0, factors.length)
        .mapToDouble(n -> n < sequence.length ? primes.multiply(sequence[n], factors[n]) : 0)
        .toArray();
  }

  /** Newton's identities. */
  private static double[] withPowerSums(PrimeField primes, double[] sums) {
    int degree = sums.length - 1;
    double[] q = new double[degree + 1];
    q[degree] = 1;
    Kernels kernels = Kernels.forWork((long) degree * degree);
    for (int k = 1; k <= degree; k++) {
      q[degree - k] = primes.divide(-kernels.dot(primes, q, degree - k + 1, sums, 1, k), k);
    }
    return q;
  }
}
