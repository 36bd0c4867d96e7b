package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.BigIntegers;

/** JSON whose shape is known to be right: a verified result, or a tree that was built here. */
record Tree(Object node) {
  Map<?, ?> members() {
    return node instanceof Map<?, ?> members ? members : Map.of();
  }

  boolean has(String key) {
    return members().containsKey(key);
  }

  Optional<Tree> find(String key) {
    return Optional.ofNullable(members().get(key)).map(Tree::new);
  }

  Tree get(String key) {
    return find(key).orElseThrow();
  }

  List<Tree> items() {
    return ((List<?>) node).stream().map(Tree::new).toList();
  }

  /** Returns the items of a member, which has none if it is absent. */
  List<Tree> items(String key) {
    return find(key).map(Tree::items).orElse(List.of());
  }

  <T> List<T> list(Function<Tree, T> reader) {
    return items().stream().map(reader).toList();
  }

  String text() {
    return node.toString();
  }

  String text(String key) {
    return get(key).text();
  }

  int small() {
    return Integer.parseInt(text());
  }

  Rational rational() {
    String[] parts = text().split("/", 2);
    return new Rational(
        BigIntegers.parseDecimal(parts[0]),
        parts.length == 1 ? BigInteger.ONE : BigIntegers.parseDecimal(parts[1]));
  }

  private List<BigInteger> polynomial() {
    return list(c -> BigIntegers.parseDecimal(c.text()));
  }

  /** Returns a value, or the generator of a field or of a vector. */
  AlgebraicNumber root() {
    List<Rational> ends = get("interval").list(Tree::rational);
    return new AlgebraicNumber(
        get(has("q") ? "q" : "minpoly").polynomial(), new Interval(ends.get(0), ends.get(1)));
  }

  AlgebraicPoint vector() {
    AlgebraicNumber root = root();
    return new AlgebraicPoint(
        root.minpoly(),
        get("q0").polynomial(),
        get("coordinates").list(Tree::polynomial),
        root.interval());
  }

  /** Returns the multiplier of a dual certificate, with what it leaves to the result's point. */
  Tree multiplier(Tree result) {
    Map<Object, Object> whole = new HashMap<>();
    result.find("point").ifPresent(point -> whole.putAll(point.members()));
    whole.remove("decimal");
    whole.putAll(get("multiplier").members());
    return new Tree(whole);
  }
}
