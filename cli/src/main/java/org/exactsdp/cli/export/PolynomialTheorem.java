package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.cli.export.Identity.Multiple;
import org.exactsdp.cli.export.Identity.Square;
import org.exactsdp.cli.export.LeanProof.Bound;
import org.exactsdp.cli.export.LeanProof.Unsupported;
import org.exactsdp.cli.export.Statement.Condition;
import org.exactsdp.cli.export.Statement.Goal;
import org.exactsdp.cli.export.Statement.Sign;
import org.exactsdp.internal.run.Run;

/**
 * The Lean theorem of a result of sos. It assumes a point of the set that breaks the bound. There
 * each identity is a sum of terms that are not negative and add up to 0, so each of them is 0.
 */
final class PolynomialTheorem {
  private static final long MOST_PRODUCTS = 1_300;

  /** A term p · base² · w, where p is positive and w is not negative. */
  private record Term(Fact p, Formula base, Fact w) {}

  private final LeanText lean;
  private final int n;
  private final Optional<LeanField> field;
  private final Map<Formula, Fact> inequalities = new LinkedHashMap<>();

  /** Proofs are written only for the zeros that are used, since each expands its identity again. */
  private final Map<Formula, Supplier<String>> zeros = new LinkedHashMap<>();

  private final StringBuilder steps = new StringBuilder();
  private int named;

  private PolynomialTheorem(LeanProof proof, Optional<LeanField> field) {
    this.lean = proof.lean();
    this.n = proof.statement().variables().size() + 1;
    this.field = field;
    List<Condition> conditions = proof.statement().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      String name = "g" + i;
      Formula g = conditions.get(i).entry(0, 0);
      Sign sign = conditions.get(i).sign();
      if (sign == Sign.ZERO) {
        zeros.put(g, () -> name);
      } else if (sign == Sign.POSITIVE || !inequalities.containsKey(g)) {
        inequalities.put(g, new Fact(name, g, sign == Sign.POSITIVE));
      }
    }
  }

  /**
   * Adds what a result proves.
   *
   * @param decompose answers the question for f less a number
   */
  static void add(LeanProof proof, Tree result, Function<Rational, Tree> decompose, Run run)
      throws Unsupported {
    boolean strict = proof.statement().goal() == Goal.POSITIVE;
    Optional<List<Rational>> x = result.find("point").flatMap(ProgramTheorem::rationals);
    if (result.has("value")) {
      AlgebraicNumber value = result.get("value").root();
      boolean asItIs = result.has("terms") && !result.has("field");
      Rational bound = asItIs ? Notation.rational(value) : ProgramTheorem.outside(value, true);
      prove(proof, asItIs ? result : decompose.apply(bound), new Bound(bound, true, false));
      x.ifPresent(
          at -> proof.addPoint(at, new Bound(proof.statement().f().at(at), false, false), run));
    } else if (result.has("lower")) {
      Rational bound = result.get("lower").rational();
      prove(proof, decompose.apply(bound), new Bound(bound, true, false));
    } else if (result.has("terms") || result.has("identities")) {
      prove(proof, result, new Bound(Rational.ZERO, true, strict));
    } else if (x.isPresent()) {
      proof.addPoint(x.get(), new Bound(Rational.ZERO, false, !strict), run);
    } else {
      throw new Unsupported(
          result.has("point")
              ? "the point is irrational"
              : "its rules prove inequalities, and this claim is about the existence of identities");
    }
  }

  private static void prove(LeanProof proof, Tree result, Bound bound) throws Unsupported {
    List<Identity> identities = Identity.of(result);
    List<Square> squares = identities.stream().flatMap(Identity::squares).toList();
    if (squares.stream().mapToLong(Square::expansion).sum() > MOST_PRODUCTS) {
      throw new Unsupported(LeanProof.TOO_LARGE);
    }
    Optional<LeanField> field =
        result
            .find("field")
            .map(k -> LeanField.of(k.root(), squares.stream().map(Square::weight).toList()));
    PolynomialTheorem theorem = new PolynomialTheorem(proof, field);
    field.ifPresent(k -> theorem.steps.append(k.facts(theorem.lean)));
    for (Identity identity : identities) {
      theorem.take(identity, proof.beyond(bound));
    }
    theorem.conclude();
    proof.addBound(
        bound,
        field.map(k -> k.assumptions(theorem.lean)).orElse(List.of()),
        theorem.steps.toString());
  }

  private void take(Identity identity, Fact beyond) throws Unsupported {
    List<Term> terms = new ArrayList<>();
    identity.denominator().forEach(square -> terms.add(term(square, List.of(beyond))));
    identity.terms().forEach(square -> terms.add(term(square, List.of())));
    List<Fact> facts = new ArrayList<>();
    for (Term term : terms) {
      Fact square =
          new Fact(
              "(square c " + lean.term(term.base()) + ")", term.base().times(term.base()), false);
      Fact product = term.p().times(square.times(term.w()));
      facts.add(new Fact(have(product.proof()), product.value(), false));
    }
    for (Multiple multiple : identity.multiples()) {
      facts.add(multiple(multiple.multiplier(), multiple.factor()));
    }
    field.ifPresent(k -> facts.add(k.cancel(Fact.sum(facts).value(), lean)));
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      List<Fact> others = new ArrayList<>(facts);
      Fact own = others.remove(i);
      zeros.putIfAbsent(
          term.base().times(term.w().value()),
          () ->
              have(
                  "Null.root %s (%s.null %s %s %s)"
                      .formatted(
                          term.p().proof(),
                          own.proof(),
                          Fact.sum(others).proof(),
                          n,
                          Fact.BY_EXPANDING)));
    }
  }

  private Term term(Square square, List<Fact> more) {
    Fact p =
        field
            .map(k -> k.positive(square.weight()))
            .orElseGet(() -> Fact.of(square.weight().constant()));
    Fact w = Fact.of(Rational.ONE).weak();
    List<Fact> factors = new ArrayList<>(more);
    square.factors().forEach(g -> factors.add(Objects.requireNonNull(inequalities.get(g))));
    for (Fact factor : factors) {
      if (factor.strict()) {
        p = p.times(factor);
      } else {
        w = w.times(factor);
      }
    }
    return new Term(p, square.base(), w);
  }

  /** Returns that a multiple of a known zero is not negative. */
  private Fact multiple(Formula multiplier, Formula factor) throws Unsupported {
    for (Formula zero : List.of(factor, factor.negate())) {
      Supplier<String> known = zeros.get(zero);
      if (known != null) {
        String name = known.get();
        zeros.put(zero, () -> name);
        String times = lean.term(zero.equals(factor) ? multiplier : multiplier.negate());
        return new Fact("(" + name + ".times " + times + ")", multiplier.times(factor), false);
      }
    }
    throw new Unsupported("its rules do not follow a chain of irrational identities");
  }

  private void conclude() throws Unsupported {
    Formula constant =
        zeros.keySet().stream()
            .filter(zero -> !zero.isZero() && zero.degree() == 0)
            .findFirst()
            .orElseThrow(() -> new Unsupported("no rational identity of a weaker bound was found"));
    Formula inverse = Formula.of(Rational.of(-1).divide(constant.constant()));
    Fact absurd = Fact.of(Rational.ONE).plus(multiple(inverse, constant));
    steps.append("  exact " + absurd.proof() + ".absurd " + n + " " + Fact.BY_EXPANDING + "\n");
  }

  private String have(String fact) {
    String name = "t" + named++;
    steps.append("  have " + name + " := " + fact + "\n");
    return name;
  }
}
