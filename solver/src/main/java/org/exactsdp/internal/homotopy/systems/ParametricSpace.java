package org.exactsdp.internal.homotopy.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;

/**
 * An affine space that moves with the parameters: origin + ε perEpsilon + η perEta + the span of
 * the directions.
 *
 * @param vectors origin, perEpsilon, perEta, then the directions
 */
record ParametricSpace(List<List<Scalar>> vectors) {
  static final int FIRST_DIRECTION = 3;

  /** The equation fixed + ε perEpsilon + η perEta = 0. */
  record Equation(SparseVector fixed, Scalar perEpsilon, Scalar perEta) {
    Equation(SparseVector fixed) {
      this(fixed, Scalar.ZERO, Scalar.ZERO);
    }
  }

  /** Returns nothing unless the equations have solutions for all ε and η. */
  static Optional<ParametricSpace> solve(int unknowns, List<Equation> equations, Run run) {
    Optional<AffineMap> fixed =
        LinearSystem.solve(unknowns, equations.stream().map(Equation::fixed).toList(), run);
    Optional<List<Scalar>> perEpsilon = particular(unknowns, equations, Equation::perEpsilon, run);
    Optional<List<Scalar>> perEta = particular(unknowns, equations, Equation::perEta, run);
    if (fixed.isEmpty() || perEpsilon.isEmpty() || perEta.isEmpty()) {
      return Optional.empty();
    }
    List<List<Scalar>> vectors =
        new ArrayList<>(List.of(column(fixed.get(), 0), perEpsilon.get(), perEta.get()));
    for (int j = 1; j <= fixed.get().dimension(); j++) {
      vectors.add(column(fixed.get(), j));
    }
    return Optional.of(new ParametricSpace(vectors));
  }

  private static Optional<List<Scalar>> particular(
      int unknowns, List<Equation> equations, Function<Equation, Scalar> constant, Run run) {
    if (equations.stream().map(constant).allMatch(Scalar::isZero)) {
      return Optional.of(Collections.nCopies(unknowns, Scalar.ZERO));
    }
    SparseVector one = SparseVector.unit(0);
    return LinearSystem.solve(
            unknowns,
            equations.stream().map(e -> e.fixed().linear().plus(constant.apply(e), one)).toList(),
            run)
        .map(solutions -> column(solutions, 0));
  }

  private static List<Scalar> column(AffineMap map, int j) {
    return map.coordinates().stream().map(coordinate -> coordinate.get(j)).toList();
  }

  int dimension() {
    return vectors.size() - FIRST_DIRECTION;
  }

  boolean varies(SparseVector form) {
    return vectors.stream()
        .skip(FIRST_DIRECTION)
        .anyMatch(direction -> !form.along(direction).isZero());
  }

  /**
   * Changes the basis so that the last coordinate is the value of an affine function. If that does
   * not vary, it adds the direction 0 instead.
   */
  ParametricSpace endingIn(SparseVector form) {
    List<List<Scalar>> others = new ArrayList<>(vectors);
    List<Scalar> last = zero();
    for (int i = vectors.size() - 1; i >= FIRST_DIRECTION; i--) {
      Scalar slope = form.along(vectors.get(i));
      if (!slope.isZero()) {
        last = plus(last, slope.inverse(), others.remove(i));
        break;
      }
    }
    List<List<Scalar>> changed = new ArrayList<>();
    for (List<Scalar> vector : others) {
      Scalar value = changed.isEmpty() ? form.at(vector) : form.along(vector);
      changed.add(plus(vector, value.negate(), last));
    }
    changed.add(last);
    return new ParametricSpace(changed);
  }

  private List<Scalar> zero() {
    return Collections.nCopies(vectors.get(0).size(), Scalar.ZERO);
  }

  private static List<Scalar> plus(List<Scalar> vector, Scalar factor, List<Scalar> other) {
    List<Scalar> sum = new ArrayList<>();
    for (int i = 0; i < vector.size(); i++) {
      sum.add(vector.get(i).add(other.get(i).multiply(factor)));
    }
    return sum;
  }

  /** Puts this many directions 0 first, whose coordinates are free for other uses. */
  ParametricSpace withUnusedCoordinates(int count) {
    List<List<Scalar>> longer = new ArrayList<>(vectors);
    longer.addAll(FIRST_DIRECTION, Collections.nCopies(count, zero()));
    return new ParametricSpace(longer);
  }

  /** Returns the values of affine functions on this space, the first of which ε also shifts. */
  ParametricSpace image(List<SparseVector> affines, List<Scalar> shiftsPerEpsilon) {
    List<List<Scalar>> images = new ArrayList<>();
    for (List<Scalar> vector : vectors) {
      List<Scalar> image = new ArrayList<>();
      for (SparseVector affine : affines) {
        Scalar value = images.isEmpty() ? affine.at(vector) : affine.along(vector);
        boolean shifted = images.size() == 1 && image.size() < shiftsPerEpsilon.size();
        image.add(shifted ? value.add(shiftsPerEpsilon.get(image.size())) : value);
      }
      images.add(image);
    }
    return new ParametricSpace(images);
  }

  /** Returns the space modulo a prime, given the degree of its field. */
  Image modulo(PrimeField field, int degree) {
    double[][][] parts = new double[degree][vectors.size()][vectors.get(0).size()];
    // Neighbours mostly share their denominator, which may be long.
    BigInteger denominator = BigInteger.ONE;
    double inverse = 1;
    for (int j = 0; j < vectors.size(); j++) {
      for (int i = 0; i < parts[0][j].length; i++) {
        Scalar number = vectors.get(j).get(i);
        if (!number.isZero()) {
          if (!number.denominator().equals(denominator)) {
            denominator = number.denominator();
            inverse = field.inverse(field.of(denominator));
          }
          List<BigInteger> numerator = number.numerator();
          for (int power = 0; power < numerator.size(); power++) {
            parts[power][j][i] = field.multiply(field.of(numerator.get(power)), inverse);
          }
        }
      }
    }
    return new Image(field, parts);
  }

  /** The residues of the vectors, by the power of α that they multiply. */
  @SuppressWarnings("ArrayRecordComponent")
  record Image(PrimeField field, double[][][] parts) {
    /** Returns, for each power of α, the origin at the parameters and then the directions. */
    double[][][] at(double epsilon, double eta) {
      double[][][] bases = new double[parts.length][][];
      for (int power = 0; power < parts.length; power++) {
        double[][] part = parts[power];
        double[] origin = new double[part[0].length];
        for (int i = 0; i < origin.length; i++) {
          origin[i] = field.reduce(part[0][i] + epsilon * part[1][i] + eta * part[2][i]);
        }
        bases[power] = Arrays.copyOfRange(part, FIRST_DIRECTION - 1, part.length);
        bases[power][0] = origin;
      }
      return bases;
    }
  }
}
