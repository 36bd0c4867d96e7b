package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Conflict;
import org.exactsdp.Duals;
import org.exactsdp.Enclosure;
import org.exactsdp.SosStatement;
import org.exactsdp.SquaresResult;
import org.exactsdp.StatedConstraint;

/** Duals and conflicts for a person, with each constraint under its label or its line. */
public final class ExplanationText {
  private static final int LONGEST_QUOTE = 72;

  private ExplanationText() {}

  /** Returns the lines on a result's multipliers; those of a polynomial's equations are moments. */
  public static String of(Duals duals, Enclosure result, int digits) {
    List<String> names =
        names(duals.multipliers().stream().map(Duals.Multiplier::constraint).toList());
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      Duals.Multiplier multiplier = duals.multipliers().get(k);
      PointText text =
          result.solution().isPresent()
              ? PointText.exact(multiplier.entries(), digits)
              : PointText.rough(multiplier.entries(), digits);
      List<String> monomials = multiplier.constraint().monomials();
      if (!monomials.isEmpty()) {
        lines.add(names.get(k) + " has the moments");
        for (int i = 0; i < monomials.size(); i++) {
          lines.addAll(text.lines(scalar("  L(" + monomials.get(i) + ")", i, multiplier)));
        }
      } else if (multiplier.rows() * multiplier.columns() > 0) {
        lines.addAll(text.lines(named(names.get(k), multiplier)));
      }
    }
    return PlainAnswer.rows(
        result.status() == Enclosure.Status.INFEASIBLE ? "ray" : "duals", lines);
  }

  /** Returns each sum of squares at a feasible point, written out. */
  public static String identities(
      List<SosStatement> sums,
      List<StatedConstraint> constraints,
      AlgebraicPoint point,
      int digits) {
    List<String> names = names(constraints);
    List<String> lines = new ArrayList<>();
    for (SosStatement sum : sums) {
      SquaresResult.Identity identity = sum.identity(point);
      String start = names.get(sum.constraint()) + ": ";
      for (String term : IdentityText.terms(identity)) {
        lines.add(start + term);
        start = " ".repeat(start.length() - 2) + "+ ";
      }
      identity
          .field()
          .ifPresent(
              root ->
                  lines.add(
                      "where "
                          + identity.name()
                          + " ~ "
                          + root.decimal(digits)
                          + " is a root of "
                          + PolynomialText.of(root.minpoly(), identity.name())));
    }
    return PlainAnswer.rows("squares", lines);
  }

  /** Returns the lines on a conflict among some constraints, which quote those of their text. */
  public static String of(
      Conflict conflict, List<StatedConstraint> all, Supplier<List<String>> text) {
    int count = conflict.constraints().size();
    if (count == 0) {
      return PlainAnswer.rows("clash", List.of("the objective is defined at no point"));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        count == 1
            ? "this constraint alone cannot hold"
            : "these "
                + count
                + " constraints cannot hold together, and can once any one is dropped");
    Map<Integer, List<Integer>> byLine =
        IntStream.range(0, all.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    place -> all.get(place).line(), TreeMap::new, Collectors.toList()));
    List<String> source = byLine.containsKey(0) ? List.of() : text.get();
    byLine.forEach(
        (line, places) -> {
          int[] chosen =
              IntStream.range(0, places.size())
                  .filter(k -> conflict.constraints().containsKey(places.get(k)))
                  .toArray();
          if (line < 1 || line > source.size()) {
            IntStream.of(chosen)
                .map(places::get)
                .forEach(place -> lines.add(name(all.get(place), place)));
          } else if (chosen.length > 0) {
            String which =
                chosen.length == places.size()
                    ? ""
                    : "   (" + ranges(chosen) + " of its " + places.size() + ")";
            lines.add("line " + line + ": " + quoted(source.get(line - 1)) + which);
          }
        });
    return PlainAnswer.rows("clash", lines);
  }

  /** Counts ascending places from 1, and joins those that follow each other. */
  private static String ranges(int[] places) {
    StringJoiner ranges = new StringJoiner(", ", places.length == 1 ? "number " : "numbers ", "");
    for (int from = 0, to = 0; from < places.length; from = ++to) {
      while (to + 1 < places.length && places[to + 1] == places[to] + 1) {
        to++;
      }
      ranges.add((places[from] + 1) + (to == from ? "" : " to " + (places[to] + 1)));
    }
    return ranges.toString();
  }

  private static String quoted(String line) {
    String text = line.strip().replace('\t', ' ').replaceAll("\\p{C}", "?");
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** Counts those that share a name, as the constraints of a loop do. */
  private static List<String> names(List<StatedConstraint> constraints) {
    List<String> names =
        IntStream.range(0, constraints.size()).mapToObj(k -> name(constraints.get(k), k)).toList();
    Map<String, Long> counts =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<String> distinct = new ArrayList<>();
    for (String name : names) {
      distinct.add(
          counts.getOrDefault(name, 0L) == 1
              ? name
              : name + " (" + seen.merge(name, 1, Integer::sum) + ")");
    }
    return distinct;
  }

  private static String name(StatedConstraint constraint, int place) {
    return constraint
        .label()
        .orElse(constraint.line() > 0 ? "line " + constraint.line() : "constraint " + (place + 1));
  }

  private static NamedValue.Entry entry(int place, Duals.Multiplier multiplier) {
    int size = multiplier.rows() * multiplier.columns();
    return new NamedValue.Entry(place, multiplier.isComplex() ? size + place : -1, false);
  }

  private static NamedValue scalar(String name, int place, Duals.Multiplier multiplier) {
    return new NamedValue(name, List.of(List.of(entry(place, multiplier))), false);
  }

  private static NamedValue named(String name, Duals.Multiplier multiplier) {
    int columns = multiplier.columns();
    int size = multiplier.rows() * columns;
    List<NamedValue.Entry> entries =
        IntStream.range(0, size).mapToObj(k -> entry(k, multiplier)).toList();
    return new NamedValue(
        name,
        IntStream.range(0, multiplier.rows())
            .mapToObj(i -> entries.subList(i * columns, (i + 1) * columns))
            .toList(),
        size != 1);
  }
}
