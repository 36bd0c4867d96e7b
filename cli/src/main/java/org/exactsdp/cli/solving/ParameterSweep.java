package org.exactsdp.cli.solving;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Enclosure;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.cli.answer.ValueCells;
import org.exactsdp.cli.console.Background;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.SolveOptions;
import org.exactsdp.format.InputChoices;
import org.exactsdp.format.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Solves a program for each value of a parameter, as a picocli mixin. */
final class ParameterSweep {
  private static final int MOST_VALUES = 100_000;
  private static final List<String> COLUMNS =
      List.of("status", "decimal", "lower", "upper", "minpoly");
  private static final String NUMBER =
      "[+-]?(\\d{1,99}/0{0,99}[1-9]\\d{0,99}|(\\d{1,99}\\.?\\d{0,99}|\\.\\d{1,99})([eE][+-]?\\d{1,3})?)";

  @Option(
      names = "--sweep",
      paramLabel = "NAME=FROM:STEP:TO",
      description = "Solve for each of these values of a name, as in g=0:1/10:1 or g=1,2,5.")
  private @Nullable String sweep;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the table of --sweep here.")
  private @Nullable Path csv;

  private final List<Map<String, String>> rows = new ArrayList<>();

  boolean isAsked() {
    return sweep != null || csv != null;
  }

  int run(String file, ProgramInput input, SolveOptions options, SolveJob.Method method)
      throws IOException {
    String[] sides = Objects.requireNonNullElse(sweep, "").split("=", 2);
    String name = sides[0].strip();
    if (sides.length < 2 || !name.matches("\\p{L}[\\p{L}\\p{N}_]*")) {
      throw new InputException("a table needs --sweep NAME=FROM:STEP:TO, as in g=0:1/10:1");
    }
    if (COLUMNS.contains(name) || input.choices().values().containsKey(name)) {
      throw new InputException(
          "--sweep cannot take " + name + ", which --set or a column of the table has");
    }
    List<Rational> values = values(sides[1]);
    if (target().isPresent()) {
      AtomicFile.checkWritable(target().get());
      Inputs.refuseToOverwrite(file, target().get());
    }
    SolverOptions started = options.started();
    InputFile text = new InputFile(file);
    Set<String> said = new HashSet<>();
    for (Rational value : values) {
      started
          .progress()
          .accept(
              rows.size() + " of " + values.size() + " solved, now " + name + " = " + cell(value));
      Consumer<String> notes =
          note -> {
            if (said.add(note)) {
              Messages.note(note);
            }
          };
      try {
        ProcessExit.salvageBy(() -> writeIfAny(name));
        InputChoices choices = with(input.choices(), name, value);
        Program program = text.read(choices, started, notes).program();
        Consumer<Enclosure> record = result -> add(name, value, result, options.digits());
        Consumer<Enclosure> atLimit = record.andThen(best -> writeIfAny(name));
        Enclosure result =
            options
                .resources()
                .inTimeLeft(
                    started.withProgress(message -> {}),
                    left -> method.decide(program, new BestBounds().watching(left, atLimit)));
        Background.interruptAll();
        if (!result.certified()) {
          options.resources().requireTimeLeft();
          notes.accept("the table has verdicts with no certificate, which rest on random choices");
        }
        ProcessExit.salvageBy(() -> writeIfAny(name));
        record.accept(result);
        choices.snap().warning(program, result).ifPresent(notes);
      } catch (InputException refusal) {
        writeIfAny(name);
        throw new InputException("at " + name + " = " + cell(value) + ": " + refusal.getMessage());
      } catch (CheckFailedException failure) {
        writeIfAny(name);
        throw failure;
      }
    }
    writeIfAny(name);
    return ExitStatus.ANSWER;
  }

  private static InputChoices with(InputChoices choices, String name, Rational value) {
    Map<String, String> values = new LinkedHashMap<>(choices.values());
    values.put(name, value.toString());
    return new InputChoices(choices.dialect(), values, choices.snap());
  }

  /** Reads a list, or a range FROM:TO or FROM:STEP:TO. */
  private static List<Rational> values(String text) {
    if (!text.contains(":")) {
      return Stream.of(text.split(",", -1)).map(ParameterSweep::number).toList();
    }
    List<Rational> parts = Stream.of(text.split(":", -1)).map(ParameterSweep::number).toList();
    Rational from = parts.get(0);
    Rational step = parts.size() == 3 ? parts.get(1) : Rational.ONE;
    Rational span = parts.get(parts.size() - 1).subtract(from);
    if (parts.size() > 3 || step.isZero() || span.signum() * step.signum() < 0) {
      throw new InputException(
          "--sweep takes FROM:STEP:TO, with a step that leads from the one to the other");
    }
    Rational steps = span.divide(step);
    BigInteger count = steps.numerator().divide(steps.denominator()).add(BigInteger.ONE);
    if (count.compareTo(BigInteger.valueOf(MOST_VALUES)) > 0) {
      throw new LimitException(
          "a sweep of "
              + count
              + " values is past the limit of "
              + MOST_VALUES
              + "; take a longer step");
    }
    return IntStream.range(0, count.intValue())
        .mapToObj(k -> from.add(step.multiply(Rational.of(k))))
        .toList();
  }

  private static Rational number(String text) {
    String number = text.strip();
    if (!number.matches(NUMBER)) {
      throw new InputException("--sweep takes decimals and fractions, not '" + number + "'");
    }
    return number.contains("/") ? Rational.parse(number) : Rational.of(new BigDecimal(number));
  }

  /** Returns a decimal if that is exact, and otherwise the fraction. */
  private static String cell(Rational value) {
    try {
      return new BigDecimal(value.numerator())
          .divide(new BigDecimal(value.denominator()))
          .toPlainString();
    } catch (ArithmeticException periodic) {
      return value.toString();
    }
  }

  private synchronized void add(String name, Rational value, Enclosure result, int digits) {
    Map<String, String> row = new HashMap<>(ValueCells.of(result, digits));
    row.put(name, cell(value));
    rows.add(row);
  }

  private Optional<Path> target() {
    return Optional.ofNullable(csv).filter(path -> !path.toString().equals("-"));
  }

  /** Writes the rows so far, so that a sweep which is stopped loses none. */
  private void writeIfAny(String name) {
    List<String> columns = Stream.concat(Stream.of(name), COLUMNS.stream()).toList();
    StringBuilder table = new StringBuilder(String.join(",", columns)).append('\n');
    synchronized (this) {
      if (rows.isEmpty()) {
        return;
      }
      // Every cell is a number or a word, so none needs quoting.
      for (Map<String, String> row : rows) {
        table.append(
            columns.stream()
                .map(column -> row.getOrDefault(column, ""))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    Output.Content content = out -> out.append(table);
    try {
      if (target().isPresent()) {
        Output.save(target().get(), content);
      } else {
        Output.print(content);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
