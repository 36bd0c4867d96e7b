package org.exactsdp.bench.suites;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts useful multiply-adds, which JMH reports as a rate beside the benchmark's own. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class MultiplyAddCounter {
  public long multiplyAdds;

  @Setup(Level.Iteration)
  public void reset() {
    multiplyAdds = 0;
  }
}
