package org.tonebench.devices.model15;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.model15.files.TestUnits;
import org.tonebench.devices.sheet.SheetBlock;

/** The sheet's jumpers and wiring, against the manual's tables for each of the three cases. */
class Model15InstallationTest {
  @ParameterizedTest
  @CsvSource({
    "Model15T,'',JP2,A",
    "Model15T,ptt-common=floating,JP2,B",
    "Model15T,'',JP4,A",
    "Model15T,digital-mode=high,JP4,B",
    "Model15T,tone-filter=de-emphasis,C17,'fit 0.047 µF, non-polar'",
    "Model15T,low-level-microphone=on,R35,clip out",
    "Model15R,'',JP1,A",
    "Model15R,tone-filter=flat,JP1,B",
    "Model15R,tone-filter=pre-emphasis,JP1,C",
    "Model15R,digital-mode=high,JP5,B",
    "Model15B,'',JP1,A",
    "Model15B,busy-input=normal,JP1,out",
    "Model15B,busy-input=normal,JP17,A",
    "Model15B,busy-input=inverted,JP17,B",
    "Model15B,second-ptt=normally-open,JP2,A",
    "Model15B,second-ptt=normally-closed,JP2,B",
    "Model15B,ptt-common=grounded,'JP4, JP5',in",
    "Model15B,aux-common=grounded,JP6,in",
    "Model15B,tone-filter=de-emphasis,JP10,B",
    "Model15B,aux-follows-ptt=on,JP13,B"
  })
  void aSettingMovesItsJumper(String make, String settings, String jumper, String position) {
    assertThat(row(make, settings, jumper).get(1)).isEqualTo(position);
  }

  @ParameterizedTest
  @CsvSource({"Model15T,TB1-12", "Model15R,TB1-12", "Model15B,TB1-10"})
  void theTransmitterIsKeyedFromTheOpenContact(String make, String pin) {
    assertThat(row(make, "", pin)).endsWith("PTT, normally open", "the transmitter's PTT input");
  }

  @ParameterizedTest
  @CsvSource({
    "Model15T,'',low holds a page back",
    "Model15R,'',low holds a page back",
    "Model15B,busy-input=normal,low holds a page back",
    "Model15B,busy-input=inverted,high holds a page back",
    "Model15B,busy-input=none,not used",
    "Model15B,'',not used"
  })
  void theBusyInputIsWiredAsItIsJumpered(String make, String settings, String words) {
    assertThat(row(make, settings, "TB1-7").get(2)).contains(words);
  }

  private static List<String> row(String make, String settings, String name) {
    return TestUnits.configuration(make, "two-tone: plan=MotB | " + settings).sheet().stream()
        .flatMap(section -> section.blocks().stream())
        .filter(SheetBlock.Table.class::isInstance)
        .flatMap(table -> ((SheetBlock.Table) table).rows().stream())
        .filter(row -> row.get(0).equals(name))
        .findFirst()
        .orElseThrow();
  }
}
