package org.exactsdp.cli.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.exactsdp.Conflict;
import org.exactsdp.Duals;
import org.exactsdp.Enclosure;
import org.exactsdp.Explainer;
import org.exactsdp.Interpretation;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.answer.EnclosureAnswer;
import org.exactsdp.cli.answer.ExplanationText;
import org.exactsdp.cli.answer.OutputSyntax;
import org.exactsdp.cli.answer.ProgramSummary;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.format.InputChoices;
import org.exactsdp.format.Reading;
import org.exactsdp.format.SolutionJson;

/** Renders the results for one program as it was read. */
final class Report {
  private final InputFile file;
  private final InputChoices choices;
  private final Reading reading;
  private final SolverOptions options;
  private final boolean notesAside;
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private volatile boolean dualsAsked;
  private volatile Optional<Duals> duals = Optional.empty();
  private volatile Optional<Conflict> conflict = Optional.empty();

  /**
   * Reads the program. Notes go to standard error too, if the result is not for a person to see.
   */
  Report(InputFile file, InputChoices choices, SolverOptions options, boolean notesAside) {
    this.file = file;
    this.choices = choices;
    this.options = options;
    this.notesAside = notesAside;
    List<String> remarks = new ArrayList<>();
    reading = file.read(choices, options, remarks::add);
    remarks.forEach(this::note);
  }

  Program program() {
    return reading.program();
  }

  private void note(String remark) {
    notes.add(remark);
    if (notesAside) {
      Messages.note(remark);
    }
  }

  /** Warns where rounded data may have decided the verdict. */
  void warnOfRounding(Enclosure result) {
    choices.snap().warning(program(), result).ifPresent(this::note);
  }

  Explainer explainer() {
    return new Explainer(program(), reading.constraints());
  }

  /** Adds the result's duals, or says why it has none. */
  void add(Enclosure result, Optional<Duals> found) {
    dualsAsked = true;
    duals = found;
    if (duals.isPresent() && result.status() != Enclosure.Status.INFEASIBLE) {
      reading
          .interpretation()
          .logarithmFactor()
          .ifPresent(
              factor ->
                  note(
                      "the duals are those of the value, a geometric mean; for the logarithm, multiply them by "
                          + factor.abs()
                          + " and divide by |value|"));
    }
    if (duals.isEmpty()) {
      note(
          "there are no duals: "
              + switch (result.status()) {
                case UNBOUNDED -> "the program is unbounded, so its dual is infeasible";
                case INFEASIBLE ->
                    "the program is only weakly infeasible, so no single multiplier proves it";
                default ->
                    "the program has no interior point, and no multiplier attains its value: the dual has a gap, or no optimum";
              });
    }
  }

  void add(Conflict found) {
    conflict = Optional.of(found);
  }

  Output.Content json(Enclosure result) {
    // Bounds are printed after the time limit too.
    SolverOptions unhurried =
        SolverOptions.defaults().withDigits(options.digits()).withThreads(options.threads());
    SolutionJson json = SolutionJson.of(program(), result, unhurried).withReading(reading, choices);
    json = duals.map(json::withDuals).orElse(json);
    json = conflict.map(json::withConflict).orElse(json);
    List<String> remarks = new ArrayList<>(notes.stream().map(file::withoutFolders).toList());
    if (!reading.interpretation().sumsOfSquares().isEmpty()) {
      remarks.add(
          "the verdict is for sums of squares of the stated degrees, which are fewer than the polynomials that are not negative");
    }
    return json.withNotes(remarks)::writeTo;
  }

  Output.Content pasted(OutputSyntax syntax, Solution solution) {
    String text = syntax.answer(program(), reading.interpretation().polynomials(), solution);
    return writer -> writer.append(text);
  }

  Output.Content plain(Enclosure result) {
    int digits = options.digits();
    Interpretation meaning = reading.interpretation();
    StringBuilder text = new StringBuilder(EnclosureAnswer.of(program(), meaning, result, digits));
    if (dualsAsked && result.point().isPresent()) {
      text.append(
          ExplanationText.identities(
              meaning.sumsOfSquares(), reading.constraints(), result.point().get(), digits));
    }
    duals.ifPresent(found -> text.append(ExplanationText.of(found, result, digits)));
    conflict.ifPresent(
        found -> text.append(ExplanationText.of(found, explainer().constraints(), file::lines)));
    notes.forEach(note -> text.append("note    ").append(note).append('\n'));
    text.append(ProgramSummary.line(reading, choices.values()));
    return writer -> writer.append(text);
  }
}
