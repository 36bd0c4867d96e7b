package org.exactsdp.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.format.internal.json.SavedReading;
import org.exactsdp.format.internal.text.RoundedNumbers;
import org.exactsdp.format.internal.text.Source;

/**
 * What a user chose about one reading of a program, in the form that a result records.
 *
 * @param dialect if it was stated
 * @param values for each name that was set, an expression such as {@code 1/3}
 * @param snap how decimals are read
 */
public record InputChoices(Optional<Dialect> dialect, Map<String, String> values, Snap snap) {
  /** Copies the values, in their order. */
  public InputChoices {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Returns the options that make these choices. */
  public ReadingOptions options() {
    ReadingOptions options = ReadingOptions.defaults().withSnap(snap);
    for (Map.Entry<String, String> value : values.entrySet()) {
      options = options.withValue(value.getKey(), value.getValue());
    }
    return dialect.map(options::withDialect).orElse(options);
  }

  SavedReading saved() {
    return new SavedReading(
        dialect.map(Dialect::toString), values, snap.isOn(), snap.numbers().list());
  }

  static InputChoices of(SavedReading saved, String name) {
    try {
      RoundedNumbers numbers =
          saved
              .snapped()
              .filter(list -> saved.snap())
              .map(RoundedNumbers::listed)
              .orElseGet(() -> new RoundedNumbers(saved.snap()));
      return new InputChoices(
          saved.dialect().map(InputChoices::dialectNamed), saved.values(), new Snap(numbers));
    } catch (IllegalArgumentException fault) {
      throw new InputException(name + ": " + fault.getMessage());
    }
  }

  private static Dialect dialectNamed(String name) {
    return Stream.of(Dialect.values())
        .filter(dialect -> dialect.toString().equals(name))
        .findAny()
        .orElseThrow(
            () -> new IllegalArgumentException("there is no dialect " + Source.quote(name)));
  }
}
