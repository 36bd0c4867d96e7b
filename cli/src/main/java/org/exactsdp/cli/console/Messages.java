package org.exactsdp.cli.console;

/** Lines on standard error, which share it with the progress bar. */
public final class Messages {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static boolean barShown;

  private Messages() {}

  /** Says in one line why there is no answer. */
  public static void error(String message) {
    line("exactsdp: " + message);
  }

  /** Makes a remark that does not stop the command. */
  public static void note(String message) {
    line("note: " + message);
  }

  /** Prints one line, with any control characters made harmless. */
  public static synchronized void line(String text) {
    clearBar();
    System.err.println(text.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?"));
  }

  static synchronized void bar(String text) {
    System.err.print(ERASE_LINE + text);
    System.err.flush();
    barShown = true;
  }

  static synchronized void clearBar() {
    if (barShown) {
      System.err.print(ERASE_LINE);
      System.err.flush();
      barShown = false;
    }
  }
}
