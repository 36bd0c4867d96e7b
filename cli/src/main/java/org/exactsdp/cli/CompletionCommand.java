package org.exactsdp.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.StandardStreams;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the script that completes commands and options in a shell. */
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = "%nExample:%n  eval \"$(exactsdp completion)\"")
final class CompletionCommand implements Callable<Integer> {
  @Option(names = "--out", paramLabel = "FILE", description = "Write the script here.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    String script = AutoComplete.bash("exactsdp", Main.allCommands());
    if (out == null) {
      Output.print(script);
    } else {
      Output.save(out, script.getBytes(StandardStreams.CHARSET));
    }
    return ExitStatus.ANSWER;
  }
}
