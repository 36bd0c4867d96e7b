package org.exactsdp.bench.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in a shell. */
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = "%nExample:%n  source <(exactsdp completion)")
final class CompletionCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    Output.print(AutoComplete.bash("exactsdp", Main.allCommands()));
    return ExitStatus.ANSWER;
  }
}
