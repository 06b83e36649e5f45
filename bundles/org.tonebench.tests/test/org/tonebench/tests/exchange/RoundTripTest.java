package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.registry.FileExchange;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Each export comes back equal in all that its kind of file can hold. */
class RoundTripTest {
  private static final String TONES =
      """
      tone-group Mill { tones 643 Hz, 672 Hz, 701 Hz, 732 Hz, 765 Hz, 799 Hz, 834 Hz, 871 Hz, 910 Hz, 950 Hz }
      code-plan Valley { block 2 Mill Mot6 }
      timing Quick { first 0.75 s gap 0.1 s second 0.25 s group 3 s }
      pager Zoë "=1+1" { two-tone MotB 042 tolerance 1.5 % }
      pager "a, \\"b\\"" "Smith; “Doc”, 100% [x]" { two-tone Valley 204 timing Quick long-tone 1111.1 Hz }
      pager group "007" { two-tone GeX 122 diagonal first timing NecA }
      pager Plain { two-tone 333.33 Hz 2222 Hz }
      group All "@all" { long-tone 296.5 Hz members Zoë, "a, \\"b\\"" }
      """;
  private static final String OTHERS =
      """
      system "Ours & theirs"
      channel "Fire 1" { frequency 154.43 MHz guard dcs 023 inverted vocoder p25 }
      pager Ric "-5\\nlines" { pocsag 0000008 function 2 baud 1200 alpha }
      pager Keys "'+1" { dtmf "012#" reach 134 slow gap-slack 0.5 s }
      pager Five "#1" { five-tone EIA 01234 preamble 1 tone-share 50 % }
      pager Wanted { two-tone MotB auto }
      stack Both { Plain, All gap 0.5 s }
      """;

  @TempDir Path folder;

  private Path export(Path system, String kind) {
    Path file = folder.resolve("exported");
    CommandRun.of("export", system, "--as", kind, "-o", file).exits(0);
    return file;
  }

  private Path system(String text) throws IOException {
    return Files.writeString(folder.resolve("a.paging"), text);
  }

  private void assertComesBack(Path system, String kind, Function<ParsedSystem, List<?>> facts) {
    ImportRun back = ImportRun.of(export(system, kind));
    assertThat(back.kind()).isEqualTo(kind.replace("-zvei", ""));
    assertThat(facts.apply(back.parsed()))
        .as(back.text())
        .isNotEmpty()
        .isEqualTo(facts.apply(PagingLanguage.standalone().read(system)));
  }

  private static List<?> targets(ParsedSystem parsed) {
    return parsed.resolved().targets().stream()
        .map(
            target ->
                List.of(
                    target.kind(),
                    target.name(),
                    target.label(),
                    target.gap(),
                    target.addresses().stream()
                        .map(address -> List.of(address.text(), address.code()))
                        .toList(),
                    target.calls().stream().map(PagedAddress::text).toList(),
                    target.channel().map(RoundTripTest::channel),
                    target.pagers().stream()
                        .map(
                            pager ->
                                List.of(
                                    pager.getName(),
                                    parsed.resolved().system().tolerancesOf(pager)))
                        .toList()))
        .toList();
  }

  private static List<?> channel(Channel channel) {
    return List.of(
        channel.getName(),
        channel.getFrequency(),
        ChannelGuards.of(Optional.of(channel)),
        channel.getVocoder());
  }

  private static List<?> labelsAndCodes(ParsedSystem parsed) {
    return parsed.resolved().targets().stream()
        .map(target -> List.of(target.label(), target.addresses().get(0).code()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "xmi"})
  void aListOrAModelHoldsEveryTarget(String kind) throws IOException {
    assertComesBack(system(TONES + OTHERS), kind, RoundTripTest::targets);
    assertComesBack(
        system(TONES + OTHERS),
        kind,
        parsed ->
            List.of(
                parsed.resolved().system().title(),
                parsed.diagnostics().stream().map(TextDiagnostic::code).sorted().toList()));
    for (String example : List.of("county", "derived", "dial-in")) {
      assertComesBack(TestSystems.example(example), kind, RoundTripTest::targets);
    }
  }

  @Test
  void tonesCfgHoldsTonePagersAndGroups() throws IOException {
    assertComesBack(system(TONES), "tones-cfg", RoundTripTest::targets);
  }

  @Test
  void chirpHoldsChannels() throws IOException {
    assertComesBack(
        system(
            """
        channel "=A, 1" { frequency 154.43 MHz guard dcs 023 inverted vocoder p25 }
        channel B { frequency 462.5625 MHz guard 100 Hz } channel "007" { frequency 33.9 MHz }
        """),
        "chirp",
        parsed -> parsed.root().getChannels().stream().map(RoundTripTest::channel).toList());
  }

  @Test
  void pagermonAndBosWatchHoldTheirAddresses() throws IOException {
    String rics =
        "pager A \"=Löschzug, 1\" { pocsag 0000008 function 4 } pager B \"# 2\" { pocsag 1234567 }";
    assertComesBack(system(rics), "boswatch", RoundTripTest::labelsAndCodes);
    assertComesBack(
        system(rics + " pager C \"c\" { pocsag 16 baud 2400 numeric }"),
        "pagermon",
        RoundTripTest::labelsAndCodes);
    assertComesBack(
        system("pager A \"Sirene\" { five-tone ZVEI 01123 }"),
        "boswatch-zvei",
        RoundTripTest::labelsAndCodes);
  }

  @Test
  void aModelGivesItsTextBackCommentsAndAll() throws IOException {
    for (Path example : TestSystems.examples()) {
      assertThat(ImportRun.of(export(example, "xmi")).text()).isEqualTo(Files.readString(example));
    }
  }

  @Test
  void aModelThatAnotherToolWroteIsPutIntoTheLanguage() throws IOException {
    for (Path system :
        Stream.concat(TestSystems.examples().stream(), Stream.of(system(TONES + OTHERS)))
            .toList()) {
      Path model = export(system, "xmi");
      Files.writeString(model, Files.readString(model).replace("urn:tonebench:text", "urn:other"));
      assertThat(
              EcoreUtil.equals(
                  ImportRun.of(model).parsed().root(),
                  PagingLanguage.standalone().read(system).root()))
          .as("%s", system)
          .isTrue();
    }
  }

  @Test
  void aSystemOfSeveralFilesBecomesOneModel() throws IOException {
    Files.writeString(
        folder.resolve("next.paging"),
        "tolerance 2 % channel Fire { frequency 155 MHz } pager B { reach 134 }");
    assertComesBack(
        system("import \"next.paging\" channel Ours { frequency 154 MHz } pager A { reach 135 }"),
        "xmi",
        RoundTripTest::targets);
  }

  @Test
  void aGroupTooLargeForOneCellComesBack() throws IOException {
    List<String> names = IntStream.range(0, 400).mapToObj(i -> "P".repeat(100) + i).toList();
    String pagers =
        IntStream.range(0, names.size())
            .mapToObj(i -> "pager " + names.get(i) + " { pocsag " + (8 + i) + " }\n")
            .collect(Collectors.joining());
    assertComesBack(
        system(pagers + "group All { pocsag 9999 members " + String.join(", ", names) + " }"),
        "xlsx",
        RoundTripTest::targets);
  }

  @Test
  void noCellRunsAsAFormulaAndZerosStay() throws IOException {
    Path system = system(TONES + OTHERS);
    assertThat(Files.readString(export(system, "csv")))
        .contains(",'=1+1,", ",'@all,", "\"'-5\nlines\"", ",042,", ",0000008,");
    try (var workbook = new ZipFile(export(system, "xlsx").toFile())) {
      String sheet =
          new String(
              workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(sheet).contains("t=\"s\"").doesNotContain("<f>", "t=\"n\"");
    }
  }

  @Test
  void theSameSystemGivesTheSameBytesWithNoClockInThem() throws IOException {
    Path system = system(TONES + OTHERS);
    for (FileExporter exporter : FileExchange.exporters()) {
      assertThat(Files.readAllBytes(export(system, exporter.kind().id())))
          .isEqualTo(Files.readAllBytes(export(system, exporter.kind().id())));
    }
    try (var workbook = new ZipFile(export(system, "xlsx").toFile())) {
      assertThat(workbook.stream()).allMatch(part -> part.getTimeLocal().getYear() == 2000);
      assertThat(workbook.getInputStream(workbook.getEntry("docProps/core.xml")))
          .asString(StandardCharsets.UTF_8)
          .doesNotContain("dcterms:created");
    }
  }

  @Test
  void whatAKindCannotHoldIsNamed() {
    assertThat(
            CommandRun.of(
                    "export",
                    TestSystems.example("dial-in"),
                    "--as",
                    "pagermon",
                    "-o",
                    folder.resolve("a.csv"))
                .exits(0)
                .err())
        .contains("left out", "Plumber, Vet and Courier");
  }

  @Test
  void filesThatRepeatAChannelsNameBecomeOneModel() throws IOException {
    Files.writeString(
        folder.resolve("next.paging"),
        """
        channel Fire { frequency 155 MHz }
        pager B { two-tone MotB 542 }
        """);
    Path system =
        system(
            """
            import "next.paging"
            tolerance 2 %
            channel Fire { frequency 154 MHz }
            pager A { two-tone MotB 542 }
            """);
    ParsedSystem back = ImportRun.of(export(system, "xmi")).parsed();

    assertThat(back.diagnostics()).isEmpty();
    assertThat(back.root().getPagers())
        .extracting(pager -> pager.getChannel().getName() + " " + pager.getChannel().getFrequency())
        .containsExactly("Fire-2 155.000 MHz", "Fire 154.000 MHz");
  }
}
