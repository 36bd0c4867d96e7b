package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.Enclosure;
import org.exactsdp.LimitException;
import org.exactsdp.Solution;
import org.exactsdp.internal.decision.PrimalFaces.Empty;
import org.exactsdp.internal.decision.PrimalFaces.Face;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.decision.search.OptimumSearch;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.run.Run;

/** The four steps from a program to a certified verdict. */
final class DecisionProcedure {
  private final SparseProgram program;
  private final FaceSearch search;
  private final Witnesses witnesses;
  private final Enclosures enclosures;
  private final Run run;

  DecisionProcedure(StatedProgram stated, Run run) {
    this.program = stated.sparse();
    this.search = new FaceSearch(run);
    this.witnesses = new Witnesses(stated, run);
    this.enclosures = new Enclosures(stated, search, run);
    this.run = run;
  }

  Solution solve() {
    return QuadraticOptimum.of(program, run)
        .filter(quadratic -> OptimumSearch.usesDigits(run))
        .flatMap(this::byActiveSet)
        .orElseGet(() -> decide(Function.identity(), this::optimise));
  }

  private Optional<Solution> byActiveSet(QuadraticOptimum quadratic) {
    Enclosure bounds = enclose();
    if (bounds.solution().isPresent()) {
      return bounds.solution();
    }
    return run.stage(
            "rounding",
            () ->
                quadratic.near(
                    bounds.point().orElseThrow(), bounds.certificate().orElseThrow().multiplier()))
        .flatMap(witnesses::optimal);
  }

  Enclosure enclose() {
    return decide(
        exact -> Enclosures.around(exact, run),
        faces -> enclosures.ofCore(faces).orElseGet(() -> Enclosures.around(optimise(faces), run)));
  }

  /** Steps 1 and 2, which settle every program whose value is not finite. */
  private <T> T decide(Function<Solution, T> ifInfinite, Function<DualFaces, T> ifFinite) {
    PrimalFaces primal = PrimalFaces.reduce(program, List.of(), search, run);
    if (primal instanceof Empty empty) {
      return ifInfinite.apply(witnesses.infeasible(empty));
    }
    enclosures.offer((Face) primal);
    DualFaces faces = DualFaces.reduce((Face) primal, search, run);
    return faces.descent().isPresent() ? ifInfinite.apply(unbounded(faces)) : ifFinite.apply(faces);
  }

  /** Step 3. If nothing was relaxed on the way, the core's optimum is the program's. */
  private Solution optimise(DualFaces faces) {
    RegularOptimum core = new RegularOptimum(faces.core(), search, run);
    while (true) {
      core.solve(() -> enclosures.offer(faces));
      boolean relaxed = !(faces.steps().isEmpty() && program.strict().isEmpty());
      Optional<FractionPair> fractions =
          faces.face().extension().equals(Extension.identity(program.field()))
              ? core.fractions()
              : Optional.empty();
      Optional<Solution> found = fractions.flatMap(optimum -> witnesses.optimal(faces, optimum));
      if (found.isEmpty() && (fractions.isEmpty() || relaxed)) {
        OptimalPair optimum = core.joined();
        DualFaces extended = faces.over(optimum.pair().extension());
        found = fractions.isEmpty() ? witnesses.optimal(extended, optimum, search) : found;
        if (found.isEmpty() && relaxed) {
          enclosures.offerAfresh(faces);
          found = attainment(extended, optimum.divided());
        }
      }
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  /** Step 4: step 1 again, with the objective held at the infimum. The core's Z exposes a face. */
  private Optional<Solution> attainment(DualFaces faces, PrimalDualPair pair) {
    List<Matrix> z = faces.multiplier(pair.z());
    List<List<Matrix>> chain = new ArrayList<>(faces.face().chain());
    chain.add(z);
    Scalar infimum = faces.core().objective().at(pair.x());
    run.progress("deciding whether the infimum is attained");
    PrimalFaces level =
        PrimalFaces.reduce(
            program.over(faces.face().extension()).atLevel(infimum), chain, search, run);
    return level instanceof Face face
        ? witnesses.optimal(
            faces.over(face.extension()),
            face.point(),
            face.extension().matrices(z),
            face.extension().map(infimum))
        : witnesses.unattained(faces, pair.x(), infimum, (Empty) level);
  }

  /** A half line says more than a chain, so it is looked for, but not at the verdict's risk. */
  private Solution unbounded(DualFaces faces) {
    Solution byChain = witnesses.unbounded(faces.face(), faces.directions());
    if (faces.steps().isEmpty()) {
      return byChain;
    }
    try {
      PrimalFaces rays =
          PrimalFaces.reduce(
              program.over(faces.face().extension()).descents(), List.of(), search, run);
      return rays instanceof Face ray
          ? witnesses.unbounded(faces.face().over(ray.extension()), List.of(ray.point()))
          : byChain;
    } catch (LimitException limit) {
      return byChain;
    }
  }
}
