package org.exactsdp.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.Echelon;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.Factoring;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.RealRoots;
import org.exactsdp.internal.run.Run;

/** Minimal polynomials, composita, and the way between elements and the public algebraic types. */
public final class Fields {
  /**
   * Numbers in an extension.
   *
   * @param extension leads to their field
   * @param values the numbers
   */
  public record Adjoined(Extension extension, List<Scalar> values) {}

  private Fields() {}

  /** Returns an integer polynomial's value. */
  public static Scalar evaluate(List<BigInteger> polynomial, Scalar at) {
    Scalar value = Scalar.ZERO;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      value = value.multiply(at).add(Scalar.of(polynomial.get(k)));
    }
    return value;
  }

  /** Tells whether an element is the number: a root of its polynomial, in its interval. */
  public static boolean isEqual(Scalar element, AlgebraicNumber number) {
    return element.compareTo(Scalar.of(number.interval().low())) >= 0
        && element.compareTo(Scalar.of(number.interval().high())) <= 0
        && evaluate(number.minpoly(), element).isZero();
  }

  static Scalar inverse(Scalar number) {
    NumberField field = number.field();
    List<List<Rational>> columns = powers(field.generator(), number, field.degree());
    columns.add(coefficients(Scalar.ONE.negate(), field.degree()));
    return field.element(relations(columns).get(0).subList(0, field.degree()));
  }

  /** Returns an element by its minimal polynomial and an interval. */
  public static AlgebraicNumber number(Scalar element, Run run) {
    if (element.isRational()) {
      return AlgebraicNumber.of(element.rational());
    }
    List<Rational> least =
        relations(powers(element, Scalar.ONE, element.field().degree() + 1)).get(0);
    List<BigInteger> minpoly = IntegerPolynomials.primitivePart(List.of(Vectors.primitive(least)));
    return new RealPoint(point(List.of(element)), run)
        .value(List.of(Rational.ZERO, Rational.ONE), minpoly);
  }

  /** Returns elements of one field as a point, which has degree 1 if all are rational. */
  public static AlgebraicPoint point(List<Scalar> elements) {
    AlgebraicNumber root = fieldOf(elements).root();
    BigInteger common = Scalar.commonDenominator(elements);
    List<List<BigInteger>> numerators = new ArrayList<>();
    for (Scalar element : elements) {
      BigInteger factor = common.divide(element.denominator());
      numerators.add(
          element.isZero()
              ? List.of(BigInteger.ZERO)
              : element.numerator().stream().map(factor::multiply).toList());
    }
    return new AlgebraicPoint(root.minpoly(), List.of(common), numerators, root.interval());
  }

  /** Returns the field of the first irrational element, or Q. */
  public static NumberField fieldOf(Iterable<Scalar> elements) {
    for (Scalar element : elements) {
      if (!element.isRational()) {
        return element.field();
      }
    }
    return NumberField.RATIONALS;
  }

  /** Returns the coordinates of a point, as elements of the field of its root. */
  public static List<Scalar> coordinates(AlgebraicPoint point) {
    AlgebraicNumber root = new AlgebraicNumber(point.q(), point.interval());
    NumberField field = new NumberField(root);
    Scalar factor = field.element(point.q0(), BigInteger.ONE).inverse();
    return point.coordinates().stream()
        .map(c -> field.element(c, BigInteger.ONE).multiply(factor))
        .toList();
  }

  /** Returns the least extension of a field that holds the coordinates of a point, and those. */
  public static Adjoined adjoin(NumberField field, AlgebraicPoint point, Run run) {
    List<Scalar> own = coordinates(point);
    NumberField other = fieldOf(own);
    Adjoined both = adjoin(field, other.root(), run);
    Extension into = new Extension(other, both.extension().to(), both.values().get(0));
    return new Adjoined(both.extension(), into.map(own));
  }

  /** Returns K(β), which is K itself if that holds β, and β as the one value. */
  public static Adjoined adjoin(NumberField field, AlgebraicNumber beta, Run run) {
    if (beta.degree() == 1) {
      Scalar value = Scalar.of(beta.minpoly().get(0).negate(), beta.minpoly().get(1));
      return new Adjoined(Extension.identity(field), List.of(value));
    }
    if (field.isRationals() || field.root().equals(beta)) {
      NumberField own = field.isRationals() ? NumberField.of(beta) : field;
      return new Adjoined(new Extension(field, own, field.generator()), List.of(own.generator()));
    }
    for (int k = 1; ; k++) {
      run.checkAlive();
      Optional<Adjoined> found = withGenerator(field, beta, k, run);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  /** Tries θ = β + k α, which serves if its powers span K[t] modulo β's polynomial. */
  private static Optional<Adjoined> withGenerator(
      NumberField field, AlgebraicNumber beta, int k, Run run) {
    int size = field.degree() * beta.degree();
    Scalar shift = field.generator().multiply(Scalar.of(k));
    List<List<Rational>> columns = new ArrayList<>();
    List<Scalar> power = new ArrayList<>(Collections.nCopies(beta.degree(), Scalar.ZERO));
    power.set(0, Scalar.ONE);
    for (int j = 0; j <= size; j++) {
      columns.add(power.stream().flatMap(c -> coefficients(c, field.degree()).stream()).toList());
      Scalar overflow =
          power.get(beta.degree() - 1).divide(Scalar.of(beta.minpoly().get(beta.degree())));
      for (int i = beta.degree() - 1; i >= 0; i--) {
        power.set(
            i,
            power
                .get(i)
                .multiply(shift)
                .add(i == 0 ? Scalar.ZERO : power.get(i - 1))
                .subtract(overflow.multiply(Scalar.of(beta.minpoly().get(i)))));
      }
    }
    columns.add(Vectors.scale(Rational.of(-1), Vectors.unit(size, 1)));
    List<List<Rational>> relations = relations(columns);
    if (relations.get(0).get(size).isZero()) {
      return Optional.empty();
    }
    List<BigInteger> characteristic =
        List.of(Vectors.primitive(relations.get(0).subList(0, size + 1)));
    Scalar other = NumberField.of(beta).generator();
    NumberField larger =
        NumberField.of(
            rootNear(
                Factoring.irreducibleFactors(characteristic, run),
                bits -> other.approximate(bits + 1).add(shift.approximate(bits + 1)),
                run));
    Scalar alpha = larger.element(relations.get(1).subList(0, size));
    Scalar theta = larger.generator();
    Scalar value = theta.subtract(alpha.multiply(Scalar.of(k)));
    if (larger.degree() > field.degree()) {
      return Optional.of(new Adjoined(new Extension(field, larger, alpha), List.of(value)));
    }
    List<List<Rational>> basis = powers(alpha, Scalar.ONE, field.degree());
    basis.add(coefficients(value.negate(), field.degree()));
    return Optional.of(
        new Adjoined(
            Extension.identity(field),
            List.of(field.element(relations(basis).get(0).subList(0, field.degree())))));
  }

  /** Returns the one root of the factors that approximations to within 2^-bits tend to. */
  private static AlgebraicNumber rootNear(
      List<List<BigInteger>> factors, IntFunction<Rational> approximation, Run run) {
    for (int bits = 16; ; bits *= 2) {
      Rational near = approximation.apply(bits);
      Interval window =
          new Interval(
              near.subtract(Dyadics.powerOfTwo(-bits)), near.add(Dyadics.powerOfTwo(-bits)));
      List<AlgebraicNumber> roots = new ArrayList<>();
      for (List<BigInteger> factor : factors) {
        RealRoots.isolate(factor, window, run)
            .forEach(root -> roots.add(new AlgebraicNumber(factor, root)));
      }
      if (roots.size() == 1) {
        return roots.get(0);
      }
    }
  }

  /** Returns the coefficients of first, first times base, first times base² and so on. */
  private static List<List<Rational>> powers(Scalar base, Scalar first, int count) {
    List<List<Rational>> powers = new ArrayList<>();
    for (Scalar power = first; powers.size() < count; power = power.multiply(base)) {
      powers.add(coefficients(power, base.field().degree()));
    }
    return powers;
  }

  private static List<Rational> coefficients(Scalar number, int degree) {
    return IntStream.range(0, degree).mapToObj(number::coefficient).toList();
  }

  /** For each column that depends on earlier ones, the relation in which it has the factor 1. */
  private static List<List<Rational>> relations(List<List<Rational>> columns) {
    return Echelon.of(columns.size(), Matrices.transpose(columns, columns.get(0).size())).kernel();
  }
}
