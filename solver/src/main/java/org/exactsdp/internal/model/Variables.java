package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.exactsdp.LimitException;
import org.exactsdp.VariableGroup;
import org.jspecify.annotations.Nullable;

/** The real variables of a model, numbered from 1 as they are made. */
public final class Variables {
  /** The variables of one model, and also its constraints. */
  static final int MOST = 1_000_000;

  /** The numbers from this one on stand for products of variables, and for logarithms. */
  static final int FIRST_NONLINEAR = 1 << 20;

  /** The numbers from this one on stand for terms with an indeterminate. */
  static final int FIRST_POLYNOMIAL = 1 << 29;

  /** A scalar, which has no group, or a matrix. */
  private record Declared(String name, @Nullable VariableGroup group, int first) {}

  /**
   * The variables in the order of a program.
   *
   * @param places for each variable's number, its place from 1; 0 for the constant
   */
  record Order(List<String> names, List<VariableGroup> groups, IntUnaryOperator places) {
    /** Returns the place of a variable among the coordinates of a point, from 0. */
    int coordinate(int variable) {
      return places.applyAsInt(variable) - 1;
    }
  }

  private final AlgebraicArithmetic numbers;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final BitSet auxiliary = new BitSet();
  private final BitSet nonNegative = new BitSet();
  private int count;

  Variables(AlgebraicArithmetic numbers) {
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

  /** Returns the first of some new variables that the program's author does not know of. */
  int auxiliary(int size) {
    requireRoom(size);
    auxiliary.set(count + 1, count + 1 + size);
    count += size;
    return count - size + 1;
  }

  /** Records that an auxiliary variable bounds a function that is never negative. */
  void markNonNegative(int index) {
    nonNegative.set(index);
  }

  boolean isNonNegative(int index) {
    return nonNegative.get(index);
  }

  /** Takes a name for an indeterminate, so that no variable can have it. */
  void reserve(String name) {
    if (!taken.add(name)) {
      throw new IllegalArgumentException("there is already a variable " + name);
    }
  }

  /** Returns the name of a declared variable, for a message. */
  String name(int index) {
    Declared own =
        declared.values().stream()
            .filter(candidate -> candidate.first() <= index)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return own.group() == null ? own.name() : own.group().names().get(index - own.first());
  }

  boolean isAuxiliary(int index) {
    return auxiliary.get(index);
  }

  private int declare(String name, @Nullable VariableGroup group, int size) {
    requireRoom(size);
    reserve(name);
    declared.put(name, new Declared(name, group, count + 1));
    count += size;
    return count - size + 1;
  }

  void requireRoom(long more) {
    if (count + more > MOST) {
      throw new LimitException(
          "the number of variables, " + (count + more) + " or more, is past the limit of " + MOST);
    }
  }

  /**
   * Sorts scalars and matrices by their names, and puts the auxiliary variables last, but for those
   * left out.
   */
  Order order(Comparator<String> byName, BitSet leftOut) {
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
    int[] kept = auxiliary.stream().filter(index -> !leftOut.get(index)).toArray();
    if (kept.length > 0) {
      String stem = "aux";
      while (startsAny(stem, sorted)) {
        stem += "_";
      }
      int first = names.size();
      groups.add(new VariableGroup(stem, VariableGroup.Shape.AUXILIARY, kept.length, 1, first));
      for (int index : kept) {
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
