package org.exactsdp.internal.homotopy;
import org.exactsdp.internal.modular.Factoring;
import org.exactsdp.internal.modular.Reconstruction;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.Residues;
import org.exactsdp.internal.real.RealRoots;
import org.exactsdp.internal.real.RealPoint;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * A finite set over Q: for each root t of q, the point with coordinates[i](t) / q0(t).
 *
 * @param q squarefree and primitive; 1 for the empty set
 * @param q0 coprime to q
 * @param coordinates the numerators
 */
public record RationalPoints(List<BigInteger> q, List<BigInteger> q0, List<List<BigInteger>> coordinates) {
  private static final int FORMS_TO_TRY = 40;

  /** Returns a point and its conjugates. */
  public static RationalPoints of(AlgebraicPoint point) {
    return new RationalPoints(point.q(), point.q0(), point.coordinates());
  }

  /** Reconstructs a set from its images, whose parameter is a linear form with small coefficients. */
  public static RationalPoints reconstruct(Function<PrimeField, Parametrization> images, int degree, int coordinates, String label, Run run) {
    if (degree == 0) {
      return new RationalPoints(List.of(BigInteger.ONE), List.of(), Collections.nCopies(coordinates, List.of()));
    }
    List<BigInteger> flat = Reconstruction.primitiveVectors(run, label + " of degree " + degree, field -> {
      try {
        Parametrization image = images.apply(field);
        return image.degree() == degree ? List.of(image.flatten()) : null;
      } catch (UnluckyException unlucky) {
        return null;
      }
    }).get(0);
    List<BigInteger> scaled = ascending(flat.subList(0, degree + 1));
    List<List<BigInteger>> numerators = IntStream.range(0, coordinates)
        .mapToObj(i -> ascending(flat.subList(1 + degree * (i + 1), 1 + degree * (i + 2)))).toList();
    return new RationalPoints(IntegerPolynomials.primitivePart(scaled), IntegerPolynomials.derivative(scaled), numerators);
  }

  /**
   * Reconstructs a set from images with any parameter, after changing to a small form that separates
   * the points of one lucky image: the preferred one if it does.
   */
  public static RationalPoints reconstruct(Function<PrimeField, Parametrization> images, Parametrization lucky, List<Rational> preferred, String label, Run run) {
    List<Rational> form = separatingForm(lucky, preferred, run.random());
    return reconstruct(field -> images.apply(field).by(field.of(form)), lucky.degree(), lucky.numerators().length, label, run);
  }

  private static List<Rational> separatingForm(Parametrization points, List<Rational> preferred, Random random) {
    List<Rational> form = Vectors.prepend(Rational.ZERO, preferred);
    for (int attempt = 1; points.valuesOf(points.field().of(form)).length <= points.degree(); attempt++) {
      if (attempt > FORMS_TO_TRY) {
        throw new UnluckyException("no linear form separates the points");
      }
      int bound = 1 << (attempt / 2);
      form = Vectors.prepend(Rational.ZERO, random.ints(points.numerators().length, -bound, bound + 1).mapToObj(Rational::of).toList());
    }
    return form;
  }

  private static List<BigInteger> ascending(List<BigInteger> descending) {
    List<BigInteger> coefficients = new ArrayList<>(descending);
    Collections.reverse(coefficients);
    List<BigInteger> trimmed = IntegerPolynomials.trim(coefficients);
    return trimmed.isEmpty() ? List.of(BigInteger.ZERO) : trimmed;
  }

  public int degree() { return q.size() - 1; }

  /** Throws {@link UnluckyException} if points meet or escape modulo the prime. */
  public Parametrization modulo(PrimeField field) {
    double[] monic = squarefreeImage(field, q);
    Function<List<BigInteger>, double[]> reduced = f -> Polynomials.remainder(field, Residues.of(field, f), monic);
    return new Parametrization(field, monic, reduced.apply(q0), coordinates.stream().map(reduced).toArray(double[][]::new));
  }

  static double[] squarefreeImage(PrimeField field, List<BigInteger> polynomial) {
    double[] monic = Polynomials.squarefreePart(field, Residues.of(field, polynomial));
    if (monic.length != polynomial.size()) {
      throw new UnluckyException("roots meet or escape modulo a prime");
    }
    return monic;
  }

  /**
   * A real point of the set, whose q need not be irreducible.
   *
   * @param interval isolates its t
   * @param point evaluates its coordinates
   */
  public record Real(Interval interval, RealPoint point) {}

  public Real at(Interval root, Run run) { return new Real(root, new RealPoint(new AlgebraicPoint(q, q0, coordinates, root), run)); }

  /** Returns the real points, by ascending t. */
  public List<Real> realPoints(Run run) {
    return degree() == 0 ? List.of() : RealRoots.isolate(q, run).stream().map(root -> at(root, run)).toList();
  }

  /** Returns one of the real points with its own factor, of those of q, as its q. */
  public AlgebraicPoint irreducible(Real real, List<List<BigInteger>> factors, Run run) {
    List<BigInteger> factor = factors.size() == 1 ? q : factors.stream().filter(real.point::isRootOf).findFirst().orElseThrow();
    RationalPoints part = factors.size() == 1 ? this
        : reconstruct(field -> modulo(field).restrictTo(squarefreeImage(field, factor)), factor.size() - 1, coordinates.size(), "a factor", run);
    if (part.degree() == 1) {
      return AlgebraicPoint.of(part.coordinates.stream().map(numerator -> new Rational(numerator.get(0), part.q0.get(0))).toList());
    }
    return new AlgebraicPoint(part.q, part.q0, part.coordinates, real.interval);
  }

  public List<List<BigInteger>> factors(Run run) { return run.stage("factoring", () -> Factoring.irreducibleFactors(q, run)); }
}
