package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.UnknownPolynomial;
import org.exactsdp.VariableGroup;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.Reading;

/** What was read, in one line, so that its author can see whether it is what was meant. */
public final class ProgramSummary {
  private static final int MOST_LISTED = 8;

  private ProgramSummary() {}

  /** Returns the last line of a plain answer, for a program in which these names were set. */
  public static String line(Reading reading, Map<String, String> values) {
    List<String> parts = new ArrayList<>();
    if (reading.dialect() != Dialect.PLAIN) {
      parts.add("as " + reading.dialect());
    }
    values.forEach((name, value) -> parts.add("with " + name + " = " + value));
    parts.add(sizes(reading.program(), reading.interpretation().polynomials()));
    return "read    " + String.join("; ", parts) + "\n";
  }

  static String sizes(Program program, List<UnknownPolynomial> polynomials) {
    List<String> constraints = new ArrayList<>();
    Map<Map.Entry<String, Integer>, Integer> blocks = new LinkedHashMap<>();
    Map<String, Integer> others = new TreeMap<>();
    for (Constraint constraint : program.constraints()) {
      String strict = constraint.strict() ? "strict " : "";
      int size = constraint.pencil().size() / (constraint.hermitian() ? 2 : 1);
      switch (constraint.kind()) {
        case MATRIX ->
            blocks.merge(
                Map.entry(strict + (constraint.hermitian() ? "Hermitian block" : "block"), size),
                1,
                Integer::sum);
        case SECOND_ORDER_CONE -> others.merge(strict + "cone", 1, Integer::sum);
        case INEQUALITY -> others.merge(strict + "inequality", 1, Integer::sum);
        case EQUALITY -> others.merge("equation", 1, Integer::sum);
      }
    }
    blocks.forEach(
        (kind, count) ->
            constraints.add(counted(count, kind.getKey()) + " of size " + kind.getValue()));
    List<String> shown = new ArrayList<>(abridged(constraints));
    others.forEach((kind, count) -> shown.add(counted(count, kind)));
    return variables(program, polynomials)
        + "; "
        + (shown.isEmpty() ? "no constraints" : String.join(", ", shown))
        + program.field().map(field -> "; data of degree " + field.generator().degree()).orElse("");
  }

  private static String variables(Program program, List<UnknownPolynomial> polynomials) {
    List<String> names = new ArrayList<>();
    for (NamedValue named : NamedValue.of(program)) {
      String size =
          named.matrix() ? " " + named.rows().size() + "x" + named.rows().get(0).size() : "";
      boolean polynomial =
          polynomials.stream().anyMatch(unknown -> unknown.name().equals(named.name()));
      names.add(polynomial ? "polynomial " + named.name() : named.name() + size);
    }
    int count = program.variables().size();
    int auxiliary =
        program.groups().stream()
            .filter(group -> group.shape() == VariableGroup.Shape.AUXILIARY)
            .mapToInt(VariableGroup::count)
            .sum();
    List<String> shown = new ArrayList<>(abridged(names));
    if (auxiliary > 0) {
      shown.add(auxiliary + " auxiliary");
    }
    return counted(count, "variable") + (count == 0 ? "" : " (" + String.join(", ", shown) + ")");
  }

  /** Keeps both ends of a long list, where a stray name would be sorted to. */
  private static List<String> abridged(List<String> all) {
    if (all.size() <= MOST_LISTED) {
      return all;
    }
    List<String> ends = new ArrayList<>(all.subList(0, 3));
    ends.add("...");
    ends.addAll(all.subList(all.size() - 3, all.size()));
    return ends;
  }

  private static String counted(int count, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return count + " " + (count == 1 ? noun : plural);
  }
}
