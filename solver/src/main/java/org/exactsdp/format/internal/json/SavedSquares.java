package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult.Status;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Decomposition;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.InequalityProof;
import org.exactsdp.internal.sos.PolynomialProblem;
import org.exactsdp.internal.sos.SquaresCheck;
import org.exactsdp.internal.verify.Rejection;

/** Reads a saved answer of {@code sos}, and checks every field that claims something. */
public final class SavedSquares {
  /** The first release gave a negative point in words alone. */
  private static final String NEGATIVE_AT = "it is negative at ";

  private final PolynomialProblem question;
  private final JsonNode root;
  private final Decoder decoder;
  private final SquaresCheck check;

  private SavedSquares(PolynomialProblem question, JsonNode root, Run run) {
    this.question = question;
    this.root = root;
    decoder = new Decoder(run);
    check = new SquaresCheck(question, run);
  }

  public static Verification verify(SumOfSquares asked, SavedResult result, SolverOptions options) {
    // The result may have been forced past the limits.
    Run run = new Run(options.withCertify(true).withForce(true));
    SavedSquares saved =
        new SavedSquares(
            QuestionReader.read(asked.polynomial(), asked.constraints(), asked.order(), note -> {}),
            result.root(),
            run);
    try {
      boolean proved = saved.isProved(asked.order());
      return new Verification(proved ? Outcome.PROVED : Outcome.UNPROVED, saved.check.findings());
    } catch (JsonNode.Fault | Rejection fault) {
      List<String> findings = new ArrayList<>(saved.check.findings());
      findings.add(String.valueOf(fault.getMessage()));
      return new Verification(Outcome.REJECTED, findings);
    }
  }

  private boolean isProved(OptionalInt askedOrder) {
    String label = root.get("status").text();
    boolean verdict = label.equals("holds") || label.equals("fails");
    if (verdict != (question.claim() != PolynomialProblem.Claim.NONE)) {
      throw root.get("status")
          .fault(
              verdict
                  ? "is an answer about a relation, not a polynomial"
                  : "is not holds or fails, as for a relation, but " + Source.quote(label));
    }
    SavedResult.checkVariables(root.get("variables"), question.variables());
    if (verdict) {
      checkVerdict(label.equals("holds"));
      return true;
    }
    Decoder.forbid(root, "identities");
    OptionalInt order = root.find("order").stream().mapToInt(d -> (int) d.small(16)).findAny();
    if (order.isPresent() && askedOrder.isPresent() && !order.equals(askedOrder)) {
      throw root.get("order").fault("is not " + askedOrder.getAsInt());
    }
    return label.matches("finite|unknown") ? boundsAreProved(order) : isProved(status(), order);
  }

  private void checkVerdict(boolean holds) {
    Decoder.forbid(root, "value", "bound", "terms", "multiples", "gram", "lower", "upper", "order");
    forbidUnless(holds, "identities", "field");
    forbidUnless(!holds, "point");
    if (holds) {
      SavedSquaresPolynomials saved = new SavedSquaresPolynomials(root, decoder, check);
      check.proof(
          new InequalityProof(
              saved.joint().question(),
              root.get("identities")
                  .list(
                      step ->
                          new InequalityProof.Step(
                              step.get("denominator").list(saved::product),
                              new Identity(
                                  step.get("terms").list(saved::product),
                                  saved.multiples(step))))));
    } else {
      AlgebraicPoint point = decoder.point(root.get("point"), null);
      check.counterexample(point);
      SavedResult.checkDecimals(root.get("point"), point);
    }
    requireProof(true);
  }

  private boolean boundsAreProved(OptionalInt order) {
    Decoder.forbid(root, "value", "bound", "terms", "multiples", "field", "point");
    Decoder.forbid(root.get("gram"), "decimal", "value");
    Enclosure bounds = decoder.enclosure(root.get("gram"));
    if (!root.find("lower").map(JsonNode::rational).equals(bounds.lower())
        || !root.find("upper").map(JsonNode::rational).equals(bounds.upper())
        || !root.get("status").text().equals(SquaresEncoder.status(bounds))) {
      throw root.fault("does not have the bounds of its field gram");
    }
    boolean proved = check.proves(bounds, order);
    requireProof(proved);
    bounds
        .point()
        .ifPresent(point -> SavedResult.checkDecimals(root.get("gram").get("point"), point));
    return proved;
  }

  private void requireProof(boolean proved) {
    if (!root.get("proof").text().equals(Encoder.proof(proved))) {
      throw root.get("proof")
          .fault("is false: the result has " + (proved ? "a" : "no") + " certificate");
    }
  }

  private boolean isProved(Status status, OptionalInt order) {
    Decoder.forbid(root, "lower", "upper");
    boolean bounded = status == Status.OPTIMAL || status == Status.UNATTAINED;
    forbidUnless(bounded, "value");
    forbidUnless(status == Status.OPTIMAL, "bound");
    forbidUnless(status == Status.OPTIMAL || status == Status.NOT_SOS, "point");
    forbidUnless(status == Status.OPTIMAL || status == Status.SOS, "terms", "multiples", "field");
    forbidUnless(status != Status.SOS, "gram");
    boolean squares =
        status == Status.SOS
            || Stream.of("terms", "multiples", "bound", "field")
                .anyMatch(key -> root.find(key).isPresent());
    SquaresCheck.Claim claim =
        new SquaresCheck.Claim(
            status,
            order,
            bounded ? Optional.of(decoder.number(root.get("value"))) : Optional.empty(),
            squares ? Optional.of(identity(status)) : Optional.empty(),
            root.find("point")
                .map(point -> decoder.point(point, null))
                .or(() -> pointInWords(status)),
            root.find("gram").map(decoder::solution));
    boolean proved = check.proves(claim);

    // Earlier releases saved no witness for the Gram matrices, though they had checked one.
    JsonNode proof = root.get("proof");
    boolean lostWitness =
        !proved && claim.gram().isEmpty() && proof.text().equals(Encoder.proof(true));
    if (!lostWitness) {
      requireProof(proved);
    }
    claim.value().ifPresent(value -> SavedResult.checkDecimal(root.get("value"), value));
    root.find("point")
        .ifPresent(point -> SavedResult.checkDecimals(point, claim.point().orElseThrow()));
    claim.gram().ifPresent(solution -> SavedResult.checkDecimals(root.get("gram"), solution));
    return proved;
  }

  private Status status() {
    JsonNode named = root.get("status");
    return Stream.of(Status.values())
        .filter(status -> status.label().equals(named.text()))
        .findAny()
        .orElseThrow(() -> named.fault("names no verdict of sos: " + Source.quote(named.text())));
  }

  private void forbidUnless(boolean allowed, String... keys) {
    if (!allowed) {
      Decoder.forbid(root, keys);
    }
  }

  private Optional<AlgebraicPoint> pointInWords(Status status) {
    return root.find("reason")
        .filter(reason -> status == Status.NOT_SOS && reason.text().startsWith(NEGATIVE_AT))
        .map(
            reason ->
                Stream.of(reason.text().split(", "))
                    .map(part -> part.substring(part.lastIndexOf(' ') + 1))
                    .map(number -> new JsonNode(reason.path(), number).rational())
                    .toList())
        .map(AlgebraicPoint::of);
  }

  private Decomposition identity(Status status) {
    SavedSquaresPolynomials saved = new SavedSquaresPolynomials(root, decoder, check);
    return new Decomposition(
        saved.joint().question(),
        status == Status.SOS ? Scalar.ZERO : saved.number(root.get("bound")),
        new Identity(root.get("terms").list(saved::square), saved.multiples(root)));
  }
}
