package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.homotopy.lifting.LagrangeSystem.Layout;
import org.exactsdp.internal.homotopy.lifting.LagrangeSystem.Product;
import org.exactsdp.internal.homotopy.systems.PencilMinors;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.PolynomialSystem;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/**
 * A Lagrange system multiplied out for the Gröbner solver, with t = form(x). The raw system also
 * has solutions of lower rank, some in whole families. Inverting each block's determinant outside ι
 * leaves those of rank exactly r.
 *
 * <p>The variables are those inverses, the unknowns from last to first, and t.
 */
final class LagrangeIdeal {
  private final LagrangeSystem system;
  private final SparseVector form;
  private final List<Layout> inverted;
  private final List<PencilMinors> determinants;
  private final List<int[]> supports;
  private final int variables;
  private final PolynomialSystem polynomials;

  /** For each product of two coefficients, in the order of a walk, the place that it adds to. */
  private final int[] targets;

  private final int quadraticTerms;

  LagrangeIdeal(LagrangeSystem system, SparseVector form, boolean exactRank) {
    this.system = system;
    this.form = form;
    inverted = exactRank ? withPositiveRank(system) : List.of();
    determinants =
        inverted.stream()
            .map(
                block ->
                    new PencilMinors(block.rest().size(), block.rest().size(), system.variables()))
            .toList();
    supports = system.supports();
    variables = inverted.size() + system.unknowns() + 1;
    List<List<Term>> equations = new ArrayList<>();
    IntStream.Builder walk = IntStream.builder();
    int count = 0;
    for (List<Product> equation : system.equations()) {
      count += multiplyOut(equation, count, walk, equations);
    }
    targets = walk.build().toArray();
    quadraticTerms = count;
    List<Term> parameter = new ArrayList<>(List.of(Term.of(variables, 0, variables - 1)));
    IntStream.rangeClosed(1, system.variables()).forEach(place -> parameter.add(term(place, 0)));
    equations.add(parameter);
    IntStream.range(0, inverted.size()).forEach(i -> equations.add(inversion(i)));
    polynomials = new PolynomialSystem(variables, 1, equations);
  }

  private static List<Layout> withPositiveRank(LagrangeSystem system) {
    return system.blocks().stream().filter(block -> !block.rest().isEmpty()).toList();
  }

  /** Tells whether the ideal has at most this many variables, and determinants of few terms. */
  static boolean isWithin(LagrangeSystem system, int mostVariables) {
    List<Layout> blocks = withPositiveRank(system);
    return system.unknowns() + blocks.size() <= mostVariables
        && blocks.stream()
            .map(block -> block.rest().size())
            .allMatch(rank -> PencilMinors.areFew(rank, rank, system.variables()));
  }

  private int multiplyOut(
      List<Product> equation, int start, IntStream.Builder walk, List<List<Term>> equations) {
    Map<Term, Integer> places = new LinkedHashMap<>();
    for (Product product : equation) {
      for (int left : supports.get(product.left())) {
        for (int right : supports.get(product.right())) {
          walk.add(start + places.computeIfAbsent(term(left, right), term -> places.size()));
        }
      }
    }
    equations.add(List.copyOf(places.keySet()));
    return places.size();
  }

  private int variableAt(int place) {
    return variables - 1 - place;
  }

  private Term term(int left, int right) {
    return Term.of(
        variables,
        0,
        IntStream.of(left, right).filter(place -> place > 0).map(this::variableAt).toArray());
  }

  private List<Term> inversion(int inverse) {
    List<Term> terms = new ArrayList<>(List.of(term(0, 0)));
    for (Term inX : determinants.get(inverse).terms(0)) {
      List<Integer> exponents = new ArrayList<>(Term.of(variables, 0, inverse).exponents());
      for (int i = 0; i < system.variables(); i++) {
        exponents.set(variableAt(i + 1), inX.exponents().get(i));
      }
      terms.add(new Term(exponents, 0));
    }
    return terms;
  }

  PolynomialSystem polynomials() {
    return polynomials;
  }

  double[] coefficients(PrimeField field, double epsilon, double eta) {
    double[][] factors = system.factorsAt(field, epsilon, eta);
    double[] all = new double[polynomials.equations().stream().mapToInt(List::size).sum()];
    int step = 0;
    for (Product product : system.equations().stream().flatMap(List::stream).toList()) {
      for (int left : supports.get(product.left())) {
        for (int right : supports.get(product.right())) {
          int at = targets[step++];
          all[at] =
              field.reduce(
                  all[at] + factors[product.left()][left] * factors[product.right()][right]);
        }
      }
    }
    int next = quadraticTerms;
    all[next++] = -1;
    for (int i = 1; i <= system.variables(); i++) {
      all[next++] = form.get(i).modulo(field);
    }
    for (int i = 0; i < inverted.size(); i++) {
      all[next++] = -1;
      double[] determinant =
          determinants.get(i).coefficients(field, outsideIota(field, inverted.get(i), epsilon), 0);
      System.arraycopy(determinant, 0, all, next, determinant.length);
      next += determinant.length;
    }
    return all;
  }

  private double[][] outsideIota(PrimeField field, Layout block, double epsilon) {
    List<Integer> rest = block.rest();
    double[][] matrices = new double[system.variables() + 1][SymmetricMatrix.index(rest.size(), 0)];
    for (int i = 0; i < rest.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double[] entry = system.entryAt(field, block, rest.get(i), rest.get(j), epsilon);
        for (int k = 0; k < entry.length; k++) {
          matrices[k][SymmetricMatrix.index(i, j)] = entry[k];
        }
      }
    }
    return matrices;
  }

  /** Returns solutions of the ideal in the unknowns of the Lagrange system. */
  Parametrization inUnknowns(Parametrization solutions) {
    double[][] numerators = new double[system.unknowns()][];
    Arrays.setAll(numerators, i -> solutions.numerators()[variableAt(i + 1)]);
    return new Parametrization(solutions.field(), solutions.q(), solutions.q0(), numerators);
  }
}
