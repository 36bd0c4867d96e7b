package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Conflict;
import org.exactsdp.Duals;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.SavedExplanations;
import org.exactsdp.format.internal.json.SavedReading;
import org.exactsdp.format.internal.json.SavedResult;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Verdicts;

/**
 * A result as JSON, with its certificate. All the computing is done on construction, so that
 * writing can fail only if the destination does.
 */
public final class SolutionJson {
  /** The most digits of a decimal that a saved result may hold. */
  public static final int MOST_DIGITS = SavedResult.MOST_DIGITS;

  private final Map<String, Object> tree;
  private final Encoder encoder;
  private final Optional<AlgebraicPoint> point;

  private SolutionJson(Map<String, Object> tree, Encoder encoder, Optional<AlgebraicPoint> point) {
    this.tree = tree;
    this.encoder = encoder;
    this.point = point;
  }

  /** Prepares a result with decimals of 30 digits. */
  public static SolutionJson of(Program program, Solution solution) {
    return of(program, solution, 30, SolverOptions.defaults());
  }

  /** Prepares a result with decimals of so many significant digits, on the options' threads. */
  public static SolutionJson of(
      Program program, Solution solution, int digits, SolverOptions options) {
    Encoder encoder = new Encoder(digits, new Run(options));
    return new SolutionJson(encoder.result(program, solution), encoder, Verdicts.point(solution));
  }

  /** Prepares an enclosure, with decimals of the options' digits. */
  public static SolutionJson of(Program program, Enclosure enclosure, SolverOptions options) {
    Encoder encoder = new Encoder(options.digits(), new Run(options));
    return new SolutionJson(encoder.result(program, enclosure), encoder, enclosure.point());
  }

  private SolutionJson with(Consumer<Map<String, Object>> change) {
    Map<String, Object> changed = new LinkedHashMap<>(tree);
    change.accept(changed);
    return new SolutionJson(changed, encoder, point);
  }

  /** Returns this result with the reader's remarks on the input, if there are any. */
  public SolutionJson withNotes(List<String> notes) {
    return notes.isEmpty() ? this : with(fields -> fields.put("notes", List.copyOf(notes)));
  }

  /** Returns this result with a record of how the program's decimals were read. */
  public SolutionJson withDecimals(DecimalReading decimals) {
    return decimals == DecimalReading.SNAPPED
        ? with(fields -> fields.put("snap", true))
        : with(fields -> fields.remove("snap"));
  }

  /** Returns this result with the choices under which its program was read, and its polynomials. */
  public SolutionJson withReading(Reading reading, InputChoices choices) {
    SavedReading saved = choices.saved();
    return with(
        fields -> {
          saved.addTo(fields, reading.dialect().toString());
          SavedExplanations.add(reading.interpretation().polynomials(), fields);
        });
  }

  /** Returns this result with the multipliers of its constraints. */
  public SolutionJson withDuals(Duals duals) {
    return with(fields -> SavedExplanations.add(duals, point, encoder, fields));
  }

  /** Returns this result with constraints that clash. */
  public SolutionJson withConflict(Conflict conflict) {
    return with(fields -> SavedExplanations.add(conflict, encoder, fields));
  }

  /** Streams the JSON, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    JsonTree.write(tree, out);
  }

  /** Returns the JSON. */
  @Override
  public String toString() {
    return JsonTree.text(tree);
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
    return SavedResult.read(in, name).verify(program, Optional.empty(), options);
  }

  /** Checks a saved result against a program that is read with decimals as the result records. */
  public static Verification verifyAsRead(
      Function<DecimalReading, Program> program,
      InputStream in,
      String name,
      SolverOptions options) {
    SavedResult result = SavedResult.read(in, name);
    DecimalReading decimals =
        result.reading().snap() ? DecimalReading.SNAPPED : DecimalReading.AS_WRITTEN;
    return result.verify(program.apply(decimals), Optional.empty(), options);
  }

  /**
   * Checks a saved result, its duals and its conflict too, against the program as the function
   * reads it under the choices that the result records.
   */
  public static Verification verifyAsChosen(
      Function<InputChoices, Reading> reader, InputStream in, String name, SolverOptions options) {
    SavedResult result = SavedResult.read(in, name);
    Reading reading = reader.apply(InputChoices.of(result.reading(), name));
    return result.verify(reading.program(), Optional.of(reading), options);
  }
}
