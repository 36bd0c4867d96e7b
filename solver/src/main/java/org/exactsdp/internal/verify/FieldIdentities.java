package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.real.Numerators;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.identities.Formula;
import org.exactsdp.internal.modular.identities.Ring;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.reconstruction.Reconstruction;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Proves that polynomials F(t, α) vanish at a real root t of q and the generator α of a field,
 * without writing α in terms of t. It finds a cofactor c(t, α) that is not 0 there, and proves that
 * q divides every coefficient of c F, as a polynomial in α. The cofactor is α's polynomial over its
 * gcd with the F. That is found modulo primes, and nothing rests on how.
 */
final class FieldIdentities {
  /** An affine function of the coordinates, over the field, times a rational one. */
  record Product(SparseVector left, SparseVector right) {}

  private final AlgebraicPoint point;
  private final NumberField field;
  private final int degree;
  private final Run run;

  /** For each distinct left factor, what each power of α multiplies; then the right factors. */
  private final List<List<BigInteger>> inputs;

  /** For each F, the places among the inputs of the factors of its products. */
  private final List<List<int[]>> sums = new ArrayList<>();

  private FieldIdentities(
      AlgebraicPoint point, NumberField field, List<List<Product>> identities, Run run) {
    this.point = point;
    this.field = field;
    this.degree = field.degree();
    this.run = run;
    List<SparseVector> factors = new ArrayList<>();
    Map<SparseVector, Integer> lefts = new HashMap<>();
    Map<SparseVector, Integer> rights = new HashMap<>();
    for (List<Product> identity : identities) {
      List<int[]> places = new ArrayList<>();
      for (Product product : identity) {
        if (lefts.putIfAbsent(product.left, factors.size()) == null) {
          IntStream.range(0, degree)
              .forEach(
                  power ->
                      factors.add(product.left.map(value -> Scalar.of(value.coefficient(power)))));
        }
        if (rights.putIfAbsent(product.right, factors.size()) == null) {
          factors.add(product.right);
        }
        places.add(
            new int[] {
              Objects.requireNonNull(lefts.get(product.left)),
              Objects.requireNonNull(rights.get(product.right))
            });
      }
      sums.add(places);
    }
    inputs = Numerators.of(point, factors);
  }

  /** Tells whether each sum of products is 0 at the point. A yes is exact if the run certifies. */
  static boolean vanish(
      AlgebraicPoint point, NumberField field, List<List<Product>> identities, Run run) {
    return new FieldIdentities(point, field, identities, run).vanish();
  }

  private boolean vanish() {
    List<BigInteger> flat =
        Reconstruction.primitiveVectors(
                run,
                "a cofactor over the data's field",
                primes -> List.of(cofactor(primes).flatten()))
            .get(0);
    List<List<BigInteger>> cofactor = new ArrayList<>();
    for (int from = point.degree() + 1; from < flat.size(); from += point.degree()) {
      List<BigInteger> coefficient = new ArrayList<>(flat.subList(from, from + point.degree()));
      Collections.reverse(coefficient);
      cofactor.add(coefficient);
    }
    List<List<BigInteger>> all = Stream.concat(inputs.stream(), cofactor.stream()).toList();
    Formula formula =
        new Formula() {
          @Override
          public <T> List<T> apply(Ring<T> ring, List<T> values) {
            List<T> outputs = new ArrayList<>();
            for (List<int[]> sum : sums) {
              outputs.addAll(
                  product(
                      ring,
                      value(ring, values, sum),
                      values.subList(inputs.size(), values.size())));
            }
            return outputs;
          }
        };
    return cofactor.size() <= degree
        && isNotZero(cofactor)
        && ZeroTest.vanish(point.q(), all, formula, run.options().certify(), run);
  }

  private boolean isNotZero(List<List<BigInteger>> cofactor) {
    RealPoint real =
        new RealPoint(
            new AlgebraicPoint(
                point.q(), IntegerPolynomials.derivative(point.q()), cofactor, point.interval()),
            run);
    SparseVector value =
        SparseVector.of(
                Stream.iterate(Scalar.ONE, field.generator()::multiply)
                    .limit(cofactor.size())
                    .toList())
            .moved(power -> power + 1);
    return Stream.of(value, value.scale(Scalar.of(-1)))
        .anyMatch(signed -> !real.definiteRows(Block.scalar(signed)).isEmpty());
  }

  /** Returns an F by the powers of α. */
  private <T> List<T> value(Ring<T> ring, List<T> values, List<int[]> sum) {
    List<T> byPower = new ArrayList<>(Collections.nCopies(degree, ring.constant(BigInteger.ZERO)));
    for (int[] places : sum) {
      for (int power = 0; power < degree; power++) {
        if (!inputs.get(places[0] + power).equals(List.of(BigInteger.ZERO))) {
          byPower.set(
              power,
              ring.add(
                  byPower.get(power),
                  ring.multiply(values.get(places[0] + power), values.get(places[1]))));
        }
      }
    }
    return byPower;
  }

  /** Returns a multiple of the product of two polynomials in α, reduced by Horner's rule. */
  private <T> List<T> product(Ring<T> ring, List<T> f, List<T> c) {
    List<BigInteger> minpoly = field.root().minpoly();
    T lead = ring.constant(minpoly.get(degree));
    List<T> result = new ArrayList<>(f);
    result.replaceAll(coefficient -> ring.multiply(coefficient, c.get(c.size() - 1)));
    BigInteger scale = BigInteger.ONE;
    for (int power = c.size() - 2; power >= 0; power--) {
      T top = result.get(degree - 1);
      scale = scale.multiply(minpoly.get(degree));
      T factor = ring.multiply(ring.constant(scale), c.get(power));
      for (int k = degree - 1; k >= 0; k--) {
        T added =
            ring.subtract(
                ring.multiply(factor, f.get(k)), ring.multiply(ring.constant(minpoly.get(k)), top));
        result.set(k, k == 0 ? added : ring.add(added, ring.multiply(lead, result.get(k - 1))));
      }
    }
    return result;
  }

  /**
   * Returns the cofactor's coefficients, by the powers of α, from a random combination of the F.
   */
  private Parametrization cofactor(PrimeField primes) {
    double[] q = Polynomials.monic(primes, Polynomials.trim(Residues.of(primes, point.q())));
    double[] minpoly = Polynomials.trim(Residues.of(primes, field.root().minpoly()));
    if (q.length != point.q().size() || minpoly.length <= degree) {
      throw new UnluckyException("a leading coefficient vanishes modulo a prime");
    }
    QuotientRing ring = new QuotientRing(primes, q);
    List<double[]> images =
        inputs.stream().map(input -> Polynomials.trim(Residues.of(primes, input))).toList();
    Random random = new Random(primes.prime());
    double[][] combination = new double[degree][0];
    for (List<int[]> sum : sums) {
      run.checkAlive();
      double weight = primes.randomUnit(random);
      for (int[] places : sum) {
        Arrays.setAll(
            combination,
            power ->
                Polynomials.addMultiple(
                    primes,
                    combination[power],
                    weight,
                    Polynomials.multiply(
                        primes, images.get(places[0] + power), images.get(places[1]))));
      }
    }
    List<double[]> whole =
        Arrays.stream(minpoly).mapToObj(c -> Polynomials.trim(new double[] {c})).toList();
    List<double[]> gcd = whole;
    List<double[]> next = trimmed(Arrays.stream(combination).map(ring::reduce).toList());
    while (!next.isEmpty()) {
      List<double[]> rest = new ArrayList<>(gcd);
      divide(ring, rest, next);
      gcd = next;
      next = trimmed(rest);
    }
    double[][] quotient = divide(ring, new ArrayList<>(whole), gcd);
    // Its top coefficient is the denominator, so that it is monic.
    return new Parametrization(primes, q, quotient[quotient.length - 1], quotient);
  }

  /** Returns the quotient of polynomials in α, and leaves the remainder in the dividend's place. */
  private static double[][] divide(
      QuotientRing ring, List<double[]> dividend, List<double[]> divisor) {
    double[] inverse = ring.inverse(divisor.get(divisor.size() - 1));
    double[][] quotient = new double[dividend.size() - divisor.size() + 1][];
    for (int power = quotient.length - 1; power >= 0; power--) {
      quotient[power] = ring.multiply(dividend.get(power + divisor.size() - 1), inverse);
      for (int k = 0; k < divisor.size(); k++) {
        dividend.set(
            power + k,
            Polynomials.subtract(
                ring.field(),
                dividend.get(power + k),
                ring.multiply(quotient[power], divisor.get(k))));
      }
    }
    return quotient;
  }

  private static List<double[]> trimmed(List<double[]> polynomial) {
    int size = polynomial.size();
    while (size > 0 && Polynomials.degree(polynomial.get(size - 1)) < 0) {
      size--;
    }
    return polynomial.subList(0, size);
  }
}
