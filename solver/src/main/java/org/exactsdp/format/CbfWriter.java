package org.exactsdp.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.Scaling;
import org.exactsdp.internal.linear.Vectors;

/** Writes a program in the Conic Benchmark Format, version 3, with every digit. */
public final class CbfWriter {
  private final List<String> cones = new ArrayList<>();
  private final List<List<Rational>> rows = new ArrayList<>();
  private final List<Pencil> matrices = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  private CbfWriter() {}

  /**
   * Returns the text, in free scalar variables. CBF has no fractions, so the objective may be
   * scaled; a comment in the text and a note then say how its value maps back.
   */
  public static String write(Program program, Consumer<String> notes) {
    CbfWriter writer = new CbfWriter();
    Rational factor = Scaling.factor(program.objective().stream());
    if (!factor.equals(Rational.ONE)) {
      String remark = Scaling.valueMap(Rational.ONE.divide(factor), Rational.ZERO);
      notes.accept(remark);
      writer.out.append("# ").append(remark).append('\n');
    }
    program.constraints().forEach(writer::add);
    writer.structure(program);
    writer.data(Vectors.scale(factor, program.objective()));
    return writer.out.toString();
  }

  private void add(Constraint constraint) {
    Pencil pencil = Scaling.decimal(constraint.pencil());
    switch (constraint.kind()) {
      case INEQUALITY -> addCone("L+", List.of(pencil.entry(0, 0)));
      case EQUALITY -> addCone("L=", List.of(pencil.entry(0, 0)));
      case MATRIX -> matrices.add(pencil);
      case SECOND_ORDER_CONE -> addArrow(pencil);
    }
  }

  private void addCone(String name, List<List<Rational>> members) {
    cones.add(name + " " + members.size());
    rows.addAll(members);
  }

  private void addArrow(Pencil pencil) {
    List<Rational> corner = pencil.entry(0, 0);
    List<Rational> diagonal = pencil.entry(pencil.size() - 1, pencil.size() - 1);
    List<List<Rational>> members = new ArrayList<>(List.of(diagonal));
    for (int row = 1; row < pencil.size(); row++) {
      members.add(pencil.entry(row, 0));
      for (int column = 1; column <= row; column++) {
        List<Rational> expected = row == column ? diagonal : Vectors.zero(diagonal.size());
        if (!pencil.entry(row, column).equals(expected)) {
          matrices.add(pencil);
          return;
        }
      }
    }
    if (corner.equals(diagonal)) {
      addCone("Q", members);
    } else {
      members.add(0, Vectors.scale(Rational.of(1, 2), corner));
      addCone("QR", members);
    }
  }

  private void structure(Program program) {
    int n = program.variables().size();
    out.append("VER\n3\n\nOBJSENSE\n");
    out.append(program.sense() == Program.Sense.MAXIMIZE ? "MAX\n" : "MIN\n");
    section("VAR", n + " ", n == 0 ? List.of() : List.of("F " + n));
    section("PSDCON", "", matrices.stream().map(pencil -> String.valueOf(pencil.size())).toList());
    section("CON", rows.size() + " ", cones);
  }

  private void data(List<Rational> objective) {
    List<String> costs = new ArrayList<>();
    List<String> linear = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    for (int i = 0; i < objective.size(); i++) {
      if (i > 0) {
        coordinate(costs, objective.get(i), String.valueOf(i - 1));
      }
      for (int row = 0; row < rows.size(); row++) {
        coordinate(i == 0 ? constants : linear, rows.get(row).get(i), owner(row, i));
      }
    }
    section("OBJACOORD", "", costs);
    if (!objective.get(0).isZero()) {
      out.append("\nOBJBCOORD\n").append(Scaling.decimal(objective.get(0))).append('\n');
    }
    section("ACOORD", "", linear);
    section("BCOORD", "", constants);
    section("HCOORD", "", matrixCoordinates(1, objective.size()));
    section("DCOORD", "", matrixCoordinates(0, 1));
  }

  private List<String> matrixCoordinates(int from, int to) {
    List<String> lines = new ArrayList<>();
    for (int block = 0; block < matrices.size(); block++) {
      for (int i = from; i < to; i++) {
        SymmetricMatrix matrix = matrices.get(block).matrix(i);
        for (int row = 0; row < matrix.size(); row++) {
          for (int column = 0; column <= row; column++) {
            coordinate(lines, matrix.get(row, column), owner(block, i) + " " + row + " " + column);
          }
        }
      }
    }
    return lines;
  }

  /** Names a constraint, and the variable of its i-th coefficient unless that is the constant. */
  private static String owner(int constraint, int i) {
    return constraint + (i == 0 ? "" : " " + (i - 1));
  }

  private static void coordinate(List<String> lines, Rational value, String place) {
    if (!value.isZero()) {
      lines.add(place + " " + Scaling.decimal(value));
    }
  }

  private void section(String keyword, String beforeCount, List<String> lines) {
    if (!lines.isEmpty()) {
      out.append('\n').append(keyword).append('\n');
      out.append(beforeCount).append(lines.size()).append('\n');
      lines.forEach(line -> out.append(line).append('\n'));
    }
  }
}
