package org.exactsdp.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.internal.lmi.LmiReader;
import org.exactsdp.format.internal.text.RoundedNumbers;

/** How to read a program. Each {@code with} method returns a changed copy. */
public final class ReadingOptions {
  private Optional<Dialect> dialect = Optional.empty();
  private DecimalReading decimals = DecimalReading.AS_WRITTEN;
  private Optional<Snap> snap = Optional.empty();
  private SolverOptions solving = SolverOptions.defaults().withForce(true);
  private final Map<String, Function<Model, Expression>> values = new LinkedHashMap<>();

  private ReadingOptions() {}

  /** Returns the options that find the dialect, and read every number as it is written. */
  public static ReadingOptions defaults() {
    return new ReadingOptions();
  }

  private ReadingOptions copy() {
    ReadingOptions copy = new ReadingOptions();
    copy.dialect = dialect;
    copy.decimals = decimals;
    copy.snap = snap;
    copy.solving = solving;
    copy.values.putAll(values);
    return copy;
  }

  /** States the dialect, which is otherwise found from the text. */
  public ReadingOptions withDialect(Dialect dialect) {
    ReadingOptions copy = copy();
    copy.dialect = Optional.of(dialect);
    return copy;
  }

  /** Says how to read decimals that may be rounded. */
  public ReadingOptions withDecimals(DecimalReading decimals) {
    ReadingOptions copy = copy();
    copy.decimals = decimals;
    return copy;
  }

  /** Leaves the decimals of one reading to a {@link Snap}, whatever {@link #decimals} says. */
  public ReadingOptions withSnap(Snap snap) {
    ReadingOptions copy = copy();
    copy.snap = Optional.of(snap);
    return copy;
  }

  /** Makes reading stop at once at what is past the limits of a solve with these options. */
  public ReadingOptions withLimitsOf(SolverOptions solving) {
    ReadingOptions copy = copy();
    copy.solving = solving;
    return copy;
  }

  /**
   * Gives a name a constant value, in place of the text's first definition of it or of its being a
   * variable. The function builds the value in the reader's model.
   */
  public ReadingOptions withValue(String name, Function<Model, Expression> value) {
    ReadingOptions copy = copy();
    copy.values.put(name, value);
    return copy;
  }

  /** The same for one expression of the plain language that names nothing, such as {@code 1/3}. */
  public ReadingOptions withValue(String name, String expression) {
    return withValue(name, model -> LmiReader.constant(name, expression, model));
  }

  /** Returns the dialect, if it is stated. */
  public Optional<Dialect> dialect() {
    return dialect;
  }

  /** Returns how decimals are read. */
  public DecimalReading decimals() {
    return decimals;
  }

  RoundedNumbers rounded() {
    return snap.map(Snap::numbers)
        .orElseGet(() -> new RoundedNumbers(decimals == DecimalReading.SNAPPED));
  }

  SolverOptions solving() {
    return solving;
  }

  Map<String, Function<Model, Expression>> values() {
    return Collections.unmodifiableMap(values);
  }
}
