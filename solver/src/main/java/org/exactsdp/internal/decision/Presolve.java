package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Echelon;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * Brings a program to a form with no equalities, no common kernel, no constant block, independent
 * Ai and coprime integer entries. Every block is V^T A(x) V for a constraint A, mostly a principal
 * submatrix.
 */
final class Presolve {
  private final Program program;
  private final Run run;
  private final List<Presolved.Part> parts = new ArrayList<>();
  private final List<Pencil> blocks = new ArrayList<>();
  private final int[] constantRanks;
  private final List<Rational> kernelSquares = new ArrayList<>();

  private Presolve(Program program, Run run) {
    this.program = program;
    this.run = run;
    constantRanks = new int[program.constraints().size()];
  }

  static Presolved of(Program program, Run run) {
    return of(program, List.of(), run);
  }

  /** Presolves again on the face that a multiplier Z with &lt;Z, A(x)&gt; = 0 exposes. */
  static Presolved onFace(Presolved problem, List<SymmetricMatrix> z, Run run) {
    List<List<SymmetricMatrix>> chain = new ArrayList<>(problem.chain());
    chain.add(problem.padded(z));
    return of(problem.program(), chain, run);
  }

  private static Presolved of(Program program, List<List<SymmetricMatrix>> chain, Run run) {
    return run.stage("presolve", () -> new Presolve(program, run).reduce(chain));
  }

  /** Returns the equations A(x) Z = 0. */
  static List<List<Rational>> complementarity(List<Pencil> pencils, List<SymmetricMatrix> z) {
    List<List<Rational>> equations = new ArrayList<>();
    for (int b = 0; b < pencils.size(); b++) {
      for (List<Rational> vector : Echelon.of(z.get(b).size(), Matrices.rows(z.get(b))).rows()) {
        equations.addAll(Pencils.times(pencils.get(b), vector));
      }
    }
    return equations;
  }

  private Presolved reduce(List<List<SymmetricMatrix>> chain) {
    List<Pencil> cones = Presolved.cones(program).stream().map(Constraint::pencil).toList();
    List<List<Rational>> equations = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        equations.add(constraint.pencil().entry(0, 0));
      }
    }
    for (List<SymmetricMatrix> z : chain) {
      equations.addAll(complementarity(cones, z));
    }
    int n = program.variables().size();
    Optional<AffineSpace> solutions = AffineSpace.solve(n, equations);
    AffineSpace space = solutions.orElse(new AffineSpace(Vectors.zero(n), List.of()));
    if (solutions.isEmpty()) {
      // The clash is its own proof: this block stands for no constraint, so its multiplier is lost.
      blocks.add(Pencil.scalar(List.of(Rational.of(-1))));
    }
    for (int c = 0; c < cones.size() && solutions.isPresent(); c++) {
      run.checkAlive();
      if (!addBlocks(c, space.dimension() == n ? cones.get(c) : space.restrict(cones.get(c)))) {
        break;
      }
    }
    return parametrize(chain, space);
  }

  /** Splits a constraint. If a constant block is infeasible, keeps only that and returns false. */
  private boolean addBlocks(int cone, Pencil pencil) {
    Echelon span = rowSpan(pencil);
    List<List<Rational>> kernel =
        span.kernel().stream().map(v -> Vectors.of(Vectors.primitive(v))).toList();
    kernelSquares.addAll(Matrices.gram(Matrices.transpose(kernel, pencil.size())).lowerTriangle());
    for (List<Integer> rows : Pencils.connected(pencil, span.pivots())) {
      Pencil visible = Pencils.principal(pencil, rows);
      List<List<Rational>> units =
          rows.stream().map(row -> Vectors.unit(pencil.size(), row)).toList();
      List<List<Rational>> embedding = Matrices.transpose(units, pencil.size());
      List<List<List<Rational>>> bases = HiddenBlocks.of(visible, run);
      for (List<List<Rational>> basis : bases) {
        Pencil block = bases.size() == 1 ? visible : Matrices.congruent(visible, basis);
        List<List<Rational>> vectors =
            basis.stream().map(v -> Matrices.times(embedding, v)).toList();
        if (!addBlock(new Presolved.Part(cone, vectors, Rational.ONE), block)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean addBlock(Presolved.Part part, Pencil block) {
    boolean constant = block.matrices().stream().skip(1).allMatch(SymmetricMatrix::isZero);
    if (constant && Ldl.isSemidefinite(block.matrix(0))) {
      // No common kernel is left, so the block is definite.
      constantRanks[part.cone()] += block.size();
      return true;
    }
    if (constant) {
      parts.clear();
      blocks.clear();
    }
    parts.add(part);
    blocks.add(block);
    return !constant;
  }

  /** The other rows are constant combinations of the pivots', which so decide sign and rank. */
  private static Echelon rowSpan(Pencil pencil) {
    Echelon echelon = new Echelon(pencil.size());
    for (SymmetricMatrix matrix : pencil.matrices()) {
      for (int row = 0; row < pencil.size() && echelon.rank() < pencil.size(); row++) {
        echelon.add(Pencils.row(matrix, row));
      }
    }
    return echelon;
  }

  private Presolved parametrize(List<List<SymmetricMatrix>> chain, AffineSpace space) {
    int n = space.dimension();
    Echelon echelon = new Echelon(n);
    for (Pencil block : blocks) {
      for (List<Rational> entry : Pencils.entries(block)) {
        run.checkAlive();
        echelon.add(Vectors.tail(entry));
      }
    }
    Rational sign = Rational.of(program.sense() == Program.Sense.MINIMIZE ? 1 : -1);
    List<Rational> costs = Vectors.tail(Vectors.scale(sign, space.restrict(program.objective())));
    Optional<List<Rational>> freeRay = Optional.empty();
    for (List<Rational> direction : echelon.kernel()) {
      int slope = Vectors.dot(costs, direction).signum();
      if (slope != 0) {
        freeRay = Optional.of(space.along(Vectors.scale(Rational.of(-slope), direction)));
      }
    }
    List<List<Rational>> kept = echelon.pivots().stream().map(i -> Vectors.unit(n, i)).toList();
    AffineSpace independent = new AffineSpace(Vectors.zero(n), kept);
    changeVariables(independent);
    AffineSpace shorter = ShortVariables.of(blocks, kept.size(), run);
    changeVariables(shorter);
    AffineSpace parameters = space.compose(independent.compose(shorter));

    List<Rational> objective = parameters.restrict(program.objective());
    List<Rational> linear =
        freeRay.isPresent() ? Vectors.zero(kept.size()) : Vectors.tail(objective);
    Rational scale = sign.multiply(Vectors.content(linear));
    linear = Vectors.scale(Rational.ONE.divide(scale), linear);
    return new Presolved(
        program,
        chain,
        new Sdp(blocks, Vectors.prepend(Rational.ZERO, linear)),
        parameters,
        parts,
        Arrays.stream(constantRanks).boxed().toList(),
        kernelSquares,
        scale,
        objective.get(0),
        freeRay);
  }

  /** Substitutes in every block, and scales it to coprime integers. */
  private void changeVariables(AffineSpace change) {
    boolean identity = change.equals(AffineSpace.whole(change.origin().size()));
    for (int b = 0; b < parts.size(); b++) {
      run.checkAlive();
      Pencil block = identity ? blocks.get(b) : change.restrict(blocks.get(b));
      Rational factor = Rational.ONE.divide(Vectors.content(Matrices.flatten(block.matrices())));
      SymmetricMatrix zero = SymmetricMatrix.zero(block.size());
      blocks.set(b, new Pencil(block.matrices().stream().map(a -> zero.plus(factor, a)).toList()));
      Presolved.Part part = parts.get(b);
      parts.set(b, new Presolved.Part(part.cone(), part.vectors(), part.scale().multiply(factor)));
    }
  }
}
