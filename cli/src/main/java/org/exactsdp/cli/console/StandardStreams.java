package org.exactsdp.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Sets up System.out and System.err. The JVM prints a notice about the Vector API that no flag
 * turns off, so the launcher filters descriptor 2 and hands over the user's standard error as
 * descriptor 3. Our own messages go there directly, in order, and to a terminal if it is one. On
 * Windows, which has no such descriptor, the launcher does not ask for this.
 */
public final class StandardStreams {
  public static final Charset CHARSET = StandardCharsets.UTF_8;

  /** A first argument, not a property, so that a JVM which we start does not inherit it. */
  private static final String FROM_LAUNCHER = "--stderr-is-3";

  private static final int USERS_STDERR = 3;

  private StandardStreams() {}

  /** Returns the arguments that are the user's. */
  public static String[] connect(String[] arguments) {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, CHARSET));
    boolean launched = arguments.length > 0 && arguments[0].equals(FROM_LAUNCHER);
    FileDescriptor errors = launched ? usersStderr() : FileDescriptor.err;
    System.setErr(new PrintStream(new FileOutputStream(errors), true, CHARSET));
    return launched ? Arrays.copyOfRange(arguments, 1, arguments.length) : arguments;
  }

  /** Tells whether standard error is a terminal, which only the launcher can see. */
  static boolean errorIsTerminal() {
    return Boolean.getBoolean("exactsdp.terminal");
  }

  private static FileDescriptor usersStderr() {
    try {
      FileDescriptor descriptor = new FileDescriptor();
      Field number = FileDescriptor.class.getDeclaredField("fd");
      number.setAccessible(true);
      number.setInt(descriptor, USERS_STDERR);
      return descriptor;
    } catch (ReflectiveOperationException | RuntimeException closed) {
      return FileDescriptor.err;
    }
  }
}
