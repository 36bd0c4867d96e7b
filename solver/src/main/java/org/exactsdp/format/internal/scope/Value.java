package org.exactsdp.format.internal.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.text.InputLimits;

/** What an expression stands for. */
public sealed interface Value {
  /** What a matrix is in the language that it was written in. */
  enum Kind {
    MATRIX,
    /** One row in square brackets, as it was written, which is a list in Python. */
    LIST,
    /** A list of such lists. */
    NESTED_LIST,
    /** An array of NumPy or a list of Mathematica, where * works entry by entry. */
    ENTRYWISE
  }

  /** The number of a matrix's dimensions, where its spelling gives one. */
  enum Rank {
    UNSAID,
    /** It is a matrix even if it has one entry. */
    TWO,
    /** It is held as a column, and serves as a row on the left of a product. */
    ONE
  }

  /** A matrix or a scalar. */
  record Array(Expression expression, Kind kind, Rank rank) implements Value {
    public Array {
      kind =
          rank == Rank.UNSAID && expression.rows() == 1 && expression.columns() == 1
              ? Kind.MATRIX
              : kind;
    }

    public Array(Expression expression) {
      this(expression, Kind.MATRIX, Rank.UNSAID);
    }

    public int rows() {
      return expression.rows();
    }

    public int columns() {
      return expression.columns();
    }

    public int count() {
      return rows() * columns();
    }

    public boolean isScalar() {
      return count() == 1;
    }

    public boolean isVector() {
      return rows() == 1 || columns() == 1;
    }

    /** Tells whether this is a square matrix of more than one entry. */
    public boolean isSquare() {
      return rows() == columns() && rows() > 1;
    }

    public boolean isList() {
      return kind == Kind.LIST || kind == Kind.NESTED_LIST;
    }

    public boolean isEntrywise() {
      return kind == Kind.ENTRYWISE;
    }

    public boolean isFlat() {
      return rank == Rank.ONE;
    }

    public String size() {
      return rows() + " by " + columns();
    }

    /** Returns all entries as one column. */
    public Expression column() {
      return expression.reshape(count(), 1);
    }

    /** Returns what is computed from this entry by entry. */
    public Array with(Expression entries) {
      return new Array(entries, isList() ? Kind.MATRIX : kind, rank);
    }

    /** Returns a list as NumPy takes it, and anything else as it is. */
    public Array asNumpy() {
      return kind == Kind.LIST
          ? new Array(column(), Kind.ENTRYWISE, Rank.ONE)
          : isList() ? new Array(expression, Kind.ENTRYWISE, Rank.TWO) : this;
    }
  }

  /** A multiple of π, or of an identity matrix whose size must come from where it stands. */
  record Multiple(boolean ofPi, Expression factor, Name symbol) implements Value {
    public Multiple with(Expression other) {
      return new Multiple(ofPi, other, symbol);
    }
  }

  /**
   * Constraints that hold once they stand by themselves, or are given to YALMIP's optimize. They
   * are a tree, so that a loop adds one to a long list in constant time.
   */
  record Constraints(Runnable own, List<Constraints> parts, long count) implements Value {
    public static Constraints of(Runnable one) {
      return new Constraints(one, List.of(), 1);
    }

    public static Constraints of(List<Constraints> parts) {
      long count = 1;
      for (Constraints part : parts) {
        count += part.count;
      }
      if (count > 4L * InputLimits.COUNT) {
        throw new LimitException(
            "the number of constraints is past the limit of " + InputLimits.COUNT);
      }
      return parts.size() == 1 ? parts.get(0) : new Constraints(() -> {}, parts, count);
    }

    /** Adds them to the model, in their order. */
    public void impose() {
      for (Deque<Constraints> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
        Constraints next = open.pop();
        next.own.run();
        for (int k = next.parts.size() - 1; k >= 0; k--) {
          open.push(next.parts.get(k));
        }
      }
    }
  }

  /** What holds no number: the settings of another solver, or a cell array as a whole. */
  record Opaque() implements Value {}
}
