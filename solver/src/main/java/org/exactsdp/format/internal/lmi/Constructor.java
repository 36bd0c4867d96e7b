package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Style;

/** The calls that make a matrix from a list: Maple's, Sage's, SymPy's and NumPy's. */
final class Constructor {
  private final Evaluator evaluator;
  private final Context reading;
  private final Node.Call call;
  private final List<Node> plain = new ArrayList<>();
  private boolean symmetric;
  private boolean python;

  Constructor(Evaluator evaluator, Node.Call call) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.call = call;
    python =
        reading.usage.has(Trait.PYTHON)
            || (Character.isLowerCase(call.name().text().charAt(0)) && !call.square());
    for (Node argument : call.arguments()) {
      if (argument instanceof Node.Option option) {
        readOption(option);
      } else if (argument instanceof Name ring
          && ring.text().matches("QQ|ZZ|SR|AA|QQbar|RR|RDF|CC|CDF")) {
        python = true;
      } else {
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
      throw reading.error(
          option,
          "the option "
              + reading.quote(option)
              + " is not supported; remove it, and write out every entry");
    }
  }

  Array value(String word) {
    if (plain.isEmpty() || plain.size() > 3) {
      throw incomplete();
    }
    Node last = plain.get(plain.size() - 1);
    Array given = evaluator.array(last);
    boolean list =
        last instanceof Node.Rows rows
            && (rows.style() == Style.LIST || (rows.style() == Style.TABLE && given.rows() == 1));
    if (given.isScalar() && !given.has(Array.BOXED)) {
      throw incomplete();
    }
    boolean array = (word.endsWith("array") && python) || word.equals("block");
    int marks =
        Array.BOXED
            | (python ? Array.FROM_ZERO : 0)
            | (array ? Array.ENTRYWISE : 0)
            | (word.equals("matrixform") ? given.marks() : 0);
    if (word.equals("vector") || (array && (list || given.has(Array.FLAT)))) {
      if (!given.isVector()
          || plain.size() > 2
          || (plain.size() == 2 && evaluator.whole(plain.get(0)) != given.column().rows())) {
        throw incomplete();
      }
      // Maple's Vector is a column, and the others are neither row nor column.
      return new Array(given.column(), (marks & ~Array.BOXED) | (python ? Array.FLAT : 0));
    }
    Expression matrix =
        plain.size() > 1
            ? sized(given, list)
            : list && call.name().text().equals("Matrix") && reading.usage.has(Trait.PYTHON)
                ? given.column()
                : given.expression();
    if (symmetric
        && (matrix.rows() != matrix.columns() || !matrix.minus(matrix.transpose()).isZero())) {
      throw reading.error(call, "the matrix is not symmetric as written; write out both triangles");
    }
    return new Array(matrix, marks);
  }

  /** A flat list after the sizes fills the rows, one after another. */
  private Expression sized(Array given, boolean list) {
    int rows = evaluator.whole(plain.get(0));
    int count = given.column().rows();
    int columns =
        plain.size() == 3
            ? evaluator.whole(plain.get(1))
            : python && rows > 0 ? count / rows : rows;
    if ((long) rows * columns != count || rows < 1 || (!list && given.rows() != rows)) {
      throw incomplete();
    }
    return list
        ? given.expression().reshape(/* rows= */ columns, /* columns= */ rows).transpose()
        : given.expression();
  }

  private InputException incomplete() {
    return reading.error(
        call,
        "write out every row of the matrix, to its declared size; a matrix of variables is declared as in 'matrix K(2, 3)'");
  }
}
