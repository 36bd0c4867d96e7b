package org.exactsdp.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Failures;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.StandardStreams;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The entry point. It loads only the command asked for, since start-up time counts. */
public final class Main {
  private static final List<String> SOLVING =
      List.of("solve", "enclose", "verify", "sos", "curve", "convert");
  private static final List<String> EXPERIMENTS =
      List.of("generate", "bounds", "degrees", "plot", "bench", "race");
  private static final List<String> COMMANDS =
      Stream.of(SOLVING, EXPERIMENTS, List.of("export", "serve", "completion"))
          .flatMap(List::stream)
          .toList();

  private Main() {}

  public static void main(String[] arguments) {
    String[] own = StandardStreams.connect(arguments);
    ProcessExit.watchSignals();
    ProcessExit.exit(run(own));
  }

  /** Runs a command on System.out and System.err, and returns its exit status. */
  public static int run(String... arguments) {
    ProcessExit.salvageBy(() -> {});
    try {
      boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
      CommandLine commandLine = commandLine(named ? List.of(arguments[0]) : COMMANDS);
      if (arguments.length == 0) {
        commandLine.usage(System.err);
        return ExitStatus.BAD_INPUT;
      }
      int status = commandLine.execute(arguments);
      Output.requireWritten();
      return status;
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure);
    }
  }

  static CommandLine allCommands() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandSpec root = CommandSpec.create().name("exactsdp").version("exactsdp " + version());
    root.usageMessage()
        .description("Solves semidefinite programs exactly, or encloses their values, with proofs.")
        .footer(
            "%nExample:%n  exactsdp solve examples/ellipse.lmi",
            "%n'exactsdp COMMAND --help' gives a command's options and an example.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    CommandLine commandLine = new CommandLine(withHelp(root));
    for (String name : names) {
      commandLine.addSubcommand(name, command(name));
    }
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, StandardStreams.CHARSET))
        .setErr(new PrintWriter(System.err, true, StandardStreams.CHARSET))
        .setParameterExceptionHandler((failure, arguments) -> badUsage(failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure));
  }

  private static CommandLine command(String name) {
    String simpleName = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    String folder =
        SOLVING.contains(name)
            ? ".solving."
            : EXPERIMENTS.contains(name)
                ? ".experiments."
                : name.equals("completion") ? "." : "." + name + ".";
    try {
      CommandLine command =
          new CommandLine(Class.forName(Main.class.getPackageName() + folder + simpleName));
      withHelp(command.getCommandSpec());
      return command;
    } catch (ClassNotFoundException absent) {
      throw new IllegalStateException("this build lacks the command " + name, absent);
    }
  }

  private static CommandSpec withHelp(CommandSpec command) {
    if (!command.optionsMap().containsKey("--help")) {
      String[] aliases =
          command.optionsMap().containsKey("-h") ? new String[0] : new String[] {"-h"};
      command.addOption(
          OptionSpec.builder("--help", aliases)
              .usageHelp(true)
              .description("Print this help.")
              .build());
    }
    return command;
  }

  private static int badUsage(ParameterException failure) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    Messages.error(failure.getMessage() + "; see '" + command + " --help'");
    return ExitStatus.BAD_INPUT;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
