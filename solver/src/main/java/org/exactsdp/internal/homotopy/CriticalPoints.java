package org.exactsdp.internal.homotopy;
import org.exactsdp.internal.real.RealRoots;
import org.exactsdp.internal.real.RealPoint;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.Interval;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** The short cut's exact half: the critical points of one rank vector, at ε = 0 where that is enough. */
public final class CriticalPoints {
  /** How far from the guess to look for t, relative to the size of its terms, before looking everywhere. */
  private static final double[] TOLERANCES = {1e-7, 1e-4};

  private CriticalPoints() {}

  /**
   * Returns the real solution of A(x) Z = 0, &lt;Ai, Z&gt; = ℓi with these ranks that lies nearest the
   * guess. The caller must check that it is semidefinite.
   */
  public static Optional<OptimalPair> near(Sdp sdp, int[] ranks, double[] x, Run run) {
    try {
      Optional<RationalPoints> byValue = byValue(sdp, ranks, run);
      if (byValue.isPresent()) {
        return choose(byValue.get(), rootsNear(byValue.get(), sdp, x, run), sdp, x, run);
      }
      return byAnyForm(sdp, ranks, run).flatMap(points -> choose(points, points.realPoints(run), sdp, x, run))
          .or(() -> limits(sdp, ranks, run).flatMap(points -> choose(points, points.realPoints(run), sdp, x, run)));
    } catch (UnluckyException coincidence) {
      return Optional.empty();
    }
  }

  /**
   * The usual case: t is the objective. Then q is the value's polynomial, and x and Z, which are the
   * value's derivatives in the data, have numerators no higher than q.
   */
  private static Optional<RationalPoints> byValue(Sdp sdp, int[] ranks, Run run) {
    return KktSystem.of(sdp, Perturbation.none(sdp), ranks, Vectors.tail(sdp.objective())).filter(KktSystem::parameterIsForm)
        .flatMap(system -> Fibres.learn(system, run)).filter(Fibres::simple).map(fibres -> {
          Images images = Images.of(sdp, ranks, fibres, run);
          return RationalPoints.reconstruct(images.at, images.lucky.degree(), images.lucky.numerators().length, "critical points", run);
        });
  }

  private static Optional<RationalPoints> byAnyForm(Sdp sdp, int[] ranks, Run run) {
    return KktSystem.of(sdp, Perturbation.none(sdp), ranks, KktSystem.genericForm(sdp.variableCount(), run.random()))
        .flatMap(system -> Fibres.learn(system, run)).map(fibres -> {
          Images images = Images.of(sdp, ranks, fibres, run);
          return RationalPoints.reconstruct(images.at, images.lucky, Vectors.tail(sdp.objective()), "critical points", run);
        });
  }

  private static Optional<RationalPoints> limits(Sdp sdp, int[] ranks, Run run) {
    return LimitPoints.learn(new LimitPoints.Problem(sdp, ranks, Vectors.zero(sdp.variableCount()), true), run).map(limits -> limits.overQ(Vectors.tail(sdp.objective()), run));
  }

  private record Images(Function<PrimeField, Parametrization> at, Parametrization lucky) {
    static Images of(Sdp sdp, int[] ranks, Fibres fibres, Run run) {
      Function<PrimeField, Parametrization> all = field -> fibres.along(field, 0, true).at(0);
      Parametrization lucky = Agreement.of(run, all, Parametrization::degree);
      RankFilter filter = new RankFilter(sdp, ranks, lucky, fibres.simple(), run.random());
      Parametrization kept = filter.apply(lucky);
      run.progress("expecting degree " + kept.degree());
      return new Images(all.andThen(filter::apply), kept);
    }
  }

  private static List<RationalPoints.Real> rootsNear(RationalPoints points, Sdp sdp, double[] x, Run run) {
    double value = 0;
    double size = 0;
    for (int i = 0; i < x.length; i++) {
      double term = sdp.objective().get(i + 1).doubleValue() * x[i];
      value += term;
      size += Math.abs(term);
    }
    for (int i = 0; i < TOLERANCES.length && Double.isFinite(2 * size) && points.degree() > 0; i++) {
      Interval window = new Interval(Rational.of(new BigDecimal(value - TOLERANCES[i] * size)), Rational.of(new BigDecimal(value + TOLERANCES[i] * size)));
      List<RationalPoints.Real> near = run.stage("real roots", () -> RealRoots.isolate(points.q(), window, run)).stream().map(root -> points.at(root, run)).toList();
      if (!near.isEmpty()) {
        return near;
      }
    }
    return points.realPoints(run);
  }

  private static Optional<OptimalPair> choose(RationalPoints points, List<RationalPoints.Real> real, Sdp sdp, double[] x, Run run) {
    List<Pencil> pencils = sdp.withDualMatrix().blocks();
    Optional<RationalPoints.Real> nearest = run.stage("real roots", () -> real.stream()
        .filter(point -> real.size() == 1 || pencils.stream().noneMatch(point.point()::surelyNotSemidefinite))
        .min(Comparator.comparingDouble(point -> distance(point.point().approximate(), x))));
    return nearest.map(point -> points.irreducible(point, points.factors(run), run))
        .map(pair -> OptimalPair.split(Values.at(pair, sdp.objective(), run), pair, x.length));
  }

  private static double distance(double[] point, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.abs(point[i] - x[i])).sum();
  }
}
