package org.exactsdp.internal.exact.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;

/**
 * The points x = origin + y1 d1 + ... + yk dk. An affine function is the list of its coefficients,
 * the constant first, and as an equation it says that the function is 0.
 *
 * @param origin one point
 * @param directions d1, ..., dk, independent
 */
public record AffineSpace(List<Rational> origin, List<List<Rational>> directions) {
  public AffineSpace {
    origin = List.copyOf(origin);
    directions = List.copyOf(directions);
  }

  /** Returns all of Q^n, with y = x. */
  public static AffineSpace whole(int n) {
    return new AffineSpace(Vectors.zero(n), new Echelon(n).kernel());
  }

  /** Returns the solutions of equations in n unknowns; empty if they clash. */
  public static Optional<AffineSpace> solve(int n, List<List<Rational>> equations) {
    Echelon echelon = new Echelon(n + 1);
    for (List<Rational> equation : equations) {
      List<Rational> constantLast = new ArrayList<>(equation);
      Collections.rotate(constantLast, -1);
      echelon.add(constantLast);
    }
    if (echelon.pivots().contains(n)) {
      return Optional.empty();
    }
    List<List<Rational>> basis = new ArrayList<>();
    for (List<Rational> vector : echelon.kernel()) {
      basis.add(vector.subList(0, n));
    }
    List<Rational> origin = basis.remove(basis.size() - 1);
    return Optional.of(new AffineSpace(origin, basis));
  }

  public int dimension() {
    return directions.size();
  }

  /** Returns the points of this space that also solve equations in x; empty if there are none. */
  public Optional<AffineSpace> intersect(List<List<Rational>> equations) {
    List<List<Rational>> restricted = new ArrayList<>();
    for (List<Rational> equation : equations) {
      restricted.add(restrict(equation));
    }
    return solve(dimension(), restricted).map(this::compose);
  }

  /** Returns, as a space of x, a space of y. */
  public AffineSpace compose(AffineSpace inner) {
    List<List<Rational>> images = new ArrayList<>();
    for (List<Rational> direction : inner.directions) {
      images.add(along(direction));
    }
    return new AffineSpace(at(inner.origin), images);
  }

  /** Returns the point with the parameters y. */
  public List<Rational> at(List<Rational> y) {
    return Vectors.plus(origin, Rational.ONE, along(y));
  }

  /** Returns y1 d1 + ... + yk dk. */
  public List<Rational> along(List<Rational> y) {
    List<Rational> sum = new ArrayList<>();
    for (List<Rational> coordinate : coordinates()) {
      sum.add(Vectors.dot(Vectors.tail(coordinate), y));
    }
    return sum;
  }

  /** Returns each coordinate of x as an affine function of y. */
  public List<List<Rational>> coordinates() {
    List<List<Rational>> affines = new ArrayList<>();
    for (int i = 0; i < origin.size(); i++) {
      List<Rational> affine = new ArrayList<>(List.of(origin.get(i)));
      for (List<Rational> direction : directions) {
        affine.add(direction.get(i));
      }
      affines.add(affine);
    }
    return affines;
  }

  /** Returns an affine function of x as one of y. */
  public List<Rational> restrict(List<Rational> affine) {
    List<Rational> linear = Vectors.tail(affine);
    List<Rational> restricted = new ArrayList<>();
    restricted.add(affine.get(0).add(Vectors.dot(linear, origin)));
    for (List<Rational> direction : directions) {
      restricted.add(Vectors.dot(linear, direction));
    }
    return restricted;
  }

  /** Returns a pencil in x as one in y. */
  public Pencil restrict(Pencil pencil) {
    List<List<Rational>> entries = new ArrayList<>();
    for (List<Rational> entry : Pencils.entries(pencil)) {
      entries.add(restrict(entry));
    }
    return Pencils.ofEntries(pencil.size(), dimension(), entries);
  }
}
