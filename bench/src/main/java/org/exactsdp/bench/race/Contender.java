package org.exactsdp.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Program;

/** A way to solve a program in a process of its own. */
interface Contender {
  String name();

  int threads();

  /**
   * Writes the input into the folder, which is not timed, and returns the command, which is.
   *
   * @param ranks those at the optimum, once the first contender has found them
   */
  List<String> prepare(Program program, List<Integer> ranks, Path folder) throws IOException;

  /** Reads the command's two streams; nothing if they hold no answer. */
  Optional<Answer> answer(String output, String errors);
}
