package org.exactsdp.internal.zerodim.padic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.exactsdp.internal.floating.fourier.ComplexKernels;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.reconstruction.PadicVectorLift;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** A parametrization over Q from one modulo a small prime. */
public final class PadicReconstruction {
  /** So many primes are tried. A system that is singular fails at each, before its first digit. */
  private static final int ATTEMPTS = 2;

  /** Each look for the vector comes after this fraction more digits. */
  private static final int GROWTH_DIVISOR = 48;

  private final PadicPlan plan;
  private final Run run;

  private PadicReconstruction(PadicPlan plan, Run run) {
    this.plan = plan;
    this.run = run;
  }

  /**
   * Returns q and the numerators, as the primitive vector that {@link Parametrization#flatten} lays
   * out, or nothing if the points are not simple solutions or far longer than forecast. It is
   * confirmed by spare bits, and the caller should compare it with an image at another prime.
   *
   * @param images give the points, with the system's unknowns but t as their coordinates
   */
  public static Optional<List<BigInteger>> vector(
      PadicPlan plan, Function<PrimeField, Parametrization> images, String label, Run run) {
    ComplexKernels.expect(1e3 * plan.digits() * plan.digitWork());
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        PrimeField field = prime(plan.primeBound(), run.random());
        Parametrization points = run.stage("primes", () -> images.apply(field).canonical());
        if (points.degree() == plan.degree()) {
          return run.stage(
              "reconstruction", () -> new PadicReconstruction(plan, run).lift(points, label));
        }
      } catch (UnluckyException unlucky) {
        run.progress("lifting failed: " + unlucky.getMessage());
      }
    }
    return Optional.empty();
  }

  private static PrimeField prime(int bound, Random random) {
    while (true) {
      int odd = (bound - 1 - random.nextInt(bound / 10)) | 1;
      if (Primes.isPrime(odd)) {
        return new PrimeField(odd);
      }
    }
  }

  private Optional<List<BigInteger>> lift(Parametrization points, String label) {
    run.budget().spend(plan.setUpWork());
    int prime = points.field().prime();
    long heap = Runtime.getRuntime().maxMemory();
    HenselLifting lifting = new HenselLifting(plan.system(), points, plan.block(heap), run);
    PadicVectorLift lift = new PadicVectorLift(points.field(), run);
    List<int[]> digits = new ArrayList<>();
    while (digits.size() < plan.mostDigits(heap)) {
      int count = RelaxedProducts.SHORTEST_RUN + digits.size() / GROWTH_DIVISOR;
      run.budget().spend(count * plan.digitWork());
      for (int k = 0; k < count; k++) {
        digits.add(run.stage("lifting", lifting::nextDigit));
        lift.add(digits.get(digits.size() - 1));
      }
      run.progress(label + ": " + digits.size() + " digits modulo " + prime);
      Optional<List<BigInteger>> vector =
          lift.vector(denominator -> new PadicIntegers(digits, prime, denominator).integers(run));
      if (vector.isPresent()) {
        return vector;
      }
    }
    return Optional.empty();
  }
}
