package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.memory.program.KeyBurst;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Scripts are short, and leave the same memory whatever the terminal held. */
class ScriptWritingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      code 100 to 199 invalid;                         000 100 1, 000 103
      code 100 to 197 invalid;                         000 100 1, 000 103, 198 202, 199 202
      code 000 to 999 talk-code 2 code 500 talk-code 0; 000 100 0, 000 208 2, 500 207 0
      code 300 to 399 talk-code 3;                     000 100 3, 000 107 3
      key-up-delay 1 s rings 1 polarity normal;        000 100 0
      """)
  void wideCommandsComeFirstAndDefaultsAreLeftOut(String settings, String commands) {
    assertThat(Model32Fixtures.commands(Model32Fixtures.configuration(settings)))
        .isEqualTo(commands);
  }

  /**
   * The old terminal is opened with its own codes; the rest of the new script is keyed as it is.
   */
  @Test
  void aScriptLeavesTheSameMemoryOnAnyTerminal() {
    var random = new Random(32);
    for (int round = 0; round < 30; round++) {
      boolean large = round % 3 > 0;
      String old =
          Model32Fixtures.script(Model32Fixtures.setupIn(RandomModel32.system(random, large)));
      String now =
          Model32Fixtures.script(Model32Fixtures.setupIn(RandomModel32.system(random, large)));
      String both = old.replace("000 255", "") + now.substring(now.indexOf('\n'));
      assertThat(Model32Fixtures.memory(both)).as(both).isEqualTo(Model32Fixtures.memory(now));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      block 1 two-tone Mot2 Mot3;   block 1 two-tone Mot2 Mot4;      '#30, 000 100 1, 000 125 04'
      block 1 hsc prefix 123 beep 1 repeat 1; block 1 hsc;           '#30, 000 100 1, 000 130'
      block 1 golay block 2 pocsag; block 1 golay;                   '#30, 000 200, 000 100 1, 000 170'
      code 012 substitute 013;      code 013 invalid;                '#30, 012 205, 013 203'
      access-code "#11";            access-code "#22";               '#11, #22 222'
      security-code 123;            security-code 123 rings 2;       '#30, 123, 000 227 20'
      security-code 123 mobile-security off; security-code 456 mobile-security off; '#30, 123, 456 221, 000 246'
      dial-click auto-calibrating;  dial-click standard;             '10#30, 000 187'
      auto-page on;                 auto-page off;                   '##30, 000 190'
      toll-restrict 0, 1;           toll-restrict 1;                 '#30, 000 247, 000 248'
      """)
  void aChangeOpensAsTheOldTerminalAsksAndKeysTheLeast(String old, String now, String keys) {
    InstallerChanges changes =
        Model32Fixtures.configuration(now).changesFrom(Model32Fixtures.configuration(old));
    assertThat(
            String.join(
                ", ",
                Model32Fixtures.lines(changes.files().getOrDefault(Model32Fixtures.SCRIPT, ""))))
        .isEqualTo(keys + ", 000 255");
    assertThat(String.join("\n", changes.summary()))
        .isNotEmpty()
        .doesNotContain("#11", "#22", "456");
  }

  /** Here the keys go through the call flowcharts, not the script reader. */
  @Test
  void changesKeyedOverTheTelephoneGiveTheNewTerminal() {
    var random = new Random(33);
    for (int round = 0; round < 20; round++) {
      boolean large = round % 3 > 0;
      EncoderConfiguration old = Model32Fixtures.setupIn(RandomModel32.system(random, large));
      EncoderConfiguration now = Model32Fixtures.setupIn(RandomModel32.system(random, large));
      String change = now.changesFrom(old).files().getOrDefault(Model32Fixtures.SCRIPT, "");
      Model32Emulator terminal = Model32Fixtures.emulator(Model32Fixtures.script(old));
      assertThat(terminal.call(String.join("", Model32Fixtures.lines(change)), "").events())
          .as(change)
          .noneMatch(event -> event.kind() == CallEvent.BUSY_TONE);
      assertThat(terminal.memory())
          .as(change)
          .isEqualTo(Model32Fixtures.memory(Model32Fixtures.script(now)));
    }
  }

  @Test
  void aChangeOfLineOrJumperIsToldAndNeedsNoKeys() {
    InstallerChanges changes =
        Model32Fixtures.configuration("line e-and-m jumper JP6 B")
            .changesFrom(Model32Fixtures.configuration(""));
    assertThat(changes.files()).isEmpty();
    assertThat(changes.summary())
        .satisfiesExactly(
            line -> assertThat(line).contains("matrix plug goes in E&M"),
            jumper -> assertThat(jumper).startsWith("jumper JP6: move it to B"),
            jumper -> assertThat(jumper).startsWith("jumper JP10: move it to B"));
  }

  @Test
  void diffWritesTheChangeAsTextAndAudio(@TempDir Path folder) throws IOException {
    Path now =
        Files.writeString(
            folder.resolve("new.paging"),
            Files.readString(TestSystems.example("dial-in")).replace("1.5 s", "2 s"));
    CommandRun.of("diff", TestSystems.example("dial-in"), now, "-o", folder).exits(0);
    assertThat(Model32Fixtures.lines(Files.readString(folder.resolve("Phone/program.dtmf"))))
        .containsExactly("#30", "000 180 20", "000 255");
    assertThat(ScriptFiles.of(folder.resolve("Phone/program.wav")).bursts())
        .extracting(KeyBurst::keys)
        .containsExactly("#30", "00018020", "000255");
  }
}
