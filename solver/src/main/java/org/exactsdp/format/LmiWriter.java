package org.exactsdp.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.VariableGroup;
import org.exactsdp.VariableGroup.Shape;
import org.exactsdp.format.internal.scope.NaturalOrder;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.TriangleIndex;

/** Writes a program as .lmi text, which {@link ProgramReader} reads back without loss. */
public final class LmiWriter {
  /**
   * Up to this many entries in all of A0, ..., An, every matrix is written in full. Checkpoints are
   * keyed on the text, so that of such a program with rational data must never change.
   */
  private static final long MOST_IN_FULL = 4_000_000;

  private final Program program;
  private final List<String> names;
  private final List<VariableGroup> groups;
  private final boolean large;
  private String generator = "alpha";

  private LmiWriter(Program program, List<String> names, List<VariableGroup> groups) {
    this.program = program;
    this.names = names;
    this.groups = groups;
    long entries = 0;
    for (Constraint constraint : program.constraints()) {
      entries += SymmetricMatrix.index(constraint.pencil().size(), 0);
    }
    large = entries * (names.size() + 1) > MOST_IN_FULL;
    while (program.field().isPresent()
        && names.stream().anyMatch(name -> name.contains(generator))) {
      generator += "0";
    }
  }

  /**
   * Returns the text. A second-order cone becomes its arrow matrix, and if the format cannot spell
   * some variable's name, the variables become x1, ..., xn.
   */
  public static String write(Program program) {
    List<VariableGroup> matrices =
        program.groups().stream().filter(group -> group.shape() != Shape.AUXILIARY).toList();
    LmiWriter writer = new LmiWriter(program, program.variables(), matrices);
    if (!readsBack(writer.declarations() + "minimize 0", program.variables())) {
      List<String> numbered =
          IntStream.rangeClosed(1, program.variables().size()).mapToObj(i -> "x" + i).toList();
      writer = new LmiWriter(program, numbered, List.of());
    }
    String body = writer.statements();
    return writer.needsDeclarations(body) ? writer.declarations() + body : body;
  }

  private static boolean readsBack(String text, List<String> names) {
    try {
      return ProgramReader.parse(text).variables().equals(names);
    } catch (InputException | LimitException unspellable) {
      return false;
    }
  }

  private String declarations() {
    StringBuilder out = new StringBuilder();
    int next = 0;
    for (VariableGroup group : groups) {
      declareScalars(out, next, group.first());
      out.append(
          switch (group.shape()) {
            case SYMMETRIC -> "symmetric ";
            case HERMITIAN -> "hermitian ";
            case COMPLEX -> "complex matrix ";
            case REAL, AUXILIARY -> "matrix ";
          });
      out.append(group.name()).append('(').append(group.rows());
      out.append(group.shape().isMirrored() ? "" : ", " + group.columns()).append(")\n");
      next = group.first() + group.count();
    }
    declareScalars(out, next, names.size());
    return out.toString();
  }

  private void declareScalars(StringBuilder out, int from, int to) {
    if (from < to) {
      out.append("variables ").append(String.join(", ", names.subList(from, to))).append('\n');
    }
  }

  /** Without them the reader sorts the variables, knows only those that occur, and doubts some. */
  private boolean needsDeclarations(String body) {
    if (large
        || !groups.isEmpty()
        || program.field().isPresent()
        || program.constraints().stream().anyMatch(Constraint::hermitian)) {
      return true;
    }
    BitSet occurs = new BitSet();
    program
        .constraints()
        .forEach(constraint -> constraint.pencil().nonZeros().keySet().forEach(occurs::set));
    for (int i = 1; i <= names.size(); i++) {
      if ((!occurs.get(i) && program.objective().get(i).isZero())
          || (i > 1 && NaturalOrder.compare(names.get(i - 2), names.get(i - 1)) > 0)) {
        return true;
      }
    }
    boolean allNumbered =
        names.stream().allMatch(name -> Character.isDigit(name.charAt(name.length() - 1)));
    return !allNumbered && !readsBack(body, names);
  }

  private String statements() {
    StringBuilder out = new StringBuilder();
    List<List<Rational>> objective = new ArrayList<>(List.of(program.objective()));
    program
        .field()
        .ifPresent(
            field -> {
              out.append(generator).append(" := ").append(rootOf(field.generator())).append('\n');
              objective.addAll(field.objective());
            });
    boolean maximize = program.sense() == Program.Sense.MAXIMIZE;
    String cost = entries(objective.stream().map(Pencil::scalar).toList()).getOrDefault(0, "0");
    if (maximize || program.constraints().isEmpty() || !cost.equals("0")) {
      out.append(maximize ? "maximize " : "minimize ").append(cost).append('\n');
    }
    for (Constraint constraint : program.constraints()) {
      if (constraint.pencil().size() > 0) {
        write(constraint, out);
      }
    }
    return out.toString();
  }

  private static String rootOf(AlgebraicNumber number) {
    StringBuilder polynomial = new StringBuilder();
    for (int k = number.degree(); k >= 0; k--) {
      Terms.append(polynomial, number.minpoly().get(k).toString(), power("t", k), "*");
    }
    return "RootOf("
        + polynomial
        + ", "
        + number.interval().low()
        + " .. "
        + number.interval().high()
        + ")";
  }

  private static String power(String base, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? base : base + "^" + exponent;
  }

  private void write(Constraint constraint, StringBuilder out) {
    List<Pencil> parts = new ArrayList<>(List.of(constraint.pencil()));
    parts.addAll(constraint.irrational());
    SortedMap<Integer, String> entries = entries(parts);
    int size = constraint.pencil().size();
    if (constraint.kind() == Constraint.Kind.EQUALITY
        || constraint.kind() == Constraint.Kind.INEQUALITY) {
      out.append(entries.getOrDefault(0, "0"));
    } else if (constraint.hermitian()) {
      inFull(size / 2, (row, column) -> complex(entries, size / 2, row, column), out);
    } else if (large && 8L * entries.size() < (long) size * size && !entries.isEmpty()) {
      sparsely(size, entries, out);
    } else {
      inFull(
          size,
          (row, column) -> entries.getOrDefault(SymmetricMatrix.index(row, column), "0"),
          out);
    }
    out.append(
        constraint.kind() == Constraint.Kind.EQUALITY
            ? " == 0\n"
            : constraint.strict() ? " > 0\n" : " >= 0\n");
  }

  /** Returns the entries other than 0, by place, of the pencils times the generator's powers. */
  private SortedMap<Integer, String> entries(List<Pencil> parts) {
    SortedMap<Integer, String> entries = new TreeMap<>();
    for (int k = 0; k < parts.size(); k++) {
      Map<Integer, StringBuilder> sums = new HashMap<>();
      Programs.forEachTerm(
          parts.get(k),
          (i, place, value) ->
              Terms.append(
                  sums.computeIfAbsent(place, unseen -> new StringBuilder()),
                  value.toString(),
                  i == 0 ? "" : names.get(i - 1),
                  "*"));
      String factor = power(generator, k);
      sums.forEach(
          (place, sum) ->
              entries.merge(
                  place,
                  factor.isEmpty() ? sum.toString() : factor + "*(" + sum + ")",
                  (before, term) -> before + " + " + term));
    }
    return entries;
  }

  /** Reads an entry of the Hermitian matrix off its real double. */
  private static String complex(Map<Integer, String> entries, int size, int row, int column) {
    String real = entries.get(SymmetricMatrix.index(row, column));
    String imaginary = entries.get(SymmetricMatrix.index(size + row, column));
    if (imaginary == null) {
      return real == null ? "0" : real;
    }
    return (real == null ? "" : real + " + ") + "1i*(" + imaginary + ")";
  }

  private static void inFull(
      int size, BiFunction<Integer, Integer, String> entry, StringBuilder out) {
    for (int row = 0; row < size; row++) {
      out.append(row == 0 ? "[[" : ",\n [");
      for (int column = 0; column < size; column++) {
        out.append(column == 0 ? "" : ", ").append(entry.apply(row, column));
      }
      out.append(']');
    }
    out.append(']');
  }

  private static void sparsely(int size, SortedMap<Integer, String> entries, StringBuilder out) {
    StringJoiner rows = new StringJoiner(", ", "[", "]");
    StringJoiner columns = new StringJoiner(", ", "[", "]");
    StringJoiner values = new StringJoiner(", ", "[", "]");
    entries.forEach(
        (place, value) -> {
          String row = String.valueOf(TriangleIndex.row(place) + 1);
          String column = String.valueOf(TriangleIndex.column(place) + 1);
          rows.add(row);
          columns.add(column);
          values.add(value);
          if (!row.equals(column)) {
            rows.add(column);
            columns.add(row);
            values.add(value);
          }
        });
    out.append("sparse(").append(rows).append(",\n ").append(columns).append(",\n ").append(values);
    out.append(",\n ").append(size).append(", ").append(size).append(')');
  }
}
