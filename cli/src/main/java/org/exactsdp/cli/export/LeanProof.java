package org.exactsdp.cli.export;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.cli.export.Statement.Condition;
import org.exactsdp.cli.export.Statement.Sign;
import org.exactsdp.internal.run.Run;

/** Collects the parts of the theorem of Proof.lean, and writes the file. */
final class LeanProof {
  /** Why a result has no Proof.lean, as a clause. */
  static final class Unsupported extends Exception {
    private static final long serialVersionUID = 1;

    Unsupported(String reason) {
      super(reason);
    }
  }

  /** The text of the file, and its theorem in words. */
  record Written(String file, String words) {}

  /** A bound on the objective, from below or from above. */
  record Bound(Rational value, boolean lower, boolean strict) {
    String words() {
      String side = strict ? (lower ? "above" : "below") : (lower ? "at least" : "at most");
      return side + " " + Notation.MARKDOWN.bound(value, lower);
    }
  }

  static final String TOO_LARGE = "Lean would take more than a few minutes on a proof of this size";
  private static final int LONGEST_STATEMENT = 3000;
  private static final int MOST_VARIABLES = 300;
  private static final int LONGEST_FILE = 3_000_000;
  private static final String FILE =
      """
      /-! A theorem with its proof, written by exactsdp. `lean Proof.lean` checks it, with core Lean 4 alone.
      Read as far as `Claim`. The last lines prove it, and print the axioms that the proof uses. -/
      %s
      variable (𝕜)

      %s
      def Claim : Prop :=
        %s

      variable {𝕜}

      %s
      /-! ## The certificate -/

      %s
      %s
      end Certificate

      theorem main : Claim 𝕜 :=
        %s

      example : Claim Rat := main

      #print axioms main
      """;

  private final Statement statement;
  private final LeanText lean;
  private final List<String> claims = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final StringBuilder proofs = new StringBuilder();

  private LeanProof(Statement statement) {
    this.statement = statement;
    this.lean = new LeanText(statement);
  }

  static Written of(Statement statement, TheoremSource source) throws Unsupported {
    if (statement.field().isPresent()) {
      throw new Unsupported("the data are irrational, and not every ordered field holds them");
    }
    if (statement.length() > LONGEST_STATEMENT || statement.variables().size() > MOST_VARIABLES) {
      throw new Unsupported(TOO_LARGE);
    }
    LeanProof proof = new LeanProof(statement);
    source.addTo(proof);
    if (proof.claims.isEmpty()) {
      throw new Unsupported("no rational certificate was found, not even of a weaker bound");
    }
    String file = proof.file();
    if (file.length() > LONGEST_FILE) {
      throw new Unsupported(TOO_LARGE);
    }
    return new Written(file, "- " + String.join(";\n- ", proof.words));
  }

  /**
   * Returns the options for a solve that only this file needs, and that must not hold up the rest.
   */
  static SolverOptions search(Run run) {
    return run.options().withTimeLimit(Duration.ofSeconds(30));
  }

  static CheckFailedException misfit() {
    return new CheckFailedException("the certificate does not fit program.json");
  }

  /** Finds the parts of a theorem. */
  @FunctionalInterface
  interface TheoremSource {
    void addTo(LeanProof proof) throws Unsupported;
  }

  Statement statement() {
    return statement;
  }

  LeanText lean() {
    return lean;
  }

  /** Adds that no point is feasible. The steps derive False from the facts g0, g1 and so on. */
  void addInfeasibility(String steps) {
    add(
        lean.over("∀") + "¬ " + lean.applied("Feasible"),
        "no point is feasible",
        assumptions("", "") + steps);
  }

  /**
   * Adds a bound at every feasible point. The steps derive False from the facts g0, g1 and so on,
   * and from the fact "beyond", which is {@link #beyond}.
   *
   * @param field what is assumed of a further number; it is the facts k0, k1 and k2
   */
  void addBound(Bound bound, List<String> field, String steps) {
    String number = lean.term(bound.value());
    String assumed = field.stream().map(a -> a + " →\n    ").collect(Collectors.joining());
    add(
        (field.isEmpty() ? "" : "∀ " + LeanText.GENERATOR + " : 𝕜, " + assumed)
            + lean.over("∀")
            + lean.applied("Feasible")
            + " →\n    "
            + relation(bound),
        "at every feasible point the objective is "
            + bound.words()
            + (field.isEmpty()
                ? ""
                : ", provided that the field has the algebraic number that the theorem names, as"
                    + " the reals do"),
        (field.isEmpty() ? assumptions("", "") : assumptions(" r k0 k1 k2", " r"))
            + "  refine %s (c := c) %s fun beyond => ?_\n"
                .formatted(
                    bound.strict() ? "by_most" : "by_less",
                    bound.lower() ? number + " (F x)" : "(F x) " + number)
            + steps);
  }

  /** Returns by how much a point breaks a bound. */
  Fact beyond(Bound bound) {
    Formula excess = statement.f().minus(Formula.of(bound.value()));
    return new Fact("beyond", bound.lower() ? excess.negate() : excess, !bound.strict());
  }

  /** Adds that a rational point is feasible, and keeps a bound. */
  void addPoint(List<Rational> x, Bound bound, Run run) {
    List<String> parts = new ArrayList<>();
    x.forEach(value -> parts.add("(" + value + " : 𝕜)"));
    List<String> facts = new ArrayList<>();
    for (int i = 0; i < statement.conditions().size(); i++) {
      facts.add(holdsAt(x, statement.conditions().get(i), "(A" + i + " point)", run));
    }
    parts.add(facts.isEmpty() ? "rfl" : conjunction(facts));
    String number = lean.term(bound.value());
    String room =
        bound.lower() ? "(sub (F point) " + number + ")" : "(sub " + number + " (F point))";
    parts.add(
        hasSign(room, statement.f().at(x).subtract(bound.value()).abs(), bound.strict())
            + (bound.strict() ? ".lt" : ".le"));
    proofs.append("noncomputable def point := terms " + LeanText.list(x, lean::term) + "\n");
    add(
        lean.over("∃") + lean.applied("Feasible") + " ∧\n    " + relation(bound),
        "at some feasible point the objective is " + bound.words(),
        "  let c : Nat → 𝕜 := values []\n  exact " + conjunction(parts) + "\n");
  }

  private static String holdsAt(List<Rational> x, Condition condition, String name, Run run) {
    boolean strict = condition.sign() == Sign.POSITIVE;
    if (condition.sign() == Sign.ZERO) {
      return "Null.expand c 0 " + name + " " + Fact.BY_EXPANDING;
    }
    if (condition.size() == 1) {
      return hasSign(name, condition.entry(0, 0).at(x), strict);
    }
    SymmetricMatrix value =
        SymmetricMatrix.of(condition.size(), (i, j) -> condition.entry(i, j).at(x));
    Rational margin = strict ? RankOneSum.margin(value, run) : Rational.ZERO;
    RankOneSum squares =
        RankOneSum.of(value.plus(margin.negate(), SymmetricMatrix.identity(value.size())), run)
            .orElseThrow(LeanProof::misfit);
    return strict
        ? "definite %s %s %s %s"
            .formatted(name, squares.lean(), Fact.lessOne(margin), Fact.BY_EXPANDING)
        : "semidefinite %s %s %s".formatted(name, squares.lean(), Fact.BY_EXPANDING);
  }

  private static String hasSign(String term, Rational value, boolean strict) {
    Fact fact = strict ? Fact.of(value) : Fact.of(value).weak();
    return "(" + fact.proof() + ".expand 0 " + term + " " + Fact.BY_EXPANDING + ")";
  }

  private String relation(Bound bound) {
    String sign = bound.strict() ? " < " : " ≤ ";
    String f = lean.applied("objective");
    return bound.lower() ? bound.value() + sign + f : f + sign + bound.value();
  }

  /** Introduces the variables, and each condition as a fact about a term. */
  private String assumptions(String before, String lastValue) {
    String values =
        IntStream.range(0, statement.variables().size())
            .mapToObj(i -> " a" + i)
            .collect(Collectors.joining());
    StringBuilder steps = new StringBuilder("  intro" + before + values + " h\n");
    steps.append(
        "  let c : Nat → 𝕜 := values [" + (values + lastValue).strip().replace(" ", ", ") + "]\n");
    int count = statement.conditions().size();
    for (int i = 0; i < count; i++) {
      Condition c = statement.conditions().get(i);
      String property =
          switch (c.sign()) {
            case NONNEGATIVE -> c.size() == 1 ? "Nonneg" : "Semidefinite";
            case POSITIVE -> c.size() == 1 ? "Positive" : "Definite";
            case ZERO -> "Null";
          };
      steps.append(
          "  have g%s : %s c (A%s x) := %s\n"
              .formatted(i, property, i, i + 1 < count ? "h.1\n  have h := h.2" : "h"));
    }
    return steps.toString();
  }

  private void add(String claim, String inWords, String steps) {
    proofs.append("\ntheorem part%s : %s := by\n%s\n".formatted(claims.size(), claim, steps));
    claims.add("(" + claim + ")");
    words.add(inWords);
  }

  private static String conjunction(List<String> proofs) {
    return proofs.size() == 1 ? proofs.get(0) : "⟨" + String.join(",\n    ", proofs) + "⟩";
  }

  private String file() {
    return FILE.formatted(
        ProofFolder.resource("Definitions.lean"),
        lean.definitions(),
        String.join(" ∧\n  ", claims),
        ProofFolder.resource("Rules.lean"),
        lean.reflections(),
        proofs,
        conjunction(
            IntStream.range(0, claims.size()).mapToObj(i -> "Certificate.part" + i).toList()));
  }
}
