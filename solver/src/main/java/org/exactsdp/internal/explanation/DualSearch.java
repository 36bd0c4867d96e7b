package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Verdicts;

/**
 * Finds a solution of the ordinary dual program. Mostly the certificate's multiplier is one, and
 * lacks only y. After a facial reduction it need not be, and then the dual is solved for itself.
 */
public final class DualSearch {
  private DualSearch() {}

  /** Returns nothing exactly if no multiplier proves the result's bound, or its infeasibility. */
  public static Optional<DualSolution> find(Program program, Enclosure result, Run run) {
    boolean ray = result.status() == Enclosure.Status.INFEASIBLE;
    if (!ray
        && result.solution().flatMap(Verdicts::value).isEmpty()
        && floor(program, result).isEmpty()) {
      return Optional.empty();
    }
    Optional<DualSolution> found =
        certificate(result)
            .flatMap(
                given -> completed(DualSolution.of(program, given.multiplier(), 0, run), ray, run))
            .or(() -> fromDualProgram(program, result, run));
    return ray ? found.map(DualSearch::normalised) : found;
  }

  /** Returns the certificate of a result's bound or of its infeasibility. */
  static Optional<DualCertificate> certificate(Enclosure result) {
    return result.status() == Enclosure.Status.UNATTAINED
        ? Optional.empty()
        : Verdicts.certificate(result);
  }

  /** Returns an enclosure's lower bound on the objective that is minimised. */
  static Optional<Scalar> floor(Program program, Enclosure result) {
    return (program.sense() == Program.Sense.MINIMIZE
            ? result.lower()
            : result.upper().map(Rational::negate))
        .map(Scalar::of);
  }

  /** Returns the exact infimum of the objective that is minimised. */
  static Optional<AlgebraicNumber> infimum(Program program, Enclosure result) {
    Rational sign = SparseProgram.sign(program).rational();
    return result
        .solution()
        .flatMap(Verdicts::value)
        .map(value -> Reals.affineImage(value, sign, Rational.ZERO));
  }

  private static DualSolution normalised(DualSolution ray) {
    Scalar bound = ray.lagrangian(true).get(0);
    return bound.isZero() ? ray : ray.normalised(bound);
  }

  private static Optional<DualSolution> completed(DualSolution cones, boolean ray, Run run) {
    List<SparseVector> equalities = cones.program().equalities();
    Optional<DualSolution> whole =
        combination(
                equalities.stream().map(SparseVector::linear).toList(),
                cones.lagrangian(ray).linear(),
                run)
            .map(cones::withY);
    return ray
        ? whole.filter(DualSolution::refutes).or(() -> clashingEqualities(cones.program(), run))
        : whole;
  }

  private static Optional<DualSolution> clashingEqualities(SparseProgram program, Run run) {
    List<Scalar> zero = Collections.nCopies(program.sdp().entryCount(), Scalar.ZERO);
    return combination(program.equalities(), SparseVector.of(0, Scalar.of(-1)), run)
        .map(y -> new DualSolution(program, zero, y, Scalar.ONE));
  }

  /**
   * Returns factors with which some functions add up to a target. Rational functions take each
   * power of the target's generator apart, which needs no arithmetic in its field.
   */
  private static Optional<List<Scalar>> combination(
      List<SparseVector> functions, SparseVector target, Run run) {
    NumberField field = Fields.fieldOf(target.values());
    if (field.isRationals()
        || functions.stream().anyMatch(f -> !Fields.fieldOf(f.values()).isRationals())) {
      return solved(functions, target, run);
    }
    List<List<Scalar>> parts = new ArrayList<>();
    while (parts.size() < field.degree()) {
      int power = parts.size();
      Optional<List<Scalar>> part =
          solved(functions, target.map(c -> Scalar.of(c.coefficient(power))), run);
      if (part.isEmpty()) {
        return part;
      }
      parts.add(part.get());
    }
    return Optional.of(
        IntStream.range(0, functions.size())
            .mapToObj(
                j -> field.element(parts.stream().map(part -> part.get(j).rational()).toList()))
            .toList());
  }

  private static Optional<List<Scalar>> solved(
      List<SparseVector> functions, SparseVector target, Run run) {
    List<SparseVector> columns = new ArrayList<>(List.of(target.scale(Scalar.of(-1))));
    columns.addAll(functions);
    return LinearSystem.solve(functions.size(), List.copyOf(transposed(columns, 0).values()), run)
        .map(space -> space.coordinates().stream().map(y -> y.get(0)).toList());
  }

  /**
   * Returns the rows that are not 0 of a matrix, whose columns get the places from the first on.
   */
  private static SortedMap<Integer, SparseVector> transposed(
      List<SparseVector> columns, int first) {
    Map<Integer, SparseVector.Sum> sums = new HashMap<>();
    for (int j = 0; j < columns.size(); j++) {
      SparseVector column = columns.get(j);
      for (int k = 0; k < column.count(); k++) {
        sums.computeIfAbsent(column.place(k), unseen -> new SparseVector.Sum())
            .add(first + j, column.value(k));
      }
    }
    SortedMap<Integer, SparseVector> rows = new TreeMap<>();
    sums.forEach((place, sum) -> rows.put(place, sum.build()));
    return rows;
  }

  private static Optional<DualSolution> fromDualProgram(Program source, Enclosure result, Run run) {
    run.progress("solving the dual program for its multipliers");
    SparseProgram program = SparseProgram.of(source);
    Optional<AlgebraicNumber> infimum = infimum(source, result);
    Optional<Scalar> floor = infimum.isPresent() ? Optional.empty() : floor(source, result);
    Program dual = dualProgram(program, result.status() == Enclosure.Status.INFEASIBLE, floor);
    return Decision.solve(dual, run) instanceof Solution.Optimal best
            && infimum.map(value -> Reals.compare(value, best.value()) == 0).orElse(true)
        ? Optional.of(DualSolution.of(source, best.point(), program.equalities().size(), run))
        : Optional.empty();
  }

  /** Returns the program in Z and y that asks for a ray, for a bound above a floor, or the best. */
  private static Program dualProgram(SparseProgram program, boolean ray, Optional<Scalar> floor) {
    SparseSdp sdp = program.sdp();
    int n = sdp.entryCount() + program.equalities().size();
    List<SparseVector> pairings = sdp.pairings();
    Map<Integer, SparseVector> byEqualities =
        transposed(program.equalities(), sdp.entryCount() + 1);
    List<SparseVector> lagrangian = new ArrayList<>();
    for (int i = 0; i <= sdp.variableCount(); i++) {
      lagrangian.add(
          pairings
              .get(i)
              .plus(Scalar.ONE, byEqualities.getOrDefault(i, SparseVector.ZERO))
              .scale(Scalar.of(-1))
              .plus(ray ? Scalar.ZERO : sdp.objective().get(i)));
    }
    SparseVector bound = lagrangian.get(0);
    List<SparseVector> equations = new ArrayList<>(lagrangian.subList(1, lagrangian.size()));
    List<Block> cones = new ArrayList<>(sdp.multiplierBlocks(0));
    if (ray) {
      SparseVector.Sum size = new SparseVector.Sum();
      size.add(Scalar.ONE, bound);
      for (int strict : program.strict()) {
        Block z = cones.get(strict);
        IntStream.range(0, z.size()).forEach(i -> size.add(Scalar.ONE, z.get(i, i)));
      }
      equations.add(size.build().plus(Scalar.of(-1)));
    }
    boolean best = !ray && floor.isEmpty();
    if (!best) {
      cones.add(Block.scalar(bound.plus(floor.orElse(Scalar.ZERO).negate())));
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Block cone : cones) {
      Constraint.Kind kind =
          cone instanceof SecondOrderCone
              ? Constraint.Kind.SECOND_ORDER_CONE
              : Constraint.Kind.MATRIX;
      constraints.add(Programs.constraint(kind, cone, n, false, false));
    }
    for (SparseVector equation : equations) {
      constraints.add(
          Programs.constraint(Constraint.Kind.EQUALITY, Block.scalar(equation), n, false, false));
    }
    return Programs.program(
        IntStream.rangeClosed(1, n).mapToObj(i -> "z" + i).toList(),
        Program.Sense.MAXIMIZE,
        best ? bound : SparseVector.ZERO,
        constraints,
        program.field());
  }
}
