package org.exactsdp.cli.console;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.Expression;
import org.exactsdp.Model;

/** The files and data that came with a request to {@code serve}. No disk ever holds them. */
public final class Attachments {
  private static final ThreadLocal<Map<String, byte[]>> FILES = ThreadLocal.withInitial(Map::of);
  private static final ThreadLocal<Map<String, Value>> VALUES = ThreadLocal.withInitial(Map::of);

  /** A number or a matrix that a name of the program stands for. */
  @FunctionalInterface
  public interface Value {
    /** Builds it, and leaves each decimal to a function that reads it as written or snaps it. */
    Expression in(Model model, Function<BigDecimal, Expression> decimals);
  }

  private Attachments() {}

  /** Lets the commands of this thread open these contents by name, and gives names these values. */
  public static void attach(Map<String, byte[]> files, Map<String, Value> values) {
    FILES.set(files);
    VALUES.set(values);
  }

  static Optional<byte[]> find(String name) {
    return Optional.ofNullable(FILES.get().get(name));
  }

  /** Returns the values that every program of this request is read with. */
  public static Map<String, Value> values() {
    return VALUES.get();
  }
}
