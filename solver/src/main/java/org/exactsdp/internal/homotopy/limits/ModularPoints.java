package org.exactsdp.internal.homotopy.limits;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * A finite set over Q, known by its images modulo primes.
 *
 * @param at gives an image, or throws {@link UnluckyException}; thread-safe
 * @param lucky an image that shows how many points there are; reconstruction fails unless most
 *     primes agree with it
 * @param work what one image costs, in the units of the run's budget
 */
public record ModularPoints(
    Function<PrimeField, Parametrization> at, Parametrization lucky, double work) {
  private static final int FORMS_TO_TRY = 40;

  /** Takes a set whose images cost little more than changing their parameter. */
  public ModularPoints(Function<PrimeField, Parametrization> at, Parametrization lucky) {
    this(at, lucky, Forecast.fibre(0, lucky.degree()));
  }

  /** Takes as lucky an image whose degree several primes share. */
  public static ModularPoints of(Function<PrimeField, Parametrization> at, Run run) {
    return new ModularPoints(at, PrimeConsensus.of(run, at, Parametrization::degree));
  }

  /** Returns the pairs (x, Z) at ε = 0 that have these ranks, and perhaps a few others. */
  public static ModularPoints ofRanks(SparseSdp sdp, int[] ranks, Fibres fibres, Run run) {
    ModularPoints all = of(field -> fibres.along(field, 0, true).at(0), run).costing(fibres.work());
    return all.map(Strata.filter(sdp, ranks, all.lucky(), fibres.simple(), run.random()));
  }

  public ModularPoints costing(double perImage) {
    return new ModularPoints(at, lucky, perImage);
  }

  public ModularPoints map(UnaryOperator<Parametrization> change) {
    return new ModularPoints(at.andThen(change), change.apply(lucky), work);
  }

  /** Keeps the points at which an affine function is the value or one of its conjugates. */
  public ModularPoints withValue(SparseVector affine, AlgebraicNumber value) {
    return map(
        points ->
            points.whereRootOf(
                affine.modulo(points.field()),
                RationalPoints.squarefreeImage(points.field(), value.minpoly())));
  }

  /** Reconstructs the set with the parameter that it has, which must be of small height. */
  public RationalPoints overQ(String label, Run run) {
    return RationalPoints.reconstruct(at.andThen(List::of), List.of(lucky), work, label, run)
        .get(0);
  }

  /**
   * Reconstructs the set in parts, by the ranks of the blocks. Each gets a small linear form as its
   * parameter: the objective, if that separates its points.
   */
  public List<RationalPoints> partsOverQ(SparseSdp sdp, String label, Run run) {
    if (lucky.degree() == 0) {
      // One prime cannot show that there is no point. This fails unless the others find none too.
      overQ(label, run);
      return List.of();
    }
    Function<Parametrization, List<Parametrization>> split =
        Strata.split(sdp.blocks(), lucky, run.random());
    List<Parametrization> luckyParts = split.apply(lucky);
    List<SparseVector> forms =
        luckyParts.stream()
            .map(part -> separatingForm(part, sdp.objective().linear(), run.random()))
            .toList();
    return RationalPoints.reconstruct(
        field -> {
          List<Parametrization> parts = split.apply(at.apply(field));
          return parts.size() != forms.size()
              ? parts
              : IntStream.range(0, parts.size())
                  .mapToObj(i -> parts.get(i).by(forms.get(i).modulo(field)))
                  .toList();
        },
        luckyParts,
        work + Forecast.fibre(0, lucky.degree()),
        label,
        run);
  }

  private static SparseVector separatingForm(
      Parametrization points, SparseVector preferred, Random random) {
    SparseVector form = preferred;
    for (int attempt = 1; !points.isSeparatedBy(form.modulo(points.field())); attempt++) {
      if (attempt > FORMS_TO_TRY) {
        throw new UnluckyException("no linear form separates the points");
      }
      int bound = 1 << (attempt / 2);
      form =
          SparseVector.of(
                  random
                      .ints(points.numerators().length, -bound, bound + 1)
                      .mapToObj(Scalar::of)
                      .toList())
              .moved(i -> i + 1);
    }
    return form;
  }
}
