package org.exactsdp.cli.console;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a solve is doing: as one redrawn line on a terminal, and otherwise as a line now and
 * then. A short solve shows nothing. One thread does the drawing, so that reporting costs nothing.
 */
public final class Progress implements Consumer<String> {
  private static final String FORECAST = "expecting degree";
  private static final long TICK_MILLIS = 200;
  private static final int WIDTH = 79;
  private static final int BAR_WIDTH = 20;
  private static volatile @Nullable Progress current;

  private final boolean terminal;
  private final AtomicReference<@Nullable String> forecast = new AtomicReference<>();
  private volatile String latest = "working";
  private String shownForecast = "";
  private double nextLine;

  Progress(boolean terminal) {
    this.terminal = terminal;
    this.nextLine = terminal ? 1 : 3;
  }

  /** Starts the display, in place of any earlier one. */
  static Progress start() {
    Progress progress = new Progress(StandardStreams.errorIsTerminal());
    current = progress;
    Thread drawer = new Thread(progress::draw, "exactsdp-progress");
    drawer.setDaemon(true);
    drawer.start();
    return progress;
  }

  /** Tells whether progress is being shown. */
  public static boolean isShown() {
    return current != null;
  }

  /** Prints a line, unless the display has ended. */
  public static void say(String line) {
    synchronized (Progress.class) {
      if (current != null) {
        Messages.line(line);
      }
    }
  }

  /** Ends the display, and all work in the background. */
  public static void stop() {
    erase();
    Background.interruptAll();
  }

  static synchronized void erase() {
    current = null;
    Messages.clearBar();
  }

  @Override
  public void accept(String message) {
    if (message.startsWith(FORECAST)) {
      forecast.set(message);
    } else {
      latest = message;
    }
  }

  private void draw() {
    long start = System.nanoTime();
    try {
      while (equals(current)) {
        Thread.sleep(TICK_MILLIS);
        synchronized (Progress.class) {
          if (equals(current)) {
            show((System.nanoTime() - start) / 1e9);
          }
        }
      }
    } catch (InterruptedException | OutOfMemoryError stopped) {
      // A full heap is the solve's to report.
    }
  }

  /** Shows what is due this many seconds into the solve. */
  void show(double seconds) {
    if (seconds >= (terminal ? 1 : 3)) {
      String expected = forecast.getAndSet(null);
      if (expected != null && !expected.equals(shownForecast)) {
        shownForecast = expected;
        Messages.line(expected);
      }
    }
    if (seconds < nextLine) {
      return;
    }
    String message = latest;
    String clock = (long) seconds + " s: ";
    if (terminal) {
      String text = bar(message, seconds) + " " + clock + message;
      Messages.bar(text.substring(0, Math.min(text.length(), WIDTH)));
    } else {
      Messages.line(clock + message);
      nextLine = seconds + Math.min(Math.max(seconds / 2, 5), 300);
    }
  }

  /** Fills to the share that a message gives as "3 of 8" or "3/8", and otherwise sweeps. */
  private static String bar(String message, double seconds) {
    Matcher share =
        Pattern.compile("(\\d{1,9})(?:/| of (?:about )?)([1-9]\\d{0,8})").matcher(message);
    int from = (int) (seconds * 5) % BAR_WIDTH;
    int to = from + 1;
    if (share.find()) {
      from = 0;
      long done = Long.parseLong(share.group(1)) * BAR_WIDTH / Long.parseLong(share.group(2));
      to = (int) Math.min(BAR_WIDTH, done);
    }
    return "[" + " ".repeat(from) + "#".repeat(to - from) + " ".repeat(BAR_WIDTH - to) + "]";
  }
}
