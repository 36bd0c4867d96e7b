package org.exactsdp.internal.decision;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.decision.symmetry.SymmetricAnswers;
import org.exactsdp.internal.decision.symmetry.SymmetryReduction;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** The entry points: from a user's program to its verdict, or to bounds on its value. */
public final class Decision {
  private Decision() {}

  /** Returns the verdict. It is certified only if its witness passed the check on this program. */
  public static Solution solve(Program program, Run run) {
    StatedProgram stated = start(program, run);
    Solution solution =
        decide(
            stated,
            Function.identity(),
            DecisionProcedure::solve,
            (answers, own) -> answers.proved(own, run),
            run);
    return run.options().certify() ? solution : Witnesses.dropped(solution);
  }

  /** Returns bounds that agree to the options' digits. */
  public static Enclosure enclose(Program program, Run run) {
    StatedProgram stated = start(program, run);
    Enclosure found =
        decide(
            stated,
            exact -> Enclosures.around(exact, run),
            DecisionProcedure::enclose,
            (answers, own) -> answers.proved(own, run),
            run);
    return run.options().certify()
        ? found
        : new Enclosure(
            found.status(),
            found.lower(),
            found.upper(),
            found.point(),
            Optional.empty(),
            found.solution().map(Witnesses::dropped),
            found.seed());
  }

  private static StatedProgram start(Program program, Run run) {
    Limits.check(program, run.options());
    run.bindTo(program);
    CertificateCheck.requireField(program, run);
    return run.stage("presolve", () -> StatedProgram.of(program));
  }

  private static <T> T decide(
      StatedProgram program,
      Function<Solution, T> fromExact,
      Function<DecisionProcedure, T> procedure,
      BiFunction<SymmetricAnswers, T, Optional<T>> back,
      Run run) {
    boolean byHomotopy = run.options().method() == SolverOptions.Method.HOMOTOPY;
    try {
      Optional<T> found =
          byHomotopy
              ? Optional.empty()
              : SymmetryReduction.of(program, run)
                  .map(reduction -> new SymmetricAnswers(program, reduction))
                  .flatMap(answers -> back.apply(answers, onReduced(answers, procedure, run)));
      if (found.isEmpty()) {
        Limits.checkVariables(program.source(), run.options());
        found = byHomotopy ? HomotopyMethod.solve(program, run).map(fromExact) : found;
      }
      return found.orElseGet(() -> procedure.apply(new DecisionProcedure(program, run)));
    } catch (IllegalArgumentException fault) {
      // The input has been accepted, so this is not the caller's fault.
      throw new IllegalStateException(fault);
    }
  }

  private static <T> T onReduced(
      SymmetricAnswers answers, Function<DecisionProcedure, T> procedure, Run run) {
    SymmetryReduction reduction = answers.reduction();
    Limits.checkVariables(reduction.reduced(), run.options());
    run.progress("reduced by " + reduction.description());
    Consumer<Supplier<Enclosure>> listener = run.options().enclosures();
    long seed = run.options().seed();
    SolverOptions aside =
        SolverOptions.defaults().withSeed(seed).withThreads(run.options().threads());
    return run.under(
        run.options()
            .withEnclosures(
                own ->
                    listener.accept(
                        () ->
                            answers
                                .proved(own.get(), new Run(aside))
                                .orElse(Enclosure.unknown(seed)))),
        () ->
            run.stage(
                reduction.description(),
                () ->
                    procedure.apply(
                        new DecisionProcedure(StatedProgram.of(reduction.reduced()), run))));
  }
}
