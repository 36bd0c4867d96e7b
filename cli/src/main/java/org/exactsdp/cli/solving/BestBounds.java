package org.exactsdp.cli.solving;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.exactsdp.Enclosure;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.cli.answer.EnclosureAnswer;
import org.exactsdp.cli.console.Background;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.Progress;

/** The best bounds that a running solve has proved. */
final class BestBounds {
  /** How long a solve runs before it shows its bounds. */
  private static final long PATIENCE_MILLIS = 2500;

  /** How long after the time limit the latest digits may still be turned into bounds. */
  private static final Duration OVERTIME = Duration.ofMillis(600);

  private static final long SHORTEST_PAUSE_MILLIS = 100;

  /** Rounds and checks the latest digits, which takes time. */
  private volatile Supplier<Enclosure> offered = () -> Enclosure.unknown(0);

  private volatile Enclosure proved = Enclosure.unknown(0);

  /** Returns options under which a limit or Ctrl-C still hands the best bounds to the receiver. */
  SolverOptions watching(SolverOptions options, Consumer<Enclosure> atLimit) {
    proved = Enclosure.unknown(options.seed());
    offered = () -> proved;
    long start = System.nanoTime();
    Optional<LongSupplier> millisLeft =
        options
            .timeLimit()
            .map(limit -> () -> limit.minusNanos(System.nanoTime() - start).toMillis());
    millisLeft.ifPresent(left -> Background.start(() -> proveBeforeLimit(left)));
    ProcessExit.salvageBy(
        () ->
            atLimit.accept(
                latestWithin(
                    millisLeft
                        .map(left -> Math.max(1, left.getAsLong() + OVERTIME.toMillis()))
                        .orElse(Long.MAX_VALUE))));
    return options.withEnclosures(better -> offered = better);
  }

  /** Proves bounds whenever the time left has halved, since at the limit there is none for it. */
  private void proveBeforeLimit(LongSupplier millisLeft) throws InterruptedException {
    while (millisLeft.getAsLong() > 0) {
      Thread.sleep(Math.max(SHORTEST_PAUSE_MILLIS, millisLeft.getAsLong() / 2));
      prove();
    }
  }

  /** Returns the bounds of the latest digits, or earlier ones if those take too long or fail. */
  private Enclosure latestWithin(long millis) {
    try {
      Background.start(this::prove).join(millis);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return proved;
  }

  private Enclosure prove() {
    Enclosure found = offered.get();
    synchronized (this) {
      if (count(found) > count(proved)
          || (count(found) == count(proved) && !isWider(found, proved))) {
        proved = found;
      }
      return proved;
    }
  }

  private static long count(Enclosure bounds) {
    return bounds.lower().stream().count() + bounds.upper().stream().count();
  }

  private static boolean isWider(Enclosure one, Enclosure other) {
    return count(one) == 2 && width(one).compareTo(width(other)) > 0;
  }

  private static Rational width(Enclosure bounds) {
    return bounds.upper().orElseThrow().subtract(bounds.lower().orElseThrow());
  }

  /** Shows the bounds on standard error after a while, with some advice, and as they improve. */
  void announce(int digits, String advice) {
    if (!Progress.isShown()) {
      return;
    }
    Background.start(
        () -> {
          String shown = "";
          for (long wait = PATIENCE_MILLIS;
              ;
              wait = shown.isEmpty() ? PATIENCE_MILLIS / 2 : 2 * wait) {
            Thread.sleep(wait);
            String line = inequality(prove(), digits).orElse(shown);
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
