package org.exactsdp.format.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;

/** Snaps the numbers of a program that is built already. */
public final class SnappedPrograms {
  private SnappedPrograms() {}

  /** Puts in the surds that an SDPA or CBF file has shown, which its parser holds as decimals. */
  public static Program withSurds(Program program, RoundedNumbers rounded, String name) {
    return rounded.surds().isEmpty() ? program : of(program, rounded, name, false);
  }

  /** Surds go only into a program over Q. The numbers may have been printed, or only computed. */
  public static Program of(Program program, RoundedNumbers rounded, String name, boolean printed) {
    boolean overQ = program.field().isEmpty();
    UnaryOperator<Rational> read = number -> rounded.value(number, printed, overQ, name + ": ");
    List<Rational> objective = program.objective().stream().map(read).toList();
    List<Constraint> constraints =
        program.constraints().stream()
            .map(
                c ->
                    new Constraint(
                        c.kind(),
                        WrittenScale.mapped(c.pencil(), read),
                        c.irrational(),
                        c.strict(),
                        c.hermitian()))
            .toList();
    Program fractions =
        new Program(
            program.variables(),
            program.sense(),
            objective,
            constraints,
            program.field(),
            program.groups());
    return rounded.surds().isEmpty() ? fractions : overField(fractions, rounded);
  }

  private static Program overField(Program program, RoundedNumbers rounded) {
    NumberField field = NumberField.RATIONALS;
    Map<Integer, Scalar> roots = new HashMap<>();
    for (ShortNumber surd : rounded.surds()) {
      if (!roots.containsKey(surd.d())) {
        Fields.Adjoined larger = Fields.adjoin(field, surd.root(), Run.plain());
        roots.replaceAll((d, root) -> larger.extension().map(root));
        roots.put(surd.d(), larger.values().get(0));
        field = larger.extension().to();
      }
    }
    Function<Rational, Scalar> image =
        number ->
            rounded
                .surd(number)
                .map(
                    surd ->
                        Scalar.of(surd.a())
                            .add(
                                Scalar.of(surd.b())
                                    .multiply(Objects.requireNonNull(roots.get(surd.d())))))
                .orElseGet(() -> Scalar.of(number));
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint c : program.constraints()) {
      int count =
          WrittenScale.entries(c.pencil())
              .mapToInt(number -> image.apply(number).numerator().size())
              .max()
              .orElse(1);
      List<Pencil> parts =
          IntStream.range(0, count)
              .mapToObj(
                  power ->
                      WrittenScale.mapped(
                          c.pencil(), number -> image.apply(number).coefficient(power)))
              .toList();
      constraints.add(
          new Constraint(
              c.kind(), parts.get(0), parts.subList(1, count), c.strict(), c.hermitian()));
    }
    SparseVector objective = SparseVector.of(program.objective().stream().map(image).toList());
    return Programs.program(program.variables(), program.sense(), objective, constraints, field)
        .withGroups(program.groups());
  }
}
