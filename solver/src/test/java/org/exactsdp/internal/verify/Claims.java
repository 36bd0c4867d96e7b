package org.exactsdp.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;

/** Witnesses written by hand, and what the checker says of them. */
final class Claims {
  private Claims() {}

  static AlgebraicPoint vector(long... entries) {
    return AlgebraicPoint.of(Arrays.stream(entries).mapToObj(Rational::of).toList());
  }

  static AlgebraicNumber number(long value) {
    return AlgebraicNumber.of(Rational.of(value));
  }

  static DualCertificate dual(AlgebraicPoint z) {
    return new DualCertificate(List.of(), z);
  }

  static Solution optimal(
      AlgebraicNumber value, AlgebraicPoint x, AlgebraicPoint z, Integer... ranks) {
    return new Solution.Optimal(value, x, List.of(ranks), Optional.of(dual(z)), 1);
  }

  static Verification check(String text, Solution solution) {
    return Verifier.verify(ProgramReader.parse(text), solution);
  }

  static void assertRejected(String finding, String text, Solution solution) {
    assertEnds(Verification.Outcome.REJECTED, finding, check(text, solution));
  }

  static void assertEnds(Verification.Outcome outcome, String finding, Verification verification) {
    assertEquals(outcome, verification.outcome(), verification.toString());
    assertTrue(
        verification.findings().get(verification.findings().size() - 1).contains(finding),
        verification.toString());
  }
}
