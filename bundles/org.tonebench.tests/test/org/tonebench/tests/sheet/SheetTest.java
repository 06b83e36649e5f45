package org.tonebench.tests.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonebench.analysis.Network;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.run.Generation;
import org.tonebench.generator.run.Paper;
import org.tonebench.generator.sheet.Sheet;
import org.tonebench.model.text.Syntax;
import org.tonebench.tests.Run;
import org.tonebench.tests.Systems;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SheetTest {
  private static final double POINTS_IN_A_MILLIMETRE = 72 / 25.4;

  private static Sheet county() throws IOException {
    return Sheet.of(Systems.network(Files.readString(Systems.example("county"))));
  }

  @Test
  void theCountysSheetHasEveryPart() throws IOException {
    Print print = Print.of(county().pdf(Paper.LETTER));
    assertThat(print.pages().get(0))
        .contains("Cedar County Fire", "3 pagers and 1 group", "154.430 MHz", "3 of 3 pagers");
    assertThat(print.pagesWith("For dispatchers"))
        .contains("Station 1 crew 542 two-tone MotB 542", "410.8 Hz, 296.5 Hz", "All stations 322");
    assertThat(print.pagesWith("Setting up Desk"))
        .containsIgnoringCase("jumper")
        .containsIgnoringCase("level")
        .containsIgnoringCase("order")
        .contains("PTT");
    assertThat(print.pagesWith("Must alert"))
        .contains(
            "322 AllStations (All stations) Station1 and Station2", "123 none nobody", "Customer");
    assertThat(print.pages().get(print.pages().size() - 1))
        .contains("Pager labels", "Fire chief", "Desk 237");
  }

  @Test
  void thePictureShowsEverySwitchWhereTheChartHasIt() throws IOException {
    Network network =
        Systems.network("encoder E Model15T { format two-tone MotY timing NecA auto-page on }");
    String positions =
        String.valueOf(network.units().get(0).setup().files().get("switches.txt")).substring(0, 16);
    List<TextPosition> sliders =
        Print.of(Sheet.of(network).pdf(Paper.A4)).letters().stream()
            .filter(
                letter ->
                    letter.getUnicode().matches("[AB]") && Math.abs(letter.getYScale() - 10) < 0.1)
            .sorted(Comparator.comparing(TextPosition::getX))
            .toList();
    assertThat(sliders.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
        .isEqualTo(positions)
        .contains("A", "B");
    assertThat(sliders)
        .allMatch(
            slider ->
                sliders.stream()
                    .allMatch(
                        other ->
                            slider.getUnicode().equals(other.getUnicode())
                                == (slider.getY() == other.getY())));
  }

  @ParameterizedTest
  @EnumSource(Paper.class)
  void aLargeSystemLosesNoPagerAndStaysOnThePage(Paper paper) throws IOException {
    int count = 150;
    String pagers =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    "pager P%d \"Žofie-Ångström%03d\" { two-tone General %03d }\n"
                        .formatted(i, i, i))
            .collect(Collectors.joining());
    String members =
        IntStream.range(0, count).mapToObj(i -> "P" + i).collect(Collectors.joining(", "));
    Print print =
        Print.of(
            Sheet.of(
                    Systems.network(
                        "system \""
                            + "Wide ".repeat(40)
                            + "\""
                            + pagers
                            + "group All \""
                            + "W".repeat(150)
                            + "\" { long-tone 3000 Hz members "
                            + members
                            + " } encoder E Model15T { format two-tone General }"))
                .pdf(paper));
    for (String part : List.of("For dispatchers", "Must alert", "Pager labels")) {
      assertThat(print.pagesWith(part))
          .contains(
              IntStream.range(0, count)
                  .mapToObj(i -> "Žofie-Ångström%03d".formatted(i))
                  .toArray(String[]::new));
    }
    assertThat(print.pages())
        .filteredOn(page -> page.contains("For dispatchers") && page.contains("Žofie"))
        .hasSizeGreaterThan(2)
        .allMatch(page -> page.contains("Pager Dial on E Address"));
    for (int page = 0; page < print.pages().size(); page++) {
      assertThat(print.pages().get(page))
          .contains("Page " + (page + 1) + " of " + print.pages().size());
    }
    // What A4 and Letter have in common, less a printer's margin of 10 mm.
    assertThat(print.letters())
        .allSatisfy(
            letter -> {
              assertThat(
                      Math.abs(letter.getEndX() - letter.getPageWidth() / 2)
                          / POINTS_IN_A_MILLIMETRE)
                  .isLessThan(210 / 2 - 10);
              assertThat(
                      Math.abs(letter.getY() - letter.getPageHeight() / 2) / POINTS_IN_A_MILLIMETRE)
                  .isLessThan(279.4 / 2 - 10);
            });
    assertThat(print.letters().stream().map(TextPosition::getFont).distinct())
        .allMatch(font -> font.isEmbedded() && font.getName().contains("DejaVu"));
  }

  @Test
  void generateTakesThePaper(@TempDir Path folder) throws IOException {
    Run.of("generate", Systems.example("county"), "-o", folder, "--paper", "a4").exits(0);
    byte[] pdf = Files.readAllBytes(folder.resolve("installation.pdf"));
    assertThat(Print.of(pdf).letters().get(0).getPageHeight()).isCloseTo(841.9f, within(0.5f));
    assertThat(pdf).isEqualTo(county().pdf(Paper.A4));
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate");
    assertThat(folder.resolve("installation.html"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(county().html());
  }

  @Test
  void labelsStayText() throws Exception {
    String label = "</style><b>&amp;{{x}}\"'\\";
    String quoted = Syntax.quoted(label);
    Network network =
        Systems.network(
            "system %1$s channel %1$s { frequency 154 MHz } pager %1$s %1$s { two-tone MotB 542 } encoder %1$s %1$s Model15T { pages %1$s }"
                .formatted(quoted));
    Document html = xml(Sheet.of(network).html());
    assertThat(html.getElementsByTagName("style").getLength()).isEqualTo(1);
    assertThat(html.getElementsByTagName("style").item(0).getTextContent())
        .doesNotContain("{{x}}", "<b>");
    assertThat(html.getElementsByTagName("b").getLength())
        .isEqualTo(xml(county().html()).getElementsByTagName("b").getLength());
    assertThat(html.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(label);
    assertThat(Print.of(Sheet.of(network).pdf(Paper.A4)).pages())
        .allMatch(page -> page.strip().startsWith(label));
    var svg = new ByteArrayOutputStream();
    new Generation(network)
        .files().entrySet().stream()
            .filter(file -> file.getKey().endsWith("switches.svg"))
            .findFirst()
            .orElseThrow()
            .getValue()
            .writeTo(svg);
    assertThat(xml(svg.toString(StandardCharsets.UTF_8)).getElementsByTagName("b").getLength())
        .isZero();
  }

  @Test
  void aCharacterThatTheTypefaceLacksIsPrintedByItsNumber() throws IOException {
    Sheet sheet = Sheet.of(Systems.network("pager A \"消 Łódź Ωμέγα Жук\" { reach 134 }"));
    assertThat(Print.of(sheet.pdf(Paper.A4)).pagesWith("For dispatchers"))
        .contains("[U+6D88] Łódź Ωμέγα Жук");
    assertThat(sheet.html()).contains("消 Łódź");
  }

  @Test
  void aDesignWithErrorsSaysSoOnTop() {
    assertThat(Sheet.of(Systems.network("pager A { reach 134 } pager B { reach 134 }")).html())
        .contains("Do not install from this sheet");
  }

  @Test
  void accessAndSecurityCodesStayOffDispatchersPages() throws IOException {
    Network network =
        Systems.network(
            "pager A { two-tone Mot2 Mot2 37 } encoder E Model32 { access-code \"#86\" security-code 975 landline-security on pages A }");
    Print print = Print.of(Sheet.of(network).pdf(Paper.LETTER));
    assertThat(print.pagesWith("For the installer")).contains("#86", "975");
    assertThat(
            List.of(
                print.pagesWith("For dispatchers"),
                print.pagesWith("Pager labels"),
                Sheet.of(network, Section.Readers.DISPATCHERS).html()))
        .allSatisfy(text -> assertThat(text).contains("Mot2 Mot2 37").doesNotContain("#86", "975"));
  }

  @Test
  void eachRadiosSettingsStayOnOnePage() throws IOException {
    Print print =
        Print.of(
            Sheet.of(Systems.network(Files.readString(Systems.example("radios"))))
                .pdf(Paper.LETTER));
    assertThat(print.pagesWith("(Haul truck): Ericsson PCS"))
        .contains("637.5 Hz", "Options")
        .doesNotContain("802.5 Hz");
    assertThat(print.pagesWith("Porter: Multitone TLA 853")).contains("1200008", "Crystal");
  }

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }
}
