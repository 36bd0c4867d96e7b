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

  public static Block block(Constraint constraint, NumberField field) {
    Block sum = block(constraint.pencil());
    Scalar power = Scalar.ONE;
    for (Pencil part : constraint.irrational()) {
      power = power.multiply(field.generator());
      Scalar factor = power;
      Block before = sum;
      Block term = block(part);
      sum = Block.of(sum.size(), (i, j) -> before.get(i, j).plus(factor, term.get(i, j)));
    }
    return sum;
  }

  public static Block block(Pencil pencil) {
    SparseVector.Sum[] sums = new SparseVector.Sum[SymmetricMatrix.index(pencil.size(), 0)];
    forEachTerm(
        pencil,
        (i, place, value) -> {
          if (sums[place] == null) {
            sums[place] = new SparseVector.Sum();
          }
          sums[place].add(i, Scalar.of(value));
        });
    return Block.of(
        pencil.size(),
        (i, j) -> {
          SparseVector.Sum sum = sums[SymmetricMatrix.index(i, j)];
          return sum == null ? SparseVector.ZERO : sum.build();
        });
  }

  /**
   * Returns the pencils in n variables that multiply 1, α, α² and so on, as far as any is not 0.
   */
  public static List<Pencil> pencils(Block block, int n) {
    List<Map<Integer, Map<Integer, Rational>>> parts = new ArrayList<>(List.of(new HashMap<>()));
    List<SparseVector> entries = block.entries();
    for (int place = 0; place < entries.size(); place++) {
      SparseVector entry = entries.get(place);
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
    }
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
        program.constraints().stream().map(constraint -> block(constraint, field)).toList());
  }
}
