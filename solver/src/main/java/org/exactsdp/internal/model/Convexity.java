package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.model.QuadraticForm.Convex;
import org.exactsdp.internal.model.QuadraticForm.NotConvex;

/**
 * Checks that a function curves as its place demands, and makes it affine. A convex function stands
 * as a variable that bounds it from above, and a concave one as the opposite of such a variable.
 * That changes nothing as long as a smaller value of the variable never does harm.
 */
final class Convexity {
  private static final int MOST_LISTED = 20;

  private static final String RULE =
      "a convex function can only be minimised or bounded from above, and a concave one only"
          + " maximised or bounded from below";

  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final Products products;
  private final ConicForm cones;

  /** The squares under the root of each norm, by the variable that bounds it. */
  private final Map<Integer, List<Square>> norms = new HashMap<>();

  Convexity(AlgebraicArithmetic numbers, Variables variables, Products products, ConicForm cones) {
    this.numbers = numbers;
    this.variables = variables;
    this.products = products;
    this.cones = cones;
  }

  /** Returns a function that must be affine, without products that cancel. */
  Affine affine(Affine function) {
    return linear(function, 0);
  }

  /** Returns an affine bound from above on a real function, which must be convex. */
  Affine convex(Affine function, String what) {
    return real(linear(function, 1), what);
  }

  /** Returns an affine bound from below on a real function, which must be concave. */
  Affine concave(Affine function, String what) {
    return real(linear(function, -1), what);
  }

  /** Returns a Hermitian matrix whose diagonal bounds that of this one, which is concave. */
  AffineMatrix concave(AffineMatrix matrix) {
    MatrixArithmetic.requireSquare(matrix);
    AffineMatrix.Builder bound = new AffineMatrix.Builder(matrix.rows(), matrix.rows(), numbers);
    matrix.forEach((i, j, entry) -> bound.add(i, j, i == j ? Affine.ZERO : affine(entry)));
    matrix.forEach((i, j, entry) -> bound.add(i, j, i == j ? linear(entry, -1) : Affine.ZERO));
    AffineMatrix linear = bound.build();
    MatrixArithmetic.requireHermitian(linear, numbers);
    return linear;
  }

  static Affine real(Affine function, String what) {
    if (!function.isReal()) {
      throw new IllegalArgumentException(
          what + " must be real for every value of the variables; take real(...) of it");
    }
    return function;
  }

  /** Returns the squares of the moduli of entries that are affine, or convex and not negative. */
  List<Square> squares(AffineMatrix matrix) {
    List<Square> squares = new ArrayList<>();
    for (Affine entry : matrix.nonZeros()) {
      Affine size = products.isNonNegativeConvex(entry) ? linear(entry, 1) : affine(entry);
      for (Affine part : List.of(size.real(), size.imaginary())) {
        if (!part.isZero()) {
          squares.add(Square.of(part));
        }
      }
    }
    return squares;
  }

  /** Records that a variable bounds the root of a sum of squares, so that its square needs none. */
  void recordNorm(Affine bound, List<Square> squares) {
    norms.put(bound.lastVariable(), squares);
  }

  /** Returns a quadratic as a sum of squares, if it is one. */
  Optional<List<Square>> asSquares(Affine function) {
    Affine linear = function.below(Variables.FIRST_NONLINEAR);
    if (!function.isReal() || !products.isAffine(linear) || linear.count() == function.count()) {
      return Optional.empty();
    }
    QuadraticTerms terms = new QuadraticTerms(function, 1);
    terms.addAffine(linear);
    if (!terms.refused
        && terms.decide() instanceof Convex sum
        && !sum.squares().isEmpty()
        && sum.rest().isConstant()
        && sum.rest().constant().signum() >= 0) {
      List<Square> squares = new ArrayList<>(sum.squares());
      if (!sum.rest().isZero()) {
        squares.add(new Square(sum.rest().constant(), Affine.ONE));
      }
      return Optional.of(squares);
    }
    return Optional.empty();
  }

  /** The sign is 1 for a convex function, -1 for a concave one, and 0 for an affine one. */
  private Affine linear(Affine function, int sign) {
    Affine linear = function.below(Variables.FIRST_NONLINEAR);
    for (int k = 0; k < linear.count(); k++) {
      if (variables.isAuxiliary(linear.variable(k)) && linear.value(k).signum() != sign) {
        throw notConvex();
      }
    }
    if (linear.count() == function.count()) {
      return function;
    }
    Affine imaginary = withoutProducts(function.imaginary(), 0, "its imaginary part");
    return Affine.sum(
        List.of(
            linear,
            withoutProducts(function.real(), sign, "it"),
            imaginary.times(Affine.IMAGINARY_UNIT, numbers)),
        numbers);
  }

  private static IllegalArgumentException notConvex() {
    return new IllegalArgumentException("this is not convex: " + RULE);
  }

  /** Returns an affine stand-in for the terms of a real function that are not linear. */
  private Affine withoutProducts(Affine function, int sign, String subject) {
    QuadraticTerms terms = new QuadraticTerms(function, sign < 0 ? -1 : 1);
    if (terms.refused || (sign == 0 && !terms.composite.isEmpty())) {
      throw notConvex();
    }
    if (sign == 0) {
      terms.expandAll();
      terms.form.someProduct().ifPresent(pair -> refuseProduct(pair, subject));
    }
    QuadraticForm.Outcome outcome = terms.decide();
    if (outcome instanceof NotConvex failure) {
      throw new IllegalArgumentException(
          "this is neither linear nor convex: its quadratic part has the wrong sign along the"
              + " direction "
              + text(failure.direction())
              + "; "
              + RULE);
    }
    Convex sum = (Convex) outcome;
    Affine bound = sum.rest();
    if (!sum.squares().isEmpty()) {
      ConicForm.Epigraph epigraph = cones.epigraph();
      Affine total = epigraph.variable();
      epigraph.cone(total, Affine.ONE, sum.squares());
      bound = bound.plus(total, numbers);
    }
    return sign < 0 ? bound.negate() : bound;
  }

  private void refuseProduct(List<Integer> pair, String subject) {
    throw new IllegalArgumentException(
        "this is not linear: "
            + subject
            + " holds the product of "
            + variables.name(pair.get(0))
            + " and "
            + variables.name(pair.get(1))
            + ". A convex quadratic may stand in the objective or in a scalar inequality; in a"
            + " matrix, take a Schur complement");
  }

  private String text(SortedMap<Integer, BigInteger> direction) {
    int hidden = direction.size() - MOST_LISTED;
    return direction.entrySet().stream()
            .limit(MOST_LISTED)
            .map(step -> variables.name(step.getKey()) + " = " + step.getValue())
            .collect(Collectors.joining(", "))
        + (hidden > 0 ? " and " + hidden + " more" : "");
  }

  /** The products in a real function, times a sign. Squares are expanded only if need be. */
  private final class QuadraticTerms {
    private final QuadraticForm form = new QuadraticForm(numbers);
    private final List<Square> plain = new ArrayList<>();

    /** The squares of bounds on convex functions. */
    private final List<Square> composite = new ArrayList<>();

    private Affine constant = Affine.ZERO;
    private boolean expanded;

    /** Whether a composite square has the wrong sign. */
    private boolean refused;

    QuadraticTerms(Affine function, int sign) {
      if (Polynomials.hasIndeterminates(function)) {
        throw new IllegalArgumentException(
            "a polynomial in the indeterminates cannot stand here; write sos(p) for p >= 0, or take"
                + " a number from it with subs, integral or coefficient");
      }
      for (int k = function.below(Variables.FIRST_NONLINEAR).count(); k < function.count(); k++) {
        Scalar weight = sign < 0 ? function.value(k).negate() : function.value(k);
        Products.Term term = products.term(function.variable(k)).orElseThrow();
        if (term instanceof Products.SquareOf square) {
          addSquare(weight, square.base());
        } else if (term instanceof Products.Product product) {
          expand(weight, product.left(), product.right());
        } else {
          throw new IllegalArgumentException(
              "a logarithm can only be the whole objective, alone or in a sum of logarithms;"
                  + " elsewhere take det_rootn or geo_mean, whose values are algebraic");
        }
      }
    }

    void addAffine(Affine linear) {
      if (linear.isConstant()) {
        constant = constant.plus(linear, numbers);
      } else {
        expand(Scalar.ONE, linear, Affine.ONE);
      }
    }

    private void expand(Scalar weight, Affine left, Affine right) {
      form.add(weight, left, right);
      expanded = true;
    }

    private void addSquare(Scalar weight, Affine base) {
      List<Square> underRoot = base.count() == 1 ? norms.get(base.lastVariable()) : null;
      if (underRoot != null) {
        cones.dropIfUnused(base);
        Scalar factor = numbers.multiply(weight, numbers.multiply(base.value(0), base.value(0)));
        underRoot.forEach(part -> addSquare(numbers.multiply(factor, part.weight()), part.base()));
      } else if (!products.isAffine(base)) {
        refused |= weight.signum() < 0;
        composite.add(new Square(weight, linear(base, 1)));
      } else if (weight.signum() > 0) {
        plain.add(new Square(weight, base));
      } else {
        expand(weight, base, base);
      }
    }

    void expandAll() {
      plain.forEach(square -> expand(square.weight(), square.base(), square.base()));
      plain.clear();
    }

    QuadraticForm.Outcome decide() {
      // The squares may never vanish together, and so make up for a negative constant.
      if (expanded || constant.constant().signum() < 0) {
        expandAll();
      }
      form.add(Scalar.ONE, constant, Affine.ONE);
      QuadraticForm.Outcome outcome = form.completeSquares();
      if (outcome instanceof Convex sum) {
        List<Square> all = new ArrayList<>(sum.squares());
        all.addAll(plain);
        all.addAll(composite);
        return new Convex(all, sum.rest());
      }
      return outcome;
    }
  }
}
