package org.exactsdp.cli.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Enclosure;
import org.exactsdp.LimitException;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.console.Failures;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestBoundsTest {
  private static final Enclosure PROVED =
      Solver.enclose(ProgramReader.parse("maximize x; [1 x; x 2] >= 0"), SolverOptions.defaults());

  /** The later digits either fail their check, or take for ever. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLimitPrintsEarlierBoundsIfTheLatestCannotBeProved(boolean endless)
      throws InterruptedException {
    List<Enclosure> printed = new ArrayList<>();
    SolverOptions watched =
        new BestBounds()
            .watching(SolverOptions.defaults().withTimeLimit(Duration.ofMillis(400)), printed::add);
    CountDownLatch asked = new CountDownLatch(1);
    watched
        .enclosures()
        .accept(
            () -> {
              watched
                  .enclosures()
                  .accept(
                      () -> {
                        asked.countDown();
                        while (endless && !Thread.currentThread().isInterrupted()) {
                          LockSupport.park();
                        }
                        throw new CheckFailedException("not proved");
                      });
              return PROVED;
            });
    asked.await();
    assertEquals(3, Failures.report(new LimitException("the time is up")));
    assertEquals(List.of(PROVED), printed);
  }
}
