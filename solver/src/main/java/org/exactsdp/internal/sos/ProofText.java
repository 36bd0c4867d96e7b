package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Optional;
import org.exactsdp.InequalityResult;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.exact.field.NumberField;

/** Writes the proof of a relation in its public form. */
final class ProofText {
  private final PolynomialProblem question;
  private final String name;

  private ProofText(PolynomialProblem question) {
    this.question = question;
    name = Identity.generatorName(question.variables());
  }

  static InequalityResult.Holds of(InequalityProof proof, long seed) {
    ProofText writer = new ProofText(proof.question());
    NumberField field = proof.field();
    return new InequalityResult.Holds(
        proof.question().variables(),
        writer.text(proof.question().f()),
        proof.question().claim() == PolynomialProblem.Claim.POSITIVE,
        field.isRationals() ? Optional.empty() : Optional.of(field.root()),
        writer.name,
        proof.steps().stream().map(writer::identity).toList(),
        seed);
  }

  private InequalityResult.Identity identity(InequalityProof.Step step) {
    return new InequalityResult.Identity(
        terms(step.denominator()),
        terms(step.right().squares()),
        step.right().multiples().stream()
            .map(m -> new SquaresResult.Multiple(text(m.multiplier()), text(m.factor())))
            .toList());
  }

  private List<InequalityResult.Term> terms(List<Identity.Square> squares) {
    return squares.stream()
        .map(
            square ->
                new InequalityResult.Term(
                    text(question.constant(square.weight())),
                    text(square.base()),
                    square.factors().stream().map(this::text).toList()))
        .toList();
  }

  private String text(Polynomial polynomial) {
    return polynomial.text(question.variables(), name);
  }
}
