package org.exactsdp.format.internal.json;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.VariableGroup;
import org.exactsdp.internal.run.TriangleIndex;

/** Builds the tree of program.json. */
public final class ProgramEncoder {
  static final int FORMAT = 1;

  private ProgramEncoder() {}

  /** Returns a tree that the caller may add to. */
  public static Map<String, Object> tree(Program program) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("format", FORMAT);
    tree.put("variables", program.variables());
    program.field().ifPresent(field -> tree.put("field", generator(field.generator())));
    tree.put("sense", label(program.sense()));
    tree.put("objective", objective(program));
    tree.put(
        "constraints", program.constraints().stream().map(ProgramEncoder::constraint).toList());
    if (!program.groups().isEmpty()) {
      tree.put("groups", program.groups().stream().map(ProgramEncoder::group).toList());
    }
    return tree;
  }

  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> generator(AlgebraicNumber alpha) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("minpoly", alpha.minpoly().stream().map(BigInteger::toString).toList());
    tree.put(
        "interval", List.of(alpha.interval().low().toString(), alpha.interval().high().toString()));
    return tree;
  }

  private static List<List<Object>> objective(Program program) {
    List<List<Rational>> parts = new ArrayList<>(List.of(program.objective()));
    program.field().ifPresent(field -> parts.addAll(field.objective()));
    SortedMap<Integer, List<String>> terms = new TreeMap<>();
    for (int power = 0; power < parts.size(); power++) {
      for (int k = 0; k < program.objective().size(); k++) {
        append(terms, k, power, parts.get(power).get(k));
      }
    }
    List<List<Object>> rows = new ArrayList<>();
    terms.forEach((k, number) -> rows.add(List.of(k, number(number))));
    return rows;
  }

  private static Map<String, Object> constraint(Constraint constraint) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("kind", label(constraint.kind()));
    tree.put("size", constraint.pencil().size());
    if (constraint.strict()) {
      tree.put("strict", true);
    }
    if (constraint.hermitian()) {
      tree.put("hermitian", true);
    }
    tree.put("entries", entries(constraint));
    return tree;
  }

  private static List<List<Object>> entries(Constraint constraint) {
    List<Pencil> parts = new ArrayList<>(List.of(constraint.pencil()));
    parts.addAll(constraint.irrational());
    SortedMap<Integer, SortedMap<Integer, List<String>>> matrices = new TreeMap<>();
    for (int power = 0; power < parts.size(); power++) {
      for (Map.Entry<Integer, SymmetricMatrix> matrix : parts.get(power).nonZeros().entrySet()) {
        SortedMap<Integer, List<String>> places =
            matrices.computeIfAbsent(matrix.getKey(), k -> new TreeMap<>());
        for (Map.Entry<Integer, Rational> entry : matrix.getValue().nonZeros().entrySet()) {
          append(places, entry.getKey(), power, entry.getValue());
        }
      }
    }
    List<List<Object>> rows = new ArrayList<>();
    matrices.forEach(
        (k, places) ->
            places.forEach(
                (at, number) ->
                    rows.add(
                        List.of(
                            k, TriangleIndex.row(at), TriangleIndex.column(at), number(number)))));
    return rows;
  }

  /** Sets the coefficient of a power of α, which is higher than any set so far. */
  private static void append(
      Map<Integer, List<String>> numbers, int place, int power, Rational coefficient) {
    if (!coefficient.isZero()) {
      List<String> number = numbers.computeIfAbsent(place, absent -> new ArrayList<>());
      while (number.size() < power) {
        number.add("0");
      }
      number.add(coefficient.toString());
    }
  }

  private static Object number(List<String> coefficients) {
    return coefficients.size() == 1 ? coefficients.get(0) : coefficients;
  }

  private static Map<String, Object> group(VariableGroup group) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("name", group.name());
    tree.put("shape", label(group.shape()));
    tree.put("rows", group.rows());
    tree.put("columns", group.columns());
    tree.put("first", group.first() + 1);
    return tree;
  }
}
