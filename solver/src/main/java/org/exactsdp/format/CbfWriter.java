package org.exactsdp.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.NumericText;
import org.exactsdp.format.internal.text.SparseRow;
import org.exactsdp.format.internal.text.WrittenScale;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.TriangleIndex;

/** Writes a program in the Conic Benchmark Format, version 3, with every digit. */
public final class CbfWriter {
  private static final int LONGEST_LINE = 509;

  /** The lines of one section. */
  private final class Section {
    private final StringBuilder lines = new StringBuilder();
    private int count;

    void add(String line) {
      lines.append(checked(line)).append('\n');
      count++;
    }

    void appendTo(StringBuilder out, String keyword, String beforeCount) {
      if (count > 0) {
        out.append('\n').append(keyword).append('\n');
        out.append(beforeCount).append(count).append('\n').append(lines);
      }
    }
  }

  private final NumericText text;
  private final Section sizes = new Section();
  private final Section cones = new Section();
  private final Section linear = new Section();
  private final Section constants = new Section();
  private final Section linearMatrices = new Section();
  private final Section constantMatrices = new Section();
  private int rows;

  private CbfWriter(Program program) {
    text = new NumericText(program, "CBF");
  }

  /**
   * Returns the text, in free scalar variables. CBF has no fractions, so the objective may be
   * scaled; a comment in the text and a note then say how its value maps back.
   *
   * @throws InputException if the program has irrational data or a strict inequality
   */
  public static String write(Program program, Consumer<String> notes) {
    CbfWriter writer = new CbfWriter(program);
    Rational factor = WrittenScale.factor(program.objective().stream());
    if (!factor.equals(Rational.ONE)) {
      writer.text.remark(WrittenScale.valueMap(Rational.ONE.divide(factor), Rational.ZERO));
    }
    program.constraints().forEach(writer::add);
    List<Rational> objective = program.objective().stream().map(factor::multiply).toList();
    return writer.text.file("#", writer.body(program.sense(), objective), notes);
  }

  private void add(Constraint constraint) {
    Pencil pencil = WrittenScale.decimal(constraint.pencil());
    if (pencil.size() == 0) {
      return;
    }
    switch (constraint.kind()) {
      case INEQUALITY -> addCone("L+", List.of(entry(entries(pencil), 0, 0)));
      case EQUALITY -> addCone("L=", List.of(entry(entries(pencil), 0, 0)));
      case MATRIX -> addMatrix(pencil);
      case SECOND_ORDER_CONE -> addArrow(pencil);
    }
  }

  private static Map<Integer, SparseRow> entries(Pencil pencil) {
    Map<Integer, SparseRow> entries = new HashMap<>();
    Programs.forEachTerm(
        pencil,
        (i, place, value) ->
            entries.computeIfAbsent(place, absent -> new SparseRow()).add(i, value));
    return entries;
  }

  private static SparseRow entry(Map<Integer, SparseRow> entries, int row, int column) {
    return entries.getOrDefault(SymmetricMatrix.index(row, column), new SparseRow());
  }

  private void addCone(String name, List<SparseRow> members) {
    cones.add(name + " " + members.size());
    for (SparseRow member : members) {
      int row = rows++;
      member
          .terms()
          .forEach(
              (i, value) -> (i == 0 ? constants : linear).add(owner(row, i) + text.decimal(value)));
    }
  }

  private void addArrow(Pencil pencil) {
    Map<Integer, SparseRow> entries = entries(pencil);
    SparseRow corner = entry(entries, 0, 0);
    SparseRow diagonal = entry(entries, pencil.size() - 1, pencil.size() - 1);
    boolean arrow =
        entries.keySet().stream()
            .allMatch(
                at ->
                    TriangleIndex.column(at) == 0
                        || TriangleIndex.column(at) == TriangleIndex.row(at));
    List<SparseRow> members = new ArrayList<>(List.of(diagonal));
    for (int row = 1; row < pencil.size(); row++) {
      members.add(entry(entries, row, 0));
      arrow &= entry(entries, row, row).terms().equals(diagonal.terms());
    }
    if (!arrow) {
      addMatrix(pencil);
    } else if (corner.terms().equals(diagonal.terms())) {
      addCone("Q", members);
    } else {
      members.add(0, corner.times(Rational.of(1, 2)));
      addCone("QR", members);
    }
  }

  private void addMatrix(Pencil pencil) {
    for (Map.Entry<Integer, SymmetricMatrix> matrix : pencil.nonZeros().entrySet()) {
      String owner = owner(sizes.count, matrix.getKey());
      Section section = matrix.getKey() == 0 ? constantMatrices : linearMatrices;
      matrix
          .getValue()
          .nonZeros()
          .forEach(
              (at, value) ->
                  section.add(
                      owner
                          + TriangleIndex.row(at)
                          + " "
                          + TriangleIndex.column(at)
                          + " "
                          + text.decimal(value)));
    }
    sizes.add(String.valueOf(pencil.size()));
  }

  /** Names a constraint, and the variable of its i-th coefficient unless that is the constant. */
  private static String owner(int constraint, int i) {
    return constraint + (i == 0 ? " " : " " + (i - 1) + " ");
  }

  private StringBuilder body(Program.Sense sense, List<Rational> objective) {
    int n = objective.size() - 1;
    StringBuilder out = new StringBuilder("VER\n3\n\nOBJSENSE\n");
    out.append(sense == Program.Sense.MAXIMIZE ? "MAX\n" : "MIN\n");
    out.append(n == 0 ? "" : "\nVAR\n" + n + " 1\nF " + n + "\n");
    sizes.appendTo(out, "PSDCON", "");
    cones.appendTo(out, "CON", rows + " ");
    Section costs = new Section();
    for (int i = 1; i <= n; i++) {
      if (!objective.get(i).isZero()) {
        costs.add((i - 1) + " " + text.decimal(objective.get(i)));
      }
    }
    costs.appendTo(out, "OBJACOORD", "");
    if (!objective.get(0).isZero()) {
      out.append("\nOBJBCOORD\n").append(checked(text.decimal(objective.get(0)))).append('\n');
    }
    linear.appendTo(out, "ACOORD", "");
    constants.appendTo(out, "BCOORD", "");
    linearMatrices.appendTo(out, "HCOORD", "");
    constantMatrices.appendTo(out, "DCOORD", "");
    return out;
  }

  private String checked(String line) {
    if (line.length() > LONGEST_LINE) {
      text.remark(
          "a number is too long for the "
              + LONGEST_LINE
              + " bytes that CBF allows a line, so other readers may refuse this file; SDPA has no"
              + " such limit");
    }
    return line;
  }
}
