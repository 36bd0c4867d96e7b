package org.exactsdp.cli.export;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.run.Run;

/** What check.py would otherwise have to search for. It trusts none of it. */
final class Hints {
  private Hints() {}

  /** Adds the hints that a result needs, if any, to the tree of program.json. */
  static void addTo(Map<String, Object> data, Tree result, Optional<Tree> gram, Run run) {
    Set<AlgebraicNumber> generators = new LinkedHashSet<>();
    Stream.concat(Stream.of(result), gram.stream())
        .flatMap(tree -> Stream.of("field", "point", "certificate").map(tree::find))
        .flatMap(Optional::stream)
        .forEach(tree -> collect(tree, generators));
    result
        .find("certificate")
        .filter(certificate -> certificate.has("multiplier"))
        .ifPresent(certificate -> generators.add(certificate.multiplier(result).root()));
    new Tree(data).find("field").ifPresent(field -> generators.add(field.root()));
    List<NumberField> fields =
        generators.stream().filter(root -> root.degree() > 1).map(NumberField::of).toList();

    Map<String, Object> hints = new LinkedHashMap<>();
    if (fields.size() > 1) {
      CommonField common = CommonField.of(fields, List.of(), run);
      hints.put("field", QuestionJson.root(common.from(fields.get(0)).to().root()));
      hints.put(
          "roots",
          fields.stream().map(k -> QuestionJson.coefficients(common.from(k).generator())).toList());
    }
    gram.ifPresent(witness -> hints.put("gram", witness.node()));
    if (!hints.isEmpty()) {
      data.put("hints", hints);
    }
  }

  private static void collect(Tree tree, Set<AlgebraicNumber> generators) {
    if (tree.has("interval") && (tree.has("q") || tree.has("minpoly"))) {
      generators.add(tree.root());
    } else if (tree.node() instanceof List<?>) {
      tree.items().forEach(item -> collect(item, generators));
    } else {
      tree.members().values().forEach(member -> collect(new Tree(member), generators));
    }
  }
}
