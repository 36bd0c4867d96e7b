package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Constraints;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.jspecify.annotations.Nullable;

/** The value of one pair of brackets: a matrix of scalars and blocks, or a list of constraints. */
final class BlockMatrix {
  private final Evaluator evaluator;
  private final Page page;
  private final Rows node;

  /** The entries by rows; a star is opaque until it is filled in. */
  private final List<List<Value>> values = new ArrayList<>();

  BlockMatrix(Evaluator evaluator, Rows node) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.node = node;
  }

  Value value() {
    if (node.style() == Style.CELLS) {
      throw page.error(
          node, "a cell array can only be given a name; write a matrix in square brackets");
    }
    boolean scalars = true;
    boolean constraints = false;
    for (List<Node> row : node.rows()) {
      List<Value> entries = new ArrayList<>(row.size());
      for (Node entry : row) {
        Value value = entry instanceof Node.Mirror ? new Value.Opaque() : evaluator.value(entry);
        scalars &= value instanceof Array array && array.isScalar() && !array.isEntrywise();
        constraints |= value instanceof Constraints;
        entries.add(value);
      }
      values.add(entries);
    }
    if (constraints) {
      return evaluator.relations.joined(
          values.stream().flatMap(List::stream).toList(), node.parts());
    }
    if (node.style() == Style.TUPLE) {
      return tuple();
    }
    if (!scalars) {
      mirror();
    }
    Array matrix = assembled(scalars);
    if (node.style() == Style.LIST && page.hasTheirs(Difference.ONE_DIMENSION)) {
      return new Array(matrix.column(), Kind.MATRIX, Rank.TWO);
    }
    return matrix;
  }

  /**
   * A list of scalars is neither row nor column, and a list of those is a matrix with such rows.
   */
  private Array tuple() {
    List<Array> entries =
        values.get(0).stream().map(value -> evaluator.array(value, node)).toList();
    if (entries.stream().allMatch(Array::isFlat)) {
      List<List<Expression>> rows =
          entries.stream().map(row -> List.of(row.expression().transpose())).toList();
      return new Array(evaluator.model.blocks(rows), Kind.ENTRYWISE, Rank.TWO);
    }
    if (!entries.stream().allMatch(entry -> entry.isScalar() && !entry.isFlat())) {
      throw new IllegalArgumentException(
          "this is a list of matrices; write a block matrix as [A, B; C, D]");
    }
    return new Array(
        evaluator.row(entries.stream().map(Array::expression).toList()).transpose(),
        Kind.ENTRYWISE,
        Rank.ONE);
  }

  /** A star is the conjugate transpose of the block across the diagonal. */
  private void mirror() {
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < values.get(i).size(); j++) {
        if (node.rows().get(i).get(j) instanceof Node.Mirror star) {
          if (j >= values.size()
              || i >= values.get(j).size()
              || node.rows().get(j).get(i) instanceof Node.Mirror) {
            throw page.error(
                star, "a * in a matrix needs the block across the diagonal written out");
          }
          Value across = values.get(j).get(i);
          values
              .get(i)
              .set(
                  j,
                  across instanceof Multiple multiple && !multiple.ofPi()
                      ? multiple.with(multiple.factor().conjugate())
                      : new Array(evaluator.array(across, star).expression().adjoint()));
        }
      }
    }
  }

  private Array assembled(boolean scalars) {
    List<List<Expression>> rows = new ArrayList<>();
    Kind kind =
        node.style() == Style.LIST
            ? Kind.LIST
            : node.style() == Style.NESTED ? Kind.NESTED_LIST : Kind.MATRIX;
    for (int i = 0; i < values.size(); i++) {
      List<Expression> row = new ArrayList<>(values.get(i).size());
      for (int j = 0; j < values.get(i).size(); j++) {
        Array block = scalars ? (Array) values.get(i).get(j) : block(i, j);
        if (!block.isScalar() || block.isEntrywise()) {
          checkBlock(block);
          kind = block.isEntrywise() || kind == Kind.ENTRYWISE ? Kind.ENTRYWISE : Kind.MATRIX;
        }
        if (block.count() > 0) {
          row.add(block.expression());
        }
      }
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    Array first = node.rows().isEmpty() || !rows.isEmpty() ? null : (Array) values.get(0).get(0);
    if (first != null
        && node.parts().size() > 1
        && node.parts().size()
            > values.stream()
                .flatMap(List::stream)
                .filter(value -> ((Array) value).rows() + ((Array) value).columns() == 0)
                .count()) {
      throw new IllegalArgumentException(
          "the size of a matrix of empty blocks is ambiguous; write zeros(m, n)");
    }
    return new Array(
        first != null ? first.expression() : evaluator.model.blocks(rows), kind, Rank.TWO);
  }

  private void checkBlock(Array block) {
    if (node.style() == Style.LIST) {
      page.permit(Difference.LIST_OF_MATRICES, node);
    } else if (node.style() == Style.NESTED && block.isFlat() && block.isEntrywise()) {
      throw new IllegalArgumentException(
          "a block is neither row nor column; write the matrix as [A, B; C, D], where it is a column");
    }
  }

  /** Returns a block; a 0 or an I takes its size from the blocks in its row and column. */
  private Array block(int i, int j) {
    Value value = values.get(i).get(j);
    Node entry = node.rows().get(i).get(j);
    if (!stretches(value)) {
      return evaluator.array(value, entry);
    }
    boolean identity = value instanceof Multiple;
    int height = extent(i, true, identity ? j : -1);
    int width = extent(j, false, identity ? i : -1);
    if (identity && height != width) {
      throw page.error(
          entry, "this I would be " + height + " by " + width + "; write eye(n), with its size");
    }
    return identity
        ? evaluator.beside(value, entry, height)
        : new Array(evaluator.zeros(height, width));
  }

  private boolean stretches(@Nullable Value value) {
    return value instanceof Multiple multiple
        ? !multiple.ofPi()
        : value instanceof Array array
            && array.isScalar()
            && !array.isEntrywise()
            && array.expression().isZero()
            && !page.hasTheirs(Difference.ZERO_BLOCK);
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
    int count = !ofRow ? values.size() : line < values.size() ? values.get(line).size() : 0;
    for (int k = 0; k < count; k++) {
      evaluator.meter.accept(1);
      if (at(line, k, ofRow) instanceof Array array && !stretches(array) && array.count() > 0) {
        return ofRow ? array.rows() : array.columns();
      }
    }
    return 0;
  }

  /** Rows with different numbers of blocks have no columns in common. */
  private @Nullable Value at(int line, int k, boolean ofRow) {
    List<Value> row = values.get(ofRow ? line : k);
    return ofRow
        ? row.get(k)
        : row.size() == values.get(0).size() && line < row.size() ? row.get(line) : null;
  }
}
