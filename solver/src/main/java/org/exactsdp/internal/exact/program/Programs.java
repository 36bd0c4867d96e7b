package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;

/** The way between the public form of programs and the sparse one over a field. */
public final class Programs {
  /** Takes a coefficient of a pencil: its variable, or 0, and its place in the lower triangle. */
  @FunctionalInterface
  public interface TermVisitor {
    void visit(int variable, int place, Rational value);
  }

  private Programs() {}

  /** Visits the coefficients that are not 0, by variable. */
  public static void forEachTerm(Pencil pencil, TermVisitor visitor) {
    pencil
        .nonZeros()
        .forEach(
            (i, matrix) ->
                matrix.nonZeros().forEach((place, value) -> visitor.visit(i, place, value)));
  }

  public static NumberField field(Program program) {
    return program
        .field()
        .map(field -> NumberField.of(field.generator()))
        .orElse(NumberField.RATIONALS);
  }

  /** Returns the objective as the user wrote it, whatever the sense. */
  public static SparseVector objective(Program program, NumberField field) {
    List<List<Rational>> parts = new ArrayList<>(List.of(program.objective()));
    program.field().ifPresent(own -> parts.addAll(own.objective()));
    List<Scalar> coefficients = new ArrayList<>();
    for (int i = 0; i < program.objective().size(); i++) {
      int place = i;
      coefficients.add(
          parts.size() == 1
              ? Scalar.of(parts.get(0).get(i))
              : field.element(parts.stream().map(part -> part.get(place)).toList()));
    }
    return SparseVector.of(coefficients);
  }

  /** Returns a constraint as a matrix, or in short form if it is a long second-order cone. */
  public static Block block(Constraint constraint, NumberField field) {
    return block(constraint, field, isLongCone(constraint));
  }

  static Block block(Constraint constraint, NumberField field, boolean shortForm) {
    int size = constraint.pencil().size();
    Map<Integer, SparseVector.Sum> sums = new HashMap<>();
    Scalar power = Scalar.ONE;
    for (int k = 0; k <= constraint.irrational().size(); k++) {
      Scalar factor = k == 0 ? power : power.multiply(field.generator());
      forEachTerm(
          k == 0 ? constraint.pencil() : constraint.irrational().get(k - 1),
          (i, place, value) ->
              sums.computeIfAbsent(place, unseen -> new SparseVector.Sum())
                  .add(i, Scalar.of(value).multiply(factor)));
      power = factor;
    }
    Map<Integer, SparseVector> entries = new HashMap<>(2 * sums.size());
    sums.forEach((place, sum) -> entries.put(place, sum.build()));
    Optional<SecondOrderCone> cone =
        shortForm && constraint.kind() == Constraint.Kind.SECOND_ORDER_CONE
            ? SecondOrderCone.ofEntries(size, entries)
            : Optional.empty();
    return cone.isPresent()
        ? cone.get()
        : Block.of(
            size, (i, j) -> entries.getOrDefault(SymmetricMatrix.index(i, j), SparseVector.ZERO));
  }

  public static Block block(Pencil pencil) {
    return block(Constraint.semidefinite(pencil), NumberField.RATIONALS);
  }

  static boolean isLongCone(Constraint constraint) {
    return constraint.kind() == Constraint.Kind.SECOND_ORDER_CONE
        && constraint.pencil().size() > SecondOrderCone.MOST_DENSE_ENTRIES + 1;
  }

  /** Tells whether a multiplier of this length is shorter than the triangles of all cones. */
  public static boolean isShortForm(Program program, int length) {
    return length
        < program.constraints().stream()
            .filter(constraint -> constraint.kind() != Constraint.Kind.EQUALITY)
            .mapToLong(constraint -> SymmetricMatrix.index(constraint.pencil().size(), 0))
            .sum();
  }

  /**
   * Returns the pencils in n variables that multiply 1, α, α² and so on, as far as any is not 0.
   */
  public static List<Pencil> pencils(Block block, int n) {
    List<Map<Integer, Map<Integer, Rational>>> parts = new ArrayList<>(List.of(new HashMap<>()));
    block.forEachEntry(
        (place, entry) -> {
          for (int k = 0; k < entry.count(); k++) {
            for (int power = 0; power < entry.value(k).numerator().size(); power++) {
              if (power == parts.size()) {
                parts.add(new HashMap<>());
              }
              parts
                  .get(power)
                  .computeIfAbsent(entry.place(k), i -> new HashMap<>())
                  .put(place, entry.value(k).coefficient(power));
            }
          }
        });
    List<Pencil> pencils = new ArrayList<>();
    for (Map<Integer, Map<Integer, Rational>> part : parts) {
      Map<Integer, SymmetricMatrix> matrices = new HashMap<>();
      part.forEach((i, values) -> matrices.put(i, SymmetricMatrix.sparse(block.size(), values)));
      pencils.add(Pencil.sparse(block.size(), n, matrices));
    }
    return pencils;
  }

  public static Constraint constraint(
      Constraint.Kind kind, Block block, int n, boolean strict, boolean hermitian) {
    List<Pencil> parts = pencils(block, n);
    return new Constraint(kind, parts.get(0), parts.subList(1, parts.size()), strict, hermitian);
  }

  /** Returns a program, which has a field only if some of its data are irrational. */
  public static Program program(
      List<String> variables,
      Program.Sense sense,
      SparseVector objective,
      List<Constraint> constraints,
      NumberField field) {
    List<List<Rational>> parts =
        pencils(Block.scalar(objective), variables.size()).stream()
            .map(part -> part.entry(0, 0))
            .toList();
    boolean rational =
        parts.size() == 1 && constraints.stream().allMatch(c -> c.irrational().isEmpty());
    return new Program(
        variables,
        sense,
        parts.get(0),
        constraints,
        rational
            ? Optional.empty()
            : Optional.of(new Program.Field(field.root(), parts.subList(1, parts.size()))));
  }

  /** Tells whether all data are rational, whatever the field. */
  public static boolean isRational(SparseSdp sdp) {
    return sdp.field().isRationals()
        || Stream.concat(Stream.of(sdp.objective()), sdp.entries().stream())
            .allMatch(entry -> Fields.fieldOf(entry.values()).isRationals());
  }

  /** Returns the objective as the user wrote it, with a block for each constraint of any kind. */
  public static SparseSdp asWritten(Program program) {
    NumberField field = field(program);
    return new SparseSdp(
        field,
        program.variables().size(),
        objective(program, field),
        program.constraints().stream().map(constraint -> block(constraint, field, false)).toList());
  }
}
