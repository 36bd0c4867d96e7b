package org.exactsdp.bench.race;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.Program;
import org.exactsdp.format.internal.system.CriticalSystem;

/** Solvers of polynomial systems. They are told the optimum's rank, and get the smallest system. */
public enum Peer {
  MSOLVE("msolve"),
  SINGULAR("Singular"),
  RINGS("Rings");

  /** The linear form, which must be the last unknown, and then the eliminant's coefficients. */
  private static final Pattern PARAMETRIZATION =
      Pattern.compile("'],\\[[0,]*1],\\[1,\\[\\[\\d+,\\[([-\\d,]+)]");

  private final String title;

  Peer(String title) {
    this.title = title;
  }

  /** Returns the name as its authors spell it, which is also its command. */
  public String title() {
    return title;
  }

  /** Tells whether it is on the PATH; Rings comes with this program. */
  public boolean isInstalled() {
    return this == RINGS || ChildProcess.isOnPath(title);
  }

  Contender on(int threads) {
    return new Entry(this, this == RINGS ? 1 : threads);
  }

  private record Entry(Peer peer, int threads) implements Contender {
    @Override
    public String name() {
      return peer.title;
    }

    @Override
    public List<String> prepare(Program program, List<Integer> ranks, Path folder)
        throws IOException {
      CriticalSystem system = CriticalSystem.minors(program, ranks);
      String text = peer == SINGULAR ? system.toSingular() : system.toMsolve();
      String input = Files.writeString(folder.resolve("system"), text).toString();
      return switch (peer) {
        case MSOLVE -> List.of(peer.title, "-t", Integer.toString(threads), "-P", "1", "-f", input);
        case SINGULAR -> List.of(peer.title, "-q", "--no-rc", "--cpus=" + threads, input);
        case RINGS -> ChildProcess.java(RingsPeer.class.getName(), List.of(input));
      };
    }

    @Override
    public Optional<Answer> answer(String output, String errors) {
      String text = output.replaceAll("(?m)^//.*", "").replaceAll("\\s", "");
      return peer == MSOLVE ? parametrization(text) : polynomial(text);
    }
  }

  private static Optional<Answer> parametrization(String text) {
    Matcher found = PARAMETRIZATION.matcher(text);
    return found.find()
        ? Optional.of(
            Answer.eliminant(Answer.polynomial(Arrays.stream(found.group(1).split(",", -1)))))
        : Optional.empty();
  }

  private static Optional<Answer> polynomial(String text) {
    String inX = text.replaceAll("[A-Za-z]\\w*", "x");
    return inX.matches("[-+*^\\dx]+") && inX.matches(".*\\d.*")
        ? Optional.of(Answer.eliminant(UnivariatePolynomial.parse(inX, Rings.Z, "x")))
        : Optional.empty();
  }
}
