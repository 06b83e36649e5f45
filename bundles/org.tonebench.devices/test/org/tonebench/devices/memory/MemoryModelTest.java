package org.tonebench.devices.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.memory.program.ScriptLoader;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Frequency;

/** A made-up encoder with no grammar and no Ecore works from its memory model alone. */
class MemoryModelTest {
  private static final MemoryMap MAP = MemoryMap.load(MemoryModelTest.class, "panel.xmi");
  private static final MemorySetting DELAY = MAP.setting("delay");
  private static final MemorySetting TONE = MAP.setting("tone");

  private final MemoryImage image = new MemoryImage(MAP);
  private final List<Finding> findings = new ArrayList<>();

  private enum PanelFinding implements FindingKind {
    PANEL_SETTING;

    @Override
    public FindingMeaning meaning() {
      return new FindingMeaning(Severity.ERROR, "");
    }
  }

  private void write(String... lines) {
    var reader = new MemoryReader(image, PanelFinding.PANEL_SETTING, findings::add);
    ModelPlace place = ModelPlace.of(SystemFactory.eINSTANCE.createPager());
    for (String line : lines) {
      String[] parts = line.split(" ", 2);
      reader.readText(parts[0], parts[1], place, place);
    }
  }

  @Test
  void writtenValuesAreTypedAndKnowTheirOrigin() {
    write("delay 300 ms", "beeps endless", "code a1", "loud off");
    assertThat(findings).isEmpty();
    assertThat(image.get(DELAY)).isEqualTo(Duration.ofMillis(300));
    assertThat(image.get(MAP.setting("beeps"))).isInstanceOf(SettingChoice.class);
    assertThat(image.get(MAP.setting("code"))).isEqualTo("A1");
    assertThat(image.origin(MAP.setting("loud"), 0)).isEqualTo(ValueOrigin.WRITTEN);
    assertThat(image.origin(TONE, 1)).isEqualTo(ValueOrigin.DEFAULT);
    image.set(TONE, 1, new Frequency(700));
    assertThat(image.origin(TONE, 1)).isEqualTo(ValueOrigin.DERIVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delay 0.74 s | the Panel's delay is 0 s to 2 s in steps of 0.1 s, not 0.74 s | Use 0.7 s
          delay 1 min | the Panel's delay is 0 s to 2 s in steps of 0.1 s, not 60 s | Use 2 s
          delay 1 | the Panel's delay is 0 s to 2 s in steps of 0.1 s, not 1 |
          beeps 0 | the Panel's beeps is 1 to 9 or endless, not 0 | Use 1
          beeps endles | the Panel's beeps is 1 to 9 or endless, not endles | Use endless
          code 123 | the Panel's code is two keys |
          dealy 1 s | the Panel has no setting dealy; did you mean delay? | Use delay
          """)
  void aBadValueIsReportedWithTheNearestLegalOne(String line, String message, String fix) {
    write(line);
    assertThat(findings).extracting(Finding::message).containsExactly(message);
    assertThat(findings.get(0).fixes().stream().map(SuggestedFix::title))
        .containsExactlyElementsOf(Stream.ofNullable(fix).toList());
    assertThat(image).isEqualTo(new MemoryImage(MAP));
  }

  @Test
  void aScriptIsWrittenAndReadBack() {
    write("code 77", "delay 0.3 s", "beeps endless", "loud on");
    image.set(TONE, 3, new Frequency(1234.5));
    KeyScript script = KeyScript.of(image);
    assertThat(script.lines())
        .extracting(SheetBlock.KeyLine::keys)
        .containsExactly(
            "#1", "0 00", "3 20 12345", "0 10 03", "0 11 #", "0 13", "0 14 77", "0 99");
    assertThat(ScriptLoader.read(MAP, script.text(), "a.dtmf")).isEqualTo(image);
  }

  @Test
  void aChangeOpensWithTheOldCodeAndKeysOnlyTheDifference() {
    write("code 77", "delay 0.3 s", "loud on");
    MemoryImage now = image.copy();
    now.set(MAP.setting("loud"), false);
    assertThat(KeyScript.between(image, now).lines())
        .extracting(SheetBlock.KeyLine::keys)
        .containsExactly("77", "0 12", "0 99");
    assertThat(MemoryTables.differences(image, now, MAP.area("unit").getSettings()))
        .containsExactly("loud: off (was on)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#1,0 10 21' | a:2: command 10 has no value 21; it stands for 0 s to 2 s in steps of 0.1 s
          '#1,0 55' | a:2: there is no command 55
          '#1,4 20 10000' | a:2: command 20 is for button 4, which the unit does not have
          '#1,0 10 2' | a:2: the keys 0102 are not a whole command
          0 10 02 | a:1: the unit is not in program mode, and these keys are not its access code
          """)
  void aFaultyScriptIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> ScriptLoader.read(MAP, lines.replace(',', '\n'), "a"))
        .isInstanceOf(Refusal.class)
        .hasMessage(message);
  }

  @Test
  void helpCompletionAndTablesFollowFromTheModel() {
    assertThat(SettingValues.describe(DELAY))
        .isEqualTo(
            "The wait before a page. It is 0 s to 2 s in steps of 0.1 s. The default is 1 s.");
    assertThat(SettingValues.proposals(DELAY)).containsExactly("1 s", "0 s", "2 s");
    image.set(TONE, 2, new Frequency(700));
    assertThat(MemoryTables.items(image, MAP.area("buttons")).rows())
        .containsExactly(List.of("2", "700.0 Hz"));
    assertThat(MemoryTables.rows(image, List.of(DELAY), 0))
        .containsExactly(List.of("delay", "1 s", "1 s"));
  }

  @Test
  void featuresThatTheModelLacksAreListed() {
    assertThat(MAP.unmappedFeatures(SystemPackage.Literals.STACK))
        .contains(SystemPackage.Literals.STACK__ENTRIES, SystemPackage.Literals.STACK_ENTRY__CALLEE)
        .doesNotContain(SystemPackage.Literals.STACK__GAP);
  }
}
