package org.exactsdp.format;

import java.io.ByteArrayInputStream;
import org.exactsdp.Program;

/** Programs and helpers that the tests of the formats share. */
final class FormatSamples {
  static final String LMI = "minimize 3*x1 - x2\n[[2 + x1, x2], [x2, 0.25 - x1]] >= 0\nx2 <= 7\n";

  static final String SPARSE =
      """
      2
      2
      2 -1
      3 -1
      0 1 1 1 -2
      0 1 2 2 -0.25
      0 2 1 1 -7
      1 1 1 1 1
      1 1 2 2 -1
      2 1 1 2 1
      2 2 1 1 -1
      """;

  static final String DENSE =
      """
      2
      2
      (2, -1)
      {3, -1}
      { { {-2, 0}, {0, -0.25} } {-7} }
      { { {1, 0}, {0, -1} } {0} }
      { { {0, 1}, {1, 0} } {-1} }
      """;

  static final String CBF =
      """
      VER
      3
      OBJSENSE
      MAX
      PSDVAR
      1
      2
      VAR
      2 2
      F 1
      L- 1
      PSDCON
      1
      1
      CON
      4 2
      L= 1
      QR 3
      OBJFCOORD
      1
      0 1 0 1.5
      OBJBCOORD
      4
      FCOORD
      1
      0 0 1 1 1
      ACOORD
      3
      1 0 1
      2 1 -1
      3 0 5
      BCOORD
      1
      0 -1
      HCOORD
      1
      0 1 0 0 2
      DCOORD
      1
      0 0 0 9
      """;

  private FormatSamples() {}

  static Program read(byte[] content, String name) {
    return ProgramReader.read(new ByteArrayInputStream(content), name, note -> {});
  }
}
