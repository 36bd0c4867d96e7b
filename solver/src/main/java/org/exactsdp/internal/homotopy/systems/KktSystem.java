package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.PolynomialSystem;
import org.exactsdp.internal.zerodim.PolynomialSystem.Term;
import org.jspecify.annotations.Nullable;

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

  private static final long MOST_COEFFICIENTS = 1_000_000_000;

  private final ExpandedSdp sdp;
  private final CriticalStructure structure;
  private final ParametricSpace points;
  private final ParametricSpace matrices;
  private final ParametricSpace duals;
  private final boolean parameterIsForm;
  private final List<List<QuadraticTerm>> complementarity = new ArrayList<>();
  private final List<RankEquations> rankEquations = new ArrayList<>();

  /** The terms over the program's field. */
  private final PolynomialSystem terms;

  private final PolynomialSystem system;
  private final int coefficientCount;

  private KktSystem(
      ExpandedSdp sdp,
      Perturbation perturbation,
      CriticalStructure structure,
      ParametricSpace primal,
      ParametricSpace duals,
      SparseVector form) {
    this.sdp = sdp;
    this.structure = structure;
    this.parameterIsForm = primal.varies(form);
    this.duals = duals;
    int ranked =
        (int)
            IntStream.range(0, structure.ranks().size())
                .filter(block -> isBilinear(block) && structure.rank(block) != ANY_RANK)
                .count();
    this.points =
        primal
            .endingIn(form)
            .withUnusedCoordinates(structure.exactRanks().isPresent() ? ranked : 0);
    this.matrices = points.image(addEquations(), SparseProgram.flatten(perturbation.b()));
    this.terms = terms();
    long count = terms.equations().stream().mapToLong(List::size).sum();
    if (count * sdp.degree() * sdp.degree() > MOST_COEFFICIENTS) {
      throw new LimitException(
          "the critical equations would have over "
              + MOST_COEFFICIENTS
              + " coefficients; 'enclose' gives proved bounds to any number of digits");
    }
    this.coefficientCount = (int) count;
    this.system = sdp.degree() == 1 ? terms : Conjugates.terms(terms, sdp.degree());
  }

  /**
   * Returns the system, or nothing if its linear equations clash. Its solutions include those with
   * the given ranks, and their parameter t is the linear form in the expanded coordinates.
   */
  public static Optional<KktSystem> of(
      ExpandedSdp sdp, Perturbation perturbation, int[] ranks, SparseVector form, Run run) {
    return of(sdp, perturbation, CriticalStructure.of(ranks), form, run);
  }

  /** Returns the system of the unperturbed program, with all that is known of its solution. */
  public static Optional<KktSystem> of(
      ExpandedSdp sdp, CriticalStructure structure, SparseVector form, Run run) {
    return of(sdp, Perturbation.none(sdp.rational()), structure, form, run);
  }

  private static Optional<KktSystem> of(
      ExpandedSdp sdp,
      Perturbation perturbation,
      CriticalStructure structure,
      SparseVector form,
      Run run) {
    return LinearPart.primalSpace(sdp.exact(), perturbation, structure, run)
        .flatMap(
            primal ->
                LinearPart.dualSpace(sdp, perturbation, structure, run)
                    .map(
                        dual ->
                            new KktSystem(
                                sdp, perturbation, structure, primal, dual, sdp.fold(form))));
  }

  public static int[] anyRanks(SparseSdp sdp) {
    return sdp.blocks().stream().mapToInt(block -> ANY_RANK).toArray();
  }

  /** Draws a linear form that is generic for all purposes. */
  public static SparseVector genericForm(int coordinates, Random random) {
    return SparseVector.of(
        IntStream.rangeClosed(0, coordinates)
            .mapToObj(i -> Scalar.of(i == 0 ? 0 : 1 + random.nextInt(1 << 30)))
            .toList());
  }

  private int size(int block) {
    return sdp.exact().blocks().get(block).size();
  }

  private boolean isBilinear(int block) {
    return structure.rank(block) != 0 && structure.rank(block) != size(block);
  }

  /** Lists each block's equations, and returns the affine functions of x that they speak of. */
  private List<SparseVector> addEquations() {
    List<SparseVector> entries = new ArrayList<>(sdp.exact().entries());
    int variables = points.dimension();
    int inverse = 0;
    for (int block = 0, offset = 0;
        block < structure.ranks().size();
        offset += SymmetricMatrix.index(size(block++), 0)) {
      int rank = structure.rank(block);
      Arrow arrow = structure.arrows().get(block);
      if (arrow != null) {
        complementarity.addAll(arrow.complementarity(entries.size()));
        rankEquations.add(RankEquations.quadric(arrow.boundary(entries.size()), variables));
        entries.addAll(arrow.quotients());
        addLeastRank(1, 1, arrow.scale(), inverse++);
      } else if (isBilinear(block)) {
        complementarity.addAll(QuadraticTerm.ofMatrices(size(block), offset));
        if (rank != ANY_RANK) {
          // Minors rule out the higher ranks, which with many blocks are most of the points.
          RankEquations.atMost(size(block), rank, offset, variables).ifPresent(rankEquations::add);
          addLeastRank(size(block), rank, offset, inverse++);
        }
      }
    }
    return entries;
  }

  private void addLeastRank(int size, int rank, int offset, int inverse) {
    structure
        .exactRanks()
        .flatMap(
            random ->
                RankEquations.atLeast(size, rank, offset, points.dimension(), inverse, random))
        .ifPresent(rankEquations::add);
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
    List<List<Term>> equations =
        new ArrayList<>(Collections.nCopies(complementarity.size(), bilinear));
    for (RankEquations rank : rankEquations) {
      for (int generator = 0; generator < generators; generator++) {
        equations.addAll(rank.terms(generator));
      }
    }
    for (int generator = 0; !parameterIsForm && generator < generators; generator++) {
      equations.add(
          List.of(Term.of(variables, generator, variables - 1), Term.of(variables, generator)));
    }
    return new PolynomialSystem(variables, generators, equations);
  }

  /** Returns the terms over Q. */
  public PolynomialSystem system() {
    return system;
  }

  /**
   * Tells whether t is the form that was asked for. If the linear equations fix that form, t is the
   * generator of the field, which is 0 for Q.
   */
  public boolean parameterIsForm() {
    return parameterIsForm;
  }

  /** Tells whether x alone needs the generators' values, as it does where α is one of them. */
  public boolean needsGenerators() {
    return sdp.degree() > 1;
  }

  /** Returns what the coefficients of one fibre cost, in the units of the run's budget. */
  public double work() {
    double degree = sdp.degree();
    return coefficientCount * degree * degree * (2 * degree - 1) / 300;
  }

  public Image modulo(PrimeField field) {
    return new Image(field);
  }

  /** The system modulo a prime, for all values of the parameters. */
  public final class Image {
    private final PrimeField field;
    private final ParametricSpace.Image pointResidues;
    private final ParametricSpace.Image matrixResidues;
    private final ParametricSpace.Image dualResidues;
    private final @Nullable Conjugates conjugates;

    private Image(PrimeField field) {
      this.field = field;
      pointResidues = points.modulo(field, sdp.degree());
      matrixResidues = matrices.modulo(field, sdp.degree());
      dualResidues = duals.modulo(field, sdp.degree());
      int order = 2;
      for (RankEquations rank : rankEquations) {
        order = Math.max(order, rank.order());
      }
      conjugates =
          sdp.degree() == 1 ? null : new Conjugates(field, sdp.exact().field(), terms, order);
    }

    public double[] coefficients(double epsilon, double eta) {
      double[][][] a = matrixResidues.at(epsilon, eta);
      double[][][] z = dualResidues.at(epsilon, eta);
      return conjugates == null
          ? coefficients(a[0], z[0], 0)
          : conjugates.coefficients(
              alpha ->
                  coefficients(
                      Conjugates.evaluate(field, a, alpha),
                      Conjugates.evaluate(field, z, alpha),
                      alpha));
    }

    private double[] coefficients(double[][] a, double[][] z, double alpha) {
      double[] coefficients = new double[coefficientCount];
      int next = 0;
      for (List<QuadraticTerm> equation : complementarity) {
        for (QuadraticTerm product : equation) {
          product.addTo(coefficients, next, field, a, z);
        }
        next += a.length * z.length;
      }
      for (RankEquations rank : rankEquations) {
        double[] values = rank.coefficients(field, a);
        for (int generator = 0; generator < z.length; generator++, next += values.length) {
          System.arraycopy(values, 0, coefficients, next, values.length);
        }
      }
      while (next < coefficientCount) {
        coefficients[next++] = 1;
        coefficients[next++] = field.subtract(0, alpha);
      }
      return coefficients;
    }

    /** Returns solutions of the system in the expanded x, followed by the entries of Z if asked. */
    public Parametrization toPrimalDual(
        Parametrization solutions, double epsilon, double eta, boolean withDual) {
      double[][][] x = pointResidues.at(epsilon, eta);
      List<double[]> numerators = new ArrayList<>();
      if (conjugates == null) {
        addCombinations(numerators, solutions, x, 0);
      } else {
        numerators.addAll(Conjugates.expandedPoint(solutions, x));
      }
      if (withDual) {
        addCombinations(numerators, solutions, dualResidues.at(epsilon, eta), points.dimension());
      }
      Parametrization found =
          new Parametrization(
              field, solutions.q(), solutions.q0(), numerators.toArray(double[][]::new));
      for (Arrow arrow : withDual ? structure.arrows().values() : List.<Arrow>of()) {
        found = arrow.completed(found, sdp);
      }
      return found;
    }

    /** Adds the coordinates of a space whose parameters follow so many others in the solutions. */
    private void addCombinations(
        List<double[]> numerators, Parametrization solutions, double[][][] parts, int skipped) {
      for (int i = 0; i < parts[0][0].length; i++) {
        double[] affine = new double[skipped + parts.length * parts[0].length];
        for (int g = 0; skipped + g < affine.length; g++) {
          affine[g == 0 ? 0 : skipped + g] = parts[g % parts.length][g / parts.length][i];
        }
        numerators.add(solutions.numeratorOf(affine));
      }
    }
  }
}
