package org.tonebench.devices.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.files.TestUnits;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.Model15Make;

/** The memory models, and the values that a unit has in them. */
class Model15MemoryTest {
  @Test
  void eachDipFieldHasEveryPositionAndOnlyChoicesOfItsOwnSetting() {
    for (DipField field : Model15Memory.BANK.getFields()) {
      assertThat(field.getOptions())
          .extracting(DipOption::getPositions)
          .doesNotHaveDuplicates()
          .hasSize(1 << field.getSwitches().size());
      assertThat(field.getOptions())
          .extracting(DipOption::getChoice)
          .isSubsetOf(SettingValues.choices(field.getSetting()));
    }
  }

  @Test
  void theRackMountHasASelectCodeForEachDipFieldOfEachFormat() {
    MemoryMap map = Model15Memory.of(Model15Make.MODEL15R);
    for (DipField field : Model15Memory.BANK.getFields()) {
      List<MemoryCommand> codes = map.commandsStoring(field.getSetting());
      assertThat(codes).as(field.getName()).hasSize(Math.max(1, field.getFormats().size()));
      assertThat(
              codes.stream()
                  .filter(code -> code.getArea() != null)
                  .map(code -> code.getArea().getChosenBy()))
          .containsExactlyInAnyOrderElementsOf(field.getFormats());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Model15T,key-up-delay,true", "Model15R,key-up-delay,false", "Model15B,key-up-delay,true",
    "Model15T,talk-time,true", "Model15R,talk-time,false", "Model15B,talk-time,false",
    "Model15T,digital-mode,true", "Model15R,digital-mode,true", "Model15B,digital-mode,false",
    "Model15R,station-id,true", "Model15T,timing,false"
  })
  void aSettingIsHardwareWhereOnlyTheFactoryOrAJumperSetsIt(
      String make, String name, boolean hardware) {
    MemoryMap map = Model15Memory.of(Model15Make.get(make));
    assertThat(map.isHardware(map.setting(name).getFeature())).isEqualTo(hardware);
  }

  @Test
  void theMemoryTellsWrittenValuesFromDerivedOnesAndDefaults() {
    MemoryImage memory =
        TestUnits.configuration(
                "Model15B", "two-tone: plan=GeX | pocsag: baud=1200 | diagonal=second")
            .memory()
            .orElseThrow();
    assertThat(shown(memory, "plan", 0)).isEqualTo("GeX WRITTEN");
    assertThat(shown(memory, "placement", 0)).isEqualTo("second DERIVED");
    assertThat(shown(memory, "talk-time", 0)).isEqualTo("2 s DEFAULT");
    assertThat(shown(memory, "switch-14", 0)).isEqualTo("on DERIVED");
    assertThat(shown(memory, "format", 1)).isEqualTo("pocsag DERIVED");
    assertThat(shown(memory, "baud", 1)).isEqualTo("1200 WRITTEN");
  }

  @Test
  void onlyTheTableTopHasSwitchesToDraw() {
    DipPositions switches =
        TestUnits.configuration("Model15T", "reach: speed=slow").switches().orElseThrow();
    assertThat(switches.positions()).isEqualTo("AAAAAAAAAABAAAAA");
    assertThat(switches.bank().getFields())
        .extracting(DipField::getName)
        .containsExactly("RT", "BP", "GC", "AP", "AS");
    assertThat(TestUnits.configuration("Model15B", "reach:").switches()).isEmpty();
    assertThat(TestUnits.configuration("Model15R", "reach:").switches()).isEmpty();
  }

  @Test
  void theOrderSheetStatesWhatAPresetFormatFixes() {
    assertThat(
            TestUnits.configuration("Model15T", "two-tone: plan=GeX, preset=on").sheet().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(SheetBlock.Table.class::isInstance)
                .flatMap(table -> ((SheetBlock.Table) table).rows().stream())
                .flatMap(List::stream))
        .contains("preset timing MotToneVoice diagonal none");
  }

  private static String shown(MemoryImage memory, String name, int item) {
    MemorySetting setting = memory.map().setting(name);
    return memory.text(setting, item) + " " + memory.origin(setting, item);
  }
}
