package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds rational faces for one question, in its own coordinates or in those centred at a zero of f.
 * A zero of high order takes many digits to see in the moments, but at the origin it shows in the
 * monomials themselves.
 */
final class FaceProposals {
  /** Enough digits for most faces. */
  static final int QUICK_BITS = 64;

  private static final int STARTS = 2;

  private final PolynomialProblem question;
  private final Run run;
  private @Nullable List<Scalar> centre;

  FaceProposals(PolynomialProblem question, Run run) {
    this.question = question;
    this.run = run;
  }

  /** Takes what {@link RationalFace} does. */
  RationalFace.Outcome of(GramForm form, NumberField field, Predicate<Ansatz> wanted, int bits) {
    RationalFace.Outcome plain = RationalFace.of(form, field, wanted, bits, run);
    if (!plain.needsDigits() || bits > QUICK_BITS || centre().stream().allMatch(Scalar::isZero)) {
      return plain;
    }
    int n = question.variables().size();
    List<Scalar> back = centre().stream().map(Scalar::negate).toList();
    GramForm centred = GramForm.of(form.ansatz().withFactorsShifted(centre(), run), n, run);
    return RationalFace.of(centred, field, face -> wanted.test(face.shifted(back, run)), bits, run)
        .face()
        .map(face -> GramForm.of(face.ansatz().shifted(back, run), n, run))
        .map(face -> new RationalFace.Outcome(Optional.of(face), false))
        .orElse(plain);
  }

  /** Returns a rational point of the closed set where f is 0 or less; empty if none is found. */
  private List<Scalar> centre() {
    if (centre == null) {
      PolynomialProblem positive =
          new PolynomialProblem(
              question.variables(),
              question.f(),
              PolynomialProblem.Claim.POSITIVE,
              question.inequalities(),
              Set.of(),
              question.equations());
      centre =
          question.f().isHomogeneous()
              ? List.of()
              : new LocalSearch(positive, run)
                  .upTo(STARTS)
                  .filter(x -> x.degree() == 1)
                  .map(Fields::coordinates)
                  .orElse(List.of());
    }
    return centre;
  }
}
