package org.exactsdp.format.internal.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.exactsdp.SumOfSquares;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;

/** Forwards to the evaluator's reader of questions. */
public final class QuestionReader {
  private QuestionReader() {}

  public static PolynomialProblem read(SumOfSquares asked, Consumer<String> notes) {
    return org.exactsdp.format.internal.lmi.QuestionReader.read(
        asked.polynomial(), asked.constraints(), asked.order(), notes);
  }

  public static Polynomial overField(
      String text, List<String> variables, String generator, NumberField field) {
    return org.exactsdp.format.internal.lmi.QuestionReader.overField(
        text, variables, generator, field);
  }
}
