package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Constraint;
import org.exactsdp.Enclosure;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Monomial;
import org.exactsdp.internal.sos.MonomialBases;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;

/**
 * The Gram program that check.py builds, in its order. The solver's own is smaller, by symmetries,
 * Newton polytopes and equations, whose use a checker would have to justify.
 */
final class FullGramProgram {
  private static final int MOST_DEGREE = 12;
  private static final int MOST_MONOMIALS = 20_000;
  private static final Comparator<Monomial> BY_EXPONENTS =
      Comparator.comparing(
          monomial -> monomial.exponents().stream().mapToInt(e -> e).toArray(), Arrays::compare);

  private final PolynomialProblem question;
  private final int order;
  private final boolean bounded;
  private final Run run;
  private final Polynomial one;

  /** What each unknown is multiplied by in the identity, after the constant term −f. */
  private final List<Polynomial> columns = new ArrayList<>();

  private FullGramProgram(PolynomialProblem question, int order, boolean bounded, Run run) {
    this.question = question;
    this.order = order;
    this.bounded = bounded;
    this.run = run;
    this.one = Polynomial.constant(Scalar.ONE, question.variables().size());
  }

  /** Returns a witness of the verdict, unless the result's identity and point prove it alone. */
  static Optional<Tree> witness(PolynomialProblem question, Tree result, Run run) {
    String status = result.text("status");
    boolean proved =
        status.equals("optimal")
            ? result.has("terms") && result.has("point")
            : result.has("terms") || result.has("identities") || result.has("point");
    if (proved) {
      return Optional.empty();
    }
    int degree = result.find("value").map(value -> value.root().degree()).orElse(1);
    if (degree > MOST_DEGREE) {
      throw new LimitException(
          "check.py cannot take a Gram matrix over a field of degree "
              + degree
              + "; let sos prove the inequality with a rational bound nearby, and export that");
    }
    int order = question.isConstrained() ? result.get("order").small() : question.f().degree() / 2;
    boolean bounded = !status.equals("not-sos");
    Program program = new FullGramProgram(question, order, bounded, run).build();
    Map<String, Object> tree =
        new LinkedHashMap<>(
            result.has("lower") || result.has("upper")
                ? enclose(program, result, run)
                : solve(program, bounded ? status : "infeasible", run));
    tree.keySet().retainAll(Set.of("point", "certificate"));
    return Optional.of(new Tree(tree));
  }

  private static Map<String, Object> solve(Program program, String status, Run run) {
    Solution solution = Solver.solve(program, run.options());
    if (!Enclosure.Status.of(solution).label().equals(status)) {
      throw new CheckFailedException("the full Gram program has another verdict than the result");
    }
    return new Encoder(3, run).result(program, solution);
  }

  /** Encloses the value more tightly than the result does. */
  private static Map<String, Object> enclose(Program program, Tree result, Run run) {
    Optional<Rational> lower = result.find("lower").map(Tree::rational);
    Optional<Rational> upper = result.find("upper").map(Tree::rational);
    int digits = lower.or(() -> upper).orElseThrow().toString().length() + 10;
    Enclosure own = Solver.enclose(program, run.options().withDigits(digits));
    if (own.point().isEmpty()
        || lower.filter(end -> end.compareTo(own.lower().orElseThrow()) > 0).isPresent()
        || upper.filter(end -> end.compareTo(own.upper().orElseThrow()) < 0).isPresent()) {
      throw new LimitException(
          "no certificate of these bounds was found that check.py reads; 'exactsdp verify' checks"
              + " them");
    }
    return new Encoder(3, run).result(program, own);
  }

  private Program build() {
    columns.add(question.f().map(Scalar::negate));
    List<Block> grams = new ArrayList<>(gram(one));
    question.inequalities().forEach(g -> grams.addAll(gram(g)));
    for (Polynomial h : question.equations()) {
      monomials(2 * order - h.degree()).forEach(m -> columns.add(Polynomial.of(m).times(h)));
    }
    if (bounded) {
      columns.add(one);
    }
    int n = columns.size() - 1;
    Map<Monomial, SparseVector.Sum> equations = new TreeMap<>();
    for (int k = 0; k <= n; k++) {
      for (Map.Entry<Monomial, Scalar> term : columns.get(k).terms().entrySet()) {
        equations
            .computeIfAbsent(term.getKey(), absent -> new SparseVector.Sum())
            .add(k, term.getValue());
      }
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Block gram : grams) {
      constraints.add(Programs.constraint(Constraint.Kind.MATRIX, gram, n, false, false));
    }
    for (SparseVector.Sum sum : equations.values()) {
      constraints.add(
          Programs.constraint(
              Constraint.Kind.EQUALITY, Block.scalar(sum.build()), n, false, false));
    }
    return Programs.program(
        IntStream.rangeClosed(1, n).mapToObj(k -> "x" + k).toList(),
        Program.Sense.MAXIMIZE,
        bounded ? SparseVector.unit(n) : SparseVector.ZERO,
        constraints,
        question.field());
  }

  /** Returns the Gram matrix of the squares that multiply g, unless it has no rows. */
  private List<Block> gram(Polynomial g) {
    List<Monomial> all = monomials(Math.floorDiv(2 * order - g.degree(), 2));
    List<Monomial> basis = question.isConstrained() ? all : withoutZeroRows(all);
    if (basis.isEmpty()) {
      return List.of();
    }
    if (basis.size() > 1000) {
      throw tooLarge();
    }
    return List.of(
        Block.of(
            basis.size(),
            (i, j) -> {
              Polynomial product = Polynomial.of(basis.get(i).times(basis.get(j))).times(g);
              columns.add(i == j ? product : product.plus(Scalar.ONE, product));
              return SparseVector.unit(columns.size() - 1);
            }));
  }

  /** The row of m is 0 if m² is not a term of f − t, and is no product of two other monomials. */
  private List<Monomial> withoutZeroRows(List<Monomial> basis) {
    Set<Monomial> present = new HashSet<>(basis);
    List<Monomial> kept = new ArrayList<>();
    for (Monomial m : basis) {
      run.checkAlive();
      Monomial square = m.times(m);
      if (!question.f().coefficient(square).isZero()
          || (bounded && m.degree() == 0)
          || basis.stream().anyMatch(u -> !u.equals(m) && present.contains(square.over(u)))) {
        kept.add(m);
      }
    }
    return kept.size() == basis.size() ? basis : withoutZeroRows(kept);
  }

  private List<Monomial> monomials(int most) {
    int n = question.variables().size();
    BigInteger count = BigInteger.ONE;
    for (int d = 1; d <= most; d++) {
      count = count.multiply(BigInteger.valueOf((long) n + d)).divide(BigInteger.valueOf(d));
    }
    if (count.compareTo(BigInteger.valueOf(MOST_MONOMIALS)) > 0) {
      throw tooLarge();
    }
    return most < 0
        ? List.of()
        : MonomialBases.between(0, most, n, run).stream().sorted(BY_EXPONENTS).toList();
  }

  private static LimitException tooLarge() {
    return new LimitException(
        "check.py would need a Gram matrix on too many monomials for this verdict; 'exactsdp"
            + " verify' checks it");
  }
}
