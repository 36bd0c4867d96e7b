package org.exactsdp.internal.homotopy.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KktSystemTest {
  /** The counts are sums of the algebraic degrees of semidefinite programming over the ranks. */
  @ParameterizedTest
  @CsvSource({"3,3,-1,8", "4,4,-1,38", "4,4,2,30", "4,7,-1,26", "5,4,-1,130", "5,4,3,90"})
  void genericDataHaveTheKnownNumberOfSimpleCriticalPoints(int m, int n, int rank, int count) {
    Random random = new Random(m + n);
    Pencil pencil =
        new Pencil(
            IntStream.rangeClosed(0, n)
                .mapToObj(
                    i -> SymmetricMatrix.of(m, (r, c) -> Rational.of(random.nextInt(199) - 99)))
                .toList());
    SparseSdp sdp =
        new SparseSdp(
            NumberField.RATIONALS,
            n,
            KktSystem.genericForm(n, random),
            List.of(Programs.block(pencil)));
    KktSystem system =
        KktSystem.of(
                ExpandedSdp.of(sdp),
                Perturbation.none(sdp),
                new int[] {rank},
                sdp.objective().linear(),
                new Run(SolverOptions.defaults()))
            .orElseThrow();
    Fibres fibres = Fibres.learn(system, new Run(SolverOptions.defaults())).orElseThrow();
    assertTrue(fibres.simple());
    assertEquals(count, fibres.trace().dimension());
  }

  @Test
  void leavingOutTheLowerRanksMakesTheSystemOfAnArrowFinite() {
    // An ellipsoid, as an arrow: the determinant has the square of the diagonal as a factor.
    Pencil arrow =
        ProgramReader.parse(
                "[[9 + a + 2*b + c, 4*a, 5*b, 3*c], [4*a, 9 + a + 2*b + c, 0, 0], [5*b, 0, 9 + a + 2*b + c, 0], [3*c, 0, 0, 9 + a + 2*b + c]] >= 0")
            .constraints()
            .get(0)
            .pencil();
    Random random = new Random(1);
    SparseSdp sdp =
        new SparseSdp(
            NumberField.RATIONALS,
            3,
            KktSystem.genericForm(3, random),
            List.of(Programs.block(arrow)));
    Run run = new Run(SolverOptions.defaults());
    int[] ranks = {3};
    KktSystem raw =
        KktSystem.of(
                ExpandedSdp.of(sdp),
                Perturbation.none(sdp),
                ranks,
                KktSystem.genericForm(3, random),
                run)
            .orElseThrow();
    assertTrue(Fibres.learn(raw, run).isEmpty());
    assertEquals(
        2,
        Fibres.learn(
                KktSystem.of(
                        ExpandedSdp.of(sdp),
                        CriticalStructure.of(ranks).withoutLowerRanks(random),
                        KktSystem.genericForm(3, random),
                        run)
                    .orElseThrow(),
                run)
            .orElseThrow()
            .trace()
            .dimension());
  }
}
