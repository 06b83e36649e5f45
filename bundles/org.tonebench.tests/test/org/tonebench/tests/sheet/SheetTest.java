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
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.generator.sheet.InstallationSheet;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SheetTest {
  private static final double POINTS_IN_A_MILLIMETRE = 72 / 25.4;

  private static InstallationSheet county() throws IOException {
    return InstallationSheet.of(
        TestSystems.resolved(Files.readString(TestSystems.example("county"))));
  }

  @Test
  void theCountysSheetHasEveryPart() throws IOException {
    PrintedSheet print = PrintedSheet.of(county().pdf(PaperSize.LETTER));
    assertThat(print.pages().get(0))
        .contains("Cedar County Fire", "3 pagers and 1 group", "154.430 MHz", "3 of 3 pagers");
    assertThat(print.pagesWith("For dispatchers"))
        .contains("Station 1 crew 542 two-tone MotB 542", "410.8 / 296.5 Hz", "All stations 322");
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
    ResolvedSystem resolved =
        TestSystems.resolved(
            "encoder E Model15T { format two-tone MotY timing NecA auto-page on }");
    String positions =
        String.valueOf(resolved.encoders().get(0).configuration().files().get("switches.txt"))
            .substring(0, 16);
    List<TextPosition> sliders =
        PrintedSheet.of(InstallationSheet.of(resolved).pdf(PaperSize.A4)).letters().stream()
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
  @EnumSource(PaperSize.class)
  void aLargeSystemLosesNoPagerAndStaysOnThePage(PaperSize paper) throws IOException {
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
    PrintedSheet print =
        PrintedSheet.of(
            InstallationSheet.of(
                    TestSystems.resolved(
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
    CommandRun.of("generate", TestSystems.example("county"), "-o", folder, "--paper", "a4")
        .exits(0);
    byte[] pdf = Files.readAllBytes(folder.resolve("installation.pdf"));
    assertThat(PrintedSheet.of(pdf).letters().get(0).getPageHeight())
        .isCloseTo(841.9f, within(0.5f));
    assertThat(pdf).isEqualTo(county().pdf(PaperSize.A4));
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate");
    assertThat(folder.resolve("installation.html"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(county().html());
  }

  @Test
  void labelsStayText() throws Exception {
    String label = "</style><b>&amp;{{x}}\"'\\";
    String quoted = SourceSyntax.quoted(label);
    ResolvedSystem resolved =
        TestSystems.resolved(
            "system %1$s channel %1$s { frequency 154 MHz } pager %1$s %1$s { two-tone MotB 542 } encoder %1$s %1$s Model15T { pages %1$s }"
                .formatted(quoted));
    Document html = xml(InstallationSheet.of(resolved).html());
    assertThat(html.getElementsByTagName("style").getLength()).isEqualTo(1);
    assertThat(html.getElementsByTagName("style").item(0).getTextContent())
        .doesNotContain("{{x}}", "<b>");
    assertThat(html.getElementsByTagName("b").getLength())
        .isEqualTo(xml(county().html()).getElementsByTagName("b").getLength());
    assertThat(html.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(label);
    assertThat(PrintedSheet.of(InstallationSheet.of(resolved).pdf(PaperSize.A4)).pages())
        .allMatch(page -> page.strip().startsWith(label));
    var svg = new ByteArrayOutputStream();
    new GeneratedFiles(resolved)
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
    InstallationSheet sheet =
        InstallationSheet.of(TestSystems.resolved("pager A \"消 Łódź Ωμέγα Жук\" { reach 134 }"));
    assertThat(PrintedSheet.of(sheet.pdf(PaperSize.A4)).pagesWith("For dispatchers"))
        .contains("[U+6D88] Łódź Ωμέγα Жук");
    assertThat(sheet.html()).contains("消 Łódź");
  }

  @Test
  void aDesignWithErrorsSaysSoOnTop() {
    assertThat(
            InstallationSheet.of(
                    TestSystems.resolved("pager A { reach 134 } pager B { reach 134 }"))
                .html())
        .contains("Do not install from this sheet");
  }

  @Test
  void accessAndSecurityCodesStayOffDispatchersPages() throws IOException {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "pager A { two-tone Mot2 Mot2 37 } encoder E Model32 { access-code \"#86\" security-code 975 landline-security on pages A }");
    PrintedSheet print = PrintedSheet.of(InstallationSheet.of(resolved).pdf(PaperSize.LETTER));
    assertThat(print.pagesWith("For the installer")).contains("#86", "975");
    assertThat(
            List.of(
                print.pagesWith("For dispatchers"),
                print.pagesWith("Pager labels"),
                InstallationSheet.of(resolved, SheetSection.Readers.DISPATCHERS).html()))
        .allSatisfy(text -> assertThat(text).contains("Mot2 Mot2 37").doesNotContain("#86", "975"));
  }

  @Test
  void eachRadiosSettingsStayOnOnePage() throws IOException {
    PrintedSheet print =
        PrintedSheet.of(
            InstallationSheet.of(
                    TestSystems.resolved(Files.readString(TestSystems.example("radios"))))
                .pdf(PaperSize.LETTER));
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
