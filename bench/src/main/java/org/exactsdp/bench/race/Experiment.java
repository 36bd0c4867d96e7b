package org.exactsdp.bench.race;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.exactsdp.Program;
import org.exactsdp.generators.HiddenFace;
import org.exactsdp.generators.Parameters;

/** The comparisons of whole processes. In each, ratios are to the first contender. */
public enum Experiment {
  /** We against the peers. */
  PEERS("3x2,4x4,5x4,5x5,6x4"),
  /** One thread against several. */
  THREADS("5x4,5x5,6x4"),
  /** The stages' times as the entries grow. */
  BITS("4x4"),
  /** A regular program, and the same behind a hidden face. */
  HIDDEN_FACE("5x4"),
  /** Time against degree. */
  SCALING("3x2,4x3,5x3,4x4,6x3,4x5,5x4,5x5,6x4");

  /** With this seed 5x4, 5x5, 6x4 and 6x5 have optima of degree 90, 207, 210 and 672. */
  public static final long SEED = 4;

  private final String programs;

  Experiment(String programs) {
    this.programs = programs;
  }

  /** Returns the name in lower case, with hyphens. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the usual sizes, each as MxN, smallest first. */
  public List<String> programs() {
    return List.of(programs.split(",", -1));
  }

  /** Returns the usual lengths of the entries. */
  public List<Integer> bits() {
    return this == BITS ? List.of(7, 70, 700) : List.of(Parameters.DEFAULT_BITS);
  }

  List<Contender> contenders(Parameters parameters, int threads, List<Peer> peers) {
    OwnSolve certified = OwnSolve.of("exactsdp certified", threads, "--stages");
    return switch (this) {
      case PEERS ->
          Stream.<Contender>concat(
                  Stream.of(OwnSolve.of("exactsdp", threads, "--no-certify"), certified),
                  peers.stream().map(peer -> peer.on(threads)))
              .toList();
      case THREADS -> {
        int several = Math.max(2, threads);
        yield List.of(OwnSolve.of(several + " threads", several), OwnSolve.of("1 thread", 1));
      }
      case BITS, SCALING -> List.of(certified);
      case HIDDEN_FACE ->
          List.of(
              OwnSolve.of("regular program", threads),
              new OwnSolve("behind a hidden face", threads, List.of(), p -> hide(p, parameters)));
    };
  }

  private static Program hide(Program program, Parameters size) {
    return HiddenFace.around(program, size.m() + 2, size.n() + 2, size.bits(), size.seed());
  }
}
