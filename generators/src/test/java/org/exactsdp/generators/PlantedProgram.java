package org.exactsdp.generators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance.Verdict;

/**
 * A minimisation under construction, with its answer. Parts in variables of their own add up: the
 * values are summed, and the worst verdict holds.
 */
final class PlantedProgram {
  /** Gives the entries of a matrix; asked once for each column up to the row. */
  interface Entries {
    PlantedForm at(int row, int column);
  }

  static final MathContext DIGITS = new MathContext(250);

  private final Random random;
  private final List<PlantedForm[][]> blocks = new ArrayList<>();
  private int variables;
  private PlantedForm objective = PlantedForm.ZERO;
  private Verdict verdict = Verdict.OPTIMAL;
  private BigDecimal value = BigDecimal.ZERO;

  PlantedProgram(Random random) {
    this.random = random;
  }

  /** RandomEntries an integer, both ends included. */
  int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  int nonZero() {
    return between(1, 3) * (random.nextBoolean() ? 1 : -1);
  }

  PlantedForm variable() {
    return PlantedForm.variable(++variables);
  }

  List<PlantedForm> variables(int count) {
    return Stream.generate(this::variable).limit(count).toList();
  }

  /** RandomEntries a combination with coefficients from -2 to 2. */
  PlantedForm mix(List<PlantedForm> forms) {
    return forms.stream()
        .map(form -> form.times(between(-2, 2)))
        .reduce(PlantedForm.ZERO, PlantedForm::plus);
  }

  /** Asks that a matrix be semidefinite. */
  void block(int size, Entries entries) {
    PlantedForm[][] block = new PlantedForm[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        block[row][column] = entries.at(row, column);
      }
    }
    blocks.add(block);
  }

  /** Asks that a matrix, given by the rows of its lower triangle, be semidefinite. */
  void block(PlantedForm... triangle) {
    int size = (int) Math.sqrt(2 * triangle.length);
    block(size, (row, column) -> triangle[SymmetricMatrix.index(row, column)]);
  }

  /** Ends a part: its cost, its verdict, and its infimum if that is finite. */
  void minimise(PlantedForm cost, Verdict outcome, BigDecimal infimum) {
    objective = objective.plus(cost);
    verdict = Stream.of(verdict, outcome).max(Comparator.naturalOrder()).orElseThrow();
    value = value.add(infimum);
  }

  void minimise(PlantedForm cost, Verdict outcome) {
    minimise(cost, outcome, BigDecimal.ZERO);
  }

  /**
   * Borders the last block by a corner that forces its own variables to 0, and stirs those into the
   * block, the border and the objective. The answer stays.
   */
  void border(List<PlantedForm> vanishing, int size, Entries corner) {
    PlantedForm[][] inner = blocks.remove(blocks.size() - 1);
    int m = inner.length;
    block(
        m + size,
        (row, column) ->
            column >= m
                ? corner.at(row - m, column - m)
                : mix(vanishing).plus(row < m ? inner[row][column] : PlantedForm.ZERO));
    objective = objective.plus(mix(vanishing));
  }

  int rows() {
    return blocks.stream().mapToInt(block -> block.length).sum();
  }

  int variableCount() {
    return variables;
  }

  Verdict verdict() {
    return verdict;
  }

  BigDecimal value() {
    return value;
  }

  /** Returns the program; when it maximises the opposite objective, its value is the opposite. */
  Program program(Program.Sense sense) {
    List<Constraint> constraints = new ArrayList<>();
    for (PlantedForm[][] block : blocks) {
      List<SymmetricMatrix> matrices =
          IntStream.rangeClosed(0, variables)
              .mapToObj(k -> SymmetricMatrix.of(block.length, (i, j) -> block[i][j].get(k)))
              .toList();
      constraints.add(Constraint.semidefinite(new Pencil(matrices)));
    }
    PlantedForm cost = objective.times(sense == Program.Sense.MINIMIZE ? 1 : -1);
    return new Program(Constructions.names(variables), sense, cost.in(variables), constraints);
  }

  static BigDecimal number(long value) {
    return BigDecimal.valueOf(value);
  }

  /** Bisects for the place between -100 and 100 from which a test holds. */
  static BigDecimal threshold(Predicate<BigDecimal> above) {
    BigDecimal low = number(-100);
    BigDecimal high = number(100);
    for (int step = 0; step < 3 * DIGITS.getPrecision(); step++) {
      BigDecimal middle = low.add(high).divide(number(2), DIGITS);
      if (above.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
