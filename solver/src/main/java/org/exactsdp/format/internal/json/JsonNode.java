package org.exactsdp.format.internal.json;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.exact.integer.BigIntegers;

/**
 * A node of a tree that was read, with the path that names it in messages.
 *
 * @param path such as point.coordinates[2]
 * @param node a map, a list or a string
 */
record JsonNode(String path, Object node) {
  /** A field is missing, has the wrong shape, or contradicts another. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String message) {
      super(message);
    }
  }

  Fault fault(String complaint) {
    return new Fault((path.isEmpty() ? "the result" : "the field " + path) + " " + complaint);
  }

  Optional<JsonNode> find(String key) {
    if (!(node instanceof Map<?, ?> members)) {
      throw fault("is not an object");
    }
    String inner = path.isEmpty() ? key : path + "." + key;
    return Optional.ofNullable(members.get(key)).map(member -> new JsonNode(inner, member));
  }

  JsonNode get(String key) {
    return find(key).orElseThrow(() -> fault("has no " + key));
  }

  /** Tells whether the member is there and is {@code true}. */
  boolean isTrue(String key) {
    return find(key).filter(member -> member.node.equals(true)).isPresent();
  }

  List<JsonNode> items() {
    if (!(node instanceof List<?> items)) {
      throw fault("is not a list");
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> new JsonNode(path + "[" + i + "]", items.get(i)))
        .toList();
  }

  <T> List<T> list(Function<JsonNode, T> reader) {
    return items().stream().map(reader).toList();
  }

  String text() {
    if (!(node instanceof String text)) {
      throw fault("is not a string");
    }
    return text;
  }

  BigInteger integer() {
    return integer(text());
  }

  /** Returns an integer that fits in so many bits, beside its sign. */
  long small(int bits) {
    if (text().length() > 20 || integer().bitLength() > bits) {
      throw fault("is out of range");
    }
    return integer().longValue();
  }

  Rational rational() {
    String[] parts = text().split("/", 2);
    BigInteger denominator = parts.length == 1 ? BigInteger.ONE : integer(parts[1]);
    if (denominator.signum() == 0) {
      throw fault("divides by zero");
    }
    return new Rational(integer(parts[0]), denominator);
  }

  private BigInteger integer(String digits) {
    try {
      return BigIntegers.parseDecimal(digits);
    } catch (NumberFormatException notDigits) {
      throw fault("is not an exact number of the right kind: " + Source.quote(text()));
    }
  }
}
