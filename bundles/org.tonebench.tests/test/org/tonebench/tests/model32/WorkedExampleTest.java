package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.tests.TestSystems;

/** The programming session that the manual works through, and its test pages. */
class WorkedExampleTest {
  /** In the manual's order, with the repeat command that it leaves out. */
  private static final String KEYS =
      """
      #30
      000 100 0
      000 120
      000 124 02
      000 125 02
      000 121 1
      000 100 1
      000 150
      000 151 1123
      000 100 2
      000 130
      000 133 2
      000 131 000
      000 132 4
      000 135 1
      000 136 1
      000 255
      """;

  private static final String SETTINGS =
      """
      block 0 two-tone Mot2 Mot2 timing GeToneVoice
      block 1 five-tone EIA prefix 123 preamble 1
      block 2 hsc prefix 000 service-block 2 function 4 group-call 9 repeat 1
      """;

  @Test
  void itsKeysAreTheseSettings() {
    assertThat(TestSystems.settingLines(Model32Fixtures.read(KEYS)))
        .containsExactlyElementsOf(("capacity 1000\n" + SETTINGS).lines().toList());
  }

  @Test
  void theSettingsGiveItsKeysAfterAResetAndWithoutTheOneThatIsADefault() {
    List<String> expected = new ArrayList<>(Model32Fixtures.lines(KEYS));
    expected.set(expected.indexOf("000 131 000"), "000 200");
    assertThat(
            Model32Fixtures.lines(Model32Fixtures.script(Model32Fixtures.configuration(SETTINGS))))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void itsTestPagesGoOutAfterItIsKeyedOverTheTelephone() {
    var terminal =
        new Model32Emulator(new org.tonebench.devices.model32.memory.TerminalMemory(1000));
    Model32Emulator.CallOutcome session = terminal.call(KEYS.replace('\n', ' '), "");
    assertThat(session.events()).filteredOn(event -> event.kind() == CallEvent.CHIRP).hasSize(16);

    PagerCode twoTone = terminal.dial("037", "").get(0).pages().get(0).code();
    assertThat(twoTone.tones()).containsExactly(new Frequency(669.9), new Frequency(832.5));
    assertThat(twoTone.signal("").length()).isEqualTo(Duration.ofMillis(4250));
    assertThat(Model32Fixtures.pages(terminal.dial("193", "")))
        .containsExactly("five-tone EIA 12393 preamble 1");
    assertThat(Model32Fixtures.pages(terminal.dial("259", "123456789012")))
        .hasSize(2)
        .allMatch(page -> page.startsWith("hsc 00059-2-3") && page.endsWith("| 123456789012"));
  }

  @Test
  void planB542IsTheManualsTones() {
    EncoderConfiguration configuration = Model32Fixtures.configuration("block 5 two-tone MotB");
    assertThat(
            Model32Fixtures.emulator(Model32Fixtures.script(configuration))
                .dial("542", "")
                .get(0)
                .pages()
                .get(0)
                .code()
                .tones())
        .containsExactly(new Frequency(410.8), new Frequency(296.5));
  }
}
