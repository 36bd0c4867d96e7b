package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.sampling.SampledFractions;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The paper's one-dimensional parametrization, modulo a prime: q(ε, t) = 0 and xi = qi(ε, t) /
 * q0(ε, t), with q0 the derivative of q in t. The polynomials have no common factor, and q's
 * leading coefficient in t is monic in ε, so a curve and a linear form t have just one.
 *
 * @param field the integers modulo the prime
 * @param points the degree of q in t
 * @param coordinates how many qi there are
 * @param rows for each power of ε, from 0 up, its coefficients as {@link Parametrization#flatten}
 *     lays them out
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurveParametrization(PrimeField field, int points, int coordinates, double[] rows) {
  /**
   * The degrees in ε, which are the same at every lucky prime.
   *
   * @param numerator the largest of any coefficient
   * @param denominator that of q's leading coefficient
   * @param poleOrder the power of ε that divides that coefficient
   */
  public record Shape(int numerator, int denominator, int poleOrder) {
    /** Returns how many terms of a series Padé approximation needs. */
    public int precision() {
      return numerator + denominator + 1;
    }
  }

  /** Interpolates the fibres of a family, which have this many coordinates. */
  public static CurveParametrization through(
      PrimeField field, ParametricSet family, int coordinates, int expectedDegrees, Run run) {
    SampledFractions samples =
        new SampledFractions(field, epsilon -> family.at(epsilon).flatten(), run);
    int points = (samples.width() - 1) / (coordinates + 1);
    return through(field, samples, points, coordinates, expectedDegrees);
  }

  /** Interpolates the first coordinates of flattened fibres. */
  public static CurveParametrization through(
      PrimeField field,
      SampledFractions samples,
      int points,
      int coordinates,
      int expectedDegrees) {
    int width = 1 + points * (coordinates + 1);
    return new CurveParametrization(
        field,
        points,
        coordinates,
        samples.numerators(width, samples.combination(width, expectedDegrees)));
  }

  /** Returns the length of a row. */
  public int width() {
    return 1 + points * (coordinates + 1);
  }

  public Shape shape() {
    int[] powers =
        IntStream.range(0, rows.length / width()).filter(k -> rows[k * width()] != 0).toArray();
    return new Shape(rows.length / width() - 1, powers[powers.length - 1], powers[0]);
  }

  /**
   * Returns the total degree of q. For a generic form t, the lines in (ε, t) are generic
   * hyperplanes, so this is the degree of the curve.
   */
  public int totalDegree() {
    int degree = 0;
    for (int power = 0; power < rows.length / width(); power++) {
      for (int fromTop = 0; fromTop <= points; fromTop++) {
        if (rows[power * width() + fromTop] != 0) {
          degree = Math.max(degree, power + points - fromTop);
        }
      }
    }
    return degree;
  }

  /**
   * The paper's CUT: the finite limits as ε goes to 0, for a generic form t. Branches that meet
   * give q(0, t) a repeated root, and those that escape lower its degree.
   */
  public Parametrization cut() {
    return Parametrization.unflatten(field, Arrays.copyOf(rows, width()), coordinates);
  }

  /** Returns the points over a generic ε, and throws {@link UnluckyException} at any other. */
  public Parametrization at(double epsilon) {
    int count = rows.length / width();
    double[] flat = new double[width()];
    Kernels.forWork(rows.length)
        .addCombination(
            field,
            flat,
            0,
            width(),
            NodeRing.powers(field, epsilon, count),
            0,
            count,
            rows,
            0,
            width());
    double[] monic = Polynomials.scale(field, flat, field.inverse(flat[0]));
    Parametrization fibre =
        Parametrization.unflatten(field, Arrays.copyOf(monic, width()), coordinates);
    if (fibre.degree() != points) {
      throw new UnluckyException("branches of the curve meet");
    }
    return fibre;
  }

  /** Tells whether two parametrizations at one prime have the same coefficients. */
  public boolean sameAs(CurveParametrization other) {
    return points == other.points && Polynomials.equal(rows, other.rows);
  }
}
