package org.exactsdp.bench.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.exactsdp.bench.store.AtomicFile;
import org.knowm.xchart.PdfboxGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;

/** Writes a chart as PNG, SVG or PDF. */
public final class Pictures {
  private static final List<String> ENDINGS = List.of("png", "svg", "pdf");
  private static final int PIXELS_PER_POINT = 2;

  /** Of a PNG whose width is given. */
  private static final int PIXELS_PER_INCH = 360;

  private static final int POINTS_PER_INCH = 72;
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,4}(?:\\.\\d{1,9})?) ?(cm|mm|in|pt)");
  private static final Map<String, Double> POINTS =
      Map.of("cm", 72 / 2.54, "mm", 7.2 / 2.54, "in", 72.0, "pt", 1.0);

  private Pictures() {}

  /** Reads a width such as {@code 8.5cm}, and returns it in whole points, 72 to the inch. */
  public static int points(String width) {
    Matcher length = LENGTH.matcher(width);
    double points =
        length.matches()
            ? Double.parseDouble(length.group(1)) * POINTS.getOrDefault(length.group(2), 0.0)
            : 0;
    if (points < POINTS_PER_INCH || points > 20 * POINTS_PER_INCH) {
      throw new IllegalArgumentException(
          "write a width from 1in to 20in, in cm, mm, in or pt, such as 8.5cm, not '"
              + width
              + "'");
    }
    return (int) Math.round(points);
  }

  /** Fails now, before any long work, if {@link #write} would refuse this file. */
  public static void check(Path file) throws IOException {
    if (!ENDINGS.contains(ending(file))) {
      throw new IOException(file + ": a picture's name ends in .png, .svg or .pdf");
    }
    AtomicFile.checkWritable(file);
  }

  /** Writes the chart, whole or not at all, in the format that the file's ending names. */
  public static void write(Chart<?, ?> chart, Path file) throws IOException {
    write(chart, file, OptionalInt.empty());
  }

  /** Does the same, scaled to a width in points if one is given. */
  public static void write(Chart<?, ?> chart, Path file, OptionalInt width) throws IOException {
    check(file);
    Chart<?, ?> sized = width.isPresent() ? new Scaled(chart, width.getAsInt()) : chart;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (ending(file)) {
      case "png" ->
          png(
              sized,
              width.isPresent() ? PIXELS_PER_INCH / POINTS_PER_INCH : PIXELS_PER_POINT,
              bytes);
      case "svg" -> svg(sized, width.isPresent(), bytes);
      default -> PdfboxGraphicsEncoder.savePdfboxGraphics(sized, bytes);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** A chart painted at another size. */
  private static final class Scaled extends XYChart {
    private final Chart<?, ?> chart;

    Scaled(Chart<?, ?> chart, int width) {
      super(width, width * chart.getHeight() / chart.getWidth());
      this.chart = chart;
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
      double scale = (double) width / chart.getWidth();
      graphics.scale(scale, scale);
      chart.paint(graphics, chart.getWidth(), chart.getHeight());
    }
  }

  private static void svg(Chart<?, ?> chart, boolean inPoints, ByteArrayOutputStream out)
      throws IOException {
    ByteArrayOutputStream drawn = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(
        chart, drawn, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    String text = drawn.toString(StandardCharsets.UTF_8);
    if (inPoints) {
      text =
          text.replaceFirst("(<svg[^>]*\\swidth=\")[^\"]*", "$1" + chart.getWidth() + "pt")
              .replaceFirst("(<svg[^>]*\\sheight=\")[^\"]*", "$1" + chart.getHeight() + "pt");
    }
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The file states its resolution, so that a document sets it at the chart's size. */
  private static void png(Chart<?, ?> chart, int pixelsPerPoint, OutputStream out)
      throws IOException {
    BufferedImage image = raster(chart, pixelsPerPoint);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String perMetre = Long.toString(Math.round(pixelsPerPoint * POINTS_PER_INCH / 0.0254));
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(root.getNodeName(), root);
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  static BufferedImage raster(Chart<?, ?> chart, int pixelsPerPoint) {
    BufferedImage image =
        new BufferedImage(
            pixelsPerPoint * chart.getWidth(),
            pixelsPerPoint * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(pixelsPerPoint, pixelsPerPoint);
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
    graphics.dispose();
    return image;
  }

  private static String ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
