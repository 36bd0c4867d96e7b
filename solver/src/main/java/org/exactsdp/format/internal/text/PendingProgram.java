package org.exactsdp.format.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** A program being read, whose variables are not all known yet. Memory follows the non-zeros. */
public final class PendingProgram {
  /** One constraint of a draft. */
  public static final class Block {
    private final Constraint.Kind kind;
    private final int size;
    private final Map<Integer, SparseRow> entries = new HashMap<>();
    private final Map<Integer, SymmetricMatrix> matrices = new HashMap<>();

    private Block(Constraint.Kind kind, int size) {
      this.kind = kind;
      this.size = size;
    }

    /** Returns an entry, from either triangle, for adding to. */
    public SparseRow entry(int row, int column) {
      return entries.computeIfAbsent(SymmetricMatrix.index(row, column), place -> new SparseRow());
    }

    public void set(int row, int column, SparseRow value) {
      entries.put(SymmetricMatrix.index(row, column), value);
    }

    /** Gives the whole matrix of one index, which then occurs in no entry. */
    public void setMatrix(int index, Map<Integer, Rational> nonZeros) {
      matrices.put(index, SymmetricMatrix.sparse(size, nonZeros));
    }
  }

  private final Source source;
  private final List<Block> blocks = new ArrayList<>();

  public PendingProgram(Source source) {
    this.source = source;
  }

  /** Adds a constraint whose entries are all 0 so far. */
  public Block add(Constraint.Kind kind, int size, int line) {
    if (size > InputLimits.rows(kind)) {
      throw source.limit(line, "a matrix size of " + size, InputLimits.rows(kind));
    }
    if (blocks.size() >= InputLimits.COUNT) {
      throw source.limit(line, "the number of constraints", InputLimits.COUNT);
    }
    Block block = new Block(kind, size);
    blocks.add(block);
    return block;
  }

  /** Refuses too many variables. */
  public void requireRoom(int variables, int line) {
    if (variables > InputLimits.COUNT) {
      throw source.limit(line, "the number of variables", InputLimits.COUNT);
    }
  }

  /** Builds the program; {@code place} maps an index of the affines to its place in the program. */
  public Program build(
      List<String> names, IntUnaryOperator place, Program.Sense sense, SparseRow objective) {
    Rational[] costs = new Rational[names.size() + 1];
    Arrays.fill(costs, Rational.ZERO);
    objective.terms().forEach((index, value) -> costs[place.applyAsInt(index)] = value);
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(new Constraint(block.kind, pencil(block, names.size(), place)));
    }
    return new Program(names, sense, List.of(costs), constraints);
  }

  private static Pencil pencil(Block block, int variables, IntUnaryOperator place) {
    Map<Integer, Map<Integer, Rational>> byIndex = new HashMap<>();
    for (Map.Entry<Integer, SparseRow> entry : block.entries.entrySet()) {
      for (Map.Entry<Integer, Rational> term : entry.getValue().terms().entrySet()) {
        byIndex
            .computeIfAbsent(term.getKey(), index -> new HashMap<>())
            .put(entry.getKey(), term.getValue());
      }
    }
    byIndex.forEach(block::setMatrix);
    Map<Integer, SymmetricMatrix> placed = new HashMap<>();
    block.matrices.forEach((index, matrix) -> placed.put(place.applyAsInt(index), matrix));
    return Pencil.sparse(block.size, variables, placed);
  }
}
