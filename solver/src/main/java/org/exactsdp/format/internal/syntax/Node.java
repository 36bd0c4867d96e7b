package org.exactsdp.format.internal.syntax;

import java.util.List;
import org.exactsdp.Rational;

/** An expression as it was written, between two offsets of the text. */
public sealed interface Node {
  int from();

  int to();

  /** A literal such as 0.5 or 2i. */
  record Numeral(Rational value, boolean imaginary, int from, int to) implements Node {}

  /** A name, which may turn out to be a variable only if it is not a library's. */
  record Name(String text, Origin origin, int from, int to) implements Node {}

  /** Where a name comes from. */
  enum Origin {
    AUTHOR,
    /** The i of 2i, in a text that also has an i by itself. */
    SUFFIX,
    /** A library, as in np.eye. */
    LIBRARY,
    /** A symbol, as the prime stands for ctranspose. */
    SYMBOL
  }

  /** A string, such as 'fro'. */
  record Quoted(String text, int from, int to) implements Node {}

  record Negation(Node operand, int from, int to) implements Node {}

  record Sum(List<Node> terms, int from, int to) implements Node {}

  /** Factors that are taken from left to right. */
  record Product(Node first, List<Factor> rest, int from, int to) implements Node {}

  record Factor(Operator operator, Node operand) {}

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
    KRONECKER,
    INNER
  }

  record Power(Node base, Node exponent, boolean entrywise, int from, int to) implements Node {}

  /** A function with its arguments, or a matrix with its indices. */
  record Call(Name name, List<Node> arguments, boolean square, int from, int to) implements Node {}

  /** An argument such as shape=symmetric. */
  record Option(String name, Node value, int from, int to) implements Node {}

  /** First and last, perhaps with a step between them; a lone colon has no parts. */
  record Range(List<Node> parts, int from, int to) implements Node {}

  /** The sum of a term over the values of a counter. */
  record Series(Node term, Name counter, Node values, int from, int to) implements Node {}

  /** A matrix or a list, whose entries may be blocks. */
  record Rows(List<List<Node>> rows, Style style, int from, int to) implements Node {}

  /** How a matrix was written, which tells the system that it comes from. */
  enum Style {
    /** With spaces, semicolons or LaTeX's marks. */
    TABLE,
    /** One row with commas, which is a column in Julia. */
    LIST,
    NESTED,
    /** Mathematica's list, which is neither row nor column. */
    BRACES,
    NESTED_BRACES
  }

  /** The star that stands for a block given by symmetry. */
  record Mirror(int from, int to) implements Node {}

  /** A chain such as 0 &lt;= x &lt;= 1, with one sign fewer than sides. */
  record Chain(List<Node> sides, List<String> signs, int from, int to) implements Node {}
}
