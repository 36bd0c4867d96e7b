package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.StatedConstraint;
import org.exactsdp.StatedConstraint.Entry;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;

/**
 * The objective and constraints of a model. A convex function stands in them as a variable that
 * bounds it from above, which changes nothing as long as a smaller value never does harm.
 */
public final class ConicForm {
  private static final int MOST_ROWS = 10_000;

  /**
   * What a constraint costs beside its entries, in the units of {@link AlgebraicArithmetic#spend}.
   */
  private static final int OVERHEAD = 60;

  private record Requirement(Constraint.Kind kind, AffineMatrix matrix, boolean strict) {}

  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final List<Requirement> all = new ArrayList<>();
  private final List<StatedConstraint> stated = new ArrayList<>();
  private Optional<String> label = Optional.empty();
  private int line;
  private Program.Sense sense = Program.Sense.MINIMIZE;
  private Affine objective = Affine.ZERO;

  public ConicForm(AlgebraicArithmetic numbers, Variables variables) {
    this.numbers = numbers;
    this.variables = variables;
  }

  public void optimize(Program.Sense direction, AffineMatrix value) {
    if (!value.isScalar()) {
      throw new IllegalArgumentException(
          "the objective must be one scalar, but it is "
              + value.size()
              + "; take its trace, its sum or one entry");
    }
    requireReal(value.get(0, 0), "the objective");
    requireConvex(value.get(0, 0), direction == Program.Sense.MINIMIZE ? 1 : -1);
    sense = direction;
    objective = value.get(0, 0);
  }

  public void semidefinite(AffineMatrix matrix, boolean strict) {
    requireHermitianAndConcave(matrix);
    int first = all.size();
    add(Constraint.Kind.MATRIX, matrix, strict);
    record(matrix, first, Collections.nCopies(all.size() - first, List.of()));
  }

  private void requireHermitianAndConcave(AffineMatrix matrix) {
    MatrixArithmetic.requireSquare(matrix);
    matrix.forEach(
        (row, column, entry) -> {
          if (!entry.sameAs(
              matrix.get(/* row= */ column, /* column= */ row).conjugate(), numbers)) {
            throw new IllegalArgumentException(
                asymmetry(matrix, Math.min(row, column) + 1, Math.max(row, column) + 1));
          }
          requireConvex(entry, row == column ? -1 : 0);
        });
  }

  private static String asymmetry(AffineMatrix matrix, int row, int column) {
    String place = "(" + row + "," + column + ")";
    if (row == column) {
      return "the matrix is not Hermitian: entry " + place + " is not real";
    }
    String both = "entries " + place + " and (" + column + "," + row + ")";
    return isReal(matrix)
        ? "the matrix is not symmetric: " + both + " differ"
        : "the matrix is not Hermitian: " + both + " are not conjugate";
  }

  private static boolean isReal(AffineMatrix matrix) {
    for (Affine entry : matrix.nonZeros()) {
      if (!entry.isReal()) {
        return false;
      }
    }
    return true;
  }

  /** Bounds each entry from below by 0, once for entries that are the same. */
  public void nonNegative(AffineMatrix matrix, boolean strict) {
    Map<Affine, List<Entry>> entries = new LinkedHashMap<>();
    matrix.forEach(
        (row, column, entry) ->
            entries
                .computeIfAbsent(entry, unseen -> new ArrayList<>())
                .add(new Entry(row, column, false, false)));
    if (matrix.count() < matrix.rows() * matrix.columns() && (strict || matrix.isScalar())) {
      entries.put(Affine.ZERO, List.of(firstZero(matrix)));
    }
    for (Affine entry : entries.keySet()) {
      requireReal(entry, "an inequality");
      requireConvex(entry, -1);
    }
    state(matrix, Constraint.Kind.INEQUALITY, entries.keySet(), entries.values(), strict);
  }

  private static Entry firstZero(AffineMatrix matrix) {
    int place = 0;
    while (!matrix.get(place % matrix.rows(), place / matrix.rows()).isZero()) {
      place++;
    }
    return new Entry(place % matrix.rows(), place / matrix.rows(), false, false);
  }

  /** Sets the real and imaginary parts to 0, once for those that differ at most in sign. */
  public void zero(AffineMatrix matrix) {
    Map<Affine, List<Entry>> parts = new LinkedHashMap<>();
    matrix.forEach(
        (row, column, entry) -> {
          for (boolean imaginary : new boolean[] {false, true}) {
            Affine part = imaginary ? entry.imaginary() : entry.real();
            if (!part.isZero()) {
              boolean negated = !parts.isEmpty() && parts.containsKey(part.negate());
              parts
                  .computeIfAbsent(negated ? part.negate() : part, unseen -> new ArrayList<>())
                  .add(new Entry(row, column, imaginary, negated));
            }
          }
        });
    if (parts.isEmpty() && matrix.isScalar()) {
      parts.put(Affine.ZERO, List.of(firstZero(matrix)));
    }
    parts.keySet().forEach(part -> requireConvex(part, 0));
    state(matrix, Constraint.Kind.EQUALITY, parts.keySet(), parts.values(), false);
  }

  public void zeroTriangle(AffineMatrix matrix) {
    requireHermitianAndConcave(matrix);
    List<Affine> parts = new ArrayList<>();
    List<List<Entry>> entries = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        requireReal(matrix.get(i, j), "a symmetric matrix");
        requireConvex(matrix.get(i, j), 0);
        parts.add(matrix.get(i, j));
        Entry below = new Entry(i, j, false, false);
        entries.add(i == j ? List.of(below) : List.of(below, new Entry(j, i, false, false)));
      }
    }
    state(matrix, Constraint.Kind.EQUALITY, parts, entries, false);
  }

  private void state(
      AffineMatrix matrix,
      Constraint.Kind kind,
      Collection<Affine> functions,
      Collection<List<Entry>> entries,
      boolean strict) {
    int first = all.size();
    functions.forEach(function -> add(kind, AffineMatrix.of(function), strict));
    record(matrix, first, List.copyOf(entries));
  }

  private void record(AffineMatrix matrix, int first, List<List<Entry>> entries) {
    stated.add(new StatedConstraint(label, line, matrix.rows(), matrix.columns(), first, entries));
  }

  public void labelled(String name, int at, Runnable constraints) {
    Optional<String> outerLabel = label;
    int outerLine = line;
    label = name.isEmpty() ? label : Optional.of(name);
    line = at;
    try {
      constraints.run();
    } finally {
      label = outerLabel;
      line = outerLine;
    }
  }

  public List<StatedConstraint> stated() {
    return List.copyOf(stated);
  }

  /** Returns a bound on the Euclidean length of all entries together. */
  public Affine norm(AffineMatrix matrix) {
    List<Affine> parts = new ArrayList<>();
    for (Affine entry : matrix.nonZeros()) {
      requireConvex(entry, 0);
      parts.addAll(List.of(entry.real(), entry.imaginary()));
    }
    parts.removeIf(Affine::isZero);
    Affine bound = variables.bound();
    AffineMatrix.Builder arrow =
        new AffineMatrix.Builder(parts.size() + 1, parts.size() + 1, numbers);
    arrow.add(0, 0, bound);
    for (int k = 1; k <= parts.size(); k++) {
      arrow.add(k, k, bound);
      arrow.add(k, 0, parts.get(k - 1));
      arrow.add(0, k, parts.get(k - 1));
    }
    if (parts.size() == 1) {
      atLeast(bound, List.of(parts.get(0), parts.get(0).negate()));
    } else {
      add(Constraint.Kind.SECOND_ORDER_CONE, arrow.build(), false);
    }
    return bound;
  }

  /** Returns a bound on every entry. */
  public Affine largest(AffineMatrix matrix) {
    if (matrix.rows() * matrix.columns() == 0) {
      throw new IllegalArgumentException("an empty matrix has no largest entry");
    }
    List<Affine> entries = new ArrayList<>(new LinkedHashSet<>(matrix.nonZeros()));
    if (matrix.count() < matrix.rows() * matrix.columns()) {
      entries.add(Affine.ZERO);
    }
    for (Affine entry : entries) {
      requireReal(entry, "a largest entry");
      requireConvex(entry, 1);
    }
    if (matrix.isConstant()) {
      return Collections.max(
          entries, (a, b) -> numbers.add(a.constant(), b.constant().negate()).signum());
    }
    Affine bound = variables.bound();
    atLeast(bound, entries);
    return bound;
  }

  private void atLeast(Affine bound, List<Affine> entries) {
    for (Affine entry : entries) {
      add(
          Constraint.Kind.INEQUALITY,
          AffineMatrix.of(Affine.sum(List.of(bound, entry.negate()), numbers)),
          false);
    }
  }

  /** Returns a bound on the eigenvalues of a Hermitian matrix. */
  public Affine largestEigenvalue(AffineMatrix matrix) {
    AffineMatrix negated = matrix.map(Affine::negate, numbers);
    requireHermitianAndConcave(negated);
    Affine bound = variables.bound();
    MatrixArithmetic algebra = new MatrixArithmetic(numbers);
    AffineMatrix shift = algebra.times(AffineMatrix.of(bound), algebra.identity(matrix.rows()));
    add(Constraint.Kind.MATRIX, algebra.sum(List.of(shift, negated)), false);
    return bound;
  }

  /** Returns a bound on the sum of the singular values: the least half trace of [U, M; M', V]. */
  public Affine nuclearNorm(AffineMatrix matrix) {
    matrix.nonZeros().forEach(entry -> requireConvex(entry, 0));
    int rows = matrix.rows();
    int size = rows + matrix.columns();
    boolean real = isReal(matrix);
    AffineMatrix.Builder whole = new AffineMatrix.Builder(size, size, numbers);
    AffineMatrix.Visitor mirrored =
        (row, column, entry) -> {
          whole.add(row, column, entry);
          whole.add(/* row= */ column, /* column= */ row, entry.conjugate());
        };
    matrix.forEach((row, column, entry) -> mirrored.visit(row, rows + column, entry));
    List<Affine> halves = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      halves.add(variables.bound());
      mirrored.visit(row, row, halves.get(row));
      for (int column = row < rows ? 0 : rows; column < row; column++) {
        mirrored.visit(row, column, variables.bound());
        if (!real) {
          mirrored.visit(row, column, variables.bound().times(Affine.IMAGINARY_UNIT, numbers));
        }
      }
    }
    add(Constraint.Kind.MATRIX, whole.build(), false);
    return Affine.sum(halves, numbers);
  }

  private static void requireReal(Affine function, String what) {
    if (!function.isReal()) {
      throw new IllegalArgumentException(
          what + " must be real for every value of the variables; take real(...) of it");
    }
  }

  /** Requires this sign of the coefficient of each bound; 0 allows no bound at all. */
  private void requireConvex(Affine function, int sign) {
    for (int k = 0; k < function.count(); k++) {
      if (variables.isAuxiliary(function.variable(k)) && function.value(k).signum() != sign) {
        throw new IllegalArgumentException(
            "this is not convex: a norm, abs or max can only be minimised, or bounded from above");
      }
    }
  }

  private void add(Constraint.Kind kind, AffineMatrix matrix, boolean strict) {
    if (all.size() >= Variables.MOST) {
      throw new LimitException("the number of constraints is past the limit of " + Variables.MOST);
    }
    if (matrix.rows() > MOST_ROWS) {
      throw new LimitException("the size of a matrix constraint is past the limit of " + MOST_ROWS);
    }
    long terms = 0;
    for (Affine entry : matrix.nonZeros()) {
      terms += entry.count();
    }
    numbers.spend(OVERHEAD + 4 * terms + (long) matrix.rows() * matrix.rows() / 4);
    if (matrix.rows() > 0) {
      all.add(new Requirement(kind, matrix, strict));
    }
  }

  /** Returns the real program, over the least field that holds its numbers. */
  public Program program(Comparator<String> byName) {
    Variables.Order order = variables.order(byName);
    Set<Scalar> irrational = new LinkedHashSet<>();
    collect(objective, irrational);
    for (Requirement requirement : all) {
      for (Affine entry : requirement.matrix().nonZeros()) {
        collect(entry, irrational);
      }
    }
    Map<Scalar, Scalar> images = irrational.isEmpty() ? Map.of() : numbers.inLeastField(irrational);
    List<Constraint> constraints = new ArrayList<>();
    for (Requirement requirement : all) {
      AffineMatrix matrix = requirement.matrix();
      boolean real = isReal(matrix);
      Block block =
          Block.of(
              matrix.rows() * (real ? 1 : 2),
              (row, column) -> vector(realEntry(matrix, row, column), order, images));
      constraints.add(
          Programs.constraint(
              requirement.kind(), block, order.names().size(), requirement.strict(), !real));
    }
    return Programs.program(
            order.names(),
            sense,
            vector(objective, order, images),
            constraints,
            Fields.fieldOf(images.values()))
        .withGroups(order.groups());
  }

  private static void collect(Affine function, Set<Scalar> irrational) {
    for (int k = 0; k < function.count(); k++) {
      if (!function.value(k).isRational()) {
        irrational.add(function.value(k));
      }
    }
  }

  /** Returns an entry of [[Re, -Im], [Im, Re]]. */
  private static Affine realEntry(AffineMatrix matrix, int row, int column) {
    int size = matrix.rows();
    Affine entry = matrix.get(row % size, column % size);
    if (row / size == column / size) {
      return entry.real();
    }
    return row > column ? entry.imaginary() : entry.imaginary().negate();
  }

  private static SparseVector vector(
      Affine function, Variables.Order order, Map<Scalar, Scalar> images) {
    if (function.isZero()) {
      return SparseVector.ZERO;
    }
    Map<Integer, Scalar> terms = new HashMap<>();
    for (int k = 0; k < function.count(); k++) {
      Scalar value = function.value(k);
      terms.put(
          order.places().applyAsInt(function.variable(k)),
          value.isRational() ? value : Objects.requireNonNull(images.get(value)));
    }
    return SparseVector.of(terms);
  }
}
