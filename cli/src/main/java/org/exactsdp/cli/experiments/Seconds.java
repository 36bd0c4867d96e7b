package org.exactsdp.cli.experiments;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a positive number of seconds for picocli. */
final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(text) < 0.001) {
      throw new TypeConversionException("give a positive number of seconds, not '" + text + "'");
    }
    return Duration.ofMillis(Math.round(1000 * Double.parseDouble(text)));
  }
}
