package org.exactsdp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsdp.format.internal.syntax.QuestionReader;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Squares;

/**
 * A polynomial f with rational coefficients, to be written as a sum of squares. On a set where each
 * g &gt;= 0 and each h == 0, the identity is Putinar's: f = s0 + sum of s g + sum of p h, for sums
 * of squares s and any polynomials p.
 *
 * <pre>{@code
 * SumOfSquares.of("x*y").on("x^2 + y^2 <= 1").lowerBound(SolverOptions.defaults()).value()
 * }</pre>
 *
 * <p>Both questions throw {@link org.exactsdp.format.InputException} for text that is no polynomial
 * or an order that is too low, and otherwise what {@link Solver#solve} throws.
 *
 * @param polynomial f, as in {@code x^2 - x*y/3 + 0.5}
 * @param constraints relations between polynomials, as in {@code 1 - x^2 >= 0} or {@code x == y^2}
 * @param order allows products of twice this degree; empty to start from the least that fits
 */
public record SumOfSquares(String polynomial, List<String> constraints, OptionalInt order) {
  /** Copies the constraints. */
  public SumOfSquares {
    constraints = List.copyOf(constraints);
  }

  /** Returns the question with no constraints. */
  public static SumOfSquares of(String polynomial) {
    return new SumOfSquares(polynomial, List.of(), OptionalInt.empty());
  }

  /** Returns a copy with one more constraint. */
  public SumOfSquares on(String constraint) {
    List<String> more = new ArrayList<>(constraints);
    more.add(constraint);
    return new SumOfSquares(polynomial, more, order);
  }

  /** Returns a copy that tries this order alone. */
  public SumOfSquares withOrder(int order) {
    return new SumOfSquares(polynomial, constraints, OptionalInt.of(order));
  }

  /** Returns the reader's remarks on text that may not mean what its author thinks. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    QuestionReader.read(this, notes::add);
    return notes;
  }

  /**
   * Finds an identity for f, or shows that there is none. With constraints and no order, it tries
   * the least order that fits and the next two.
   */
  public SquaresResult decompose(SolverOptions options) {
    Run run = new Run(options);
    return Squares.decompose(QuestionReader.read(this, note -> {}), order, run);
  }

  /** Finds the supremum of the t for which f - t has an identity. */
  public SquaresResult lowerBound(SolverOptions options) {
    Run run = new Run(options);
    return Squares.lowerBound(QuestionReader.read(this, note -> {}), order, run);
  }
}
