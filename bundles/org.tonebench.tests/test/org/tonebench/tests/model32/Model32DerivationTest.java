package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.generator.run.FileVerification;
import org.tonebench.tests.TestSystems;

/** The fewest blocks for a list of pagers. */
class Model32DerivationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      two-tone MotB 542, two-tone MotB 552;       '';            capacity 100, block 0 two-tone Mot1 Mot3
      two-tone MotB 542;                          capacity 1000; capacity 1000, block 5 two-tone Mot1 Mot3
      two-tone MotB 542, two-tone MotB 237, long-tone 832.5 Hz; ''; capacity 1000, block 2 two-tone Mot2 Mot2, block 5 two-tone Mot1 Mot3
      two-tone Mot2 Mot2 12, two-tone Mot2 Mot2 33 diagonal second; ''; capacity 100, block 0 two-tone Mot2 Mot2 diagonal second
      two-tone 411 Hz 296 Hz timing NecC;         '';            capacity 100, block 0 two-tone Mot1 Mot3 timing NecC
      reach 134 slow, reach 156 slow;             '';            capacity 100, block 0 reach prefix 1 slow
      five-tone CCIR 12344, five-tone CCIR 12344 second-address; ''; capacity 100, block 0 five-tone CCIR prefix 123 dual-address
      pocsag 1234567 function 2 numeric;          '';            capacity 100, default-talk-code 0, block 0 pocsag prefix 12345 function 2 display
      pocsag 1234567 function 1, pocsag 1234568 function 2; '';  capacity 100, default-talk-code 0, block 0 pocsag prefix 12345 function caller
      golay 123456 function 5, hsc 00059-2-3;     '';            capacity 1000, block 0 hsc prefix 000 service-block 2 talk-code 0, block 4 golay prefix 1234 function 5 talk-code 0
      two-tone MotB 542 timing NecA;              block 8 two-tone Mot1 Mot3 rings 2; capacity 1000, rings 2, block 8 two-tone Mot1 Mot3 timing NecA
      pocsag 1234567, two-tone Mot2 Mot2 37;      code 010 invalid; capacity 1000, block 0 two-tone Mot2 Mot2, block 5 pocsag prefix 12345 function 1 talk-code 0, code 010 invalid
      two-tone MotB 542;                          code 542 invalid; capacity 1000, block 0 two-tone Mot1 Mot3, code 542 invalid
      """)
  void findsTheBlocksAndKeepsWhatIsWritten(String addresses, String written, String expected) {
    String system = system(List.of(addresses.split(", ")), written);
    assertThat(String.join(", ", TestSystems.settingLines(Model32Fixtures.setupIn(system))))
        .isEqualTo(expected);
    ResolvedSystem resolved = TestSystems.resolved(system);
    assertThat(
            FileVerification.ofGenerated(
                    resolved, org.tonebench.analysis.proof.ProgressListener.NONE)
                .notDialled())
        .isEmpty();
  }

  /** Each pager has addresses in some of twelve hundreds; every subset of those is tried here. */
  @Test
  void noChoiceOfAddressesNeedsFewerBlocks() {
    var random = new Random(35);
    for (int round = 0; round < 25; round++) {
      List<List<Integer>> hundreds =
          Stream.generate(
                  () -> random.ints(0, 12).distinct().limit(random.nextInt(1, 4)).boxed().toList())
              .limit(10)
              .toList();
      List<String> pagers =
          IntStream.range(0, hundreds.size())
              .mapToObj(
                  at ->
                      hundreds.get(at).stream()
                          .map(hundred -> "pocsag " + (1_000_000 + 100 * hundred + at))
                          .collect(Collectors.joining(" ")))
              .toList();
      int fewest =
          IntStream.range(0, 1 << 12)
              .filter(
                  set ->
                      hundreds.stream()
                          .allMatch(
                              own -> own.stream().anyMatch(hundred -> (set >> hundred & 1) == 1)))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      EncoderConfiguration configuration = Model32Fixtures.setupIn(system(pagers, ""));
      assertThat(TestSystems.settingLines(configuration))
          .as(pagers.toString())
          .filteredOn(line -> line.startsWith("block") && line.contains("pocsag"))
          .hasSize(fewest);
    }
  }

  @Test
  void elevenHundredsNameElevenPagersAndNoMore() {
    List<String> addresses =
        IntStream.range(0, 22)
            .mapToObj(at -> "pocsag " + (1_000_000 + 100 * (at / 2) + at))
            .toList();
    TextDiagnostic found =
        TestSystems.check(system(addresses, "")).stream()
            .filter(TextDiagnostic::isError)
            .findFirst()
            .orElseThrow();
    assertThat(found.code()).isEqualTo("terminal-too-few-blocks");
    assertThat(
            found.subjects().stream()
                .filter(name -> name.startsWith("P"))
                .map(name -> Integer.parseInt(name.substring(1)) / 2))
        .hasSize(11)
        .doesNotHaveDuplicates();
  }

  /** One block serves pagers only if they have an address in the same hundred. */
  @Test
  void thePagersNamedAreTheFewestThatCannotShare() {
    var random = new Random(32);
    int pagers = 7;
    for (int round = 0; round < 15; round++) {
      // Any two have a hundred in common, and each hundred is lacked by someone.
      int[] hundreds =
          IntStream.range(0, pagers)
              .map(
                  at ->
                      0x7F
                          & ~(1 << at)
                          & ~(1 << random.nextInt(pagers))
                          & ~(1 << random.nextInt(pagers)))
              .toArray();
      IntPredicate conflict =
          set ->
              IntStream.range(0, pagers)
                      .filter(at -> (set >> at & 1) == 1)
                      .map(at -> hundreds[at])
                      .reduce(0x7F, (one, other) -> one & other)
                  == 0;
      List<String> addresses =
          IntStream.range(0, pagers)
              .mapToObj(
                  at ->
                      IntStream.range(0, pagers)
                          .filter(hundred -> (hundreds[at] >> hundred & 1) == 1)
                          .mapToObj(hundred -> "pocsag " + (1_000_000 + 100 * hundred + at))
                          .collect(Collectors.joining(" ")))
              .toList();
      int named =
          TestSystems.check(system(addresses, "capacity 100")).stream()
              .filter(found -> found.code().equals("terminal-too-few-blocks"))
              .flatMap(found -> found.subjects().stream())
              .filter(name -> name.startsWith("P"))
              .mapToInt(name -> 1 << Integer.parseInt(name.substring(1)))
              .sum();
      assertThat(conflict.test(named)).as("%s", addresses).isTrue();
      assertThat(Integer.bitCount(named))
          .as("%s", addresses)
          .isEqualTo(
              IntStream.range(0, 1 << pagers)
                  .filter(conflict)
                  .map(Integer::bitCount)
                  .min()
                  .orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      two-tone MotB 542, two-tone MotB 552, two-tone MotB 237; capacity 100; P0 and P2 cannot share T: a 100-call unit has 1 block
      two-tone 2807 Hz 1530 Hz;   '';                          has no tone group with 2807
      pocsag 1234567 baud 1200;   '';                          only at 512 baud
      five-tone EEA 12345;        '';                          has no EEA series
      dtmf "123";                 '';                          has no dtmf format
      two-tone MotB 542;          capacity 100 block 0 golay;  no block is free
      """)
  void saysWhoCannotBePagedAndWhy(String addresses, String written, String reason) {
    assertThat(TestSystems.check(system(List.of(addresses.split(", ")), written)))
        .filteredOn(TextDiagnostic::isError)
        .singleElement()
        .satisfies(found -> assertThat(found.message()).contains(reason));
  }

  @Test
  void aRadioGetsATimingThatItAcceptsAndAWrittenOneIsReported() {
    String radio =
        "channel P { frequency 462.850 MHz } pager A EricssonPcs { table 1 ge { capcode 123 } slot 1 P table 1 }";
    assertThat(
            TestSystems.settingLines(
                Model32Fixtures.setupIn(radio + Model32Fixtures.encoder("pages A"))))
        .anyMatch(line -> line.matches("block 0 .* timing (GeToneVoice|NecA)"));
    assertThat(
            TestSystems.check(
                radio + Model32Fixtures.encoder("block 1 two-tone GeX timing MotToneVoice")))
        .filteredOn(TextDiagnostic::isError)
        .anyMatch(found -> found.message().matches(".*(GeToneVoice|NecA).*"));
  }

  private static String system(List<String> addresses, String written) {
    List<String> names = IntStream.range(0, addresses.size()).mapToObj(at -> "P" + at).toList();
    return Model32Fixtures.encoder(written + " pages " + String.join(", ", names))
        + IntStream.range(0, names.size())
            .mapToObj(at -> "pager " + names.get(at) + " { " + addresses.get(at) + " }\n")
            .collect(Collectors.joining());
  }
}
