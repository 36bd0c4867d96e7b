package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.PrimeField;

/**
 * An affine space that moves with the parameters: origin + ε perEpsilon + η perEta + the span of
 * the directions.
 *
 * @param vectors origin, perEpsilon, perEta, then the directions
 */
record MovingSpace(List<List<Rational>> vectors) {
  static final int FIRST_DIRECTION = 3;

  /**
   * Solves equations written as (constant, unknowns, ε, η). Returns nothing unless they have
   * solutions for all ε and η.
   */
  static Optional<MovingSpace> solve(int unknowns, List<List<Rational>> equations) {
    Optional<AffineSpace> solved = AffineSpace.solve(unknowns + 2, equations);
    if (solved.isEmpty() || solved.get().dimension() < 2) {
      return Optional.empty();
    }
    // The parameters are the last unknowns, so if they are free, theirs are the last directions.
    List<List<Rational>> vectors = new ArrayList<>(solved.get().directions());
    Collections.rotate(vectors, 2);
    List<Rational> parameters = new ArrayList<>(vectors.get(0).subList(unknowns, unknowns + 2));
    parameters.addAll(vectors.get(1).subList(unknowns, unknowns + 2));
    if (!parameters.equals(List.of(Rational.ONE, Rational.ZERO, Rational.ZERO, Rational.ONE))) {
      return Optional.empty();
    }
    vectors.add(0, solved.get().origin());
    return Optional.of(
        new MovingSpace(vectors.stream().map(vector -> vector.subList(0, unknowns)).toList()));
  }

  int dimension() {
    return vectors.size() - FIRST_DIRECTION;
  }

  boolean varies(List<Rational> form) {
    return vectors.stream()
        .skip(FIRST_DIRECTION)
        .anyMatch(direction -> !Vectors.dot(form, direction).isZero());
  }

  /**
   * Changes the basis so that the last coordinate is the value of a linear form. If the form does
   * not vary, it adds the direction 0 instead.
   */
  MovingSpace endingIn(List<Rational> form) {
    List<List<Rational>> others = new ArrayList<>(vectors);
    List<Rational> last = Vectors.zero(form.size());
    for (int i = vectors.size() - 1; i >= FIRST_DIRECTION; i--) {
      Rational slope = Vectors.dot(form, vectors.get(i));
      if (!slope.isZero()) {
        last = Vectors.plus(last, Rational.ONE.divide(slope), others.remove(i));
        break;
      }
    }
    List<List<Rational>> changed = new ArrayList<>();
    for (List<Rational> vector : others) {
      changed.add(Vectors.plus(vector, Vectors.dot(form, vector).negate(), last));
    }
    changed.add(last);
    return new MovingSpace(changed);
  }

  /** Puts this many directions 0 first, whose coordinates are free for other uses. */
  MovingSpace withUnusedCoordinates(int count) {
    List<List<Rational>> longer = new ArrayList<>(vectors);
    longer.addAll(FIRST_DIRECTION, Collections.nCopies(count, Vectors.zero(vectors.get(0).size())));
    return new MovingSpace(longer);
  }

  double[][] modulo(PrimeField field) {
    return vectors.stream().map(vector -> modulo(field, vector)).toArray(double[][]::new);
  }

  static double[] modulo(PrimeField field, List<Rational> vector) {
    double[] residues = new double[vector.size()];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = field.of(vector.get(i));
    }
    return residues;
  }

  /** Returns, from the residues of the vectors, the origin at the parameters and the directions. */
  static double[][] at(PrimeField field, double[][] residues, double epsilon, double eta) {
    double[][] basis = Arrays.copyOfRange(residues, FIRST_DIRECTION - 1, residues.length);
    basis[0] = new double[residues[0].length];
    for (int i = 0; i < basis[0].length; i++) {
      basis[0][i] = field.reduce(residues[0][i] + epsilon * residues[1][i] + eta * residues[2][i]);
    }
    return basis;
  }
}
