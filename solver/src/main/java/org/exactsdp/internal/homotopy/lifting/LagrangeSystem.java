package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The paper's Lag(r, ι) in its reduced form: f, the c entries of (A(x) + εB) Y that symmetry does
 * not repeat, with Y the identity in the rows ι; and z<sup>T</sup> Df = (ℓ, 0). It is square.
 *
 * <p>The multipliers z of a block form a matrix of Y's shape, lower triangular in the rows ι. The
 * unknowns are x; those triangles; then, block by block, the other rows of Y and of z. At a point
 * of rank exactly r, x and the triangles are the seeds that determine the rest.
 *
 * <p>Every equation is a sum of products of two affine factors. A factor maps places to
 * coefficients: 0 is the constant, 1 to N are the unknowns, and then come ε and η.
 */
public final class LagrangeSystem {
  private static final Map<Integer, Scalar> ONE = Map.of(0, Scalar.ONE);

  /** Two factors, by their numbers. */
  record Product(int left, int right) {}

  /** One block's rows, in ι and outside it, and the places at which its unknowns start. */
  record Layout(int index, List<Integer> iota, List<Integer> rest, int triangle, int kernel) {
    int size() {
      return iota.size() + rest.size();
    }

    int triangleAt(int i, int j) {
      return triangle + SymmetricMatrix.index(i, j);
    }

    int kernelAt(int i, int j) {
      return kernel + i * iota.size() + j;
    }

    int multiplierAt(int i, int j) {
      return kernelAt(rest.size() + i, j);
    }

    private Map<Integer, Scalar> y(int row, int column) {
      if (rest.contains(row)) {
        return Map.of(kernelAt(rest.indexOf(row), column), Scalar.ONE);
      }
      return iota.indexOf(row) == column ? ONE : Map.of();
    }

    private Map<Integer, Scalar> z(int row, int column) {
      if (rest.contains(row)) {
        return Map.of(multiplierAt(rest.indexOf(row), column), Scalar.ONE);
      }
      int i = iota.indexOf(row);
      return i >= column ? Map.of(triangleAt(i, column), Scalar.ONE) : Map.of();
    }
  }

  private final SparseSdp sdp;
  private final Perturbation perturbation;
  private final List<Layout> blocks = new ArrayList<>();
  private final int seeds;
  private final int unknowns;
  private final Map<Map<Integer, Scalar>, Integer> factors = new LinkedHashMap<>();
  private final List<List<Product>> equations = new ArrayList<>();

  public LagrangeSystem(SparseSdp sdp, Perturbation perturbation, Chart chart) {
    this.sdp = sdp;
    this.perturbation = perturbation;
    this.seeds =
        sdp.variableCount()
            + chart.iota().stream().mapToInt(iota -> SymmetricMatrix.index(iota.size(), 0)).sum();
    int triangle = sdp.variableCount() + 1;
    int kernel = seeds + 1;
    for (List<Integer> iota : chart.iota()) {
      List<Integer> rest =
          IntStream.range(0, sdp.blocks().get(blocks.size()).size())
              .boxed()
              .filter(row -> !iota.contains(row))
              .toList();
      blocks.add(new Layout(blocks.size(), iota, rest, triangle, kernel));
      triangle += SymmetricMatrix.index(iota.size(), 0);
      kernel += 2 * iota.size() * rest.size();
    }
    this.unknowns = kernel - 1;
    blocks.forEach(this::addIncidenceAndGradientInY);
    IntStream.rangeClosed(1, sdp.variableCount()).forEach(this::addGradientInX);
  }

  private void addIncidenceAndGradientInY(Layout block) {
    for (int column = 0; column < block.iota.size(); column++) {
      for (int row = 0; row < block.size(); row++) {
        List<Product> incidence = new ArrayList<>();
        List<Product> gradient = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
          addProduct(incidence, entry(block, row, k), block.y(k, column));
          addProduct(gradient, entry(block, row, k), block.z(k, column));
        }
        if (!block.z(row, column).isEmpty()) {
          equations.add(incidence);
        }
        if (block.rest.contains(row)) {
          equations.add(gradient);
        }
      }
    }
  }

  private void addGradientInX(int variable) {
    List<Product> equation = new ArrayList<>();
    addProduct(
        equation,
        ONE,
        Map.of(
            0,
            sdp.objective().get(variable).negate(),
            unknowns + 1,
            perturbation.drift().get(variable).negate(),
            unknowns + 2,
            perturbation.tilt().get(variable).negate()));
    for (Layout block : blocks) {
      Matrix matrix = sdp.blocks().get(block.index).coefficient(variable);
      for (int column = 0; column < block.iota.size(); column++) {
        for (int row = 0; row < block.size(); row++) {
          Map<Integer, Scalar> matrixTimesZ = new TreeMap<>();
          for (int k = 0; k < block.size(); k++) {
            for (int place : block.z(k, column).keySet()) {
              matrixTimesZ.put(place, matrix.get(row, k));
            }
          }
          addProduct(equation, block.y(row, column), matrixTimesZ);
        }
      }
    }
    equations.add(equation);
  }

  private Map<Integer, Scalar> entry(Layout block, int row, int column) {
    Map<Integer, Scalar> entry = new TreeMap<>();
    for (int i = 0; i <= variables(); i++) {
      entry.put(i, sdp.blocks().get(block.index).get(row, column).get(i));
    }
    entry.put(unknowns + 1, perturbation.b().get(block.index).get(row, column));
    return entry;
  }

  private void addProduct(
      List<Product> equation, Map<Integer, Scalar> left, Map<Integer, Scalar> right) {
    if (!left.isEmpty() && !right.isEmpty()) {
      equation.add(new Product(number(left), number(right)));
    }
  }

  private int number(Map<Integer, Scalar> factor) {
    return factors.computeIfAbsent(factor, fresh -> factors.size());
  }

  /** Returns n. */
  public int variables() {
    return sdp.variableCount();
  }

  /** Returns the paper's N = n + r(m - r) + c. */
  public int unknowns() {
    return unknowns;
  }

  /** Returns how many of the first unknowns determine the others. */
  public int seeds() {
    return seeds;
  }

  List<Layout> blocks() {
    return blocks;
  }

  List<List<Product>> equations() {
    return equations;
  }

  /** Returns, for each factor, the places of its constant and its unknowns. */
  List<int[]> supports() {
    return factors.keySet().stream()
        .map(factor -> IntStream.rangeClosed(0, unknowns).filter(factor::containsKey).toArray())
        .toList();
  }

  /** Returns the factors at these parameters: the constant, the unknowns, and the slope in ε. */
  double[][] factorsAt(PrimeField field, double epsilon, double eta) {
    return factors.keySet().stream()
        .map(factor -> at(field, factor, epsilon, eta))
        .toArray(double[][]::new);
  }

  /** Returns an entry of A(x) + εB as an affine function of x. */
  double[] entryAt(PrimeField field, Layout block, int row, int column, double epsilon) {
    return Arrays.copyOf(at(field, entry(block, row, column), epsilon, 0), variables() + 1);
  }

  private double[] at(PrimeField field, Map<Integer, Scalar> factor, double epsilon, double eta) {
    double[] residues = new double[unknowns + 3];
    factor.forEach((place, coefficient) -> residues[place] = coefficient.modulo(field));
    residues[0] =
        field.reduce(residues[0] + epsilon * residues[unknowns + 1] + eta * residues[unknowns + 2]);
    return Arrays.copyOf(residues, unknowns + 2);
  }

  /** Tells whether every point, given in all the unknowns, satisfies every equation. */
  public boolean holdsAt(Parametrization points, double epsilon, double eta) {
    PrimeField field = points.field();
    double[][] values =
        Arrays.stream(factorsAt(field, epsilon, eta))
            .map(factor -> points.numeratorOf(Arrays.copyOf(factor, unknowns + 1)))
            .toArray(double[][]::new);
    for (List<Product> equation : equations) {
      double[] sum = {};
      for (Product product : equation) {
        sum =
            Polynomials.add(
                field,
                sum,
                Polynomials.multiply(field, values[product.left], values[product.right]));
      }
      if (Polynomials.remainder(field, sum, points.q()).length != 0) {
        return false;
      }
    }
    return true;
  }
}
