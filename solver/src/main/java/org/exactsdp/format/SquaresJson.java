package org.exactsdp.format;

import java.io.InputStream;
import org.exactsdp.Enclosure;
import org.exactsdp.InequalityResult;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.SavedResult;
import org.exactsdp.format.internal.json.SavedSquares;
import org.exactsdp.format.internal.json.SquaresEncoder;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.run.Run;

/** A sum of squares, a lower bound or the verdict on a relation as JSON, with its witnesses. */
public final class SquaresJson {
  private SquaresJson() {}

  /** Returns the JSON, with decimals of so many significant digits. */
  public static String write(SquaresResult result, int digits, SolverOptions options) {
    return JsonTree.text(SquaresEncoder.tree(result, digits, new Run(options)));
  }

  /** Returns the JSON of a relation's verdict, with decimals of so many significant digits. */
  public static String write(InequalityResult result, int digits, SolverOptions options) {
    return JsonTree.text(SquaresEncoder.tree(result, digits, new Run(options)));
  }

  /**
   * Returns the JSON of bounds on a lower bound, which {@link SumOfSquares#lowerBound} has handed
   * to {@link SolverOptions#withEnclosures}. It heeds no time limit.
   */
  public static String writeBounds(SumOfSquares question, Enclosure bounds, SolverOptions options) {
    Run run = new Run(SolverOptions.defaults().withThreads(options.threads()).withForce(true));
    return JsonTree.text(
        SquaresEncoder.tree(
            QuestionReader.read(
                question.polynomial(), question.constraints(), question.order(), note -> {}),
            question.order(),
            bounds,
            run));
  }

  /**
   * Checks a saved answer in exact arithmetic, without solving. The result says which question it
   * answers, and at which order. A missing or misshapen field is a rejection.
   *
   * @param name appears in messages
   * @throws InputException if it is not JSON with a status, or the question cannot be read
   */
  public static Verification verify(
      SumOfSquares question, InputStream in, String name, SolverOptions options) {
    return SavedSquares.verify(question, SavedResult.read(in, name), options);
  }
}
