package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node.Origin;

/** The functions that lay entries out in a pattern. */
final class Patterns {
  static final Set<String> NAMES =
      Set.of(
          ("eye speye identity identitymatrix identity_matrix zeros ones diag diagm diagonalmatrix blkdiag"
                  + " sparse toeplitz hankel repmat triu tril circshift")
              .split(" "));

  private final Arguments call;
  private final Evaluator evaluator;
  private final Model model;

  Patterns(Arguments call) {
    this.call = call;
    this.evaluator = call.evaluator;
    this.model = call.model;
  }

  Array value() {
    return switch (call.function) {
      case "zeros", "ones" -> filled();
      case "diag", "diagm", "diagonalmatrix" -> diagonal();
      case "blkdiag" -> blockDiagonal();
      case "sparse" -> call.count() == 1 ? call.only() : sparse();
      case "toeplitz", "hankel" -> striped(call.function.equals("toeplitz"));
      case "repmat" -> new Array(constant(call.sizes(1), 1).kronecker(call.array(0).expression()));
      case "triu", "tril", "circshift" -> rearranged();
      default -> identity();
    };
  }

  private Expression constant(int[] sizes, int entry) {
    return model.filled(sizes[0], sizes[sizes.length - 1], evaluator.number(entry));
  }

  private Array filled() {
    int[] sizes = call.sizes(0);
    boolean column =
        sizes.length == 1 && (call.isNumpy() || call.page.hasTheirs(Difference.ONE_DIMENSION));
    Expression matrix =
        constant(column ? new int[] {sizes[0], 1} : sizes, call.function.equals("ones") ? 1 : 0);
    return new Array(
        matrix, Kind.MATRIX, !call.isNumpy() ? Rank.UNSAID : column ? Rank.ONE : Rank.TWO);
  }

  private Array identity() {
    int[] sizes = call.sizes(0);
    int columns = sizes[sizes.length - 1];
    int[] diagonal = IntStream.range(0, Math.min(sizes[0], columns)).toArray();
    Expression identity =
        sizes[0] == columns
            ? model.identity(columns)
            : model.sparse(
                sizes[0], columns, diagonal, diagonal, constant(new int[] {diagonal.length, 1}, 1));
    return new Array(identity, Kind.MATRIX, call.isNumpy() ? Rank.TWO : Rank.UNSAID);
  }

  private Array diagonal() {
    Array first =
        call.require(1, call.isNumpy() ? 2 : Integer.MAX_VALUE).count() == 1
            ? call.matrix(0)
            : call.array(0);
    boolean sympy = call.call.name().origin() == Origin.LIBRARY;
    if ((first.isVector() && first.isEntrywise() && first.rank() == Rank.TWO)
        || (sympy && call.count() == 1 && first.kind() != Kind.LIST)) {
      throw new IllegalArgumentException(
          "diag of this matrix differs from language to language; give it a plain list");
    }
    int offset = 0;
    if (call.count() > 1) {
      boolean number =
          call.count() == 2
              && call.array(1)
                  .expression()
                  .rational()
                  .filter(k -> k.denominator().bitLength() == 1)
                  .isPresent();
      if (!number
          || (first.isScalar()
              && !call.isNumpy()
              && !(first.expression().isConstant()
                  ? call.page.takesTheirs(Difference.DIAG_OF_TWO_NUMBERS, call.call)
                  : call.page.isScript()))) {
        return blockDiagonal();
      }
      if (!call.isNumpy()) {
        call.page.permit(Difference.DIAG_WITH_OFFSET, call.call);
      }
      offset = call.whole(1);
    }
    int down = Math.max(-offset, 0);
    int across = Math.max(offset, 0);
    int count =
        first.isVector() ? first.count() : Math.min(first.rows() - down, first.columns() - across);
    if (count < 1 && offset != 0) {
      throw new IllegalArgumentException("the matrix has no such diagonal");
    }
    int[] rows = IntStream.range(down, down + count).toArray();
    int[] columns = IntStream.range(across, across + count).toArray();
    if (first.isVector()) {
      int size = count + down + across;
      return new Array(
          model.sparse(size, size, rows, columns, first.column()),
          Kind.MATRIX,
          first.isEntrywise() ? Rank.TWO : Rank.UNSAID);
    }
    Expression diagonal =
        (offset == 0 ? first.expression() : first.expression().select(rows, columns)).diagonal();
    return new Array(diagonal, Kind.MATRIX, first.isEntrywise() ? Rank.ONE : Rank.UNSAID);
  }

  private Array blockDiagonal() {
    List<Expression> blocks = call.require(1, Integer.MAX_VALUE).all();
    Expression all =
        evaluator.zeros(
            blocks.stream().mapToInt(Expression::rows).sum(),
            blocks.stream().mapToInt(Expression::columns).sum());
    int row = 0;
    int column = 0;
    for (Expression block : blocks) {
      all =
          all.with(
              IntStream.range(row, row + block.rows()).toArray(),
              IntStream.range(column, column + block.columns()).toArray(),
              block);
      row += block.rows();
      column += block.columns();
    }
    return new Array(all, Kind.MATRIX, Rank.TWO);
  }

  /** MATLAB's sparse(rows, columns, values, m, n); a single value serves for all. */
  private Array sparse() {
    Array values = call.require(5, 5).array(2);
    int[] rows = IntStream.of(call.wholes(0)).map(index -> index - 1).toArray();
    int[] columns = IntStream.of(call.wholes(1)).map(index -> index - 1).toArray();
    Expression all =
        values.isScalar() ? model.filled(rows.length, 1, values.expression()) : values.expression();
    return new Array(
        model.sparse(call.whole(3), call.whole(4), rows, columns, all), Kind.MATRIX, Rank.TWO);
  }

  private Array rearranged() {
    Array matrix = call.require(call.function.equals("circshift") ? 2 : 1, 2).array(0);
    if (call.isNumpy() && matrix.rank() != Rank.TWO && matrix.isVector()) {
      throw new IllegalArgumentException(
          "NumPy makes a square matrix of a vector here; give it a matrix");
    }
    int rows = matrix.rows();
    int amount = call.count() > 1 ? call.whole(1) : 0;
    IntBinaryOperator source =
        switch (call.function) {
          case "triu" -> (i, j) -> j - i >= amount ? i + j * rows : -1;
          case "tril" -> (i, j) -> j - i <= amount ? i + j * rows : -1;
          default ->
              rows == 1 && !call.page.hasTheirs(Difference.ONE_DIMENSION)
                  ? (i, j) -> Math.floorMod(j - amount, matrix.columns())
                  : (i, j) -> Math.floorMod(i - amount, rows) + j * rows;
        };
    return new Array(
        laidOut(evaluator, matrix.column(), rows, matrix.columns(), source),
        Kind.MATRIX,
        matrix.isEntrywise() ? matrix.rank() : Rank.UNSAID);
  }

  /** Takes the first column, and the first row of a Toeplitz matrix or the last of a Hankel one. */
  private Array striped(boolean toeplitz) {
    Array first = call.require(toeplitz ? 1 : 2, 2).array(0);
    Array second = call.array(call.count() - 1);
    // SciPy makes one matrix of each row of an array of two dimensions.
    if (Stream.of(first, second)
        .anyMatch(
            line ->
                !line.isVector()
                    || line.count() == 0
                    || (call.isNumpy() && line.rank() == Rank.TWO))) {
      throw new IllegalArgumentException(
          "%s takes the first column and the %s row"
              .formatted(call.function, toeplitz ? "first" : "last"));
    }
    if (call.count() == 1 && !first.expression().imaginary().isZero()) {
      throw new IllegalArgumentException(
          "toeplitz of one complex vector differs from language to language; give the first column and the first row");
    }
    int rows = first.count();
    if (!first
        .column()
        .entry(toeplitz ? 0 : rows - 1, 0)
        .minus(second.column().entry(0, 0))
        .isZero()) {
      throw new IllegalArgumentException("the column and the row differ where they meet");
    }
    IntBinaryOperator source =
        toeplitz
            ? (i, j) -> i >= j ? i - j : rows + j - i
            : (i, j) -> i + j < rows ? i + j : i + j + 1;
    Expression entries = model.blocks(List.of(List.of(first.column()), List.of(second.column())));
    return new Array(
        laidOut(evaluator, entries, rows, second.count(), source), Kind.MATRIX, Rank.TWO);
  }

  /** The source gives the place of each entry in a column, or -1 for a 0. */
  static Expression laidOut(
      Evaluator evaluator, Expression column, int rows, int columns, IntBinaryOperator source) {
    evaluator.meter.accept(4L * rows * columns);
    Expression padded =
        evaluator.model.blocks(List.of(List.of(evaluator.number(0)), List.of(column)));
    int[] places =
        IntStream.range(0, rows * columns)
            .map(place -> 1 + source.applyAsInt(place % rows, place / rows))
            .toArray();
    return padded.select(places, new int[] {0}).reshape(rows, columns);
  }
}
