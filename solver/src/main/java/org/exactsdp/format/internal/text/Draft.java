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

/** A program held sparsely, so that its size is checked before its dense form is allocated. */
public final class Draft {
  /** One constraint of a draft. */
  public static final class Block {
    private final Constraint.Kind kind;
    private final int size;
    private final Map<Integer, Affine> entries = new HashMap<>();

    private Block(Constraint.Kind kind, int size) {
      this.kind = kind;
      this.size = size;
    }

    /** Returns an entry, from either triangle, for adding to. */
    public Affine entry(int row, int column) {
      return entries.computeIfAbsent(SymmetricMatrix.index(row, column), place -> new Affine());
    }

    public void set(int row, int column, Affine value) {
      entries.put(SymmetricMatrix.index(row, column), value);
    }
  }

  private final Source source;
  private final List<Block> blocks = new ArrayList<>();
  private long entryCount;

  public Draft(Source source) {
    this.source = source;
  }

  /** Adds a constraint whose entries are all 0 so far. */
  public Block add(Constraint.Kind kind, int size, int line) {
    if (size > InputLimits.ROWS) {
      throw source.limit(line, "a matrix size of " + size, InputLimits.ROWS);
    }
    if (blocks.size() >= InputLimits.COUNT) {
      throw source.limit(line, "the number of constraints", InputLimits.COUNT);
    }
    entryCount += SymmetricMatrix.index(size, 0);
    requireRoom(0, line);
    Block block = new Block(kind, size);
    blocks.add(block);
    return block;
  }

  /** Refuses if the constraints so far are too large in this many variables. */
  public void requireRoom(int variables, int line) {
    if (variables > InputLimits.COUNT) {
      throw source.limit(line, "the number of variables", InputLimits.COUNT);
    }
    if (entryCount * (variables + 1) > InputLimits.COEFFICIENTS) {
      throw source.limit(
          line, "the number of matrix entries times that of variables", InputLimits.COEFFICIENTS);
    }
  }

  /** Builds the program; {@code place} maps an index of the affines to its place in the program. */
  public Program build(
      List<String> names, IntUnaryOperator place, Program.Sense sense, Affine objective) {
    Rational[] costs = zeros(names.size() + 1);
    objective.terms().forEach((index, value) -> costs[place.applyAsInt(index)] = value);
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(new Constraint(block.kind, pencil(block, names.size(), place)));
    }
    return new Program(names, sense, List.of(costs), constraints);
  }

  private static Pencil pencil(Block block, int variables, IntUnaryOperator place) {
    int length = SymmetricMatrix.index(block.size, 0);
    Map<Integer, Rational[]> triangles = new HashMap<>();
    for (Map.Entry<Integer, Affine> entry : block.entries.entrySet()) {
      for (Map.Entry<Integer, Rational> term : entry.getValue().terms().entrySet()) {
        Rational[] triangle = triangles.computeIfAbsent(term.getKey(), index -> zeros(length));
        triangle[entry.getKey()] = term.getValue();
      }
    }
    SymmetricMatrix[] matrices = new SymmetricMatrix[variables + 1];
    Arrays.fill(matrices, SymmetricMatrix.zero(block.size));
    triangles.forEach(
        (index, triangle) ->
            matrices[place.applyAsInt(index)] = new SymmetricMatrix(block.size, List.of(triangle)));
    return Pencil.of(matrices);
  }

  private static Rational[] zeros(int length) {
    Rational[] zeros = new Rational[length];
    Arrays.fill(zeros, Rational.ZERO);
    return zeros;
  }
}
