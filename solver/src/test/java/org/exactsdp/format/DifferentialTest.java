package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random statements are read with the value that Octave or NumPy gives them, or are refused. With
 * {@code -Dexactsdp.differential=20000} so many new ones are run there, by {@code octave} and by
 * the {@code python3} that {@code -Dexactsdp.python} may name; {@code -Dexactsdp.record} keeps
 * some.
 */
class DifferentialTest {
  private static final Path RESOURCES = Path.of("src/test/resources/org/exactsdp/format");
  private static final String BETWEEN = " ~~ ";
  private static final int RECORDED = 300;

  /** The least shares that are read stand guard against a reader that refuses everything. */
  @ParameterizedTest
  @CsvSource({"YALMIP, octave, 0.5", "MATLAB, octave, 0.3", "PYTHON, numpy, 0.3"})
  void aRecordedStatementHasItsValueOrIsRefused(Dialect dialect, String oracle, double leastShare)
      throws IOException {
    List<String> cases = Files.readAllLines(RESOURCES.resolve(oracle + "-values.txt"));
    assertTrue(compare(dialect, cases).getOrDefault("same value", 0) > leastShare * RECORDED);
  }

  @ParameterizedTest
  @CsvSource({"octave", "numpy"})
  @EnabledIfSystemProperty(named = "exactsdp.differential", matches = "\\d+")
  void aNewStatementHasItsValueOrIsRefused(String oracle, @TempDir Path folder)
      throws IOException, InterruptedException {
    boolean matlab = oracle.equals("octave");
    long seed = Long.getLong("exactsdp.seed", 1);
    List<String> texts =
        Stream.generate(new RandomTexts(seed, matlab)::next)
            .distinct()
            .limit(Integer.getInteger("exactsdp.differential"))
            .toList();
    String data = matlab ? RandomTexts.MATLAB_DATA + " " : RandomTexts.PYTHON_DATA + "; ";
    Path input =
        Files.write(folder.resolve("texts"), texts.stream().map(text -> data + text).toList());
    Path output = folder.resolve("values");
    List<String> command =
        matlab
            ? List.of(
                "octave", "-qWf", RESOURCES.resolve("evaluate.m").toString(), input.toString())
            : List.of(
                System.getProperty("exactsdp.python", "python3"),
                RESOURCES.resolve("evaluate.py").toString(),
                input.toString());
    assertEquals(
        0,
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor());
    List<String> values = Files.readAllLines(output);
    assertEquals(texts.size(), values.size());
    List<String> cases =
        IntStream.range(0, texts.size())
            .mapToObj(k -> texts.get(k) + BETWEEN + values.get(k).strip().replaceAll(" +", " "))
            .toList();
    for (Dialect dialect :
        matlab ? List.of(Dialect.YALMIP, Dialect.MATLAB) : List.of(Dialect.PYTHON)) {
      System.out.println("seed " + seed + ", " + dialect + ": " + compare(dialect, cases));
    }
    if (System.getProperty("exactsdp.record") != null) {
      Files.write(
          RESOURCES.resolve(oracle + "-values.txt"),
          cases.stream()
              .filter(line -> line.length() < 150 && hasValue(line.split(BETWEEN, 2)[1]))
              .limit(RECORDED)
              .toList());
    }
  }

  /** A large value may have overflowed the oracle's integers, or come from a division by its 0. */
  private static boolean hasValue(String value) {
    return value.matches("[-+\\d.e ]+")
        && Stream.of(value.split(" ")).allMatch(x -> Math.abs(Double.parseDouble(x)) < 1e9);
  }

  private static Map<String, Integer> compare(Dialect dialect, List<String> cases) {
    Map<String, Integer> counts = new TreeMap<>();
    List<String> wrong = new ArrayList<>();
    for (String line : cases) {
      String[] parts = line.split(BETWEEN, 2);
      String outcome = hasValue(parts[1]) ? "same value" : "read, with no value there";
      try {
        double[] read = read(dialect, parts[0]);
        if (hasValue(parts[1])
            && !agree(
                read,
                Stream.of(parts[1].split(" ")).mapToDouble(Double::parseDouble).toArray(),
                dialect)) {
          wrong.add(line + " but read " + Arrays.toString(read));
        }
      } catch (InputException | LimitException refusal) {
        outcome = hasValue(parts[1]) ? "refused" : "refused, with no value there";
      } catch (RuntimeException crash) {
        wrong.add(line + " but " + crash + " at " + Arrays.toString(crash.getStackTrace()));
      }
      counts.merge(outcome, 1, Integer::sum);
    }
    wrong.sort((a, b) -> a.length() - b.length());
    assertTrue(
        wrong.isEmpty(),
        dialect
            + ": "
            + wrong.size()
            + " wrong\n"
            + String.join("\n", wrong.stream().limit(30).toList()));
    return counts;
  }

  /** A list of Python is neither row nor column, and an empty matrix has no entry to get wrong. */
  private static boolean agree(double[] read, double[] expected, Dialect dialect) {
    boolean sizeless =
        expected.length == 2 || (dialect == Dialect.PYTHON && expected[1] == 1 && read[0] == 1);
    return read.length == expected.length
        && IntStream.range(sizeless ? 2 : 0, read.length)
            .allMatch(k -> Math.abs(read[k] - expected[k]) <= 1e-7 * (1 + Math.abs(expected[k])));
  }

  /** Returns the size and the entries of R, as the costs of a program that ends the text. */
  private static double[] read(Dialect dialect, String statement) {
    String costs = "\nc = [size(R, 1); size(R, 2); real(vec(R)); imag(vec(R))];\n";
    String text =
        dialect == Dialect.PYTHON
            ? RandomTexts.PYTHON_DATA
                + "\n"
                + statement
                + costs
                + "vector x(numel(c)); minimize <c, x>"
            : RandomTexts.MATLAB_DATA
                + "\n"
                + statement
                + costs
                + "x = sdpvar(numel(c), 1);"
                + (dialect == Dialect.YALMIP ? "optimize([], c'*x)" : "minimize c'*x");
    Reading reading = ProgramReader.parse(text, "text", note -> {}, ReadingOptions.defaults());
    assertEquals(dialect, reading.dialect());
    Program program = reading.program();
    if (program.variables().stream().anyMatch(name -> !name.startsWith("x["))) {
      throw new InputException("the value holds a variable, or is that of an eigenvalue problem");
    }
    double[] values =
        program.objective().stream().skip(1).mapToDouble(Rational::doubleValue).toArray();
    program
        .field()
        .ifPresent(
            field -> {
              double generator = Double.parseDouble(field.generator().decimal(20));
              for (int power = 1; power <= field.objective().size(); power++) {
                for (int k = 0; k < values.length; k++) {
                  values[k] +=
                      field.objective().get(power - 1).get(k + 1).doubleValue()
                          * Math.pow(generator, power);
                }
              }
            });
    return values;
  }
}
