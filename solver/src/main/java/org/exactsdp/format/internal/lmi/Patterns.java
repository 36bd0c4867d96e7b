package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import org.exactsdp.Expression;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;

/** MATLAB's functions that lay given entries out in a pattern. */
final class Patterns {
  static final Set<String> NAMES =
      Set.of("toeplitz", "hankel", "repmat", "triu", "tril", "circshift");

  private final Evaluator evaluator;
  private final Context reading;
  private final Node.Call call;
  private final List<Node> arguments;

  Patterns(Evaluator evaluator, Node.Call call) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.call = call;
    this.arguments = call.arguments();
  }

  Array value(String word) {
    int least = word.equals("repmat") || word.equals("circshift") ? 2 : 1;
    Functions.requireArguments(reading, call, least, word.equals("repmat") ? 3 : 2);
    Array first = evaluator.array(arguments.get(0));
    if (word.equals("toeplitz") || word.equals("hankel")) {
      return striped(first, word.equals("toeplitz"));
    }
    int rows = first.rows();
    int amount = arguments.size() > 1 ? evaluator.whole(arguments.get(1)) : 0;
    if (word.equals("repmat")) {
      int across = evaluator.whole(arguments.get(arguments.size() - 1));
      return new Array(
          reading.model.filled(amount, across, reading.number(1)).kronecker(first.expression()));
    }
    IntBinaryOperator source =
        switch (word) {
          case "triu" -> (i, j) -> j - i >= amount ? i + j * rows : -1;
          case "tril" -> (i, j) -> j - i <= amount ? i + j * rows : -1;
          default ->
              rows == 1
                  ? (i, j) -> Math.floorMod(j - amount, first.columns())
                  : (i, j) -> Math.floorMod(i - amount, rows) + j * rows;
        };
    return first.derived(laidOut(evaluator.entries(first), rows, first.columns(), source));
  }

  /** Takes the first column, and the first row of a Toeplitz matrix or the last of a Hankel one. */
  private Array striped(Array first, boolean toeplitz) {
    Array second =
        arguments.size() > 1
            ? evaluator.array(arguments.get(1))
            : toeplitz ? first.with(first.expression().conjugate()) : null;
    if (!first.isVector()
        || first.isEmpty()
        || second == null
        || !second.isVector()
        || second.isEmpty()) {
      throw reading.error(
          call,
          toeplitz
              ? "toeplitz takes the first column and the first row, or one vector for both"
              : "hankel takes the first column and the last row");
    }
    if (arguments.size() == 1 && !first.expression().imaginary().isZero()) {
      throw reading.error(
          call,
          "toeplitz of one complex vector differs from system to system; give the first column and the first row");
    }
    List<Expression> entries = new ArrayList<>(evaluator.entries(first));
    int rows = entries.size();
    entries.addAll(evaluator.entries(second));
    if (!entries.get(toeplitz ? 0 : rows - 1).minus(entries.get(rows)).isZero()) {
      throw reading.error(
          call, "the column and the row of " + reading.quote(call) + " differ where they meet");
    }
    IntBinaryOperator source =
        toeplitz
            ? (i, j) -> i >= j ? i - j : rows + j - i
            : (i, j) -> i + j < rows ? i + j : i + j + 1;
    return new Array(laidOut(entries, rows, entries.size() - rows, source), Array.BOXED);
  }

  /** The source gives the place of each entry among those given, or -1 for a 0. */
  private Expression laidOut(
      List<Expression> entries, int rows, int columns, IntBinaryOperator source) {
    reading.spend(4L * rows * columns);
    Expression zero = reading.number(0);
    List<List<Expression>> table = new ArrayList<>();
    for (int i = 0; i < rows && columns > 0; i++) {
      List<Expression> row = new ArrayList<>();
      for (int j = 0; j < columns; j++) {
        int place = source.applyAsInt(i, j);
        row.add(place < 0 ? zero : entries.get(place));
      }
      table.add(row);
    }
    return reading.model.blocks(table);
  }
}
