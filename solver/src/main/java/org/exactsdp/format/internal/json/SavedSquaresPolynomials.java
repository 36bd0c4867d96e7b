package org.exactsdp.format.internal.json;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.SquaresCheck;

/** Reads the polynomials of a saved identity into one field with those of its question. */
final class SavedSquaresPolynomials {
  private final SquaresCheck.JointField joint;
  private final String generator;

  SavedSquaresPolynomials(JsonNode root, Decoder decoder, SquaresCheck check) {
    Optional<JsonNode> field = root.find("field");
    Optional<AlgebraicNumber> number = field.map(decoder::number);
    joint = check.jointField(number);
    generator = field.map(own -> own.find("name").map(JsonNode::text).orElse("alpha")).orElse("");
    if (field.isPresent()) {
      if (joint.question().variables().contains(generator)) {
        throw field.get().fault("has the name of a variable");
      }
      SavedResult.checkDecimal(field.get(), number.orElseThrow());
    }
  }

  SquaresCheck.JointField joint() {
    return joint;
  }

  /** Reads a term of Putinar's, whose one factor may be absent. */
  Identity.Square square(JsonNode term) {
    Polynomial one = Polynomial.constant(Scalar.ONE, joint.question().variables().size());
    return square(
        term,
        term.find("factor").map(this::polynomial).filter(g -> !g.equals(one)).stream().toList());
  }

  /** Reads a term with any number of factors. */
  Identity.Square product(JsonNode term) {
    return square(
        term, term.find("factors").map(all -> all.list(this::polynomial)).orElse(List.of()));
  }

  private Identity.Square square(JsonNode term, List<Polynomial> factors) {
    return new Identity.Square(number(term.get("weight")), polynomial(term.get("square")), factors);
  }

  List<Identity.Multiple> multiples(JsonNode identity) {
    return identity.find("multiples").map(all -> all.list(this::multiple)).orElse(List.of());
  }

  private Identity.Multiple multiple(JsonNode term) {
    return new Identity.Multiple(
        polynomial(term.get("multiplier")), polynomial(term.get("factor")));
  }

  Scalar number(JsonNode text) {
    Polynomial constant = polynomial(text);
    if (constant.degree() > 0) {
      throw text.fault("is not a number");
    }
    return constant.terms().values().stream().findAny().orElse(Scalar.ZERO);
  }

  private Polynomial polynomial(JsonNode text) {
    try {
      return QuestionReader.overField(
              text.text(), joint.question().variables(), generator, joint.inclusion().from())
          .map(joint.inclusion()::map);
    } catch (InputException unreadable) {
      throw text.fault("cannot be read: " + unreadable.getMessage());
    }
  }
}
