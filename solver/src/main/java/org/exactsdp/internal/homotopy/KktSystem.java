package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.PolynomialSystem;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;

/**
 * The critical points of all ranks at once: (A(x) + εB) Z = 0 and &lt;Ai, Z&gt; = ℓi. They are the
 * points of the paper's Lagrange systems, in every chart.
 *
 * <p>With the linear equations solved, the rest is linear in Z. So Z's coordinates are generators
 * of a module over the polynomials in x alone. If the Ai are independent and A0 + εB is generic,
 * that module is the coordinate ring of the critical points, at a fraction of the monomials.
 */
public final class KktSystem {
  /** In place of a block's rank: every rank. */
  public static final int ANY_RANK = -1;

  private final Sdp sdp;
  private final int[] ranks;
  private final MovingSpace points;
  private final MovingSpace matrices;
  private final MovingSpace duals;
  private final boolean parameterIsForm;
  private final List<RankEquations> rankEquations = new ArrayList<>();
  private final PolynomialSystem system;
  private final int coefficientCount;

  private KktSystem(
      Sdp sdp,
      Perturbation perturbation,
      int[] ranks,
      MovingSpace primal,
      MovingSpace duals,
      List<Rational> form,
      Optional<Random> exactRanks) {
    this.sdp = sdp;
    this.ranks = ranks.clone();
    this.parameterIsForm = primal.varies(form);
    int[] ranked =
        IntStream.range(0, ranks.length)
            .filter(block -> isBilinear(block) && ranks[block] != ANY_RANK)
            .toArray();
    this.points =
        primal.endingIn(form).withUnusedCoordinates(exactRanks.isPresent() ? ranked.length : 0);
    this.matrices = LinearPart.matrices(sdp, perturbation, points);
    this.duals = duals;
    // Minors rule out the higher ranks, which with many blocks are most of the points.
    for (int i = 0; i < ranked.length; i++) {
      int block = ranked[i];
      int inverse = i;
      int offset = IntStream.range(0, block).map(b -> SymmetricMatrix.index(size(b), 0)).sum();
      RankEquations.atMost(size(block), ranks[block], offset, points.dimension())
          .ifPresent(rankEquations::add);
      exactRanks
          .flatMap(
              random ->
                  RankEquations.atLeast(
                      size(block), ranks[block], offset, points.dimension(), inverse, random))
          .ifPresent(rankEquations::add);
    }
    this.system = terms();
    this.coefficientCount = system.equations().stream().mapToInt(List::size).sum();
  }

  /**
   * Returns the system, or nothing if its linear equations clash. Its solutions include those with
   * the given ranks, and their parameter t is the linear form in x.
   */
  public static Optional<KktSystem> of(
      Sdp sdp, Perturbation perturbation, int[] ranks, List<Rational> form) {
    return of(sdp, perturbation, ranks, form, Optional.empty());
  }

  private static Optional<KktSystem> of(
      Sdp sdp,
      Perturbation perturbation,
      int[] ranks,
      List<Rational> form,
      Optional<Random> exactRanks) {
    return LinearPart.primalSpace(sdp, perturbation, ranks)
        .flatMap(
            primal ->
                LinearPart.dualSpace(sdp, perturbation, ranks)
                    .map(
                        dual ->
                            new KktSystem(
                                sdp, perturbation, ranks, primal, dual, form, exactRanks)));
  }

  /**
   * Returns the unperturbed system without the lower ranks, which in a structured pencil come in
   * families.
   */
  static Optional<KktSystem> ofExactRanks(Sdp sdp, int[] ranks, Random random) {
    return of(
        sdp,
        Perturbation.none(sdp),
        ranks,
        genericForm(sdp.variableCount(), random),
        Optional.of(random));
  }

  public static int[] anyRanks(Sdp sdp) {
    return sdp.blocks().stream().mapToInt(block -> ANY_RANK).toArray();
  }

  /** Draws a linear form that is generic for all purposes. */
  public static List<Rational> genericForm(int coordinates, Random random) {
    return IntStream.range(0, coordinates)
        .mapToObj(i -> Rational.of(1 + random.nextInt(1 << 30)))
        .toList();
  }

  private int size(int block) {
    return sdp.blocks().get(block).size();
  }

  private boolean isBilinear(int block) {
    return ranks[block] != 0 && ranks[block] != size(block);
  }

  private PolynomialSystem terms() {
    int variables = points.dimension();
    int generators = duals.dimension() + 1;
    List<Term> bilinear = new ArrayList<>();
    for (int variable = -1; variable < variables; variable++) {
      for (int generator = 0; generator < generators; generator++) {
        bilinear.add(
            variable < 0 ? Term.of(variables, generator) : Term.of(variables, generator, variable));
      }
    }
    List<List<Term>> equations = new ArrayList<>();
    for (int block = 0; block < ranks.length; block++) {
      equations.addAll(
          Collections.nCopies(isBilinear(block) ? size(block) * size(block) : 0, bilinear));
    }
    for (RankEquations rank : rankEquations) {
      for (int generator = 0; generator < generators; generator++) {
        equations.addAll(rank.terms(generator));
      }
    }
    for (int generator = 0; !parameterIsForm && generator < generators; generator++) {
      equations.add(List.of(Term.of(variables, generator, variables - 1)));
    }
    return new PolynomialSystem(variables, generators, equations);
  }

  public PolynomialSystem system() {
    return system;
  }

  /**
   * Tells whether t is the form that was asked for. It is 0 if the linear equations fix that form.
   */
  public boolean parameterIsForm() {
    return parameterIsForm;
  }

  public Image modulo(PrimeField field) {
    return new Image(field);
  }

  /** The system modulo a prime, for all values of the parameters. */
  public final class Image {
    private final PrimeField field;
    private final double[][] pointResidues;
    private final double[][] matrixResidues;
    private final double[][] dualResidues;

    private Image(PrimeField field) {
      this.field = field;
      pointResidues = points.modulo(field);
      matrixResidues = matrices.modulo(field);
      dualResidues = duals.modulo(field);
    }

    public double[] coefficients(double epsilon, double eta) {
      double[][] a = MovingSpace.at(field, matrixResidues, epsilon, eta);
      double[][] z = MovingSpace.at(field, dualResidues, epsilon, eta);
      double[] coefficients = new double[coefficientCount];
      int next = 0;
      int offset = 0;
      for (int block = 0; block < ranks.length; block++) {
        for (int entry = 0; isBilinear(block) && entry < size(block) * size(block); entry++) {
          productEntry(a, z, offset, size(block), entry, coefficients, next);
          next += a.length * z.length;
        }
        offset += SymmetricMatrix.index(size(block), 0);
      }
      for (RankEquations rank : rankEquations) {
        double[] values = rank.coefficients(field, a);
        for (int generator = 0; generator < z.length; generator++, next += values.length) {
          System.arraycopy(values, 0, coefficients, next, values.length);
        }
      }
      Arrays.fill(coefficients, next, coefficientCount, 1);
      return coefficients;
    }

    private void productEntry(
        double[][] a,
        double[][] z,
        int offset,
        int size,
        int entry,
        double[] coefficients,
        int start) {
      for (int k = 0; k < size; k++) {
        int left = offset + SymmetricMatrix.index(entry / size, k);
        int right = offset + SymmetricMatrix.index(k, entry % size);
        int at = start;
        for (double[] matrix : a) {
          for (double[] dual : z) {
            coefficients[at] = field.reduce(coefficients[at] + matrix[left] * dual[right]);
            at++;
          }
        }
      }
    }

    /** Returns solutions of the system in x, followed by the entries of Z if asked. */
    public Parametrization toPrimalDual(
        Parametrization solutions, double epsilon, double eta, boolean withDual) {
      double[][] x = MovingSpace.at(field, pointResidues, epsilon, eta);
      double[][] z = MovingSpace.at(field, dualResidues, epsilon, eta);
      int n = sdp.variableCount();
      double[][] affines =
          new double[n + (withDual ? z[0].length : 0)][solutions.numerators().length + 1];
      for (int i = 0; i < affines.length; i++) {
        double[][] basis = i < n ? x : z;
        for (int j = 0; j < basis.length; j++) {
          affines[i][i < n || j == 0 ? j : j + x.length - 1] = basis[j][i < n ? i : i - n];
        }
      }
      return solutions.map(affines);
    }
  }
}
