package org.exactsdp.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.Program;
import org.exactsdp.bench.table.Table;
import org.exactsdp.generators.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class RaceTest {
  /** A shell script that prints a polynomial's coefficients. */
  private record Script(String name, String text) implements Contender {
    @Override
    public int threads() {
      return 1;
    }

    @Override
    public List<String> prepare(Program program, List<Integer> ranks, Path folder) {
      return List.of("sh", "-c", text);
    }

    @Override
    public Optional<Answer> answer(String output, String errors) {
      var polynomial = Answer.polynomial(Arrays.stream(output.split(",", -1)));
      return Optional.of(new Answer(polynomial, Optional.empty(), List.of(1), Map.of()));
    }
  }

  private static Race race(Duration limit) {
    Duration ample = Duration.ofMinutes(1);
    return new Race(
        Experiment.PEERS,
        new Race.Rules(1, List.of(Peer.RINGS), 1, ample, limit, Map.of()),
        line -> {});
  }

  private static List<String> column(Race race, String name) {
    return race.table().rows().stream().map(row -> Table.cell(row, name)).toList();
  }

  @Test
  void onlyAMultipleOfOurPolynomialAgrees() throws IOException, InterruptedException {
    Race race = race(Duration.ofMinutes(1));
    race.heat(
        Parameters.of(2, 1, 1),
        List.of(
            new Script("ours", "echo -2,0,1"),
            new Script("multiple", "echo 0,-6,0,3"),
            new Script("wrong", "echo -3,0,1"),
            new Script("zero", "echo 0"),
            new Script("crash", "echo -2,0,1; exit 1")));
    assertEquals(List.of("", "yes", "NO", "NO", ""), column(race, "agrees"));
    assertEquals(List.of("ok", "ok", "disagrees", "disagrees", "failed"), column(race, "status"));
  }

  @Test
  void whoeverPassesTheLimitSitsOutTheLaterPrograms() throws IOException, InterruptedException {
    Race race = race(Duration.ofMillis(50));
    for (int m = 2; m <= 3; m++) {
      race.heat(Parameters.of(m, 1, 1), List.of(new Script("slow", "sleep 60")));
    }
    assertEquals(List.of("over 0.05 s", "skipped"), column(race, "status"));
    assertEquals(List.of("", ""), column(race, "seconds"));
  }

  @Test
  void peersOutputsAreReadAsTheirEliminants() {
    var expected = Answer.polynomial(Stream.of("-2", "0", "3"));
    String msolve = "[0, [0,\n2,\n2,\n['x', 'v'],\n[0, 1],\n[1,\n[[2, [-2, 0, 3]],\n[1, [0, 6]]";
    assertEquals(expected, Peer.MSOLVE.on(1).answer(msolve, "").orElseThrow().polynomial());
    assertEquals(expected, Peer.SINGULAR.on(1).answer("3*v^2-2\n", "").orElseThrow().polynomial());
    assertEquals(Optional.empty(), Peer.MSOLVE.on(1).answer("[1, 2, -1, []]:", ""));
    assertEquals(Optional.empty(), Peer.SINGULAR.on(1).answer("infinitely many solutions", ""));
  }

  @Test
  void ringsFindsTheMinimalPolynomialOfASumOfRoots() {
    assertEquals(
        Answer.polynomial(Stream.of("1", "0", "-10", "0", "1")),
        RingsPeer.eliminant(List.of("x,y,v", "0", "x^2-2,", "y^2-3,", "v-x-y")));
  }
}
