package org.exactsdp.internal.homotopy.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.homotopy.lifting.CurveParametrization;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.reconstruction.Reconstruction;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The parametrization of a curve over Q.
 *
 * @param form the coefficients of t as a linear form in x
 * @param q in (ε, t)
 * @param q0 its derivative in t
 * @param coordinates the numerators over q0
 */
public record RationalCurve(
    List<Rational> form,
    BivariatePolynomial q,
    BivariatePolynomial q0,
    List<BivariatePolynomial> coordinates) {
  /** A parametrization, and what it took. */
  public record Reconstructed(RationalCurve curve, RationalCost cost) {}

  private static final int FORMS_TO_TRY = 40;

  static RationalCurve empty(int n) {
    BivariatePolynomial zero = new BivariatePolynomial(List.of());
    BivariatePolynomial one = new BivariatePolynomial(List.of(List.of(BigInteger.ONE)));
    return new RationalCurve(
        SparseVector.unit(1).rationals(1, n), one, zero, Collections.nCopies(n, zero));
  }

  /** Takes, for each prime, the fibres in x, which have so many points. */
  public static Reconstructed reconstruct(
      Function<PrimeField, ParametricSet> fibres, int points, Run run) {
    Parametrization lucky =
        PrimeConsensus.of(
            run,
            field -> fibres.apply(field).at(field.randomUnit(run.random())),
            Parametrization::degree);
    SparseVector form = shortForm(lucky, run.random());
    int n = lucky.numerators().length;
    BiFunction<PrimeField, Integer, CurveParametrization> modulo =
        (field, expectedDegrees) -> {
          ParametricSet family = fibres.apply(field);
          double[] t = form.modulo(field);
          return CurveParametrization.through(
              field, epsilon -> family.at(epsilon).by(t), n, expectedDegrees, run);
        };
    CurveParametrization.Shape shape =
        PrimeConsensus.of(run, field -> modulo.apply(field, points).shape(), found -> found);
    Reconstruction.Result result =
        Reconstruction.counted(
            run,
            "the curve of " + points + " branches",
            field -> {
              CurveParametrization image = modulo.apply(field, shape.precision() - 1);
              // The 1 in front repeats q's leading coefficient, so it adds nothing to the height.
              return image.shape().equals(shape)
                  ? List.of(
                      DoubleStream.concat(DoubleStream.of(1), Arrays.stream(image.rows()))
                          .toArray())
                  : null;
            });
    List<BigInteger> vector = result.vectors().get(0);
    List<BigInteger> rows = vector.subList(1, vector.size());
    return new Reconstructed(
        ofRows(form.rationals(1, n), rows, points),
        new RationalCost(
            result.primes(), rows.stream().mapToLong(entry -> entry.abs().bitLength()).sum()));
  }

  /** A single variable gives the shortest coefficients, where one tells the points apart. */
  static SparseVector shortForm(Parametrization fibre, Random random) {
    int n = fibre.numerators().length;
    return IntStream.range(0, n + FORMS_TO_TRY)
        .mapToObj(
            i ->
                i < n
                    ? SparseVector.unit(i + 1)
                    : SparseVector.of(
                            random.ints(n, 1, 3 << ((i - n) / 2)).mapToObj(Scalar::of).toList())
                        .moved(place -> place + 1))
        .filter(form -> fibre.isSeparatedBy(form.modulo(fibre.field())))
        .findFirst()
        .orElseThrow(() -> new CheckFailedException("no linear form separates the points"));
  }

  private static RationalCurve ofRows(List<Rational> form, List<BigInteger> rows, int points) {
    int width = 1 + points * (form.size() + 1);
    BivariatePolynomial q = columns(rows, width, points, points + 1);
    return new RationalCurve(
        form,
        q,
        new BivariatePolynomial(
            q.coefficients().stream().map(IntegerPolynomials::derivative).toList()),
        IntStream.range(0, form.size())
            .mapToObj(i -> columns(rows, width, points * (i + 2), points))
            .toList());
  }

  /** Reads so many columns, from that of the constant term leftwards. */
  private static BivariatePolynomial columns(
      List<BigInteger> rows, int width, int constant, int count) {
    List<List<BigInteger>> byPower = new ArrayList<>();
    for (int start = constant; start < rows.size(); start += width) {
      int first = start;
      byPower.add(
          IntegerPolynomials.trim(
              IntStream.range(0, count).mapToObj(j -> rows.get(first - j)).toList()));
    }
    return new BivariatePolynomial(byPower);
  }

  /** Returns the real points over one ε, roughly; none if branches meet or escape there. */
  public List<double[]> realPointsOver(Rational epsilon, Run run) {
    int points = q.coefficients().stream().mapToInt(List::size).max().orElse(1) - 1;
    RationalPoints fibre =
        new RationalPoints(
            IntegerPolynomials.primitivePart(at(q, epsilon)),
            at(q0, epsilon),
            coordinates.stream().map(numerator -> at(numerator, epsilon)).toList());
    if (points == 0 || fibre.degree() != points) {
      return List.of();
    }
    try {
      fibre.modulo(new Primes(run.random()).next());
    } catch (UnluckyException repeatedRoot) {
      return List.of();
    }
    return fibre.realPoints(run).stream().map(real -> real.point().approximate()).toList();
  }

  /** All the polynomials have equally many rows, so they gain the same power of the denominator. */
  private static List<BigInteger> at(BivariatePolynomial polynomial, Rational epsilon) {
    List<BigInteger> sum = List.of();
    BigInteger power = BigInteger.ONE;
    for (List<BigInteger> row : polynomial.coefficients()) {
      sum =
          IntegerPolynomials.add(
              IntegerPolynomials.scale(sum, epsilon.denominator()),
              IntegerPolynomials.scale(row, power));
      power = power.multiply(epsilon.numerator());
    }
    return sum.isEmpty() ? List.of(BigInteger.ZERO) : sum;
  }
}
