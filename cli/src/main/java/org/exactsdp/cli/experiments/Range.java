package org.exactsdp.cli.experiments;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Whole numbers as a user writes them: {@code 3}, {@code 2..6} or {@code 1,4..6}. */
record Range(List<Integer> values) {
  /** Reads a range for picocli. */
  static final class Converter implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      Set<Integer> values = new TreeSet<>();
      for (String part : text.split(",", -1)) {
        if (!part.matches("\\d{1,4}(\\.\\.\\d{1,4})?")) {
          throw new TypeConversionException("write 3, 2..6 or 1,4..6, not '" + text + "'");
        }
        String[] ends = part.split("\\.\\.", -1);
        int low = Integer.parseInt(ends[0]);
        int high = Integer.parseInt(ends[ends.length - 1]);
        if (low > high) {
          throw new TypeConversionException(part + " is empty; put the smaller number first");
        }
        IntStream.rangeClosed(low, high).forEach(values::add);
      }
      return new Range(List.copyOf(values));
    }
  }
}
