package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * Rational hyperplanes that cut the optimal faces down to one pair. Doubles propose them, from a
 * guess inside the faces. They only add equations, so a wrong proposal can lose the solution but
 * never makes a false one.
 *
 * @param variables the values of some variables, counted from 0
 * @param dualEntries the values of some entries of Z, by their place in its lower triangles
 */
public record Slices(Map<Integer, Rational> variables, Map<Integer, Rational> dualEntries) {
  static final Slices NONE = new Slices(Map.of(), Map.of());

  /** A pivot below this is noise, beside data of size 1. */
  private static final double NOISE = 1e-6;

  private static final int MOST_BITS = 48;

  public boolean isEmpty() {
    return variables.isEmpty() && dualEntries.isEmpty();
  }

  /** The guess is x, and then Z's lower triangles. Without those, only x is sliced. */
  public static Slices near(SparseSdp sdp, CriticalStructure structure, List<Rational> guess) {
    int n = sdp.variableCount();
    Equilibration units = new Equilibration(sdp);
    List<Integer> exponents = new ArrayList<>();
    IntStream.rangeClosed(1, n).forEach(i -> exponents.add(units.ofVariable(i)));
    double[] x = inUnits(guess, exponents);
    List<DoubleBlock> blocks = new ArrayList<>();
    List<Integer> dualExponents = new ArrayList<>();
    for (int b = 0; b < sdp.blocks().size(); b++) {
      Arrow arrow = structure.arrows().get(b);
      blocks.add(
          new DoubleBlock(sdp, b, units, x, structure.rank(b), arrow == null ? -1 : arrow.head()));
      for (int i = 0; i < sdp.blocks().get(b).size(); i++) {
        for (int j = 0; j <= i; j++) {
          dualExponents.add(units.ofEntry(b, i, j));
        }
      }
    }
    Map<Integer, Rational> dual =
        guess.size() == n
            ? Map.of()
            : dual(blocks, inUnits(guess.subList(n, guess.size()), dualExponents), n);
    return new Slices(
        withoutUnits(primal(blocks, x), exponents), withoutUnits(dual, dualExponents));
  }

  private static double[] inUnits(List<Rational> numbers, List<Integer> exponents) {
    return IntStream.range(0, exponents.size())
        .mapToDouble(i -> Dyadics.scale(numbers.get(i), -exponents.get(i)).doubleValue())
        .toArray();
  }

  private static Map<Integer, Rational> withoutUnits(
      Map<Integer, Rational> values, List<Integer> exponents) {
    Map<Integer, Rational> scaled = new TreeMap<>(values);
    scaled.replaceAll((place, value) -> Dyadics.scale(value, exponents.get(place)));
    return scaled;
  }

  /** The face extends along the directions that keep each kernel. */
  private static Map<Integer, Rational> primal(List<DoubleBlock> blocks, double[] x) {
    List<double[]> equations = new ArrayList<>();
    blocks.forEach(block -> equations.addAll(block.kernelEquations()));
    return fixing(equations, x, moved -> blocks.stream().allMatch(block -> block.keepsRank(moved)));
  }

  /** Z is K W K^T for the kernel K, and the entries of W are among those of Z. */
  private static Map<Integer, Rational> dual(List<DoubleBlock> blocks, double[] z, int n) {
    List<Integer> places = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    int offset = 0;
    for (DoubleBlock block : blocks) {
      for (int place : block.kernelPlaces()) {
        places.add(offset + place);
      }
      columns.addAll(block.pairings());
      offset += block.entryCount();
    }
    List<double[]> equations =
        IntStream.range(0, n)
            .mapToObj(i -> columns.stream().mapToDouble(column -> column[i]).toArray())
            .toList();
    double[] centre = places.stream().mapToDouble(place -> z[place]).toArray();
    Map<Integer, Rational> fixed = new TreeMap<>();
    fixing(equations, centre, w -> isDefinite(blocks, w))
        .forEach((unknown, value) -> fixed.put(places.get(unknown), value));
    return fixed;
  }

  private static boolean isDefinite(List<DoubleBlock> blocks, double[] w) {
    int start = 0;
    for (DoubleBlock block : blocks) {
      int size = block.nullity();
      int offset = start;
      if (!DoubleBlock.isDefinite(size, (i, j) -> w[offset + SymmetricMatrix.index(i, j)])) {
        return false;
      }
      start += SymmetricMatrix.index(size, 0);
    }
    return true;
  }

  /**
   * Gives the free unknowns of homogeneous equations the shortest dyadic values that move the
   * centre at most half way out of the face.
   */
  private static Map<Integer, Rational> fixing(
      List<double[]> equations, double[] centre, Predicate<double[]> inside) {
    Map<Integer, double[]> directions = kernel(equations, centre.length);
    double largest =
        directions.keySet().stream().mapToDouble(j -> Math.abs(centre[j])).max().orElse(0);
    if (directions.isEmpty() || !Double.isFinite(largest)) {
      return Map.of();
    }
    for (int bits = 0; bits <= MOST_BITS; bits++) {
      int exponent = Math.getExponent(largest) + 2 - bits;
      double[] far = centre.clone();
      Map<Integer, Rational> values = new TreeMap<>();
      directions.forEach(
          (free, direction) -> {
            long multiple = Math.round(Math.scalb(centre[free], -exponent));
            values.put(free, Dyadics.scale(Rational.of(multiple), exponent));
            double step = 2 * (Math.scalb((double) multiple, exponent) - centre[free]);
            Arrays.setAll(far, j -> far[j] + step * direction[j]);
          });
      if (inside.test(far)) {
        return values;
      }
    }
    return Map.of();
  }

  private static Map<Integer, double[]> kernel(List<double[]> equations, int unknowns) {
    if (!equations.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return Map.of();
    }
    DoubleElimination elimination =
        new DoubleElimination(equations.toArray(double[][]::new), unknowns);
    elimination.pivotAbove(NOISE);
    return elimination.kernel();
  }
}
