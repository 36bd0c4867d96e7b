package org.exactsdp.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureRaceTest {
  @Test
  void anEnclosureIsVerifiedAndABadFileFails(@TempDir Path folder)
      throws IOException, InterruptedException {
    Duration minute = Duration.ofMinutes(1);
    Race.Rules rules = new Race.Rules(1, List.of(), 1, minute, minute, Map.of());
    EnclosureRace race = new EnclosureRace(rules, List.of(), 8, line -> {});
    race.heat(Files.writeString(folder.resolve("root"), "minimize x\n[[x, 2], [2, 2*x]] >= 0"));
    race.heat(Files.writeString(folder.resolve("bad"), "minimize x*y"));
    assertEquals(
        """
        program,contender,status,value
        root,exactsdp,ok,1.4142136
        root,exactsdp verify,ok,
        bad,exactsdp,failed,
        """,
        race.table().select(List.of("program", "contender", "status", "value")).csv());
  }

  @Test
  void aPeersValueCountsOnlyIfItClaimsSuccess() {
    String value = "\nobjValPrimal = -8.25e+00\n";
    assertEquals(
        Optional.of(new BigDecimal("-8.25")),
        NumericalPeer.SDPA_GMP.value("phase.value = pdOPT" + value));
    assertEquals(Optional.empty(), NumericalPeer.SDPA_GMP.value("phase.value = pFEAS" + value));
    assertEquals(
        Optional.empty(),
        NumericalPeer.CSDP.value("Success: SDP solved\nPrimal objective value: -nan"));
  }

  @ParameterizedTest
  @CsvSource({"141.43, 141.4213562, 4", "141.42136, 141.42136, 8", "2.03, 0.0, 0", "1.5e-7, 0, 2"})
  void digitsAgreeUpToThoseShown(BigDecimal printed, BigDecimal proved, int digits) {
    assertEquals(digits, EnclosureRace.agreeingDigits(printed, proved));
  }
}
