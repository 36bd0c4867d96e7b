package org.exactsdp.internal.explanation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Duals;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.verify.Rejection;
import org.exactsdp.internal.verify.WellFormedness;

/** Checks the explanations of a result that is verified already. Nothing here solves. */
public final class ExplanationCheck {
  private ExplanationCheck() {}

  /**
   * Returns the multipliers that a dual solution gives.
   *
   * @throws Rejection unless it proves the result's bound, or its infeasibility
   */
  public static List<Duals.Multiplier> multipliers(
      Statements statements, Enclosure result, AlgebraicPoint solution, Run run) {
    Program program = statements.program();
    int equalities =
        (int)
            program.constraints().stream()
                .filter(c -> c.kind() == Constraint.Kind.EQUALITY)
                .count();
    int length =
        SparseProgram.forMultipliersOf(program, solution.coordinates().size() - equalities)
            .sdp()
            .entryCount();
    new WellFormedness(false, run).point(solution, length + equalities, "the dual solution");
    DualSolution dual = DualSolution.of(program, solution, equalities, run);
    Rejection.unless(
        proves(program, result, dual, run), "the dual solution does not prove the verdict");
    return StatedMultipliers.of(statements, dual);
  }

  private static boolean proves(Program program, Enclosure result, DualSolution dual, Run run) {
    if (result.status() == Enclosure.Status.INFEASIBLE) {
      return dual.refutes() && isSemidefinite(dual, run);
    }
    SparseVector lagrangian = dual.lagrangian(false);
    if (!lagrangian.isConstant()) {
      return false;
    }
    // The certificate's own Z is semidefinite and gives the bound, as its check has shown.
    if (DualSearch.certificate(result)
        .filter(own -> sameZ(dual, DualSolution.of(program, own.multiplier(), 0, run)))
        .isPresent()) {
      return true;
    }
    Scalar bound = lagrangian.get(0).divide(dual.denominator());
    return DualSearch.infimum(program, result)
            .map(value -> Fields.isEqual(bound, value))
            .or(() -> DualSearch.floor(program, result).map(floor -> bound.compareTo(floor) >= 0))
            .orElse(false)
        && isSemidefinite(dual, run);
  }

  /** Tells whether the two differ only in a positive factor of numerators and denominator. */
  private static boolean sameZ(DualSolution one, DualSolution other) {
    return one.z().size() == other.z().size() && reduced(one).equals(reduced(other));
  }

  private static List<Scalar> reduced(DualSolution dual) {
    return Scalar.primitive(
        Stream.concat(Stream.of(dual.denominator()), dual.z().stream()).toList());
  }

  private static boolean isSemidefinite(DualSolution dual, Run run) {
    SparseSdp sdp = dual.program().sdp();
    Scalar sign = Scalar.of(dual.denominator().signum());
    List<Matrix> z = sdp.multiplier(dual.z().stream().map(sign::multiply).toList());
    return IntStream.range(0, z.size())
        .allMatch(b -> sdp.blocks().get(b).multiplierRank(z.get(b), run).isPresent());
  }

  /** Tells whether a certificate proves that some stated constraints clash. */
  public static boolean clash(
      Statements statements, BitSet stated, DualCertificate certificate, Run run) {
    ConstraintSubsets subsets = new ConstraintSubsets(statements);
    Solution claim = new Solution.Infeasible(Optional.of(certificate), 0);
    return CertificateCheck.audit(subsets.question(subsets.rows(stated)), claim, run).outcome()
        == Verification.Outcome.PROVED;
  }
}
