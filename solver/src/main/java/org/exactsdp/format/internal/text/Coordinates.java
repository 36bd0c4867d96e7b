package org.exactsdp.format.internal.text;

import java.util.HashMap;
import java.util.Map;
import org.exactsdp.Rational;

/** The coordinates that a sparse file has given, so that none is summed or overwritten unseen. */
public final class Coordinates {
  private record Given(Rational value, int line, boolean upper, boolean mirrored) {}

  private final Source source;
  private final Map<Long, Given> given = new HashMap<>();
  private boolean noted;

  public Coordinates(Source source) {
    this.source = source;
  }

  /**
   * Tells whether an entry is new, and refuses a repeat. Only the equal mirror image of an entry
   * passes, with a note. The owners, which say whose matrix it is, are within the input limits.
   */
  public boolean isNew(int owner, int subowner, int row, int column, Rational value, int line) {
    source.spend(16, line);
    long matrix = (long) owner * (InputLimits.COUNT + 1) + subowner;
    long high = Math.max(row, column);
    long key = (matrix << 30) + high * (high + 1) / 2 + Math.min(row, column);
    // An odd factor keeps keys distinct and spreads their hash codes.
    key *= 0x9E3779B97F4A7C15L;
    Given earlier = given.get(key);
    given.put(key, new Given(value, line, row < column, earlier != null));
    if (earlier == null) {
      return true;
    }
    boolean mirror = earlier.upper() != (row < column) && !earlier.mirrored();
    if (!earlier.value().equals(value)) {
      throw source.error(
          line,
          "this entry conflicts with the one on line "
              + earlier.line()
              + (mirror ? ", so the matrix is not symmetric" : "")
              + "; give each entry once");
    }
    if (!mirror) {
      throw source.error(
          line,
          "this entry repeats the one on line "
              + earlier.line()
              + ", and readers differ on whether to add them; give each entry once");
    }
    if (!noted) {
      noted = true;
      source.note(
          line,
          "this entry repeats line " + earlier.line() + " in the other triangle; it counts once");
    }
    return false;
  }
}
