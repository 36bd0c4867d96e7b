package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.Trace;

/**
 * The solutions of rank exactly r of a Lagrange system over each ε, with t a generic linear form in
 * x. They are finite in number and simple. Thread-safe.
 */
public final class LagrangeFibres {
  /** Up to this many variables, the Lagrange system itself is solved in a blink. */
  private static final int CHEAP = 14;

  /** Up to this many it takes seconds, which is worth it when there is no other way. */
  private static final int BEARABLE = 18;

  private interface Source {
    ParametricSet along(PrimeField field, double eta);
  }

  private final LagrangeSystem system;
  private final SparseVector form;
  private final Source source;
  private final int points;

  private LagrangeFibres(LagrangeSystem system, SparseVector form, Source source, int points) {
    this.system = system;
    this.form = form;
    this.source = source;
    this.points = points;
  }

  /**
   * Returns the fibres of these ranks in one generic chart, by the fastest way that works, or
   * nothing if none shows them to be finite and simple.
   */
  public static Optional<LagrangeFibres> inGenericChart(
      SparseSdp given, Perturbation perturbation, int[] ranks, Run run) {
    // An unlucky prime or chart also looks like a failure, so a second draw must confirm one.
    return inOneChart(given, perturbation, ranks, run)
        .or(() -> inOneChart(given, perturbation, ranks, run));
  }

  private static Optional<LagrangeFibres> inOneChart(
      SparseSdp given, Perturbation perturbation, int[] ranks, Run run) {
    GenericBasis basis = GenericBasis.draw(given, perturbation, run);
    SparseSdp sdp = basis.sdp();
    LagrangeSystem system = new LagrangeSystem(sdp, basis.perturbation(), Chart.first(sdp, ranks));
    SparseVector form = KktSystem.genericForm(sdp.variableCount(), run.random());
    Optional<KktSystem> kkt =
        KktSystem.of(ExpandedSdp.of(sdp), basis.perturbation(), ranks, form, run);
    if (kkt.isEmpty()) {
      Source none = (field, eta) -> epsilon -> Union.noPoints(field, system.unknowns());
      return Optional.of(new LagrangeFibres(system, form, none, 0));
    }
    // The KKT system also holds other ranks, and the fault may lie with those alone.
    return Fibres.learn(kkt.get(), run)
        .filter(Fibres::simple)
        .map(fibres -> mapped(system, form, fibres, run))
        .or(
            () ->
                LagrangeIdeal.isWithin(system, BEARABLE)
                    ? solved(system, form, run)
                    : Optional.empty());
  }

  /** Takes the points from simple KKT fibres of the same program, perturbation and form. */
  static LagrangeFibres mapped(LagrangeSystem system, SparseVector form, Fibres kkt, Run run) {
    Source source =
        (field, eta) -> {
          ParametricSet critical = kkt.along(field, eta, true);
          double[] affine = form.modulo(field);
          return epsilon -> {
            Parametrization seeds = LagrangeCompletion.seedsOf(system, critical.at(epsilon));
            return LagrangeCompletion.of(
                system, kkt.system().parameterIsForm() ? seeds : seeds.by(affine), epsilon);
          };
        };
    int points =
        PrimeConsensus.of(
            run,
            field -> {
              double eta = field.randomUnit(run.random());
              double epsilon = field.randomUnit(run.random());
              Parametrization fibre = source.along(field, eta).at(epsilon);
              if (!system.holdsAt(fibre, epsilon, eta)) {
                throw new CheckFailedException("a KKT point does not satisfy the Lagrange system");
              }
              return fibre.degree();
            },
            count -> count);
    return new LagrangeFibres(system, form, source, points);
  }

  /** Solves the Lagrange system itself. Returns nothing unless it is finite and simple. */
  static Optional<LagrangeFibres> solved(LagrangeSystem system, SparseVector form, Run run) {
    LagrangeIdeal ideal = new LagrangeIdeal(system, form, true);
    Primes primes = new Primes(run.random());
    Function<PrimeField, double[]> atRandom =
        field ->
            ideal.coefficients(
                field, field.randomUnit(run.random()), field.randomUnit(run.random()));
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        PrimeField first = primes.next();
        PrimeField second = primes.next();
        Optional<Trace> confirmed =
            Trace.learn(ideal.polynomials(), first, atRandom.apply(first), run)
                .filter(trace -> trace.findsOnlySimpleSolutions(second, atRandom.apply(second)));
        if (confirmed.isPresent()) {
          Trace trace = confirmed.get();
          Source source =
              (field, eta) ->
                  epsilon ->
                      ideal.inUnknowns(
                          trace.solve(field, ideal.coefficients(field, epsilon, eta), false));
          return Optional.of(new LagrangeFibres(system, form, source, trace.dimension()));
        }
      } catch (UnluckyException coincidence) {
        run.progress("learning again: " + coincidence.getMessage());
      }
    }
    return Optional.empty();
  }

  /** Returns the same fibres, solved from the Lagrange system itself if that is cheap. */
  LagrangeFibres solvedIfCheap(Run run) {
    if (!LagrangeIdeal.isWithin(system, CHEAP)) {
      return this;
    }
    return solved(system, form, run)
        .filter(fibres -> fibres.points == points)
        .orElseThrow(
            () -> new CheckFailedException("the Lagrange and KKT systems have different points"));
  }

  public LagrangeSystem system() {
    return system;
  }

  SparseVector form() {
    return form;
  }

  /** Returns the number of points over a generic ε. */
  public int points() {
    return points;
  }

  /** Returns the points in all the unknowns, x first. */
  public ParametricSet along(PrimeField field, double eta) {
    ParametricSet family = source.along(field, eta);
    return epsilon -> generic(family.at(epsilon));
  }

  /** Returns the points in x alone. */
  public ParametricSet inX(PrimeField field) {
    return firstOf(along(field, 0), system.variables());
  }

  /** Returns the points in x and the few multipliers from which {@link #completing} goes on. */
  public ParametricSet seeds(PrimeField field) {
    return firstOf(along(field, 0), system.seeds());
  }

  /** Returns the points in all the unknowns, given their seeds. */
  public ParametricSet completing(ParametricSet seeds) {
    return epsilon -> generic(LagrangeCompletion.of(system, seeds.at(epsilon), epsilon));
  }

  private static ParametricSet firstOf(ParametricSet family, int coordinates) {
    return epsilon -> {
      Parametrization all = family.at(epsilon);
      return new Parametrization(
          all.field(), all.q(), all.q0(), Arrays.copyOf(all.numerators(), coordinates));
    };
  }

  private Parametrization generic(Parametrization fibre) {
    if (fibre.degree() != points) {
      throw new UnluckyException("critical points met or left the chart");
    }
    return fibre;
  }
}
