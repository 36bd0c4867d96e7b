package org.exactsdp.cli.solving;

import java.util.List;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.answer.EnclosureAnswer;
import org.exactsdp.cli.answer.PlainAnswer;
import org.exactsdp.cli.answer.ProgramSummary;
import org.exactsdp.cli.console.Output;
import org.exactsdp.format.DecimalReading;
import org.exactsdp.format.SolutionJson;

/**
 * Renders the results for one program as it was read.
 *
 * @param program the program
 * @param notes the reader's remarks
 * @param decimals how its decimals were read
 * @param options give the digits and the threads
 */
record Report(Program program, List<String> notes, DecimalReading decimals, SolverOptions options) {
  Output.Content of(Solution solution, boolean json) {
    return json
        ? json(SolutionJson.of(program, solution, options.digits(), options))
        : plain(PlainAnswer.of(program, solution, options.digits()));
  }

  Output.Content of(Enclosure enclosure, boolean json) {
    // Bounds are printed after the time limit too.
    SolverOptions unhurried =
        SolverOptions.defaults().withDigits(options.digits()).withThreads(options.threads());
    return json
        ? json(SolutionJson.of(program, enclosure, unhurried))
        : plain(EnclosureAnswer.of(program, enclosure, options.digits()));
  }

  private Output.Content json(SolutionJson result) {
    return result.withDecimals(decimals).withNotes(notes)::writeTo;
  }

  private Output.Content plain(String answer) {
    StringBuilder text = new StringBuilder(answer);
    notes.forEach(note -> text.append("note    ").append(note).append('\n'));
    text.append(ProgramSummary.line(program));
    return writer -> writer.append(text);
  }
}
