package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.exactsdp.bench.plot.Figure;
import org.exactsdp.bench.plot.FigureException;
import org.exactsdp.bench.plot.Pictures;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.internal.chartpart.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a figure from CSV. */
@Command(
    name = "plot",
    description = "Draw a figure from the CSV of degrees, bounds, race, bench or --sweep.",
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
          "degrees, families, limits, time, stages, rows, race, bench or sweep (default: by the columns).")
  private @Nullable Figure figure;

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "The figure's width in print, such as 8.5cm, 3.3in or 240pt.")
  private @Nullable String width;

  @Option(names = "--no-title", description = "Leave out the title, for a figure with a caption.")
  private boolean noTitle;

  @Override
  public Integer call() throws IOException {
    for (Path picture : pictures) {
      Pictures.check(picture);
    }
    OptionalInt points =
        width == null ? OptionalInt.empty() : OptionalInt.of(Pictures.points(width));
    Table table = Table.read(files, Messages::note);
    try {
      Figure chosen = figure == null ? Figure.suiting(table) : figure;
      for (Path picture : pictures) {
        Chart<?, ?> chart = chosen.draw(table);
        chart.getStyler().setChartTitleVisible(!noTitle);
        Pictures.write(chart, picture, points);
      }
    } catch (FigureException unfit) {
      String names = files.stream().map(Path::toString).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(names + ": " + unfit.getMessage(), unfit);
    }
    return ExitStatus.ANSWER;
  }
}
