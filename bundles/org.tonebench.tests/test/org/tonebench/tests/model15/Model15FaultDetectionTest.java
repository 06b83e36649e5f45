package org.tonebench.tests.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.SystemProof;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.tests.TestSystems;

/** The proof fails for every switch, select code and prompt that a system's pagers depend on. */
class Model15FaultDetectionTest {
  /**
   * Pagers accept longer tones than their own, so of the timing switches only those matter that cut
   * one below what they need.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          format two-tone Mot3 Mot3 diagonal second; two-tone Mot3 Mot3 12, two-tone Mot3 Mot3 33 diagonal second; 1 2 3 4 5 6 7 8 11 13 14 15
          format two-tone MotB; two-tone MotB 042, two-tone MotB 542, long-tone 368.5 Hz; 4 5 6 7 8 9 11 13 15
          format universal timing NecC; two-tone MotZ GeA 12 timing NecC, two-tone Mot6 Mot1 34 timing NecC; 10 11 15
          format reach slow; reach 234 slow, reach 033 slow group-call; 11 13 15
          format metro format pocsag; metro 123456, pocsag 1234567; 12 15
          format golay polarity inverted; golay 123456 function 9, golay 223456 function 1; 12 15
          format pocsag baud 1200 polarity inverted; pocsag 8 baud 1200; 12
          """)
  void eachSwitchThatMattersFailsTheProof(String settings, String addresses, String matter) {
    for (String make : List.of("Model15T", "Model15B")) {
      ResolvedSystem resolved = resolved(make, settings, addresses);
      Map<String, String> files = resolved.encoders().get(0).configuration().files();
      assertThat(holds(resolved, files)).isTrue();
      for (String number : matter.split(" ")) {
        int at = Integer.parseInt(number);
        Map<String, String> flipped = new HashMap<>(files);
        flipped.computeIfPresent("switches.txt", (name, text) -> DipBanks.flipped(text, at));
        flipped.computeIfPresent(
            "program.txt",
            (name, text) -> text + "dP" + at + (text.contains("dP" + at + "=1") ? "=0" : "=1"));
        assertThat(holds(resolved, flipped)).as(make + " switch " + at).isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          format two-tone Mot3 Mot3 diagonal second; two-tone Mot3 Mot3 12, two-tone Mot3 Mot3 33 diagonal second; 011 1003 1101 127 130 140
          format two-tone MotB; two-tone MotB 042, two-tone MotB 542, long-tone 368.5 Hz; 011 2101 221 231
          format universal; two-tone MotZ GeA 12, two-tone Mot6 Mot1 34; 011 426
          format reach slow; reach 234 slow, reach 033 slow group-call; 011 320 331
          format pocsag; pocsag 1234567; 031
          format pocsag polarity inverted; pocsag 1234567; 030
          """)
  void eachSelectCodeThatMattersFailsTheProof(
      String settings, String addresses, String corruptions) {
    ResolvedSystem resolved = resolved("Model15R", settings, addresses);
    Map<String, String> files = resolved.encoders().get(0).configuration().files();
    assertThat(holds(resolved, files)).isTrue();
    for (String wrong : corruptions.split(" ")) {
      Map<String, String> corrupted = new HashMap<>(files);
      corrupted.put(
          "select-codes.txt",
          files.get("select-codes.txt").replaceAll("(?m)^" + wrong.substring(0, 2) + " .*", wrong));
      assertThat(holds(resolved, corrupted)).as(wrong).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "strap=12,strap=13",
    "baud=1200,baud=512",
    "leading-digit=1,leading-digit=2",
    "series=CCIR,series=EIA",
    "addressing=dual,addressing=single"
  })
  void eachLineOfTheOrderFailsTheProof(String right, String wrong) {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "pager A { pocsag 1234567 baud 1200 } pager B { five-tone CCIR 12344 second-address }"
                + " encoder E Model15T { format pocsag strap 12 pages A, B }");
    Map<String, String> files = new HashMap<>(resolved.encoders().get(0).configuration().files());
    assertThat(holds(resolved, files)).isTrue();
    files.put("order.txt", files.get("order.txt").replace(right, wrong));
    assertThat(holds(resolved, files)).isFalse();
  }

  /**
   * The expect line holds only while ENTER stacks and PAGE is needed, that is with auto-page off.
   */
  private static ResolvedSystem resolved(String make, String settings, String addresses) {
    List<String> each = List.of(addresses.split(", "));
    String system =
        IntStream.range(0, each.size())
                .mapToObj(at -> "pager P" + at + " { " + each.get(at) + " }\n")
                .collect(Collectors.joining())
            + "encoder E "
            + make
            + " { "
            + settings
            + " }\n";
    ResolvedSystem plain = TestSystems.resolved(system);
    return TestSystems.resolved(
        system
            + "expect E dial \""
            + plain.encoders().get(0).keysFor(plain.target("P0")).orElseThrow()
            + "<clear>\" alerts nobody");
  }

  private static boolean holds(ResolvedSystem resolved, Map<String, String> files) {
    return SystemProof.run(resolved, unit -> DeviceFiles.ofText(files), ProgressListener.NONE)
        .holds();
  }
}
