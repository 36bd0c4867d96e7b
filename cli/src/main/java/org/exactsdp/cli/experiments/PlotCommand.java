package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.exactsdp.bench.plot.Figure;
import org.exactsdp.bench.plot.FigureException;
import org.exactsdp.bench.plot.Pictures;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a figure from CSV. */
@Command(
    name = "plot",
    description = "Draw a figure from the CSV of degrees, bounds or race.",
    footer = "%nExample:%n  exactsdp plot degrees.csv --figure time --out time.pdf")
public final class PlotCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "CSV", description = "Several are read as one table.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .png, .svg or .pdf. May be repeated.")
  private List<Path> pictures;

  @Option(
      names = "--figure",
      paramLabel = "KIND",
      description =
          "degrees, families, limits, time, stages, rows or race (default: by the columns).")
  private @Nullable Figure figure;

  @Override
  public Integer call() throws IOException {
    for (Path picture : pictures) {
      Pictures.check(picture);
    }
    Table table = Table.read(files, Messages::note);
    try {
      Figure chosen = figure == null ? Figure.suiting(table) : figure;
      for (Path picture : pictures) {
        Pictures.write(chosen.draw(table), picture);
      }
    } catch (FigureException unfit) {
      String names = files.stream().map(Path::toString).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(names + ": " + unfit.getMessage(), unfit);
    }
    return ExitStatus.ANSWER;
  }
}
