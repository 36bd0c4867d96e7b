package org.exactsdp.cli.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.exactsdp.Enclosure;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.cli.console.Background;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProcessExit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options on a solve's result, as a picocli mixin; and what is said when there is none yet. */
final class ResultOptions {
  @Option(names = "--json", description = "Print the whole result, with its certificate.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result here, whole or not at all.")
  private @Nullable Path out;

  @Option(names = "--stages", description = "Print each stage's seconds on standard error.")
  private boolean stages;

  private final Map<String, Duration> stageTimes =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private final BestBounds bounds = new BestBounds();

  boolean json() {
    return json;
  }

  boolean toFile() {
    return target().isPresent();
  }

  /** Refuses a target that cannot take the result, before any work is done. */
  void prepare(String input) throws IOException {
    Optional<Path> target = target();
    if (target.isPresent()) {
      AtomicFile.checkWritable(target.get());
      Inputs.refuseToOverwrite(input, target.get());
    }
  }

  /** Returns options under which a limit or Ctrl-C still hands the best bounds to the receiver. */
  SolverOptions watching(SolverOptions options, Consumer<Enclosure> atLimit) {
    return bounds
        .watching(
            options,
            best -> {
              printStages();
              atLimit.accept(best);
            })
        .withStageTimes((name, time) -> stageTimes.merge(name, time, Duration::plus));
  }

  /** Lets a limit or Ctrl-C print a verdict, to which only explanations remain to be added. */
  void settle(Supplier<Output.Content> verdict) {
    Background.interruptAll();
    ProcessExit.salvageBy(
        () -> {
          printStages();
          Output.print(verdict.get());
        });
  }

  /** Shows the bounds on standard error once a solve has taken a while, and as they improve. */
  void announce(int digits) {
    bounds.announce(digits, "'exactsdp enclose' gives bounds alone, to any --digits");
  }

  /** Prints or saves a whole answer. */
  void deliver(Supplier<Output.Content> render) throws IOException {
    long solved = System.nanoTime();
    Output.Content result = render.get();
    stageTimes.put("output", Duration.ofNanos(System.nanoTime() - solved));
    Optional<Path> target = target();
    if (target.isEmpty()) {
      Output.print(result);
    } else {
      Output.save(target.get(), result);
    }
    printStages();
  }

  private Optional<Path> target() {
    return Optional.ofNullable(out).filter(path -> !path.toString().equals("-"));
  }

  private void printStages() {
    if (stages) {
      stageTimes.forEach(
          (name, time) ->
              Messages.line(
                  String.format(Locale.ROOT, "stage %s %.3f", name, time.toNanos() / 1e9)));
    }
  }
}
