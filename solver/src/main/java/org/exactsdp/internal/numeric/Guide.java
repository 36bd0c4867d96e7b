package org.exactsdp.internal.numeric;

import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.run.Run;

/** A source of estimates. Nothing trusts it: a bad one costs time, and cannot change an answer. */
@FunctionalInterface
public interface Guide {
  Estimate estimate(Sdp sdp, Precision precision, Run run);
}
