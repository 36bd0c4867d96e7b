package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A formula recorded once, as steps x y + z, and then replayed on rows of residues. The replay
 * reuses the rows of dead values, so that its work stays in the cache.
 */
final class Circuit {
  /** Values are numbered: 0, 1, the inputs, and then the result of each step. */
  private static final int ZERO = 0;

  private static final int ONE = 1;
  private static final int FIRST_INPUT = 2;

  /** Computes x y + z, or is the constant if there is one. */
  private record Step(int x, int y, int z, @Nullable BigInteger constant) {}

  /** A product that is left open, in the hope that the next sum will absorb it. */
  private record Product(int x, int y) {}

  private final List<Step> steps = new ArrayList<>();
  private final int firstStep;
  private final int[] outputs;
  private final int[] lastUse;

  Circuit(Formula formula, int inputs) {
    firstStep = FIRST_INPUT + inputs;
    Recorder recorder = new Recorder();
    List<Product> variables =
        IntStream.range(FIRST_INPUT, firstStep).mapToObj(i -> new Product(ONE, i)).toList();
    outputs = formula.apply(recorder, variables).stream().mapToInt(recorder::close).toArray();
    lastUse = new int[firstStep + steps.size()];
    for (int i = firstStep; i < lastUse.length; i++) {
      Step step = steps.get(i - firstStep);
      lastUse[step.x] = i;
      lastUse[step.y] = i;
      lastUse[step.z] = i;
    }
    for (int output : outputs) {
      lastUse[output] = lastUse.length;
    }
  }

  /** Applies the formula at each place of the rows, up to a multiple of half a panel. */
  double[][] apply(PrimeField field, List<double[]> inputs, int places, RowSupply supply) {
    Kernels kernels = Kernels.forWork((long) steps.size() * places);
    double[][] values = new double[lastUse.length][];
    values[ZERO] = supply.take();
    values[ONE] = supply.take();
    Arrays.fill(values[ZERO], 0);
    Arrays.fill(values[ONE], 1);
    System.arraycopy(inputs.toArray(new double[0][]), 0, values, FIRST_INPUT, inputs.size());
    Deque<double[]> free = new ArrayDeque<>();
    for (int i = firstStep; i < values.length; i++) {
      Step step = steps.get(i - firstStep);
      values[i] = free.isEmpty() ? supply.take() : free.pop();
      if (step.constant != null) {
        Arrays.fill(values[i], field.of(step.constant));
      } else {
        kernels.multiplyAdd(
            field, values[i], values[step.x], values[step.y], values[step.z], places);
      }
      for (int operand : new int[] {step.x, step.y, step.z}) {
        if (operand >= firstStep && lastUse[operand] == i && values[operand] != null) {
          free.push(values[operand]);
          values[operand] = null;
        }
      }
    }
    double[][] results = new double[outputs.length][];
    for (int k = 0; k < results.length; k++) {
      results[k] = values[outputs[k]];
    }
    return results;
  }

  private final class Recorder implements Ring<Product> {
    private final Map<Product, Integer> closed = new HashMap<>();

    @Override
    public Product constant(BigInteger value) {
      return new Product(
          ONE, value.signum() == 0 ? ZERO : append(new Step(ZERO, ZERO, ZERO, value)));
    }

    @Override
    public Product add(Product a, Product b) {
      return a.y == ZERO ? b : new Product(ONE, append(new Step(b.x, b.y, close(a), null)));
    }

    @Override
    public Product subtract(Product a, Product b) {
      return add(a, multiply(constant(BigInteger.ONE.negate()), b));
    }

    @Override
    public Product multiply(Product a, Product b) {
      return new Product(close(a), close(b));
    }

    int close(Product a) {
      return a.x == ONE
          ? a.y
          : closed.computeIfAbsent(a, p -> append(new Step(p.x, p.y, ZERO, null)));
    }

    private int append(Step step) {
      steps.add(step);
      return firstStep + steps.size() - 1;
    }
  }
}
