package org.exactsdp.cli.console;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputChoices;
import org.exactsdp.format.InputException;
import org.exactsdp.format.Reading;
import org.exactsdp.format.Snap;
import org.exactsdp.format.SolutionJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a program, as a picocli mixin. */
public final class ProgramInput {
  private static final SolverOptions UNLIMITED = SolverOptions.defaults().withForce(true);

  /**
   * A saved result, checked.
   *
   * @param verification what the check showed
   * @param reading the program that it was checked against
   * @param choices under which that was read
   */
  public record Checked(Verification verification, Reading reading, InputChoices choices) {
    /** Says how the program differs from the file as it stands; empty if it does not. */
    public String caveat() {
      List<String> changes = new ArrayList<>();
      choices.dialect().ifPresent(dialect -> changes.add("--dialect " + dialect));
      choices.values().forEach((name, value) -> changes.add("--set " + name + "=" + value));
      if (choices.snap().isOn()) {
        changes.add("--snap");
      }
      String options = String.join(" ", changes).replaceAll("\\p{C}", "?");
      return changes.isEmpty()
          ? ""
          : "for the program as " + options + " reads it, not as it is written";
    }
  }

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a name this value, as in g=1/3; repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--snap",
      description = "Read rounded decimals as the short numbers they stand for: 0.333333 as 1/3.")
  private boolean snap;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "The text's language, if not the one its words show: ${COMPLETION-CANDIDATES}.")
  private @Nullable Dialect dialect;

  /** Returns the choices for one reading. */
  public InputChoices choices() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new InputException("--set takes NAME=VALUE, as in g=1/3, not '" + setting + "'");
      }
      if (values.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new InputException("--set gives " + sides[0].strip() + " two values; give one");
      }
    }
    return new InputChoices(Optional.ofNullable(dialect), values, snap ? Snap.on() : Snap.off());
  }

  /** Reads a program in any format; remarks go to standard error. */
  public Program read(String file) {
    return new InputFile(file).read(choices(), UNLIMITED, Messages::note).program();
  }

  /** Checks a saved result against a file, read as the result records unless an option differs. */
  public Checked verify(
      InputFile input, InputStream result, String resultName, SolverOptions options) {
    AtomicReference<Function<Verification, Checked>> checked = new AtomicReference<>();
    Verification verification =
        SolutionJson.verifyAsChosen(
            recorded -> {
              InputChoices choices = merged(recorded, input.isText());
              Reading reading = input.read(choices, UNLIMITED, Messages::note);
              checked.set(outcome -> new Checked(outcome, reading, choices));
              return reading;
            },
            result,
            resultName,
            options);
    return Objects.requireNonNull(checked.get()).apply(verification);
  }

  /** A stored program has the recorded values in it already. */
  private InputChoices merged(InputChoices recorded, boolean text) {
    InputChoices given = choices();
    return new InputChoices(
        text ? given.dialect().or(recorded::dialect) : given.dialect(),
        text && given.values().isEmpty() ? recorded.values() : given.values(),
        recorded.snap().isOn() ? recorded.snap() : given.snap());
  }
}
