package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.exactsdp.cli.console.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that were stored in version 2 of the formats. They must never be written anew. */
class SecondVersionTest {
  private static String file(String name) {
    return "src/test/resources/version-2/" + name;
  }

  @Test
  void anAlgebraicStrictAndHermitianProgramOpensWhole() {
    assertEquals(Inputs.read(file("state.lmi")), Inputs.read(file("state.sdpb")));
  }

  @ParameterizedTest
  @CsvSource({
    "state.sdpb, state",
    "unattained.lmi, unattained",
    "no-ray.lmi, no-ray",
    "face.lmi, face",
    "enclosure.lmi, enclosure",
    "snapped.lmi, snapped"
  })
  void eachKindOfWitnessIsStillProved(String program, String result) {
    Invocation run = Invocation.of("verify", file(program), file(result + ".json"));
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void aBoundOnASetIsStillProved() {
    Invocation run =
        Invocation.of("verify", "--sos", "x + y", "--on", "x^2 + y^2 <= 1", file("bound.json"));
    assertEquals(0, run.status(), run.out() + run.err());
  }
}
