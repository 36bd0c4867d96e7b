package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.modular.identities.Divisibility;
import org.exactsdp.internal.modular.identities.Formula;
import org.exactsdp.internal.modular.identities.Ring;
import org.exactsdp.internal.run.Run;

/** Decides whether expressions vanish at the roots of an irreducible q. */
public final class ZeroTest {
  /** With so short a q, the proof costs less than setting up primes. */
  private static final int PLAIN_TERMS = 4;

  private static final Formula INPUTS =
      new Formula() {
        @Override
        public <T> List<T> apply(Ring<T> ring, List<T> inputs) {
          return inputs;
        }
      };

  private ZeroTest() {}

  /** Decides exactly whether all the polynomials vanish. */
  public static boolean vanish(List<BigInteger> q, List<List<BigInteger>> polynomials, Run run) {
    List<List<BigInteger>> open = new ArrayList<>();
    for (List<BigInteger> p : polynomials) {
      int degree = p.size() - 1;
      while (degree >= 0 && p.get(degree).signum() == 0) {
        degree--;
      }
      if (degree < 0) {
        continue;
      }
      if (degree < q.size() - 1) {
        return false;
      }
      if (q.size() > 2) {
        open.add(p);
      } else if (Numerators.atRationalRoot(p, q, degree).signum() != 0) {
        return false;
      }
    }
    return open.isEmpty() || vanish(q, open, INPUTS, true, run);
  }

  /**
   * Tells whether all the outputs of a formula vanish. A no is always exact; a yes is if {@code
   * prove} is set, and otherwise rests on a few random primes.
   */
  public static boolean vanish(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, boolean prove, Run run) {
    if (q.size() <= PLAIN_TERMS) {
      return Divisibility.divides(q, inputs, formula, run);
    }
    return Divisibility.probablyDivides(q, inputs, formula, run)
        && (!prove || Divisibility.divides(q, inputs, formula, run));
  }
}
