package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.SavedResult;
import org.exactsdp.internal.run.Run;

/**
 * A result as JSON, with its certificate. All the computing is done on construction, so that
 * writing can fail only if the destination does.
 */
public final class SolutionJson {
  /** The most digits of a decimal that a saved result may hold. */
  public static final int MOST_DIGITS = SavedResult.MOST_DIGITS;

  private final Map<String, Object> tree;

  private SolutionJson(Map<String, Object> tree) {
    this.tree = tree;
  }

  /** Prepares a result with decimals of 30 digits. */
  public static SolutionJson of(Program program, Solution solution) {
    return of(program, solution, 30, SolverOptions.defaults());
  }

  /** Prepares a result with decimals of so many significant digits, on the options' threads. */
  public static SolutionJson of(
      Program program, Solution solution, int digits, SolverOptions options) {
    return new SolutionJson(new Encoder(digits, new Run(options)).result(program, solution));
  }

  /** Prepares an enclosure, with decimals of the options' digits. */
  public static SolutionJson of(Program program, Enclosure enclosure, SolverOptions options) {
    return new SolutionJson(
        new Encoder(options.digits(), new Run(options)).result(program, enclosure));
  }

  /** Returns this result with the reader's remarks on the input, if there are any. */
  public SolutionJson withNotes(List<String> notes) {
    Map<String, Object> annotated = new LinkedHashMap<>(tree);
    if (!notes.isEmpty()) {
      annotated.put("notes", List.copyOf(notes));
    }
    return new SolutionJson(annotated);
  }

  /** Returns this result with a record of how the program's decimals were read. */
  public SolutionJson withDecimals(DecimalReading decimals) {
    Map<String, Object> annotated = new LinkedHashMap<>(tree);
    annotated.put("snap", true);
    if (decimals != DecimalReading.SNAPPED) {
      annotated.remove("snap");
    }
    return new SolutionJson(annotated);
  }

  /** Streams the JSON, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    JsonTree.write(tree, out);
  }

  /** Returns the JSON. */
  @Override
  public String toString() {
    StringWriter out = new StringWriter();
    try {
      writeTo(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  /**
   * Reads a result, without checking that it is true. The name appears in messages.
   *
   * @throws InputException if it is not a result
   */
  public static Solution read(InputStream in, String name) {
    return SavedResult.read(in, name).solution(new Run(SolverOptions.defaults()));
  }

  /**
   * Checks a saved result as {@link Verifier} does, and also its decimals, variables and kind of
   * proof. A missing or misshapen field is a rejection.
   *
   * @throws InputException if it is not JSON with a status, in a format that this version knows
   */
  public static Verification verify(
      Program program, InputStream in, String name, SolverOptions options) {
    return SavedResult.read(in, name).verify(program, options);
  }

  /** Checks a saved result against a program that is read in the way that the result records. */
  public static Verification verifyAsRead(
      Function<DecimalReading, Program> program,
      InputStream in,
      String name,
      SolverOptions options) {
    SavedResult result = SavedResult.read(in, name);
    return result.verify(program.apply(result.decimals()), options);
  }
}
