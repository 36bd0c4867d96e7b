package org.exactsdp.bench.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.exactsdp.bench.store.AtomicFile;
import org.knowm.xchart.PdfboxGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.internal.chartpart.Chart;

/** Writes a chart as PNG, SVG or PDF. */
public final class Pictures {
  private static final List<String> ENDINGS = List.of("png", "svg", "pdf");
  private static final int PIXELS_PER_POINT = 2;

  private Pictures() {}

  /** Fails now, before any long work, if {@link #write} would refuse this file. */
  public static void check(Path file) throws IOException {
    if (!ENDINGS.contains(ending(file))) {
      throw new IOException(file + ": a picture's name ends in .png, .svg or .pdf");
    }
    AtomicFile.checkWritable(file);
  }

  /** Writes the chart, whole or not at all, in the format that the file's ending names. */
  public static void write(Chart<?, ?> chart, Path file) throws IOException {
    check(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (ending(file)) {
      case "png" -> ImageIO.write(raster(chart), "png", bytes);
      case "svg" ->
          VectorGraphicsEncoder.saveVectorGraphic(
              chart, bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
      default -> PdfboxGraphicsEncoder.savePdfboxGraphics(chart, bytes);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  private static BufferedImage raster(Chart<?, ?> chart) {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * chart.getWidth(),
            PIXELS_PER_POINT * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
    graphics.dispose();
    return image;
  }

  private static String ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
