package org.exactsdp.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.exactsdp.internal.run.Run;

/** Expands a formula over Z and pseudo-divides its outputs. */
final class Divisibility implements Ring<List<BigInteger>> {
  static boolean divides(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, Run run) {
    Divisibility ring = new Divisibility();
    for (List<BigInteger> output : formula.apply(ring, inputs)) {
      List<BigInteger> rest = output;
      while (rest.size() >= q.size()) {
        run.checkAlive();
        List<BigInteger> term =
            new ArrayList<>(Collections.nCopies(rest.size() - q.size(), BigInteger.ZERO));
        term.add(rest.get(rest.size() - 1));
        List<BigInteger> scaled = ring.multiply(rest, List.of(q.get(q.size() - 1)));
        rest = ring.subtract(scaled, ring.multiply(q, term)).subList(0, rest.size() - 1);
      }
      if (rest.stream().anyMatch(c -> c.signum() != 0)) {
        return false;
      }
    }
    return true;
  }

  static boolean probablyDivides(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, Run run) {
    return divides(q, inputs, formula, run);
  }

  @Override
  public List<BigInteger> constant(BigInteger value) {
    return List.of(value);
  }

  @Override
  public List<BigInteger> add(List<BigInteger> a, List<BigInteger> b) {
    List<BigInteger> sum = new ArrayList<>(a.size() > b.size() ? a : b);
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      sum.set(i, a.get(i).add(b.get(i)));
    }
    return sum;
  }

  @Override
  public List<BigInteger> subtract(List<BigInteger> a, List<BigInteger> b) {
    return add(a, b.stream().map(BigInteger::negate).toList());
  }

  @Override
  public List<BigInteger> multiply(List<BigInteger> a, List<BigInteger> b) {
    BigInteger[] c = new BigInteger[a.size() + b.size() - 1];
    Arrays.fill(c, BigInteger.ZERO);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        c[i + j] = c[i + j].add(a.get(i).multiply(b.get(j)));
      }
    }
    return List.of(c);
  }
}
