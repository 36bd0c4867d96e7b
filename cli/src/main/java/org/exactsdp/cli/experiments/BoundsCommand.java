package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the degree formulas. */
@Command(
    name = "bounds",
    description = "Tabulate the algebraic degree, the homotopy curve's degree, and its bounds.",
    footer = "%nExample:%n  exactsdp bounds --m 2..6 --n 1..8 --csv bounds.csv")
public final class BoundsCommand implements Callable<Integer> {
  @Mixin private ShapeRanges ranges;
  @Mixin private TableOutput output;

  @Override
  public Integer call() throws IOException {
    output.check(Columns.BOUNDS);
    output.write(
        Table.of(Columns.BOUNDS, ranges.triples().stream().map(Triple::cells).toList()),
        Columns.BOUNDS);
    return ExitStatus.ANSWER;
  }
}
