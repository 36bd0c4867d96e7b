package org.exactsdp.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.text.Scaling;
import org.exactsdp.internal.linear.Vectors;

/** Writes a program in the sparse SDPA format, with every digit. */
public final class SdpaWriter {
  private SdpaWriter() {}

  /**
   * Returns the text. SDPA has no maximum, constant, fraction or equality, so the objective may be
   * negated, shifted and scaled; a comment in the text and a note then say how its value maps back.
   */
  public static String write(Program program, Consumer<String> notes) {
    List<String> remarks = new ArrayList<>();
    int n = program.variables().size();
    List<Rational> costs = program.objective().subList(1, n + 1);
    Rational size = Scaling.factor(costs.stream());
    Rational factor = program.sense() == Program.Sense.MAXIMIZE ? size.negate() : size;
    if (!factor.equals(Rational.ONE) || !program.objective().get(0).isZero()) {
      remarks.add(Scaling.valueMap(Rational.ONE.divide(factor), program.objective().get(0)));
    }
    List<Pencil> matrices = new ArrayList<>();
    List<Pencil> diagonal = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      Pencil pencil = Scaling.decimal(constraint.pencil());
      switch (constraint.kind()) {
        case MATRIX, SECOND_ORDER_CONE -> matrices.add(pencil);
        case INEQUALITY -> diagonal.add(pencil);
        case EQUALITY -> {
          diagonal.add(pencil);
          diagonal.add(Pencil.scalar(Vectors.scale(Rational.of(-1), pencil.entry(0, 0))));
        }
      }
    }
    if (program.constraints().stream().anyMatch(c -> c.kind() == Constraint.Kind.EQUALITY)) {
      remarks.add("each equality is written as two inequalities");
    }
    if (n == 0) {
      remarks.add("SDPA needs a variable, so x1 >= 0 is added");
      costs = List.of(Rational.ZERO);
      diagonal.add(Pencil.scalar(List.of(Rational.ZERO, Rational.ONE)));
    }
    if (program.constraints().stream()
        .flatMap(c -> Scaling.entries(c.pencil()))
        .allMatch(Rational::isZero)) {
      remarks.add("SDPA needs an entry, so 1 >= 0 is added");
      diagonal.add(Pencil.scalar(List.of(Rational.ONE)));
    }
    remarks.forEach(notes);

    StringBuilder out = new StringBuilder();
    remarks.forEach(remark -> out.append("* ").append(remark).append('\n'));
    List<String> sizes = new ArrayList<>();
    matrices.forEach(pencil -> sizes.add(String.valueOf(pencil.size())));
    if (!diagonal.isEmpty()) {
      sizes.add(String.valueOf(-diagonal.size()));
    }
    out.append(costs.size()).append('\n').append(sizes.size()).append('\n');
    out.append(String.join(" ", sizes)).append('\n');
    out.append(
        costs.stream()
            .map(c -> Scaling.decimal(c.multiply(factor)))
            .collect(Collectors.joining(" ")));
    out.append('\n');
    for (int i = 0; i <= costs.size(); i++) {
      for (int block = 0; block < matrices.size(); block++) {
        appendEntries(out, i, block + 1, 1, matrices.get(block));
      }
      for (int row = 0; row < diagonal.size(); row++) {
        appendEntries(out, i, matrices.size() + 1, row + 1, diagonal.get(row));
      }
    }
    return out.toString();
  }

  /** Writes the upper triangle of Fi, where F0 is -A0, starting at a row of a block. */
  private static void appendEntries(StringBuilder out, int i, int block, int first, Pencil pencil) {
    for (int row = 0; i <= pencil.variableCount() && row < pencil.size(); row++) {
      for (int column = row; column < pencil.size(); column++) {
        Rational value = pencil.matrix(i).get(row, column);
        if (!value.isZero()) {
          out.append(i + " " + block + " " + (first + row) + " " + (first + column) + " ");
          out.append(Scaling.decimal(i == 0 ? value.negate() : value)).append('\n');
        }
      }
    }
  }
}
