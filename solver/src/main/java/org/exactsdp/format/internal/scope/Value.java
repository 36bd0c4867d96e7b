package org.exactsdp.format.internal.scope;

import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.syntax.Node;

/** What an expression stands for. */
public sealed interface Value {
  /**
   * A matrix or a scalar.
   *
   * @param marks what its spelling says of its meaning, as a sum of the constants here
   */
  record Array(Expression expression, int marks) implements Value {
    /** It is a matrix even if it has one entry. */
    public static final int BOXED = 1;

    /** In its own system * works entry by entry, as in NumPy and Mathematica. */
    public static final int ENTRYWISE = 2;

    /** It is a column that serves as a row on the left of a product. */
    public static final int FLAT = 4;

    /** In its own system entries are counted from 0. */
    public static final int FROM_ZERO = 8;

    /** It is a multiple of eye(n), which is how a scalar is added to a matrix. */
    public static final int IDENTITY = 16;

    /** The marks that pass on to whatever is computed from it. */
    public static final int SYSTEM = ENTRYWISE | FROM_ZERO;

    public Array(Expression expression) {
      this(expression, 0);
    }

    public boolean has(int mark) {
      return (marks & mark) == mark;
    }

    public int rows() {
      return expression.rows();
    }

    public int columns() {
      return expression.columns();
    }

    public boolean isScalar() {
      return rows() == 1 && columns() == 1;
    }

    public boolean isVector() {
      return rows() == 1 || columns() == 1;
    }

    /** Tells whether this is a square matrix of more than one entry. */
    public boolean isSquare() {
      return rows() == columns() && rows() > 1;
    }

    public boolean isEmpty() {
      return rows() == 0 || columns() == 0;
    }

    public String size() {
      return rows() + " by " + columns();
    }

    /** Returns all entries as one column. */
    public Expression column() {
      return expression.reshape(rows() * columns(), 1);
    }

    /** Returns other entries with the same marks. */
    public Array with(Expression entries) {
      return new Array(entries, marks);
    }

    /** Returns a matrix of another shape from the same system. */
    public Array derived(Expression entries) {
      return new Array(entries, marks & SYSTEM);
    }
  }

  /** A multiple of π, or of an identity matrix whose size must come from where it stands. */
  record Multiple(boolean ofPi, Expression factor, Node.Name symbol) implements Value {
    public Multiple with(Expression other) {
      return new Multiple(ofPi, other, symbol);
    }
  }

  /** Constraints that hold once they stand by themselves, or are given to YALMIP's optimize. */
  record Conditions(List<Runnable> each) implements Value {}

  /** The settings or the report of another solver. */
  record Ignored() implements Value {}
}
