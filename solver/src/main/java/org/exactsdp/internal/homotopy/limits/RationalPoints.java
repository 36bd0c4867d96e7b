package org.exactsdp.internal.homotopy.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.reconstruction.Reconstruction;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.jspecify.annotations.Nullable;

/**
 * A finite set over Q: for each root t of q, the point with coordinates[i](t) / q0(t).
 *
 * @param q squarefree and primitive; 1 for the empty set
 * @param q0 coprime to q
 * @param coordinates the numerators
 */
public record RationalPoints(
    List<BigInteger> q, List<BigInteger> q0, List<List<BigInteger>> coordinates) {
  /** Returns a point and its conjugates. */
  public static RationalPoints of(AlgebraicPoint point) {
    return new RationalPoints(point.q(), point.q0(), point.coordinates());
  }

  /**
   * Reconstructs several sets from the same primes: those at which they have the lucky images'
   * degrees.
   */
  static List<RationalPoints> reconstruct(
      Function<PrimeField, List<Parametrization>> images,
      List<Parametrization> lucky,
      double work,
      String label,
      Run run) {
    List<Integer> degrees = degrees(lucky);
    int coordinates = lucky.get(0).numerators().length;
    int total = degrees.stream().mapToInt(Integer::intValue).sum();
    Reconstruction.Images flattened =
        new Reconstruction.Images() {
          @Override
          public @Nullable List<double[]> at(PrimeField field) {
            List<Parametrization> parts = images.apply(field);
            return degrees(parts).equals(degrees)
                ? parts.stream().map(Parametrization::flatten).toList()
                : null;
          }

          @Override
          public double work() {
            return work;
          }
        };
    return Reconstruction.primitiveVectors(run, label + " of degree " + total, flattened).stream()
        .map(flat -> unflatten(flat, coordinates))
        .toList();
  }

  private static List<Integer> degrees(List<Parametrization> parts) {
    return parts.stream().map(Parametrization::degree).toList();
  }

  static RationalPoints unflatten(List<BigInteger> flat, int coordinates) {
    int degree = (flat.size() - 1) / (coordinates + 1);
    List<BigInteger> scaled = ascending(flat.subList(0, degree + 1));
    List<List<BigInteger>> numerators =
        IntStream.range(0, coordinates)
            .mapToObj(i -> ascending(flat.subList(1 + degree * (i + 1), 1 + degree * (i + 2))))
            .toList();
    return new RationalPoints(
        IntegerPolynomials.primitivePart(scaled),
        IntegerPolynomials.derivative(scaled),
        numerators);
  }

  private static List<BigInteger> ascending(List<BigInteger> descending) {
    List<BigInteger> coefficients = new ArrayList<>(descending);
    Collections.reverse(coefficients);
    List<BigInteger> trimmed = IntegerPolynomials.trim(coefficients);
    return trimmed.isEmpty() ? List.of(BigInteger.ZERO) : trimmed;
  }

  public int degree() {
    return q.size() - 1;
  }

  /** Throws {@link UnluckyException} if points meet or escape modulo the prime. */
  public Parametrization modulo(PrimeField field) {
    double[] monic = squarefreeImage(field, q);
    Function<List<BigInteger>, double[]> reduced =
        f -> Polynomials.remainder(field, Residues.of(field, f), monic);
    return new Parametrization(
        field,
        monic,
        reduced.apply(q0),
        coordinates.stream().map(reduced).toArray(double[][]::new));
  }

  /** Tells whether a canonical set has this image. */
  boolean hasImage(Parametrization image) {
    try {
      return Arrays.equals(
          Residues.asIntegers(modulo(image.field()).flatten()),
          Residues.asIntegers(image.flatten()));
    } catch (UnluckyException meetOrEscape) {
      return false;
    }
  }

  static double[] squarefreeImage(PrimeField field, List<BigInteger> polynomial) {
    double[] image = Polynomials.trim(Residues.of(field, polynomial));
    double[] monic = image.length == 0 ? image : Polynomials.squarefreePart(field, image);
    if (monic.length != polynomial.size()) {
      throw new UnluckyException("roots meet or escape modulo a prime");
    }
    return monic;
  }

  /**
   * A real point of a set, whose q need not be irreducible.
   *
   * @param set the set
   * @param interval isolates its t
   * @param point evaluates its coordinates
   */
  public record Real(RationalPoints set, Interval interval, RealPoint point) {
    /** Returns the point with its own factor, of those of q, as its q. */
    public AlgebraicPoint irreducible(List<List<BigInteger>> factors, Run run) {
      if (factors.size() == 1) {
        return set.conjugate(interval);
      }
      List<BigInteger> factor = factors.stream().filter(point::isRootOf).findFirst().orElseThrow();
      return ModularPoints.of(
              field -> set.modulo(field).restrictTo(squarefreeImage(field, factor)), run)
          .overQ("a factor", run)
          .conjugate(interval);
    }
  }

  /** Returns one point of a canonical set whose q is irreducible. */
  public AlgebraicPoint conjugate(Interval root) {
    return degree() > 1
        ? new AlgebraicPoint(q, q0, coordinates, root)
        : AlgebraicPoint.of(
            coordinates.stream()
                .map(numerator -> new Rational(numerator.get(0), q0.get(0)))
                .toList());
  }

  public Real at(Interval root, Run run) {
    return new Real(this, root, new RealPoint(new AlgebraicPoint(q, q0, coordinates, root), run));
  }

  /** Returns the real points, by ascending t. */
  public List<Real> realPoints(Run run) {
    return degree() == 0
        ? List.of()
        : run.stage("real roots", () -> RealRoots.isolate(q, run)).stream()
            .map(root -> at(root, run))
            .toList();
  }

  public static List<Real> realPoints(List<RationalPoints> parts, Run run) {
    return parts.stream().flatMap(part -> part.realPoints(run).stream()).toList();
  }

  public List<List<BigInteger>> factors(Run run) {
    return degree() == 0
        ? List.of()
        : run.stage("factoring", () -> Factoring.irreducibleFactors(q, run));
  }
}
