package org.exactsdp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void everyTaskOfEveryRoundHasEndedWhenItsRoundReturns() {
    int[] counts = new int[7];
    for (int round = 1; round <= 2000; round++) {
      assertEquals(Collections.nCopies(7, round), Workers.map(3, 7, i -> ++counts[i], () -> {}));
    }
  }

  @Test
  void aHelpersFailureReachesTheCaller() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Integer> helped = new CompletableFuture<>();
    IntFunction<Integer> task =
        i -> {
          if (Thread.currentThread().equals(caller)) {
            return helped.join();
          }
          helped.complete(i);
          throw new ArithmeticException();
        };
    assertThrows(ArithmeticException.class, () -> Workers.map(2, 2, task, () -> {}));
  }
}
