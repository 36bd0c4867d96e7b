package org.exactsdp.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.NumericText;
import org.exactsdp.format.internal.text.WrittenScale;
import org.exactsdp.internal.run.TriangleIndex;

/** Writes a program in the sparse SDPA format, with every digit. */
public final class SdpaWriter {
  private final NumericText text;
  private final List<Pencil> matrices = new ArrayList<>();
  private final List<Pencil> diagonal = new ArrayList<>();

  private SdpaWriter(Program program) {
    text = new NumericText(program, "SDPA");
  }

  /**
   * Returns the text. SDPA has no maximum, constant, fraction or equality, so the objective may be
   * negated, shifted and scaled; a comment in the text and a note then say how its value maps back.
   *
   * @throws InputException if the program has irrational data or a strict inequality
   */
  public static String write(Program program, Consumer<String> notes) {
    SdpaWriter writer = new SdpaWriter(program);
    List<Rational> costs = writer.costs(program);
    program.constraints().forEach(writer::add);
    writer.boundUnusedVariables(costs);
    return writer.text.file("*", writer.body(costs), notes);
  }

  private List<Rational> costs(Program program) {
    List<Rational> costs = program.objective().subList(1, program.objective().size());
    Rational size = WrittenScale.factor(costs.stream());
    Rational factor = program.sense() == Program.Sense.MAXIMIZE ? size.negate() : size;
    if (!factor.equals(Rational.ONE) || !program.objective().get(0).isZero()) {
      text.remark(WrittenScale.valueMap(Rational.ONE.divide(factor), program.objective().get(0)));
    }
    if (costs.isEmpty()) {
      text.remark("SDPA needs a variable, so x1 is added");
      return List.of(Rational.ZERO);
    }
    return costs.stream().map(factor::multiply).toList();
  }

  private void add(Constraint constraint) {
    Pencil pencil = WrittenScale.decimal(constraint.pencil());
    if (pencil.size() == 0) {
      return;
    }
    switch (constraint.kind()) {
      case MATRIX, SECOND_ORDER_CONE -> matrices.add(pencil);
      case INEQUALITY -> diagonal.add(pencil);
      case EQUALITY -> {
        text.remark("each equality is written as two inequalities");
        diagonal.add(pencil);
        diagonal.add(WrittenScale.mapped(pencil, Rational::negate));
      }
    }
  }

  /** A bound on the side where the objective gets worse changes neither verdict nor value. */
  private void boundUnusedVariables(List<Rational> costs) {
    BitSet used = new BitSet();
    Stream.concat(matrices.stream(), diagonal.stream())
        .forEach(pencil -> pencil.nonZeros().keySet().forEach(used::set));
    for (int i = used.nextClearBit(1); i <= costs.size(); i = used.nextClearBit(i + 1)) {
      text.remark(
          "CSDP refuses a variable that is in no constraint, so each such is given a sign that"
              + " changes neither the verdict nor the value");
      long sign = costs.get(i - 1).signum() > 0 ? -1 : 1;
      diagonal.add(
          Pencil.sparse(1, costs.size(), Map.of(i, SymmetricMatrix.of(new long[] {sign}))));
    }
  }

  private StringBuilder body(List<Rational> costs) {
    List<String> sizes = new ArrayList<>();
    matrices.forEach(pencil -> sizes.add(String.valueOf(pencil.size())));
    if (!diagonal.isEmpty()) {
      sizes.add(String.valueOf(-diagonal.size()));
    }
    StringBuilder out = new StringBuilder();
    out.append(costs.size()).append('\n').append(sizes.size()).append('\n');
    out.append(String.join(" ", sizes)).append('\n');
    out.append(costs.stream().map(text::decimal).collect(Collectors.joining(" "))).append('\n');
    SortedMap<Integer, StringBuilder> lines = new TreeMap<>();
    for (int block = 0; block < matrices.size(); block++) {
      addEntries(lines, block + 1, 1, matrices.get(block));
    }
    for (int row = 0; row < diagonal.size(); row++) {
      addEntries(lines, matrices.size() + 1, row + 1, diagonal.get(row));
    }
    lines.values().forEach(out::append);
    return out;
  }

  /** Adds to the lines of each Fi its upper triangle, from a row of a block on. F0 is -A0. */
  private void addEntries(Map<Integer, StringBuilder> lines, int block, int first, Pencil pencil) {
    for (Map.Entry<Integer, SymmetricMatrix> matrix : pencil.nonZeros().entrySet()) {
      int i = matrix.getKey();
      StringBuilder out = lines.computeIfAbsent(i, absent -> new StringBuilder());
      matrix
          .getValue()
          .nonZeros()
          .forEach(
              (place, value) -> {
                out.append(i).append(' ').append(block).append(' ');
                out.append(first + TriangleIndex.column(place)).append(' ');
                out.append(first + TriangleIndex.row(place)).append(' ');
                out.append(text.decimal(i == 0 ? value.negate() : value)).append('\n');
              });
    }
  }
}
