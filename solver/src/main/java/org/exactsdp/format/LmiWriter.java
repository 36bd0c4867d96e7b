package org.exactsdp.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lmi.Names;

/** Writes a program as .lmi text, which {@link ProgramReader} reads back without loss. */
public final class LmiWriter {
  private LmiWriter() {}

  /**
   * Returns the text. A second-order cone becomes its arrow matrix, and if the format cannot spell
   * some variable's name, the variables become x1, ..., xn.
   */
  public static String write(Program program) {
    List<String> names = writableNames(program.variables());
    StringBuilder out = new StringBuilder();
    if (needsDeclaration(program, names)) {
      out.append("variables ").append(String.join(", ", names)).append('\n');
    }
    boolean maximize = program.sense() == Program.Sense.MAXIMIZE;
    if (maximize
        || program.constraints().isEmpty()
        || !program.objective().stream().allMatch(Rational::isZero)) {
      out.append(maximize ? "maximize " : "minimize ");
      out.append(Terms.affine(program.objective(), names)).append('\n');
    }
    for (Constraint constraint : program.constraints()) {
      Pencil pencil = constraint.pencil();
      if (pencil.size() == 0) {
        continue;
      }
      out.append(
          switch (constraint.kind()) {
            case EQUALITY -> Terms.affine(pencil.entry(0, 0), names) + " == 0\n";
            case INEQUALITY -> Terms.affine(pencil.entry(0, 0), names) + " >= 0\n";
            case MATRIX, SECOND_ORDER_CONE -> matrix(pencil, names) + " >= 0\n";
          });
    }
    return out.toString();
  }

  private static String matrix(Pencil pencil, List<String> names) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < pencil.size(); row++) {
      List<String> entries = new ArrayList<>();
      for (int column = 0; column < pencil.size(); column++) {
        entries.add(Terms.affine(pencil.entry(row, column), names));
      }
      rows.add("[" + String.join(", ", entries) + "]");
    }
    return "[" + String.join(",\n ", rows) + "]";
  }

  private static List<String> writableNames(List<String> names) {
    try {
      String declaration = "variables " + String.join(", ", names) + "\nminimize 0";
      if (ProgramReader.parse(declaration).variables().equals(names)) {
        return names;
      }
    } catch (InputException | LimitException unspellable) {
      return numbered(names.size());
    }
    return numbered(names.size());
  }

  private static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList();
  }

  /** Without a declaration the reader sorts the variables, and knows only those that occur. */
  private static boolean needsDeclaration(Program program, List<String> names) {
    for (int i = 1; i <= names.size(); i++) {
      int variable = i;
      boolean occurs =
          !program.objective().get(i).isZero()
              || program.constraints().stream()
                  .anyMatch(c -> !c.pencil().matrix(variable).isZero());
      if (!occurs || (i > 1 && Names.compare(names.get(i - 2), names.get(i - 1)) > 0)) {
        return true;
      }
    }
    return false;
  }
}
