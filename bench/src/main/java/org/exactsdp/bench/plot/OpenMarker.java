package org.exactsdp.bench.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import org.knowm.xchart.style.markers.Marker;

/** The outline of a regular polygon, so that series which agree on a point all show there. */
final class OpenMarker extends Marker {
  static final Marker CIRCLE = new OpenMarker(32, 0, 0.62);
  static final Marker SQUARE = new OpenMarker(4, 0.5, 0.9);
  static final Marker TRIANGLE = new OpenMarker(3, 0, 0.65);

  private final int corners;
  private final double turn;
  private final double radius;

  private OpenMarker(int corners, double turn, double radius) {
    this.corners = corners;
    this.turn = turn;
    this.radius = radius;
  }

  @Override
  public void paint(Graphics2D graphics, double x, double y, int size) {
    Path2D outline = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = 2 * Math.PI * (corner + turn) / corners;
      double cornerX = x + radius * size * Math.sin(angle);
      double cornerY = y - radius * size * Math.cos(angle);
      if (corner == 0) {
        outline.moveTo(cornerX, cornerY);
      } else {
        outline.lineTo(cornerX, cornerY);
      }
    }
    outline.closePath();
    graphics.setStroke(new BasicStroke(1.3f));
    graphics.draw(outline);
  }
}
