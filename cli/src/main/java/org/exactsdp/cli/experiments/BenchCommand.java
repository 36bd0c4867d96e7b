package org.exactsdp.cli.experiments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.bench.suites.Suite;
import org.exactsdp.cli.console.ExitStatus;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.ProfilersFailedException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** Runs the JMH suites. */
@Command(
    name = "bench",
    customSynopsis = "exactsdp bench [SUITE] [--csv OUT] [JMH's options]",
    description = {
      "Run the JMH suites.",
      "SUITE is kernels, stages, reconstruction, solves, degrees, or a pattern for JMH; -l lists the benchmarks."
    },
    footer = "%nExample:%n  exactsdp bench 'Replay.*replay' -p program=random-5-4-3 -prof gc")
public final class BenchCommand implements Callable<Integer> {
  @Option(names = "--csv", paramLabel = "OUT", description = "Write the results as CSV.")
  private @Nullable Path csv;

  @Option(names = "-h", description = "Print JMH's options.")
  private boolean jmhHelp;

  @Unmatched private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    CommandLineOptions given = parse();
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .parent(given)
                .shouldFailOnError(given.shouldFailOnError().orElse(true))
                .build());
    if (jmhHelp) {
      given.showHelp();
    } else if (given.shouldList() || given.shouldListWithParams()) {
      runner.listWithParams(given);
    } else if (given.shouldListProfilers()) {
      given.listProfilers();
    } else if (given.shouldListResultFormats()) {
      given.listResultFormats();
    } else {
      measure(runner);
    }
    return ExitStatus.ANSWER;
  }

  private CommandLineOptions parse() {
    try {
      return new CommandLineOptions(arguments.stream().map(Suite::expand).toArray(String[]::new));
    } catch (CommandLineOptionException wrong) {
      throw new IllegalArgumentException(wrong.getMessage() + "; see 'exactsdp bench -h'", wrong);
    }
  }

  private void measure(Runner runner) throws IOException {
    if (csv != null) {
      AtomicFile.checkWritable(csv);
    }
    Collection<RunResult> results;
    try {
      results = runner.run();
    } catch (NoBenchmarksException none) {
      throw new IllegalArgumentException(
          "no benchmark matches; name kernels, stages, reconstruction, solves or degrees, or list with -l",
          none);
    } catch (ProfilersFailedException refused) {
      throw new IllegalArgumentException(
          "the profiler did not start: " + refused.getCause() + "; -lprof lists them", refused);
    } catch (RunnerException failure) {
      throw new IllegalArgumentException("JMH stopped: " + failure.getMessage(), failure);
    }
    if (csv != null) {
      // JMH formats numbers for the locale, and a decimal comma is no use in CSV.
      Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
      ResultFormatFactory.getInstance(ResultFormatType.CSV, out).writeOut(results);
      AtomicFile.write(csv, bytes.toByteArray());
    }
  }
}
