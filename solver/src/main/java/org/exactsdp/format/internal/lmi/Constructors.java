package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.exactsdp.Expression;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.DialectMarks;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Style;

/** The calls that make a matrix from a list: Maple's, Sage's, SymPy's and NumPy's. */
final class Constructors {
  static final Set<String> NAMES =
      Set.of("matrix", "array", "asarray", "matrixform", "bmat", "block", "vector");

  private final Arguments call;
  private final Evaluator evaluator;
  private final List<Node> plain = new ArrayList<>();
  private boolean symmetric;

  Constructors(Arguments call) {
    this.call = call;
    this.evaluator = call.evaluator;
    for (Node argument : call.call.parts()) {
      if (argument instanceof Node.Option option) {
        readOption(option);
      } else if (!(plain.isEmpty()
          && argument instanceof Name ring
          && DialectMarks.isSageRing(ring.text()))) {
        plain.add(argument);
      }
    }
  }

  private void readOption(Node.Option option) {
    String value = option.value() instanceof Name name ? name.text() : "";
    boolean shape = option.name().equals("shape") && value.equals("symmetric");
    symmetric |= shape;
    if (!shape
        && !(option.name().equals("dtype") && value.matches("(float|complex)\\d*|object|double"))) {
      throw call.page.error(
          option,
          "the option %s is not supported; remove it, and write out every entry"
              .formatted(call.page.quote(option)));
    }
  }

  Array value() {
    if (plain.isEmpty() || plain.size() > 3) {
      throw incomplete();
    }
    Node last = plain.get(plain.size() - 1);
    Array given = evaluator.array(last);
    boolean list =
        given.kind() == Kind.LIST
            || given.isFlat()
            || (last instanceof Rows rows && rows.style() == Style.TABLE && given.rows() == 1);
    if (given.isScalar() && given.rank() == Rank.UNSAID) {
      throw incomplete();
    }
    boolean maple = call.page.dialect() == Dialect.MAPLE;
    if (call.function.equals("matrixform")) {
      return given;
    }
    if (call.function.equals("vector")) {
      if (!given.isVector()
          || plain.size() > 2
          || (plain.size() == 2 && evaluator.whole(plain.get(0)) != given.count())) {
        throw incomplete();
      }
      return new Array(given.column(), Kind.MATRIX, maple ? Rank.UNSAID : Rank.ONE);
    }
    if ((call.function.endsWith("array") && !maple) || call.function.equals("block")) {
      boolean ofBlocks =
          last instanceof Rows rows && rows.style() == Style.NESTED && !given.isList();
      if (plain.size() > 1 || (ofBlocks && !call.function.equals("block"))) {
        throw incomplete();
      }
      return list
          ? new Array(given.column(), Kind.ENTRYWISE, Rank.ONE)
          : new Array(given.expression(), Kind.ENTRYWISE, Rank.TWO);
    }
    boolean column =
        call.call.name().text().equals("Matrix") && call.page.hasTheirs(Difference.MATRIX_OF_LIST);
    Expression matrix =
        plain.size() > 1
            ? sized(given, list)
            : !list ? given.expression() : column ? given.column() : given.column().transpose();
    if (symmetric
        && (matrix.rows() != matrix.columns() || !matrix.minus(matrix.transpose()).isZero())) {
      throw new IllegalArgumentException(
          "the matrix is not symmetric as written; write out both triangles");
    }
    return new Array(matrix, Kind.MATRIX, Rank.TWO);
  }

  /**
   * A flat list after the sizes fills the rows, one after another. One size is that of a square in
   * Maple.
   */
  private Expression sized(Array given, boolean list) {
    int rows = evaluator.whole(plain.get(0));
    int columns =
        plain.size() == 3
            ? evaluator.whole(plain.get(1))
            : rows > 0 && call.page.dialect() != Dialect.MAPLE ? given.count() / rows : rows;
    if ((long) rows * columns != given.count() || rows < 1 || (!list && given.rows() != rows)) {
      throw incomplete();
    }
    return list
        ? given.expression().reshape(/* rows= */ columns, /* columns= */ rows).transpose()
        : given.expression();
  }

  private static IllegalArgumentException incomplete() {
    return new IllegalArgumentException(
        "write out every entry of the matrix, to its declared size; a matrix of variables is declared as in 'matrix K(2, 3)'");
  }
}
