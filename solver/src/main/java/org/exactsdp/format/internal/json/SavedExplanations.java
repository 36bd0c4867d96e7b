package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Conflict;
import org.exactsdp.Duals;
import org.exactsdp.Enclosure;
import org.exactsdp.StatedConstraint;
import org.exactsdp.UnknownPolynomial;
import org.exactsdp.format.Reading;
import org.exactsdp.internal.explanation.ExplanationCheck;
import org.exactsdp.internal.explanation.Statements;
import org.exactsdp.internal.run.Run;

/** Writes and checks the fields that explain a result: its duals, conflict and polynomials. */
public final class SavedExplanations {
  private SavedExplanations() {}

  public static void add(
      Duals duals, Optional<AlgebraicPoint> point, Encoder encoder, Map<String, Object> result) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Duals.Multiplier multiplier : duals.multipliers()) {
      Map<String, Object> tree = named(multiplier.constraint(), all.size());
      List<String> decimals = encoder.decimals(multiplier.entries());
      int size = multiplier.rows() * multiplier.columns();
      tree.put("decimal", shaped(decimals.subList(0, size), multiplier));
      if (multiplier.isComplex()) {
        tree.put("imaginary", shaped(decimals.subList(size, 2 * size), multiplier));
      }
      if (!multiplier.constraint().monomials().isEmpty()) {
        tree.put("monomials", multiplier.constraint().monomials());
      }
      tree.put("exact", encoder.point(multiplier.entries(), point.orElse(null)));
      all.add(tree);
    }
    result.put("duals", all);
    result.put("dual_solution", encoder.point(duals.solution(), point.orElse(null)));
  }

  public static void add(Conflict conflict, Encoder encoder, Map<String, Object> result) {
    result.put(
        "conflict",
        conflict.constraints().entrySet().stream()
            .map(entry -> named(entry.getValue(), entry.getKey()))
            .toList());
    result.put("conflict_certificate", encoder.dual(conflict.certificate(), null));
  }

  public static void add(List<UnknownPolynomial> polynomials, Map<String, Object> result) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (UnknownPolynomial polynomial : polynomials) {
      Map<String, Object> tree = new LinkedHashMap<>();
      tree.put("name", polynomial.name());
      tree.put("monomials", polynomial.monomials());
      tree.put("places", polynomial.places());
      all.add(tree);
    }
    if (!all.isEmpty()) {
      result.put("polynomials", all);
    }
  }

  private static UnknownPolynomial polynomial(JsonNode saved) {
    return new UnknownPolynomial(
        saved.get("name").text(),
        saved.get("monomials").list(JsonNode::text),
        saved
            .get("places")
            .list(row -> row.list(entry -> entry.list(place -> (int) place.small(31)))));
  }

  private static Map<String, Object> named(StatedConstraint constraint, int place) {
    Map<String, Object> tree = new LinkedHashMap<>();
    constraint.label().ifPresent(label -> tree.put("label", label));
    if (constraint.line() > 0) {
      tree.put("line", constraint.line());
    }
    tree.put("number", place + 1);
    return tree;
  }

  /** Returns a scalar as itself, a column as a list, and any other matrix as its rows. */
  private static Object shaped(List<String> entries, Duals.Multiplier shape) {
    int width = shape.columns();
    if (width == 1) {
      return shape.rows() == 1 ? entries.get(0) : entries;
    }
    return IntStream.range(0, shape.rows())
        .mapToObj(i -> entries.subList(i * width, (i + 1) * width))
        .toList();
  }

  private static List<JsonNode> entries(JsonNode field, Duals.Multiplier shape) {
    if (shape.columns() == 1) {
      return shape.rows() == 1 ? List.of(field) : items(field, shape.rows());
    }
    return items(field, shape.rows()).stream()
        .flatMap(row -> items(row, shape.columns()).stream())
        .toList();
  }

  private static List<JsonNode> items(JsonNode field, int count) {
    List<JsonNode> items = field.items();
    if (items.size() != count) {
      throw field.fault("does not have " + count + " entries");
    }
    return items;
  }

  /** Takes a result whose verdict has passed its check. */
  static void check(
      JsonNode root,
      Optional<Reading> known,
      Enclosure result,
      Consumer<String> findings,
      Run run) {
    boolean duals = root.find("duals").isPresent();
    boolean conflict = root.find("conflict").isPresent();
    Optional<JsonNode> polynomials = root.find("polynomials");
    if (!duals && !conflict && polynomials.isEmpty()) {
      return;
    }
    boolean fromText =
        polynomials.isPresent()
            || root.get(duals ? "duals" : "conflict").items().stream()
                .anyMatch(item -> item.find("line").isPresent());
    if (known.isEmpty() || (fromText && !isFromText(known.get()))) {
      findings.accept(
          "without the program's text, its duals, conflict and polynomials were not checked");
      return;
    }
    Reading reading = known.get();
    if (polynomials.isPresent()
        && !polynomials
            .get()
            .list(SavedExplanations::polynomial)
            .equals(reading.interpretation().polynomials())) {
      throw polynomials.get().fault("is not the program's list");
    }
    Statements statements = Statements.of(reading.program(), reading.constraints());
    if (duals) {
      checkDuals(root, statements, result, run);
      findings.accept("the duals are multipliers of the stated constraints, and prove the same");
    }
    if (conflict) {
      checkConflict(root, statements, run);
      findings.accept("the constraints of the conflict clash; that each is needed was not checked");
    }
  }

  private static boolean isFromText(Reading reading) {
    return reading.constraints().stream().anyMatch(constraint -> constraint.line() > 0);
  }

  private static void checkDuals(JsonNode root, Statements statements, Enclosure result, Run run) {
    Decoder decoder = new Decoder(run);
    AlgebraicPoint base = result.point().orElse(null);
    List<Duals.Multiplier> multipliers =
        ExplanationCheck.multipliers(
            statements, result, decoder.point(root.get("dual_solution"), base), run);
    List<JsonNode> saved = items(root.get("duals"), multipliers.size());
    for (int place = 0; place < saved.size(); place++) {
      JsonNode dual = saved.get(place);
      Duals.Multiplier multiplier = multipliers.get(place);
      checkName(dual, multiplier.constraint(), place);
      if (!dual.find("monomials")
          .map(names -> names.list(JsonNode::text))
          .orElse(List.of())
          .equals(multiplier.constraint().monomials())) {
        throw dual.fault("does not have the monomials of its constraint");
      }
      if (!decoder.point(dual.get("exact"), base).equals(multiplier.entries())) {
        throw dual.get("exact").fault("is not this constraint's part of the dual solution");
      }
      List<JsonNode> decimals = new ArrayList<>(entries(dual.get("decimal"), multiplier));
      if (multiplier.isComplex()) {
        decimals.addAll(entries(dual.get("imaginary"), multiplier));
      } else if (dual.find("imaginary").isPresent()) {
        throw dual.fault("has imaginary parts, but its constraint is real");
      }
      SavedResult.checkDecimals(decimals, multiplier.entries());
    }
  }

  private static void checkConflict(JsonNode root, Statements statements, Run run) {
    BitSet places = new BitSet();
    for (JsonNode member : root.get("conflict").items()) {
      int place = (int) member.get("number").small(30) - 1;
      if (place < 0 || place >= statements.constraints().size()) {
        throw member.get("number").fault("is out of range");
      }
      checkName(member, statements.constraints().get(place), place);
      places.set(place);
    }
    JsonNode proof = root.get("conflict_certificate");
    if (!ExplanationCheck.clash(statements, places, new Decoder(run).dual(proof, null), run)) {
      throw proof.fault("does not prove that these constraints clash");
    }
  }

  private static void checkName(JsonNode saved, StatedConstraint constraint, int place) {
    Map<String, Object> actual = named(constraint, place);
    for (String key : List.of("label", "line", "number")) {
      if (!saved
          .find(key)
          .map(JsonNode::text)
          .equals(Optional.ofNullable(actual.get(key)).map(String::valueOf))) {
        throw saved.fault("does not have the " + key + " of constraint " + (place + 1));
      }
    }
  }
}
