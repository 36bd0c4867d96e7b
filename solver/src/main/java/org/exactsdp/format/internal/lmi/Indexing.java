package org.exactsdp.format.internal.lmi;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.jspecify.annotations.Nullable;

/** Reads and changes the entries of a matrix, which are counted from 1. */
final class Indexing {
  /**
   * The entries that some indices pick. One index counts through the columns, as through one
   * column.
   *
   * @param shape the first index as it was written, or nothing for a colon
   */
  @SuppressWarnings("ArrayRecordComponent") // A part is used once, and never compared.
  private record Part(int[] rows, int[] columns, boolean linear, @Nullable Array shape) {
    boolean isEntry() {
      return rows.length == 1 && columns.length == 1;
    }
  }

  private final Evaluator evaluator;
  private final Page page;
  private final Scope scope;

  /** What "end" means in the index being read, and -1 outside an index. */
  int end = -1;

  Indexing(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.scope = evaluator.scope;
  }

  Value value(Call call) {
    Binding whole = scope.find(evaluator.names.spelling(call.name()).key());
    if (whole != null && takesIndex(whole)) {
      return entries(whole, call);
    }
    if ((whole != null && !whole.isVariable()) || call.parts().isEmpty()) {
      throw page.error(
          call, call.name().text() + " is no matrix, and takes no index; write * for a product");
    }
    return evaluator.names.variable(spelling(call), call);
  }

  boolean takesIndex(Binding binding) {
    return binding.isMatrix()
        || (page.hasTheirs(Difference.SUBSCRIPT) && binding.outline() instanceof Array);
  }

  /** Returns the name of x[1] or x(i), for an x that is no known matrix. */
  Spelling spelling(Call call) {
    String stem = evaluator.names.spelling(call.name()).name();
    StringJoiner indices = new StringJoiner(",");
    for (Node argument : call.parts()) {
      if (argument instanceof Node.Range) {
        throw page.error(
            call,
            "%s is not declared, so it has no size; declare it first, as in 'vector %s(3)'"
                .formatted(stem, stem));
      }
      boolean mayBeFactor =
          !call.square()
              && (evaluator.names.ofPolynomials
                  || !(argument instanceof Numeral || evaluator.survey.computes()));
      String index = mayBeFactor ? "" : Names.digits(evaluator.array(argument));
      if (index.isEmpty()) {
        throw page.error(
            call,
            page.quote(call)
                + "  is no known function, and no entry with a whole number as its index; write * for a product, or give the index its values in a loop");
      }
      indices.add(index);
    }
    String key = stem + "[" + indices + "]";
    return new Spelling(key, call.square() ? key : stem + "(" + indices + ")", stem);
  }

  Array entries(Binding whole, Call call) {
    Array outline = (Array) whole.outline();
    Part part = part(outline, call, 0, 0);
    requireInside(part, outline, call);
    if (part.isEntry()) {
      Expression entry = whole.entry(part.rows[0] + part.columns[0] * outline.rows());
      whole.reads++;
      evaluator.names.variableReads +=
          entry.isConstant() && outline.expression().isConstant() && !whole.given ? 0 : 1;
      return new Array(entry);
    }
    Array matrix = (Array) evaluator.names.read(whole);
    Expression picked =
        (part.linear ? matrix.column() : matrix.expression()).select(part.rows, part.columns);
    Array shape = part.shape;
    if (call.square()
        && page.hasTheirs(Difference.ONE_DIMENSION)
        && shape != null
        && (part.linear
            ? shape.isVector()
            : shape.isScalar()
                && shape.rank() == Rank.UNSAID
                && !(call.parts().get(0) instanceof Node.Range))) {
      picked = picked.reshape(part.rows.length * part.columns.length, 1);
    } else if (part.linear && shape != null) {
      // A vector keeps its direction under a vector of indices; else the result is as the indices.
      boolean keeps = matrix.isVector() && !matrix.isScalar() && shape.isVector();
      picked =
          !keeps
              ? picked.reshape(shape.rows(), shape.columns())
              : matrix.rows() == 1 ? picked.transpose() : picked;
    }
    return new Array(
        picked,
        matrix.isEntrywise() ? Kind.ENTRYWISE : Kind.MATRIX,
        matrix.isFlat() && picked.columns() == 1 ? Rank.ONE : Rank.UNSAID);
  }

  /** Changes some entries, and tells whether they held a variable. MATLAB's arrays grow for it. */
  boolean change(Spelling name, Binding whole, Call call, Array given) {
    Array outline = (Array) whole.outline();
    boolean fresh =
        outline.rows() == 0
            && outline.columns() == 0
            && !(call.parts().size() == 1 && isColon(call.parts().get(0)));
    boolean bothColons = call.parts().stream().allMatch(Indexing::isColon);
    boolean line = fresh && given.isVector() && !bothColons;
    Part part =
        part(
            outline,
            call,
            !fresh ? 0 : line ? given.count() : given.rows(),
            !fresh ? 0 : line ? given.count() : given.columns());
    int height =
        Math.max(
            part.linear ? outline.count() : outline.rows(),
            Arrays.stream(part.rows).max().orElse(-1) + 1);
    int width =
        Math.max(
            part.linear ? 1 : outline.columns(), Arrays.stream(part.columns).max().orElse(-1) + 1);
    boolean grows =
        part.linear
            ? height > outline.count()
            : height > outline.rows() || width > outline.columns();
    if (!page.hasTheirs(Difference.ASSIGNMENT) || (part.linear && !outline.isVector() && !fresh)) {
      requireInside(part, outline, call);
    }
    if (part.isEntry() && given.isScalar() && !grows) {
      int place = part.rows[0] + part.columns[0] * outline.rows();
      boolean heldVariable = !whole.entry(place).isConstant();
      whole.change(place, given.expression());
      return heldVariable;
    }
    Array old = (Array) whole.value(evaluator.model);
    Expression matrix = part.linear ? old.column() : old.expression();
    if (grows) {
      int[] oldRows = IntStream.range(0, matrix.rows()).toArray();
      int[] oldColumns = IntStream.range(0, matrix.columns()).toArray();
      matrix = evaluator.zeros(height, width).with(oldRows, oldColumns, matrix);
    }
    int rows = part.rows.length;
    int columns = part.columns.length;
    boolean fits =
        given.count() == rows * columns
            && (part.linear || (given.isVector() && (rows == 1 || columns == 1)));
    Expression block =
        given.isScalar()
            ? evaluator.model.filled(rows, columns, given.expression())
            : fits ? given.expression().reshape(rows, columns) : given.expression();
    Expression changed = matrix.with(part.rows, part.columns, block);
    if (part.linear) {
      changed =
          !grows
              ? changed.reshape(old.rows(), old.columns())
              : old.rows() > 1 ? changed : changed.transpose();
    }
    Binding binding =
        scope.bind(name, new Array(changed, old.kind(), old.rank()), whole.role, call);
    binding.indexed = true;
    binding.needsUse = whole.needsUse;
    return !matrix.select(part.rows, part.columns).isConstant();
  }

  /** In an empty matrix a colon may stand for some rows or columns that are yet to come. */
  private Part part(Array matrix, Call call, int comingRows, int comingColumns) {
    List<Node> indices = call.parts();
    if (call.square()) {
      page.permit(Difference.SQUARE_INDEX, call);
    }
    boolean linear = indices.size() == 1;
    // In square brackets one index picks a row, of a matrix or of a list of lists.
    boolean table = !matrix.isVector() || (matrix.isEntrywise() && matrix.rank() == Rank.TWO);
    if (linear ? call.square() && table && !isColon(indices.get(0)) : indices.size() != 2) {
      String name = call.name().text();
      throw page.error(
          call,
          "%s is %s, and takes a row and a column, as in %s(1, 2) or %s(1, :)"
              .formatted(name, matrix.size(), name, name));
    }
    int height = linear ? matrix.count() : matrix.rows();
    Array first = index(indices.get(0), height);
    int[] columns =
        linear
            ? new int[] {0}
            : places(
                index(indices.get(1), matrix.columns()),
                matrix.columns() + comingColumns,
                indices.get(1));
    return new Part(places(first, height + comingRows, indices.get(0)), columns, linear, first);
  }

  private static boolean isColon(Node node) {
    return node instanceof Node.Range && node.parts().isEmpty();
  }

  private @Nullable Array index(Node index, int extent) {
    int outer = end;
    end = extent;
    try {
      return isColon(index) ? null : evaluator.array(index);
    } finally {
      end = outer;
    }
  }

  private int[] places(@Nullable Array index, int extent, Span where) {
    if (index == null) {
      evaluator.meter.accept(extent);
      return IntStream.range(0, extent).toArray();
    }
    int[] places = evaluator.wholes(evaluator.entries(index.expression()), where);
    for (int k = 0; k < places.length; k++) {
      if (--places[k] < 0) {
        throw page.error(
            where,
            "the index %s holds %s, but entries are counted from 1, and not from 0"
                .formatted(page.quote(where), places[k] + 1));
      }
    }
    return places;
  }

  private void requireInside(Part part, Array matrix, Call call) {
    requireBelow(part.rows, part.linear ? matrix.count() : matrix.rows(), call);
    requireBelow(part.columns, part.linear ? 1 : matrix.columns(), call);
  }

  private void requireBelow(int[] places, int extent, Call call) {
    for (int place : places) {
      if (place >= extent) {
        throw page.error(
            call,
            "the index %s in %s is not between 1 and %s"
                .formatted(place + 1, page.quote(call), extent));
      }
    }
  }
}
