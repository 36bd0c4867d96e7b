package org.exactsdp.internal.decision.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  /** Work is in seconds here, for ease of reading. */
  private static final double SECOND = 0x1p20;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // case, bits, next digits, digits ended, favours digits, forecast, predictable, wasted,
    // allowance
    "short dense equations start from doubles, 32, 0.01, false, false, 0.1, true, 0, 16",
    "long dense equations wait for bounds, 64, 1, false, false, 100, true, 0, 0",
    "and then get room to finish, 128, 1, false, false, 100, true, 0, 1600",
    "longer ones wait for dearer digits, 128, 1, false, false, 1000, true, 0, 0",
    "an attempt that ran out gets more, 64, 0.01, false, false, 2, true, 32, 512",
    "sparse equations wait for digits, 128, 0.5, false, false, 1, false, 0, 0",
    "and then get twice their work, 256, 0.5, false, false, 1, false, 0, 1",
    "dear sparse ones get half, 256, 4, false, false, 1000, false, 0, 2",
    "hopeless ones get an eighth, 256, 4, false, false, 1e9, true, 0, 0.5",
    "a search for a face waits longer, 512, 4, false, true, 1, true, 0, 0",
    "and then gets equal work, 1024, 4, false, true, 1, true, 0, 4",
    "after the digits there is no limit, 512, 4, true, false, 1000, false, 0, Infinity",
    "unless the equations are out of reach, 512, 4, true, false, 1e9, false, 0, 4"
  })
  void theEquationsGet(
      String name,
      int bits,
      double next,
      boolean ended,
      boolean favoursDigits,
      double forecast,
      boolean predictable,
      double wasted,
      double allowance) {
    Schedule schedule = new Schedule(bits, next * SECOND, ended, favoursDigits, false);
    assertEquals(
        allowance * SECOND,
        schedule.equations(forecast * SECOND, predictable, wasted * SECOND),
        name);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // case, bits, digits ended, force, equations awaited, last resort, allowance
    "it joins late, 512, false, false, false, true, 0",
    "with an eighth of the digits' work, 1024, false, false, false, true, 1",
    "but not before likely equations, 1024, false, false, true, true, 0",
    "as the last resort it has no limit, 64, true, false, false, true, Infinity",
    "after all the digits it has one, 16384, true, false, false, false, 1",
    "which force lifts, 16384, true, true, false, false, Infinity"
  })
  void theHomotopyGets(
      String name,
      int bits,
      boolean ended,
      boolean force,
      boolean awaited,
      boolean lastResort,
      double allowance) {
    assertEquals(
        allowance * SECOND,
        new Schedule(bits, 8 * SECOND, ended, false, force).homotopy(awaited, lastResort),
        name);
  }

  @ParameterizedTest
  @CsvSource({
    "128, 8, true, 0",
    "256, 8, false, 0",
    "256, 8, true, 4",
    "256, 0.1, true, 0.5",
    "1024, 8, false, 1"
  })
  void theActiveHomotopySucceedsEquationsThatFailed(
      int bits, double next, boolean failed, double allowance) {
    assertEquals(
        allowance * SECOND,
        new Schedule(bits, next * SECOND, false, false, false).activeHomotopy(false, failed));
  }
}
