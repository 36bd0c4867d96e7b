package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.jspecify.annotations.Nullable;

/** The value of one pair of brackets: a matrix of scalars and blocks, or a list of constraints. */
final class Literal {
  private final Evaluator evaluator;
  private final Context reading;
  private final Node.Rows node;

  /** The entries by rows, with null for a star. */
  private final List<List<@Nullable Value>> values = new ArrayList<>();

  Literal(Evaluator evaluator, Node.Rows node) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.node = node;
  }

  Value value() {
    boolean scalars = true;
    boolean conditions = false;
    for (List<Node> row : node.rows()) {
      List<@Nullable Value> entries = new ArrayList<>(row.size());
      for (Node entry : row) {
        Value value = entry instanceof Node.Mirror ? null : evaluator.value(entry);
        scalars &= value instanceof Array array && array.isScalar();
        conditions |= value instanceof Conditions;
        entries.add(value);
      }
      values.add(entries);
    }
    if (conditions) {
      List<Node> nodes = node.rows().stream().flatMap(List::stream).toList();
      List<Value> all = new ArrayList<>();
      values.forEach(
          row -> row.forEach(value -> all.add(value == null ? new Value.Ignored() : value)));
      return evaluator.relations.joined(all, nodes);
    }
    if (!scalars) {
      mirror();
    }
    return assembled(scalars);
  }

  /** A star is the conjugate transpose of the block across the diagonal. */
  private void mirror() {
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < values.get(i).size(); j++) {
        if (node.rows().get(i).get(j) instanceof Node.Mirror star) {
          if (j >= values.size()
              || i >= values.get(j).size()
              || node.rows().get(j).get(i) instanceof Node.Mirror) {
            throw reading.error(
                star, "a * in a matrix needs the block across the diagonal written out");
          }
          Value across = values.get(j).get(i);
          values
              .get(i)
              .set(
                  j,
                  across instanceof Array array
                      ? array.derived(array.expression().adjoint())
                      : across instanceof Multiple multiple
                          ? multiple.with(multiple.factor().conjugate())
                          : across);
        }
      }
    }
  }

  private Array assembled(boolean scalars) {
    List<List<Expression>> rows = new ArrayList<>();
    int marks = Array.BOXED;
    for (int i = 0; i < values.size(); i++) {
      List<Expression> row = new ArrayList<>(values.get(i).size());
      for (int j = 0; j < values.get(i).size(); j++) {
        Array block = scalars ? (Array) Objects.requireNonNull(values.get(i).get(j)) : block(i, j);
        marks |= block.marks() & Array.SYSTEM;
        if (!block.isEmpty()) {
          row.add(block.expression());
        }
      }
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    Expression matrix = reading.model.blocks(rows);
    Style style = node.style();
    marks |= style == Style.BRACES || style == Style.NESTED_BRACES ? Array.ENTRYWISE : 0;
    if (scalars && style == Style.LIST && reading.usage.has(Trait.JULIA)) {
      return new Array(matrix.transpose(), marks);
    }
    if (style == Style.BRACES && !scalars) {
      return stacked(rows, marks);
    }
    return style == Style.BRACES
        ? new Array(matrix.transpose(), marks | Array.FLAT)
        : new Array(matrix, marks);
  }

  /** In Mathematica a list of lists is a matrix with those rows. */
  private Array stacked(List<List<Expression>> rows, int marks) {
    for (Value value : values.get(0)) {
      if (!(value instanceof Array array && array.has(Array.FLAT))) {
        throw reading.error(
            node,
            reading.quote(node) + " is a list of matrices; write a block matrix as [A, B; C, D]");
      }
    }
    return new Array(reading.model.blocks(rows).transpose(), marks);
  }

  /** Returns a block; a 0 or an I takes its size from the blocks in its row and column. */
  private Array block(int i, int j) {
    Value value = Objects.requireNonNull(values.get(i).get(j));
    Node entry = node.rows().get(i).get(j);
    if (!stretches(value)) {
      return evaluator.array(value, entry);
    }
    boolean identity = value instanceof Multiple;
    int height = extent(i, true, identity ? j : -1);
    int width = extent(j, false, identity ? i : -1);
    if (identity && height == width) {
      return evaluator.beside(value, entry, height);
    }
    if (identity) {
      throw reading.error(
          entry, "this I would be " + height + " by " + width + "; write eye(n), with its size");
    }
    return new Array(reading.model.filled(height, width, reading.number(0)));
  }

  private static boolean stretches(@Nullable Value value) {
    return value instanceof Multiple multiple
        ? !multiple.ofPi()
        : value instanceof Array array && array.isScalar() && array.expression().isZero();
  }

  /** Returns the height of a row of blocks, or the width of a column; an I there is square. */
  private int extent(int line, boolean ofRow, int crossing) {
    int own = fixedExtent(line, ofRow);
    for (int k = 0; own == 0 && k < (ofRow ? values.get(line).size() : values.size()); k++) {
      if (k == crossing || at(line, k, ofRow) instanceof Multiple) {
        own = fixedExtent(k, !ofRow);
      }
    }
    return Math.max(own, 1);
  }

  /** Returns what the blocks with a size of their own say of that, and 0 if there are none. */
  private int fixedExtent(int line, boolean ofRow) {
    int count = ofRow ? values.get(line).size() : values.size();
    for (int k = 0; k < count; k++) {
      reading.spend(1);
      if (at(line, k, ofRow) instanceof Array array && !stretches(array) && !array.isEmpty()) {
        return ofRow ? array.rows() : array.columns();
      }
    }
    return 0;
  }

  private @Nullable Value at(int line, int k, boolean ofRow) {
    List<@Nullable Value> row = values.get(ofRow ? line : k);
    if (row.size() != values.get(0).size()) {
      // Rows with different numbers of blocks have no columns in common.
      return ofRow ? row.get(k) : null;
    }
    int column = ofRow ? k : line;
    return column < row.size() ? row.get(column) : null;
  }
}
