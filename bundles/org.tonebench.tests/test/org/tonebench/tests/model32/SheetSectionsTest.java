package org.tonebench.tests.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.tests.TestSystems;

/** The terminal's part of the installation sheet. */
class SheetSectionsTest {
  @ParameterizedTest
  @CsvSource({
    "end-to-end,E-E,either way round",
    "did,DID,48 V",
    "did-wink,DID,wink",
    "pbx,DID,48 V",
    "local,DID,polarity guard",
    "e-and-m,E&M,Five wires",
    "ground-start,E&M,ground"
  })
  void theLineDecidesTheMatrixPlugAndTheWiring(String line, String plug, String words) {
    List<String> row = rows("line " + line, "Matrix plug and telephone line").get(0);
    assertThat(row).contains(plug).anyMatch(cell -> cell.contains(words));
  }

  @Test
  void jumpersFollowTheTextAndTheCapacity() {
    assertThat(rows("jumper JP6 B", "Jumpers"))
        .filteredOn(row -> row.contains("B"))
        .extracting(row -> row.get(0))
        .containsExactly("JP6", "JP10", "JP12");
    assertThat(rows("capacity 100", "Jumpers")).noneMatch(row -> row.contains("B"));
  }

  @Test
  void theDataPinsAreWiredOnlyForADigitalFormat() {
    assertThat(rows("block 0 pocsag", "Connector wiring").toString())
        .containsPattern("P1-11[^]]*shield")
        .containsPattern("P1-12[^]]*data input");
    assertThat(rows("block 0 hsc", "Connector wiring").toString())
        .containsPattern("P1-12[^]]*not used");
  }

  @Test
  void theRecordHasARowForEachRunOfCodes() {
    assertThat(
            rows(
                "capacity 100 code 10 to 19 invalid code 99 substitute 12 talk-code 3",
                "Record of the pager settings"))
        .containsExactly(
            List.of("00 to 09", "yes", "none", "1 (10 s)", "one-way"),
            List.of("10 to 19", "no", "none", "1 (10 s)", "one-way"),
            List.of("20 to 98", "yes", "none", "1 (10 s)", "one-way"),
            List.of("99", "yes", "12", "3 (30 s)", "one-way"));
  }

  @Test
  void onlyTheInstallerSeesTheCodes() {
    Map<SheetSection.Readers, String> text =
        Model32Fixtures.configuration(
                "block 0 golay two-way originate on access-code \"#7B\" security-code \"8C9\"")
            .sheet()
            .stream()
            .collect(
                Collectors.groupingBy(
                    SheetSection::readers,
                    Collectors.mapping(SheetSection::toString, Collectors.joining())));
    assertThat(text.get(SheetSection.Readers.INSTALLER)).contains("#7B 222", "8C9 221");
    assertThat(text.get(SheetSection.Readers.DISPATCHERS))
        .contains("security code")
        .doesNotContain("#7B", "8C9", "#30");
  }

  /** The DID flowchart rings for the billing delay before it looks at the code. */
  @ParameterizedTest
  @CsvSource({"line did,true", "line did rings 0,false", "line end-to-end,false"})
  void dispatchersLearnWhichRingingIsNoPage(String settings, boolean ringsFirst) {
    String text =
        Model32Fixtures.configuration(settings).sheet().stream()
            .filter(section -> section.readers() == SheetSection.Readers.DISPATCHERS)
            .toList()
            .toString();
    assertThat(text).contains("after 30 s of broken ringing, means that nothing was sent");
    assertThat(text.contains("The first ring comes before any page")).isEqualTo(ringsFirst);
  }

  @Test
  void theDirectoryLeavesTheSecurityCodeOut() {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "pager A { golay 123456 function 5 }"
                + Model32Fixtures.encoder(
                    "security-code 789 block 4 golay prefix 1234 function caller"));
    assertThat(resolved.encoders().get(0).keysFor(resolved.target("A"))).contains("4565");
    assertThat(resolved.encoders().get(0).configuration().asDialled("4565")).isEqualTo("4567895");
  }

  private static List<List<String>> rows(String settings, String title) {
    SheetSection section =
        Model32Fixtures.configuration(settings).sheet().stream()
            .filter(any -> any.title().equals(title))
            .findFirst()
            .orElseThrow();
    return ((SheetBlock.Table) section.blocks().get(0)).rows();
  }
}
