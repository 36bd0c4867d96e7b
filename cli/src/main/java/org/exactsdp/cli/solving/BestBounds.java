package org.exactsdp.cli.solving;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.exactsdp.Enclosure;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.answer.EnclosureAnswer;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.Progress;

/** The best bounds that a running solve has proved. */
final class BestBounds {
  /** How long a solve runs before it shows its bounds. */
  private static final long PATIENCE_MILLIS = 2500;

  private volatile Supplier<Enclosure> best = () -> Enclosure.unknown(0);

  /** Returns options under which a limit or Ctrl-C still hands the best bounds to the receiver. */
  SolverOptions watching(SolverOptions options, Consumer<Enclosure> atLimit) {
    best = () -> Enclosure.unknown(options.seed());
    ProcessExit.salvageBy(() -> atLimit.accept(best.get()));
    return options.withEnclosures(better -> best = better);
  }

  /** Shows the bounds on standard error after a while, with some advice, and as they improve. */
  void announce(int digits, String advice) {
    Progress.beside(
        () -> {
          String shown = "";
          for (long wait = PATIENCE_MILLIS;
              ;
              wait = shown.isEmpty() ? PATIENCE_MILLIS / 2 : 2 * wait) {
            Thread.sleep(wait);
            String line = inequality(best.get(), digits).orElse(shown);
            if (!line.equals(shown)) {
              Progress.say("proved so far: " + line);
            }
            if (shown.isEmpty() && !line.isEmpty()) {
              Progress.say("now looking for the exact value, which may be out of reach; " + advice);
            }
            shown = line;
          }
        });
  }

  /** Prints the bounds on standard error, if there are both. */
  static void mention(Enclosure bounds, int digits) {
    inequality(bounds, digits).ifPresent(line -> Messages.line("proved: " + line));
  }

  private static Optional<String> inequality(Enclosure bounds, int digits) {
    return bounds.lower().isPresent() && bounds.upper().isPresent()
        ? Optional.of(EnclosureAnswer.inequality(bounds, digits))
        : Optional.empty();
  }
}
