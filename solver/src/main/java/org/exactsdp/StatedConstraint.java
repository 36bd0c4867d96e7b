package org.exactsdp;

import java.util.List;
import java.util.Optional;

/**
 * One constraint as its author stated it, and the constraints of the {@link Program} that stand for
 * it. Its matrix is the larger side less the smaller, or for an equation the left less the right.
 * The cones that model convex functions belong to no stated constraint.
 *
 * @param label its name, if it has one
 * @param line where it stands in a text, counted from 1; 0 if it came from no text
 * @param rows of its matrix
 * @param columns of its matrix
 * @param first the place of the first of its constraints in the program; the others follow it
 * @param entries for each of those, the entries that it stands for; none for a whole matrix
 * @param monomials empty, unless it is about polynomials. Its matrix is then a column of
 *     coefficients, and these name the rows: {@code x^2*y}, or in a matrix {@code x^2*y (1,2)}
 */
public record StatedConstraint(
    Optional<String> label,
    int line,
    int rows,
    int columns,
    int first,
    List<List<Entry>> entries,
    List<String> monomials) {
  /** The real or imaginary part of an entry, counted from 0, or the opposite of that part. */
  public record Entry(int row, int column, boolean imaginary, boolean negated) {}

  /** Copies the entries. */
  public StatedConstraint {
    entries = entries.stream().<List<Entry>>map(List::copyOf).toList();
    monomials = List.copyOf(monomials);
  }

  /** Makes a constraint that is not about polynomials. */
  public StatedConstraint(
      Optional<String> label,
      int line,
      int rows,
      int columns,
      int first,
      List<List<Entry>> entries) {
    this(label, line, rows, columns, first, entries, List.of());
  }
}
