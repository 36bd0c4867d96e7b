package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.dialect.Span;

/** An expression as it was written. */
public sealed interface Node extends Span {
  /** Returns the expressions directly inside this one. */
  default List<Node> parts() {
    return List.of();
  }

  /** Returns the name that this is or calls, and nothing for any other expression. */
  default String head() {
    return this instanceof Call call
        ? call.name().text()
        : this instanceof Name name ? name.text() : "";
  }

  /** Returns this without its brackets and signs. */
  default Node unsigned() {
    return this instanceof Group || this instanceof Negation ? parts().get(0).unsigned() : this;
  }

  /**
   * A literal such as 0.5 or 2i.
   *
   * @param tail its end, if that could be a name: the i of 2i, or the e1 of 2e1
   */
  record Numeral(Rational value, boolean imaginary, String tail, int from, int to) implements Node {
    public static Numeral of(long value, Span where) {
      return new Numeral(Rational.of(value), false, "", where.from(), where.to());
    }
  }

  /** A name, with the computed subscripts of A{i} or x_{i+1} as its parts. */
  record Name(String text, Origin origin, List<Node> parts, int from, int to) implements Node {
    public static Name of(String text, Origin origin, Span where) {
      return new Name(text, origin, List.of(), where.from(), where.to());
    }
  }

  /** Where a name comes from. */
  enum Origin {
    AUTHOR,
    /** The author's, with lowered digits at its end. */
    SUBSCRIPTED,
    /** NumPy or SciPy. */
    NUMPY,
    /** Another library of Python. */
    LIBRARY,
    /** A method, as in A.trace(). */
    METHOD,
    /** A sign, as the prime stands for ctranspose. */
    SIGN;

    public boolean isAuthor() {
      return this == AUTHOR || this == SUBSCRIPTED;
    }
  }

  /** A string, such as 'fro'. */
  record Quoted(String text, int from, int to) implements Node {}

  /** One expression in brackets. */
  record Group(List<Node> parts, int from, int to) implements Node {}

  /** The opposite of one expression. */
  record Negation(List<Node> parts, int from, int to) implements Node {
    static Negation of(Node operand, int from) {
      return new Negation(List.of(operand), from, operand.to());
    }
  }

  /** Conditions joined by "and" or "or", or one under "not". */
  record Logical(Connective connective, List<Node> parts, int from, int to) implements Node {}

  enum Connective {
    AND,
    OR,
    NOT
  }

  record Sum(List<Node> parts, int from, int to) implements Node {}

  /** Factors that are taken from left to right, with one operator fewer. */
  record Product(List<Node> parts, List<Operator> operators, int from, int to) implements Node {}

  /** What stands between two factors. */
  enum Operator {
    TIMES,
    /** Nothing, or white space. */
    UNWRITTEN,
    /** Python's at sign, or the dot of Maple and Mathematica. */
    MATRIX_TIMES,
    ENTRYWISE_TIMES,
    OVER,
    ENTRYWISE_OVER,
    /** MATLAB's backslash. */
    UNDER,
    KRONECKER,
    INNER;

    public boolean divides() {
      return this == OVER || this == ENTRYWISE_OVER;
    }
  }

  /** A power, whose sign is ^, ** or .^ as it was written. */
  record Power(Node base, String sign, Node exponent, int from, int to) implements Node {
    @Override
    public List<Node> parts() {
      return List.of(base, exponent);
    }
  }

  /** A function with its arguments, or a matrix with its indices, in round or square brackets. */
  record Call(Name name, List<Node> parts, boolean square, int from, int to) implements Node {}

  /** An argument such as shape=symmetric. */
  record Option(String name, Node value, int from, int to) implements Node {}

  /** First and last, perhaps with a step between them; a lone colon has no parts. */
  record Range(List<Node> parts, int from, int to) implements Node {}

  /** The sum of a term over the values of a counter, which Maple writes after a comma. */
  record Series(Node term, Name counter, Node values, boolean maple, int from, int to)
      implements Node {
    @Override
    public List<Node> parts() {
      return List.of(values, term);
    }
  }

  /** A matrix or a list, whose entries may be blocks. */
  record Rows(List<List<Node>> rows, Style style, int from, int to) implements Node {
    @Override
    public List<Node> parts() {
      List<Node> all = new ArrayList<>();
      for (List<Node> row : rows) {
        all.addAll(row);
      }
      return all;
    }
  }

  /** How a matrix was written. */
  enum Style {
    /** With spaces, semicolons or LaTeX's marks. */
    TABLE,
    /** One row with commas. */
    LIST,
    /** A list of lists. */
    NESTED,
    /** A list in braces or round brackets, which is neither row nor column. */
    TUPLE,
    /** MATLAB's cell array. */
    CELLS
  }

  /** The star that stands for a block given by symmetry. */
  record Mirror(int from, int to) implements Node {}

  /** A chain such as 0 &lt;= x &lt;= 1, with one sign fewer than sides. */
  record Chain(List<Node> parts, List<Sign> signs, int from, int to) implements Node {}

  /**
   * The sign of a relation.
   *
   * @param direction 1 if the left side is the larger, -1 if the right is, and 0 for = and its
   *     denial
   * @param strict whether it fails for equal sides
   * @param order what it says of matrices
   */
  record Sign(int direction, boolean strict, Order order) {
    public static final Sign EQUAL = new Sign(0, false, Order.UNSAID);

    public boolean isEquation() {
      return direction == 0 && !strict;
    }

    static Sign of(String symbol) {
      return switch (symbol) {
        case "=", "==" -> EQUAL;
        case "!=" -> new Sign(0, true, Order.UNSAID);
        case "\\ge", "\\le" -> new Sign(symbol.equals("\\ge") ? 1 : -1, false, Order.TYPESET);
        case "\\succ", "\\prec" ->
            new Sign(symbol.equals("\\succ") ? 1 : -1, true, Order.SEMIDEFINITE);
        case ">>", "<<" -> new Sign(symbol.equals(">>") ? 1 : -1, false, Order.SEMIDEFINITE);
        default ->
            new Sign(
                symbol.contains(">") ? 1 : -1,
                !symbol.endsWith("="),
                symbol.startsWith(".") ? Order.ENTRYWISE : Order.UNSAID);
      };
    }
  }

  enum Order {
    UNSAID,
    /** Unsaid too, but in a sign of print, where the semidefinite order has its own. */
    TYPESET,
    SEMIDEFINITE,
    ENTRYWISE
  }
}
