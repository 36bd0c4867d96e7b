package org.exactsdp.cli.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.Enclosure;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.cli.export.LeanProof.Bound;
import org.exactsdp.cli.export.LeanProof.Unsupported;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * The Lean theorem of a semidefinite program. Where the result has no rational witness of a bound,
 * one comes from an enclosure, or from asking whether some feasible point is better than a rational
 * number nearby. A side that has none, as when no feasible point is rational, is left out.
 */
final class ProgramTheorem {
  private static final int DIGITS = 20;
  private static final long MOST_PRODUCTS = 15_000;

  private final LeanProof proof;
  private final Program program;
  private final Run run;
  private final SolverOptions search;
  private final boolean least;

  ProgramTheorem(LeanProof proof, Program program, Run run) {
    this.proof = proof;
    this.program = program;
    this.run = run;
    this.search = LeanProof.search(run);
    this.least = program.sense() == Program.Sense.MINIMIZE;
  }

  void add(Tree result) throws Unsupported {
    String status = result.text("status");
    if (status.equals("unbounded")) {
      throw new Unsupported("its rules prove bounds and infeasibility, and not unboundedness");
    }
    List<Statement.Condition> cones = proof.statement().cones();
    if (cones.stream().mapToLong(cone -> cone.size() * cone.length()).sum() > MOST_PRODUCTS) {
      throw new Unsupported(LeanProof.TOO_LARGE);
    }
    if (status.equals("infeasible")) {
      chain(result, 0)
          .map(chain -> new Refutation(proof, Optional.empty(), run).steps(chain))
          .ifPresent(proof::addInfeasibility);
      return;
    }
    Tree source = result;
    if (result.has("value") && result.get("value").root().degree() > 1) {
      Enclosure enclosure = Solver.enclose(program, search.withDigits(DIGITS));
      source =
          enclosure.solution().isEmpty()
              ? new Tree(new Encoder(3, run).result(program, enclosure))
              : result;
    }
    Optional<Rational> everywhere = bound(source, least);
    if (everywhere.isPresent() && !proof.statement().f().isZero()) {
      addBound(source, new Bound(everywhere.get(), least, false));
    }
    Optional<Rational> somewhere = bound(source, !least);
    if (somewhere.isPresent()) {
      addPoint(source, somewhere.get());
    }
  }

  private void addBound(Tree result, Bound bound) throws Unsupported {
    List<List<Rational>> chain = new ArrayList<>();
    // The multiplier of "the objective is better than the bound" is 0 in a reduction, and then 1.
    chain(result, 0).ifPresent(own -> own.forEach(z -> chain.add(append(z, Rational.ZERO))));
    if (chain.isEmpty()) {
      chain(betterThan(bound), 1).ifPresent(chain::addAll);
    } else {
      List<Rational> last = chain.get(chain.size() - 1);
      last.set(last.size() - 1, Rational.ONE);
    }
    if (!chain.isEmpty()) {
      Refutation refutation = new Refutation(proof, Optional.of(proof.beyond(bound)), run);
      proof.addBound(bound, List.of(), refutation.steps(chain));
    }
  }

  private void addPoint(Tree result, Rational value) {
    Optional<List<Rational>> x = result.find("point").flatMap(ProgramTheorem::rationals);
    boolean exact = result.has("value") && result.get("value").root().degree() == 1;
    Rational reach = x.isEmpty() && exact ? outside(result.get("value").root(), !least) : value;
    if (x.isEmpty()) {
      x =
          betterThan(new Bound(reach, least, false))
              .find("point")
              .flatMap(ProgramTheorem::rationals);
    }
    x.ifPresent(at -> proof.addPoint(at, new Bound(reach, !least, false), run));
  }

  private static Optional<Rational> bound(Tree result, boolean lower) {
    if (!result.has("value")) {
      return result.find(lower ? "lower" : "upper").map(Tree::rational);
    }
    AlgebraicNumber value = result.get("value").root();
    return Optional.of(value.degree() == 1 ? Notation.rational(value) : outside(value, lower));
  }

  /** Returns a decimal that is strictly below, or above, a number. */
  static Rational outside(AlgebraicNumber value, boolean below) {
    BigDecimal middle = new BigDecimal(value.decimal(DIGITS));
    BigDecimal unit = middle.signum() == 0 ? BigDecimal.ONE.movePointLeft(DIGITS) : middle.ulp();
    return Rational.of(below ? middle.subtract(unit) : middle.add(unit));
  }

  /** Decides whether a feasible point breaks a bound, which is one more strict inequality. */
  private Tree betterThan(Bound bound) {
    Formula excess = proof.beyond(bound).value();
    List<Rational> affine = new ArrayList<>(List.of(excess.constant()));
    for (int i = 0; i < program.variables().size(); i++) {
      affine.add(excess.coefficient(List.of(i)));
    }
    Constraint better =
        new Constraint(Constraint.Kind.INEQUALITY, Pencil.scalar(affine), List.of(), true, false);
    Program question =
        new Program(
            program.variables(),
            Program.Sense.MINIMIZE,
            Collections.nCopies(affine.size(), Rational.ZERO),
            append(program.constraints(), better));
    return new Tree(new Encoder(3, run).result(question, Solver.solve(question, search)));
  }

  /** Returns the reductions and the multiplier, if they are rational. */
  private Optional<List<List<Rational>>> chain(Tree result, int moreCones) throws Unsupported {
    Optional<Tree> certificate =
        result
            .find("certificate")
            .filter(c -> c.has("multiplier") && c.items("algebraic_reductions").isEmpty());
    Optional<List<Rational>> last = certificate.flatMap(c -> rationals(c.multiplier(result)));
    if (last.isEmpty()) {
      return Optional.empty();
    }
    int length =
        proof.statement().cones().stream().mapToInt(c -> SymmetricMatrix.index(c.size(), 0)).sum();
    if (last.get().size() < length + moreCones) {
      throw new Unsupported("its rules do not take the short form of long second-order cones");
    }
    Stream<List<Rational>> reductions =
        certificate.orElseThrow().items("reductions").stream().map(z -> z.list(Tree::rational));
    return Optional.of(append(reductions.toList(), last.get()));
  }

  static Optional<List<Rational>> rationals(Tree vector) {
    AlgebraicPoint point = vector.vector();
    return point.degree() == 1
        ? Optional.of(Fields.coordinates(point).stream().map(Scalar::rational).toList())
        : Optional.empty();
  }

  private static <T> List<T> append(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }
}
