package org.exactsdp.internal.homotopy.sampling;

import java.util.Optional;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The paper's CUT: the finite limits of a family as its parameter goes to 0, here from sampled
 * fibres.
 *
 * <p>The canonical parametrization's coefficients are fractions in the parameter. Times their least
 * common denominator they are the curve's Chow form and its derivatives, which stay meaningful at
 * 0: branches that meet give a repeated root, and branches that escape lower the degree. The value
 * at 0 is a weighted sum of the samples, so only one random combination is ever interpolated.
 *
 * @param points how many a generic fibre has
 * @param numeratorDegree the largest degree of a coefficient over the common denominator
 * @param poleOrder the power of the parameter in the common denominator
 * @param otherPoles the degree of the rest of that denominator
 */
public record Cut(int points, int numeratorDegree, int poleOrder, int otherPoles) {
  /** Samples beyond those needed: each makes a wrong fraction p times less likely. */
  private static final int SPARE_SAMPLES = 3;

  /** Finds the degrees by sampling until they show. The budget pays the work for each sample. */
  public static Cut learn(PrimeField field, ParametricSet family, double work, Run run) {
    Samples samples = new Samples(field, family, run);
    for (int count = 2 + SPARE_SAMPLES; ; count += 2 + count / 8) {
      run.budget().spend((count - samples.count()) * work);
      samples.growTo(count);
      Optional<Polynomials.Fraction> found = samples.probe(0).overdetermined(SPARE_SAMPLES);
      if (found.isPresent()) {
        double[] denominator = found.get().denominator();
        int poleOrder = 0;
        while (denominator[poleOrder] == 0) {
          poleOrder++;
        }
        return new Cut(
            samples.points(),
            found.get().numerator().length - 1,
            poleOrder,
            denominator.length - 1 - poleOrder);
      }
    }
  }

  public int samples() {
    return numeratorDegree + otherPoles + 2;
  }

  /**
   * Returns the limit points. The family's linear form must be generic.
   *
   * @throws UnluckyException if the family does not have the degrees that were learnt
   */
  public Parametrization limit(PrimeField field, ParametricSet family, Run run) {
    Samples samples = new Samples(field, family, run);
    samples.growTo(samples());
    Interpolation probe = samples.probe(poleOrder);
    double[] denominator = probe.fraction(numeratorDegree).denominator();
    // One sample is spare, so a fraction of other degrees would show as a longer denominator.
    if (samples.points() != points || denominator.length - 1 != otherPoles) {
      throw new UnluckyException("the curve has other degrees here");
    }
    double[] slope = Polynomials.derivative(field, probe.vanishing());
    return samples.weightedSum(
        node ->
            field.divide(
                field.multiply(
                    field.power(node, poleOrder), Polynomials.evaluate(field, denominator, node)),
                field.multiply(node, Polynomials.evaluate(field, slope, node))));
  }
}
