package org.exactsdp.internal.exact.field;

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
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.FieldReader;
import org.exactsdp.internal.exact.lifting.ModularEchelon;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.modular.polynomials.Factoring;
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

  /** Below this product of degrees, algebra is quicker than digits. */
  public static final int SMALL_COMPOSITUM = 16;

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
    List<SparseVector> equation = List.of(SparseVector.of(List.of(number, Scalar.of(-1))));
    ModularEchelon echelon = ModularEchelon.of(2, equation, () -> {});
    while (!echelon.isPivot(0)) {
      echelon = echelon.again();
    }
    return echelon.solution(SparseVector.unit(1)).orElseThrow().get(0);
  }

  /** Returns an element by its minimal polynomial and an interval. */
  public static AlgebraicNumber number(Scalar element, Run run) {
    if (element.isRational()) {
      return AlgebraicNumber.of(element.rational());
    }
    return rootNear(List.of(minimalPolynomial(element, run)), element::approximate, run);
  }

  /** Returns the minimal polynomial over Z, constant first. */
  public static List<BigInteger> minimalPolynomial(Scalar element, Run run) {
    int degree = element.field().degree();
    List<List<Scalar>> powers = powers(element, degree + 1, run);
    return firstRelation(powers, run);
  }

  /** Returns the map from a field to the same one under another generator, which must be one. */
  public static Extension regenerate(Scalar generator, Run run) {
    NumberField old = generator.field();
    NumberField field = NumberField.of(number(generator, run));
    List<List<Scalar>> columns = powers(generator, old.degree(), run);
    columns.add(coefficients(old.generator(), old.degree()));
    return new Extension(old, field, lastColumn(field, firstRelation(columns, run)));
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
    Optional<Adjoined> nested = nested(field, beta, run);
    if (nested.isPresent()) {
      return nested.get();
    }
    for (int k = 1; ; k++) {
      run.checkAlive();
      Optional<Adjoined> found = withGenerator(field, beta, k, run);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  /** Returns K(β) and β if K holds β or Q(β) holds K, as digits propose and algebra confirms. */
  public static Optional<Adjoined> nested(NumberField field, AlgebraicNumber beta, Run run) {
    if (field.degree() * beta.degree() < SMALL_COMPOSITUM) {
      return Optional.empty();
    }
    if (field.degree() >= beta.degree()) {
      return inside(field, beta, run)
          .map(value -> new Adjoined(Extension.identity(field), List.of(value)));
    }
    NumberField larger = NumberField.of(beta);
    return inside(larger, field.root(), run)
        .map(
            alpha ->
                new Adjoined(new Extension(field, larger, alpha), List.of(larger.generator())));
  }

  private static Optional<Scalar> inside(NumberField field, AlgebraicNumber number, Run run) {
    return FieldReader.propose(field, number, run).filter(element -> isEqual(element, number));
  }

  /** Tries θ = β + k α, which serves if its powers span K[t] modulo β's polynomial. */
  private static Optional<Adjoined> withGenerator(
      NumberField field, AlgebraicNumber beta, int k, Run run) {
    int size = field.degree() * beta.degree();
    Scalar shift = field.generator().multiply(Scalar.of(k));
    List<List<Scalar>> columns = new ArrayList<>();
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
    List<BigInteger> characteristic = firstRelation(columns, run);
    if (characteristic.size() <= size) {
      return Optional.empty();
    }
    columns.set(size, coefficients(field.generator(), size));
    Scalar other = NumberField.of(beta).generator();
    NumberField larger =
        NumberField.of(
            rootNear(
                Factoring.irreducibleFactors(characteristic, run),
                bits -> other.approximate(bits + 1).add(shift.approximate(bits + 1)),
                run));
    Scalar alpha = lastColumn(larger, firstRelation(columns, run));
    Scalar theta = larger.generator();
    Scalar value = theta.subtract(alpha.multiply(Scalar.of(k)));
    if (larger.degree() > field.degree()) {
      return Optional.of(new Adjoined(new Extension(field, larger, alpha), List.of(value)));
    }
    List<List<Scalar>> basis = powers(alpha, field.degree(), run);
    basis.add(coefficients(value, field.degree()));
    return Optional.of(
        new Adjoined(
            Extension.identity(field), List.of(lastColumn(field, firstRelation(basis, run)))));
  }

  /** Returns the one root of the factors that approximations to within 2^-bits tend to. */
  public static AlgebraicNumber rootNear(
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

  /** Returns the coefficients of 1, base, base² and so on. */
  private static List<List<Scalar>> powers(Scalar base, int count, Run run) {
    List<List<Scalar>> powers = new ArrayList<>();
    for (Scalar power = Scalar.ONE; powers.size() < count; power = power.multiply(base)) {
      run.checkAlive();
      powers.add(coefficients(power, base.field().degree()));
    }
    return powers;
  }

  private static List<Scalar> coefficients(Scalar number, int degree) {
    List<Scalar> coefficients = new ArrayList<>(Collections.nCopies(degree, Scalar.ZERO));
    List<BigInteger> numerator = number.numerator();
    for (int k = 0; k < numerator.size(); k++) {
      coefficients.set(k, Scalar.of(numerator.get(k), number.denominator()));
    }
    return coefficients;
  }

  /** Reads a relation between powers of the generator and one more number, which it returns. */
  private static Scalar lastColumn(NumberField field, List<BigInteger> relation) {
    int last = relation.size() - 1;
    return field.element(relation.subList(0, last), relation.get(last).negate());
  }

  /** Returns the primitive relation that ends at the first column to depend on earlier ones. */
  private static List<BigInteger> firstRelation(List<List<Scalar>> columns, Run run) {
    List<SparseVector> rows = Matrix.ofColumns(columns.get(0).size(), columns).sparseRows();
    ModularEchelon echelon = ModularEchelon.of(columns.size(), rows, run::checkAlive);
    for (; ; echelon = echelon.again()) {
      int free = 0;
      while (echelon.isPivot(free)) {
        free++;
      }
      SparseVector found = echelon.solution(SparseVector.unit(free)).orElse(SparseVector.ZERO);
      if (!found.isZero() && found.lastPlace() == free) {
        SparseVector whole = found.scale(Scalar.content(found.values()).inverse());
        return IntStream.rangeClosed(0, free)
            .mapToObj(k -> whole.get(k).rational().numerator())
            .toList();
      }
    }
  }
}
