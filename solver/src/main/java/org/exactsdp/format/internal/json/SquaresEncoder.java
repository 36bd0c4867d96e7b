package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Enclosure;
import org.exactsdp.InequalityResult;
import org.exactsdp.Program;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.GramProgram;
import org.exactsdp.internal.sos.PolynomialProblem;

/** Builds the tree of each answer of {@code sos}. */
public final class SquaresEncoder {
  private static final int GRAM_DIGITS = 10;

  private SquaresEncoder() {}

  public static Map<String, Object> tree(SquaresResult result, int digits, Run run) {
    Encoder encoder = new Encoder(digits, run);
    Map<String, Object> tree =
        head(result.status().label(), result.certified(), result.variables());
    result.order().ifPresent(order -> tree.put("order", order));
    result.reason().ifPresent(reason -> tree.put("reason", reason));
    result.value().ifPresent(value -> tree.put("value", encoder.number(value)));
    result.point().ifPresent(point -> tree.put("point", encoder.withDecimals(point)));
    result.identity().ifPresent(identity -> putIdentity(tree, identity, result, encoder));
    if (result.gram().isPresent() && !result.hasMinimiser()) {
      SquaresResult.Gram gram = result.gram().get();
      tree.put("gram", encoder.result(gram.program(), gram.solution()));
    }
    tree.put("seed", result.seed());
    return tree;
  }

  public static Map<String, Object> tree(InequalityResult result, int digits, Run run) {
    Encoder encoder = new Encoder(digits, run);
    Map<String, Object> tree =
        head(
            result instanceof InequalityResult.Holds ? "holds" : "fails", true, result.variables());
    if (result instanceof InequalityResult.Fails fails) {
      tree.put("point", encoder.withDecimals(fails.point()));
    } else if (result instanceof InequalityResult.Holds holds) {
      holds.field().ifPresent(root -> putField(tree, root, holds.name(), encoder));
      tree.put("identities", holds.identities().stream().map(SquaresEncoder::identity).toList());
    }
    tree.put("seed", result.seed());
    return tree;
  }

  /** Takes bounds on the value of the program of a lower bound. */
  public static Map<String, Object> tree(
      PolynomialProblem question, OptionalInt asked, Enclosure bounds, Run run) {
    int order = asked.orElse(question.leastOrder());
    Map<String, Object> tree = head(status(bounds), bounds.certified(), question.variables());
    if (question.isConstrained()) {
      tree.put("order", order);
    }
    bounds.lower().ifPresent(lower -> tree.put("lower", lower.toString()));
    bounds.upper().ifPresent(upper -> tree.put("upper", upper.toString()));
    Program program = GramProgram.of(question, order, true, run).orElseThrow().program();
    Map<String, Object> gram = new Encoder(GRAM_DIGITS, run).result(program, bounds);
    gram.remove("decimal");
    tree.put("gram", gram);
    tree.put("seed", bounds.seed());
    return tree;
  }

  static String status(Enclosure bounds) {
    return bounds.lower().isPresent() && bounds.upper().isPresent() ? "finite" : "unknown";
  }

  private static Map<String, Object> head(
      String status, boolean certified, List<String> variables) {
    Map<String, Object> tree = pair("status", status, "proof", Encoder.proof(certified));
    tree.put("variables", variables);
    return tree;
  }

  private static Map<String, Object> identity(InequalityResult.Identity identity) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("denominator", identity.denominator().stream().map(SquaresEncoder::product).toList());
    tree.put("terms", identity.terms().stream().map(SquaresEncoder::product).toList());
    putMultiples(tree, identity.multiples());
    return tree;
  }

  private static Map<String, Object> product(InequalityResult.Term term) {
    Map<String, Object> entry = pair("weight", term.weight(), "square", term.square());
    if (!term.factors().isEmpty()) {
      entry.put("factors", term.factors());
    }
    return entry;
  }

  private static void putField(
      Map<String, Object> tree, AlgebraicNumber root, String name, Encoder encoder) {
    Map<String, Object> field = encoder.number(root);
    field.put("name", name);
    tree.put("field", field);
  }

  private static void putIdentity(
      Map<String, Object> tree,
      SquaresResult.Identity identity,
      SquaresResult result,
      Encoder encoder) {
    identity.field().ifPresent(root -> putField(tree, root, identity.name(), encoder));
    if (result.status() == SquaresResult.Status.OPTIMAL) {
      tree.put("bound", identity.bound());
    }
    List<Object> terms = new ArrayList<>();
    for (SquaresResult.Term term : identity.terms()) {
      Map<String, Object> entry = pair("weight", term.weight(), "square", term.square());
      if (!term.factor().equals("1")) {
        entry.put("factor", term.factor());
      }
      terms.add(entry);
    }
    tree.put("terms", terms);
    putMultiples(tree, identity.multiples());
  }

  private static void putMultiples(
      Map<String, Object> tree, List<SquaresResult.Multiple> multiples) {
    if (!multiples.isEmpty()) {
      tree.put(
          "multiples",
          multiples.stream()
              .map(m -> pair("multiplier", m.multiplier(), "factor", m.factor()))
              .toList());
    }
  }

  private static Map<String, Object> pair(
      String key, String text, String nextKey, String nextText) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(key, text);
    members.put(nextKey, nextText);
    return members;
  }
}
