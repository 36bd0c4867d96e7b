package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.exactsdp.LimitException;
import org.exactsdp.VariableGroup;
import org.jspecify.annotations.Nullable;

/** The real variables of a model, numbered from 1 as they are made. */
public final class Variables {
  /** The variables of one model, and also its constraints. */
  static final int MOST = 200_000;

  /** A scalar, which has no group, or a matrix. */
  private record Declared(String name, @Nullable VariableGroup group, int first) {}

  /**
   * The variables in the order of a program.
   *
   * @param places for each variable's number, its place from 1; 0 for the constant
   */
  record Order(List<String> names, List<VariableGroup> groups, IntUnaryOperator places) {}

  private final AlgebraicArithmetic numbers;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final BitSet auxiliary = new BitSet();
  private int count;

  public Variables(AlgebraicArithmetic numbers) {
    this.numbers = numbers;
  }

  public AffineMatrix scalar(String name) {
    return AffineMatrix.of(Affine.variable(declare(name, null, 1), false));
  }

  public AffineMatrix matrix(String name, VariableGroup.Shape shape, int rows, int columns) {
    if (shape == VariableGroup.Shape.AUXILIARY) {
      throw new IllegalArgumentException("auxiliary variables are made by norm and its kin");
    }
    requireRoom((long) Math.max(rows, 0) * columns / 2);
    VariableGroup group = new VariableGroup(name, shape, rows, columns, 0);
    int index = declare(name, group, group.count());
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(rows, columns, numbers);
    for (VariableGroup.Part part : group.parts()) {
      Affine term = Affine.variable(index++, part.imaginary());
      matrix.add(part.row(), part.column(), term);
      if (shape.isMirrored() && part.row() != part.column()) {
        matrix.add(part.column(), part.row(), term.conjugate());
      }
    }
    return matrix.build();
  }

  /** Returns a new variable that will bound a convex function from above. */
  Affine bound() {
    requireRoom(1);
    auxiliary.set(++count);
    return Affine.variable(count, false);
  }

  boolean isAuxiliary(int index) {
    return auxiliary.get(index);
  }

  private int declare(String name, @Nullable VariableGroup group, int size) {
    requireRoom(size);
    if (declared.putIfAbsent(name, new Declared(name, group, count + 1)) != null) {
      throw new IllegalArgumentException("there is already a variable " + name);
    }
    count += size;
    return count - size + 1;
  }

  private void requireRoom(long more) {
    if (count + more > MOST) {
      throw new LimitException("the number of variables is past the limit of " + MOST);
    }
  }

  /** Sorts scalars and matrices by their names, and puts the auxiliary variables last. */
  Order order(Comparator<String> byName) {
    List<String> sorted = new ArrayList<>(declared.keySet());
    sorted.sort(byName);
    List<String> names = new ArrayList<>();
    List<VariableGroup> groups = new ArrayList<>();
    int[] places = new int[count + 1];
    for (String name : sorted) {
      Declared own = Objects.requireNonNull(declared.get(name));
      VariableGroup group = own.group();
      if (group != null) {
        groups.add(
            new VariableGroup(name, group.shape(), group.rows(), group.columns(), names.size()));
      }
      int index = own.first();
      for (String entry : group == null ? List.of(name) : group.names()) {
        names.add(entry);
        places[index++] = names.size();
      }
    }
    if (!auxiliary.isEmpty()) {
      String stem = "aux";
      while (startsAny(stem, sorted)) {
        stem += "_";
      }
      int first = names.size();
      groups.add(
          new VariableGroup(
              stem, VariableGroup.Shape.AUXILIARY, auxiliary.cardinality(), 1, first));
      for (int index : auxiliary.stream().toArray()) {
        names.add(stem + (names.size() - first + 1));
        places[index] = names.size();
      }
    }
    return new Order(names, groups, index -> places[index]);
  }

  private static boolean startsAny(String stem, List<String> names) {
    return names.stream().anyMatch(name -> name.startsWith(stem));
  }
}
