package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.run.Run;

/** Builds the tree of a sum of squares or a lower bound. */
public final class SquaresEncoder {
  private SquaresEncoder() {}

  public static Map<String, Object> tree(SquaresResult result, int digits, Run run) {
    Encoder encoder = new Encoder(digits, run);
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("status", result.status().label());
    tree.put("proof", Encoder.proof(result.certified()));
    tree.put("variables", result.variables());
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

  private static void putIdentity(
      Map<String, Object> tree,
      SquaresResult.Identity identity,
      SquaresResult result,
      Encoder encoder) {
    if (identity.field().isPresent()) {
      Map<String, Object> field = encoder.number(identity.field().get());
      field.put("name", identity.name());
      tree.put("field", field);
    }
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
    if (!identity.multiples().isEmpty()) {
      tree.put(
          "multiples",
          identity.multiples().stream()
              .map(
                  multiple ->
                      pair("multiplier", multiple.multiplier(), "factor", multiple.factor()))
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
