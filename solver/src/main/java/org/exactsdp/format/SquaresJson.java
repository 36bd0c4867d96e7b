package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.SavedResult;
import org.exactsdp.format.internal.json.SavedSquares;
import org.exactsdp.format.internal.json.SquaresEncoder;
import org.exactsdp.internal.run.Run;

/** A sum of squares or a lower bound as JSON, with its witnesses. */
public final class SquaresJson {
  private SquaresJson() {}

  /** Returns the JSON, with decimals of so many significant digits. */
  public static String write(SquaresResult result, int digits, SolverOptions options) {
    StringWriter out = new StringWriter();
    try {
      JsonTree.write(SquaresEncoder.tree(result, digits, new Run(options)), out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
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
