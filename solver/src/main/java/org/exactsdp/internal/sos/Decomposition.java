package org.exactsdp.internal.sos;

import java.util.Optional;
import org.exactsdp.CheckFailedException;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * The claim that f - bound is the sum of some terms of Putinar's.
 *
 * @param question over the field of the terms
 * @param bound 0, unless a lower bound was asked for
 */
public record Decomposition(PolynomialProblem question, Scalar bound, Identity terms) {
  NumberField field() {
    return question.field().with(bound.field()).with(terms.field());
  }

  /**
   * Returns the identity as text.
   *
   * @throws CheckFailedException unless it holds
   */
  SquaresResult.Identity checked(int order, Run run) {
    Optional<String> flaw = terms.flaw(question, bound, order, run);
    if (flaw.isPresent()) {
      throw new CheckFailedException(flaw.get());
    }
    return terms.text(question.variables(), bound, field());
  }
}
