package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.Reading;
import org.exactsdp.format.internal.dialect.DialectMarks;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.ProgramParser;
import org.exactsdp.format.internal.syntax.Survey;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.run.Run;

/** Reads the language: text, dialect, tokens, tree, and one evaluation. */
public final class LmiReader {
  private LmiReader() {}

  /** Reads a program, in the stated dialect or else in the one that its marks show. */
  public static Reading read(
      Source source,
      Optional<Dialect> stated,
      Map<String, Function<Model, Expression>> values,
      SolverOptions limits) {
    Page page = new Page(source, stated.orElseGet(() -> DialectMarks.of(source)), false);
    Run run = new Run(limits);
    Supplier<Reading> work =
        () -> new Interpreter(page, ProgramParser.program(page), values, run).read();
    Reading reading = limits.timeLimit().isPresent() ? inTime(work, run) : work.get();
    page.giveNotes();
    return reading;
  }

  /**
   * One step of arithmetic, such as a factorisation, may take long without looking at the clock.
   */
  private static Reading inTime(Supplier<Reading> work, Run run) {
    Supplier<Reading> outcome =
        run.abandonable(
            () -> {
              try {
                Reading reading = work.get();
                return () -> reading;
              } catch (RuntimeException refusal) {
                return () -> {
                  throw refusal;
                };
              }
            });
    return outcome.get();
  }

  /** Returns the value in a model of a plain expression that names nothing. */
  public static Expression constant(String name, String text, Model model) {
    Page page =
        new Page(new Source("the value of " + name, text, note -> {}, false), Dialect.PLAIN, true);
    Node node = ProgramParser.expression(page);
    Evaluator evaluator =
        new Evaluator(
            page,
            new Survey(page, List.of(), Set.of()),
            new WorkMeter(text.length(), Run.plain()),
            model,
            false);
    Expression value = evaluator.array(node).expression();
    if (!evaluator.scope.all().stream().allMatch(binding -> binding.role == Role.SPENT)) {
      throw page.error(
          node, page.quote(node) + " must be a number or a matrix of numbers, with no names in it");
    }
    return value;
  }
}
