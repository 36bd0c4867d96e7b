package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult.Status;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.syntax.QuestionReader;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Decomposition;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.Polynomial;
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
  private NumberField field = NumberField.RATIONALS;
  private String generator = "";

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
        new SavedSquares(QuestionReader.read(asked, note -> {}), result.root(), run);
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
    Status status = status();
    SavedResult.checkVariables(root.get("variables"), question.variables());
    boolean bounded = status == Status.OPTIMAL || status == Status.UNATTAINED;
    forbidUnless(bounded, "value");
    forbidUnless(status == Status.OPTIMAL, "bound");
    forbidUnless(status == Status.OPTIMAL || status == Status.NOT_SOS, "point");
    forbidUnless(status == Status.OPTIMAL || status == Status.SOS, "terms", "multiples", "field");
    forbidUnless(status != Status.SOS, "gram");
    OptionalInt order = root.find("order").stream().mapToInt(d -> (int) d.small(16)).findAny();
    if (order.isPresent() && askedOrder.isPresent() && !order.equals(askedOrder)) {
      throw root.get("order").fault("is not " + askedOrder.getAsInt());
    }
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
    if (!lostWitness && !proof.text().equals(Encoder.proof(proved))) {
      throw proof.fault("is false: the result has " + (proved ? "a" : "no") + " certificate");
    }
    claim.value().ifPresent(value -> SavedResult.checkDecimal(root.get("value"), value));
    root.find("point")
        .ifPresent(point -> SavedResult.checkDecimals(point, claim.point().orElseThrow()));
    root.find("field").ifPresent(own -> SavedResult.checkDecimal(own, decoder.number(own)));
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
    if (root.find("field").isPresent()) {
      field = check.field(decoder.number(root.get("field")));
      generator = root.get("field").find("name").map(JsonNode::text).orElse("alpha");
      if (question.variables().contains(generator)) {
        throw root.get("field").fault("has the name of a variable");
      }
    }
    return new Decomposition(
        question,
        status == Status.SOS ? Scalar.ZERO : number(root.get("bound")),
        new Identity(
            root.get("terms").list(this::square),
            root.find("multiples")
                .map(multiples -> multiples.list(this::multiple))
                .orElse(List.of())));
  }

  private Identity.Square square(JsonNode term) {
    Polynomial one = Polynomial.constant(Scalar.ONE, question.variables().size());
    return new Identity.Square(
        number(term.get("weight")),
        polynomial(term.get("square")),
        term.find("factor").map(this::polynomial).filter(g -> !g.equals(one)).stream().toList());
  }

  private Identity.Multiple multiple(JsonNode term) {
    return new Identity.Multiple(
        polynomial(term.get("multiplier")), polynomial(term.get("factor")));
  }

  private Scalar number(JsonNode text) {
    Polynomial constant = polynomial(text);
    if (constant.degree() > 0) {
      throw text.fault("is not a number");
    }
    return constant.terms().values().stream().findAny().orElse(Scalar.ZERO);
  }

  private Polynomial polynomial(JsonNode text) {
    try {
      return QuestionReader.overField(text.text(), question.variables(), generator, field);
    } catch (InputException unreadable) {
      throw text.fault("cannot be read: " + unreadable.getMessage());
    }
  }
}
