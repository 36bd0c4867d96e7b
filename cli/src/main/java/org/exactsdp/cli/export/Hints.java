package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.LimitException;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.run.Run;

/** What check.py would otherwise have to search for. It trusts none of it. */
final class Hints {
  /** One generator, written in another of degree d and b bits, takes about d² b bits. */
  private static final long LONGEST_ROOT = 250_000;

  private Hints() {}

  /** Adds the hints that a result needs, if any, to the tree of program.json. */
  static void addTo(Map<String, Object> data, Tree result, Optional<Tree> gram, Run run) {
    Map<Object, Object> hints = commonField(new Tree(data), result, run);
    if (gram.isPresent()) {
      Map<Object, Object> witness = commonField(new Tree(data), gram.get(), run);
      witness.putAll(gram.get().members());
      hints.put("gram", witness);
    }
    if (!hints.isEmpty()) {
      data.put("hints", hints);
    }
  }

  private static Map<Object, Object> commonField(Tree data, Tree result, Run run) {
    Set<AlgebraicNumber> generators = new LinkedHashSet<>();
    Stream.of(
            result.find("field"),
            result.find("point"),
            result.find("certificate"),
            data.find("field"))
        .flatMap(Optional::stream)
        .forEach(tree -> collect(tree, generators));
    result
        .find("certificate")
        .filter(certificate -> certificate.has("multiplier"))
        .ifPresent(certificate -> generators.add(certificate.multiplier(result).root()));
    List<NumberField> fields =
        generators.stream().filter(root -> root.degree() > 1).map(NumberField::of).toList();

    Map<Object, Object> hints = new LinkedHashMap<>();
    if (fields.size() > 1) {
      fields.forEach(field -> requireShort(field.root()));
      CommonField common = CommonField.of(fields, List.of(), run);
      hints.put("field", QuestionJson.root(common.from(fields.get(0)).to().root()));
      hints.put(
          "roots",
          fields.stream().map(k -> QuestionJson.coefficients(common.from(k).generator())).toList());
    }
    return hints;
  }

  private static void requireShort(AlgebraicNumber root) {
    long bits = root.minpoly().stream().mapToLong(BigInteger::bitLength).max().orElseThrow();
    if (bits * root.degree() * root.degree() > LONGEST_ROOT) {
      throw new LimitException(
          "check.py cannot take irrational data beside long numbers of degree "
              + root.degree()
              + "; export the result of 'enclose' instead");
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
