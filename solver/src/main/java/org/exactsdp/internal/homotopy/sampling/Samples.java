package org.exactsdp.internal.homotopy.sampling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** The generic fibres of a family at distinct values of its parameter, none of them 0. */
final class Samples {
  /** Special values are finite in number, so many failures mean that the prime is at fault. */
  private static final int MOST_FAILURES = 4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(double node, int points, int coordinates, double[] flat, double probe) {}

  private final PrimeField field;
  private final ParametricSet family;
  private final Run run;
  private final Random random;
  private final double[] probeWeights;
  private final Set<Double> used = new HashSet<>();
  private final List<Sample> samples = new ArrayList<>();

  Samples(PrimeField field, ParametricSet family, Run run) {
    this.field = field;
    this.family = family;
    this.run = run;
    // The prime flows from the seed, and any thread may draw from this.
    this.random = new Random(field.prime());
    this.probeWeights =
        IntStream.range(0, 1024).mapToDouble(i -> field.randomUnit(random)).toArray();
  }

  int count() {
    return samples.size();
  }

  int points() {
    return samples.stream().mapToInt(Sample::points).max().orElse(0);
  }

  void growTo(int count) {
    while (samples.size() < count) {
      if (used.size() - samples.size() > MOST_FAILURES + samples.size() / 16) {
        throw new UnluckyException("too many fibres are special");
      }
      double[] nodes =
          DoubleStream.generate(() -> field.randomUnit(random))
              .filter(used::add)
              .limit(
                  samples.isEmpty() ? Math.min(count, MOST_FAILURES + 1) : count - samples.size())
              .toArray();
      run.parallel(nodes.length, i -> sample(nodes[i]))
          .forEach(sample -> sample.ifPresent(samples::add));
      int points = points();
      samples.removeIf(sample -> sample.points < points);
    }
  }

  private Optional<Sample> sample(double node) {
    try {
      Parametrization fibre = family.at(node);
      double[] flat = fibre.flatten();
      return Optional.of(
          new Sample(node, fibre.degree(), fibre.numerators().length, flat, combine(flat)));
    } catch (UnluckyException special) {
      return Optional.empty();
    }
  }

  private double combine(double[] flat) {
    double sum = 0;
    int chunk = probeWeights.length - 1;
    for (int start = 0; start < flat.length; start += chunk) {
      double part =
          Kernels.forWork(chunk)
              .dot(field, flat, start, probeWeights, 0, Math.min(chunk, flat.length - start));
      sum = field.reduce(sum * probeWeights[chunk] + part);
    }
    return sum;
  }

  /** Interpolates a random combination of the coefficients, times a power of the parameter. */
  Interpolation probe(int power) {
    Interpolation probe = new Interpolation(field);
    for (Sample sample : samples) {
      probe.add(sample.node, field.multiply(sample.probe, field.power(sample.node, power)));
    }
    return probe;
  }

  Parametrization weightedSum(DoubleUnaryOperator weightOfNode) {
    double[] sum = new double[samples.get(0).flat.length];
    Kernels kernels = Kernels.forWork((long) sum.length * samples.size());
    for (Sample sample : samples) {
      kernels.addMultiple(
          field, sum, 0, sum.length, weightOfNode.applyAsDouble(sample.node), sample.flat, 0);
    }
    return Parametrization.unflatten(field, sum, samples.get(0).coordinates);
  }
}
