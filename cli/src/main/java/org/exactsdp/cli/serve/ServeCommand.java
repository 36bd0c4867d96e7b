package org.exactsdp.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.format.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Answers requests in order, until its input closes. */
@Command(
    name = "serve",
    description =
        "Read one JSON request a line from standard input, and write one reply a line. The"
            + " process stays warm, and opens no socket.",
    footer = {
      "%nExample:",
      "  echo '{\"id\": 1, \"command\": \"solve\", \"text\": \"min x; x >= 2\"}' | exactsdp serve"
    })
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--end-with",
      paramLabel = "PID",
      description = "End when this process does, even in the middle of a solve.")
  private @Nullable Long client;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (client != null) {
      endWith(client);
    }
    InputStream requests = System.in;
    PrintStream replies = System.out;
    RequestLines lines = new RequestLines(requests);
    try (CommandHost host = new CommandHost()) {
      while (!replies.checkError() && lines.hasNext()) {
        Request request = new Request();
        host.run(() -> request.read(lines)).writeTo(replies, request.id());
      }
    }
    return ExitStatus.ANSWER;
  }

  /** A closed input cannot tell that the client is gone: a pipe's requests all get answers. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private static void endWith(long pid) {
    ProcessHandle.of(pid)
        .orElseThrow(() -> new InputException("--end-with: there is no process " + pid))
        .onExit()
        .thenRun(() -> Runtime.getRuntime().halt(ExitStatus.INTERRUPTED));
  }
}
