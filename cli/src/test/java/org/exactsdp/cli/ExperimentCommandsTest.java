package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentCommandsTest {
  @TempDir Path folder;

  private Invocation run(String line) {
    return Invocation.of(
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  private Table table(String name) throws IOException {
    return Table.read(List.of(folder.resolve(name)));
  }

  @Test
  void generatedTextIsTheFamilysProgram() {
    assertEquals(
        Family.HIDDEN_FACE.generate(Parameters.of(4, 3, 9).withK(2).withBits(20)).program(),
        ProgramReader.parse(
            run("generate hidden-face --m 4 --n 3 --seed 9 --rank 2 --bits 20").out()));
  }

  @Test
  void measuredDegreesAreTheKnownOnesAndNoStoreIsLeft() throws IOException {
    assertEquals(0, run("degrees --m 3 --n 1..3 --csv @out.csv").status());
    assertEquals(
        """
        n,r,fibre_degree,projected_degree,curve_degree
        1,2,3,3,12
        2,2,6,6,12
        3,1,4,4,12
        3,2,4,4,4
        """,
        table("out.csv")
            .select(List.of("n", "r", "fibre_degree", "projected_degree", "curve_degree"))
            .csv());
    assertFalse(Files.exists(folder.resolve("out.csv.unfinished")));
  }

  @Test
  void severalSeedsGiveOneRowOrOneEachInTheChosenColumns() {
    String sweep =
        "degrees --m 3 --n 2 --seed 1..3 --csv - --columns seed,curve_degree,sharp_bound";
    assertEquals(
        "seed,curve_degree,sharp_bound,max_curve_degree\n1..3,12,24,12\n",
        run(sweep + ",max_curve_degree").out());
    assertEquals(
        "seed,curve_degree,sharp_bound\n1,12,24\n2,12,24\n3,12,24\n",
        run(sweep + " --each-seed").out());
    assertTrue(
        run("bounds --m 3 --n 2 --latex - --columns delta,n").out().contains("\n6 & 2 \\\\"));
  }

  @Test
  void longerEntriesCostMorePrimesOverQ() throws IOException {
    run("degrees --m 3 --n 2 --over-q --csv @short.csv");
    run("degrees --m 3 --n 2 --over-q --bits 70 --csv @long.csv");
    for (String column : List.of("primes", "output_bits")) {
      assertTrue(
          Long.parseLong(table("long.csv").rows().get(0).get(column))
              > 3 * Long.parseLong(table("short.csv").rows().get(0).get(column)),
          column);
    }
  }

  @Test
  void raceOfWholeProcessesAgreesWithRingsAndBooksStages() throws IOException {
    Invocation race = run("race --programs 2x1 --runs 1 --peers rings --csv @race.csv");
    assertEquals(0, race.status(), race.err());
    Table table = table("race.csv");
    assertEquals(2, table.count("agrees", "yes"));
    assertEquals(3, table.count("degree", "2"));
    assertTrue(table.columns().contains("seconds_certificate"), table.columns().toString());
  }

  @Test
  void mergedShardsGiveTheRowsOfOneRun() {
    String sweep = "degrees --family degenerate,sos --m 3 --n 1..2";
    run(sweep + " --store @store --shard 1/2");
    assertEquals(ExitStatus.LIMIT, run(sweep + " --store @store --merge").status());
    run(sweep + " --store @store --shard 2/2");
    Invocation merged = run(sweep + " --store @store --merge");
    assertEquals(new Invocation(0, run(sweep).out(), ""), merged);
    assertEquals(4, merged.out().lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate nothing --m 3 --n 2        | choose from random
          generate random --m 3               | needs --m and --n
          generate random --m 3 --n 7         | from 0 to 6
          generate random --m 3 --n 2 --rank 1 | --rank has no meaning
          generate irrational-point --m 3 --n 1 | at least 4
          bounds --m 5..2                     | smaller number first
          bounds --m 2 --n 9                  | no rank has critical points
          degrees --m 2 --shard 1/2           | --store
          degrees --m 2 --shard 3/2 --store @s | 1 <= K <= N
          degrees --m 2 --family sos          | no program with these m and n
          degrees --m 2 --csv @absent/out.csv | there is no folder
          plot @absent.csv --out @a.png       | no such file
          plot @absent.csv --out @a.gif       | .png, .svg or .pdf
          bounds --m 2 --columns m,sharp      | there is no column 'sharp'
          degrees --m 2 --seed 1..x           | write --seed as 3, 1..20
          degrees --m 2 --seed 1..99999999999 | at most 10000
          plot @a.csv --out @a.png --width 9  | such as 8.5cm
          race enclose                        | needs --files
          race enclose --files @none.dat-s    | no such file
          race --programs 5by4                | MxN
          race --peer-limit rings=never       | positive number of seconds
          """)
  void badUsageGetsOneLineThatNamesTheCause(String line, String cause) {
    Invocation refused = run(line);
    assertEquals(ExitStatus.BAD_INPUT, refused.status(), refused.err());
    assertEquals(1, refused.err().lines().count(), refused.err());
    assertTrue(refused.err().contains(cause), refused.err());
  }

  @Test
  void withoutTimesTwoSweepsGiveTheSameTable() {
    String[] sweep = {"degrees", "--m", "2..3", "--n", "2", "--no-times", "--csv"};
    String table = Invocation.of(sweep).out();
    assertTrue(table.contains("\nrandom,3,2,2,1,6,6,12,"), table);
    assertEquals(table, Invocation.of(sweep).out());
  }
}
