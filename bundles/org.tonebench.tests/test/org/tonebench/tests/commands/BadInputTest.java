package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class BadInputTest {
  private static final Path COUNTY = TestSystems.example("county");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek                     | there is no command chek; did you mean check?
          check a.paging --jsno    | there is no option --jsno; did you mean --json?
          check absent.paging      | cannot read absent.paging: no such file
          check .                  | it is a folder
          check --explain syntaxx  | did you mean syntax?
          generate COUNTY          | --output
          page COUNTY Station3     | did you mean Station1?
          page COUNTY Chief -m 911 | Chief cannot take a message
          verify COUNTY --against absent | no such folder
          lookup two-tone MotC 012 | plan MotC has no 0xx block
          check COUNTY --explain syntax | a FILE or --explain CODE, not both
          export COUNTY --as csv -o - | does not go to standard output
          assign COUNTY -o -       | does not go to standard output
          page COUNTY Chief --wav - | does not go to standard output
          generate COUNTY -o -     | does not go to standard output
          lookup 1 2 3             | one long tone or two tones
          """)
  void badUsageGetsAShortMessageAndExit2(String command, String message) {
    Object[] args =
        Stream.of(command.split(" ")).map(word -> word.equals("COUNTY") ? COUNTY : word).toArray();
    CommandRun run = CommandRun.of(args).exits(2);
    assertThat(run.err()).contains(message);
    assertThat(run.err().lines()).hasSizeLessThanOrEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(
            CommandRun.of(Stream.concat(Stream.of(args), Stream.of("--json")).toArray())
                .exits(2)
                .json()
                .get("error")
                .getAsString())
        .contains(message);
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]")
            .matcher(CommandRun.of("--help").exits(0).out())
            .results()
            .map(row -> row.group(1))
            .filter(name -> !name.equals("help"))
            .toList();
    assertThat(commands)
        .contains(
            "check",
            "list",
            "generate",
            "page",
            "verify",
            "encode",
            "decode",
            "lookup",
            "emulate",
            "import",
            "export",
            "assign",
            "diff",
            "format",
            "lsp",
            "workbench");
    commands.forEach(
        command ->
            assertThat(CommandRun.of(command, "--help").exits(0).out())
                .containsPattern("Examples:\\R(.*\\R)*.*tonebench " + command));
  }

  @Test
  void aBinaryFileIsNotTakenForText() throws IOException {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertThat(
            CommandRun.of("check", Files.write(folder.resolve("a.paging"), noise)).exits(2).err())
        .contains("is not a text file")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,\uFEFF",
    "UTF-16LE,''",
    "windows-1252,''"
  })
  void everyUsualEncodingReadsTheSame(String charset, String mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.paging"),
            (Objects.toString(mark, "")
                    + "pager Zoë “Nord–Süd” {\r\n\ttwo-tone\u00a0410.8 HZ 296.5 hz }")
                .getBytes(charset));
    assertThat(CommandRun.of("list", file).exits(0).out())
        .contains("Zoë", "Nord–Süd", "410.8 296.5");
  }

  @Test
  void noNameLeadsOutOfTheOutputFolder() throws IOException {
    List<String> names =
        List.of(
            "../x",
            "/tmp/x",
            "..",
            "a\\\\b",
            "desk",
            "DESK",
            "con",
            "encoder.jar",
            "x".repeat(400));
    Path file =
        Files.writeString(
            folder.resolve("a.paging"),
            "pager A { two-tone MotB 542 }"
                + names.stream()
                    .map(name -> " encoder \"" + name + "\" Model15T { pages A }")
                    .collect(Collectors.joining()));
    Path out = folder.resolve("site/out");
    CommandRun.of("generate", file, "-o", out).exits(0);
    try (Stream<Path> written = Files.walk(folder)) {
      assertThat(written.filter(path -> path.endsWith("switches.txt")))
          .hasSameSizeAs(names)
          .allMatch(path -> path.getParent().getParent().equals(out));
    }
    CommandRun.of("verify", file, "--against", out).exits(0);
  }

  @Test
  void aFailedWriteLeavesNothingBehind() throws IOException {
    Path out = folder.resolve("out");
    Files.createDirectories(out.resolve("installation.pdf"));
    assertThat(CommandRun.of("generate", COUNTY, "-o", out).exits(2).err())
        .contains("cannot write", "installation.pdf")
        .hasLineCount(1);
    assertThat(out.toFile().list()).containsExactly("installation.pdf");
  }

  @Test
  void aFullDiskLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.txt"), "old");
    assertThatThrownBy(
            () ->
                WholeFiles.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 17]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(Refusal.class)
        .hasMessageEndingWith("old.txt: no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.txt");
  }

  @Test
  void audioNeverReplacesTheSystem() throws IOException {
    Path file = Files.copy(COUNTY, folder.resolve("a.paging"));
    CommandRun.of("page", file, "Chief", "--wav", file).exits(2);
    assertThat(file).hasSameBinaryContentAs(COUNTY);
  }

  @Test
  void anAbsurdlyLongPageIsRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.paging"), "pager A { reach 134 } stack S { A, A gap 20 h }");
    assertThat(CommandRun.of("page", file, "S").exits(2).err()).contains("limit");
  }

  @Test
  void figuresDoNotFollowTheLocale() {
    Locale before = Locale.getDefault();
    String expected =
        CommandRun.of("list", COUNTY).out()
            + CommandRun.of("lookup", "411", "297").out()
            + CommandRun.of("verify", COUNTY).out();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(
                CommandRun.of("list", COUNTY).out()
                    + CommandRun.of("lookup", "411", "297").out()
                    + CommandRun.of("verify", COUNTY).out())
            .isEqualTo(expected)
            .contains("410.8 296.5");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFaultyAddressIsToldInItsOwnWords() {
    assertThat(CommandRun.of("lookup", "MotB 542").exits(2).err())
        .contains("does not start with its format")
        .doesNotContain("}");
    assertThat(CommandRun.of("lookup", "pocsag").exits(2).err())
        .contains("it stops too soon; write the capcode");
    assertThat(
            CommandRun.of("emulate", "Model15T", "--format", "raech", "--keys", "1").exits(2).err())
        .contains("did you mean reach?");
  }

  @Test
  void aLabelGivenForATargetLeadsToItsName() {
    assertThat(CommandRun.of("page", COUNTY, "station 1 crew").exits(2).err())
        .contains("that is the label of Station1");
  }

  @Test
  void noOutputReplacesASourceUnderAnotherEnding() throws IOException {
    Path part = Files.copy(COUNTY, folder.resolve("part #1.txt"));
    Path main = Files.writeString(folder.resolve("main.paging"), "import \"part #1.txt\"");

    assertThat(CommandRun.of("page", main, "Chief", "--wav", part).exits(2).err())
        .contains("overwritten");
    assertThat(CommandRun.of("export", main, "--as", "csv", "-o", part).exits(2).err())
        .contains("overwritten");
    assertThat(part).hasSameBinaryContentAs(COUNTY);

    Path audio = folder.resolve("audio");
    CommandRun.of("page", main, "Chief", "--wav", audio).exits(0);
    CommandRun.of("page", main, "Chief", "--wav", audio).exits(0);
  }

  @Test
  void anAbsurdCountIsRefusedUnlessThePlanFillsFirst() {
    assertThat(
            CommandRun.of("assign", COUNTY, "--like", "pocsag 8", "--count", 2_000_000_000)
                .exits(2)
                .err())
        .contains("at most 200000");
    assertThat(
            CommandRun.of("assign", COUNTY, "--like", "Chief", "--count", 2_000_000_000)
                .exits(1)
                .err())
        .contains("of 2000000000 pagers fit");
  }

  @Test
  void anExportSaysWhatTheSystemLacks() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("part.paging"), "import \"lost.paging\" pager A { pocsag 8 }");

    assertThat(CommandRun.of("export", system, "-o", folder.resolve("list.csv")).exits(0).err())
        .contains("it is incomplete", "cannot import lost.paging");
  }

  @Test
  void aPageDoesNotReplaceTheAudioThatProgramsItsTerminal(@TempDir Path out) throws IOException {
    Path system =
        Files.writeString(
            out.resolve("a.paging"),
            "pager A { two-tone MotB 542 } encoder Phone Model32 { pages A }");
    CommandRun.of("generate", system, "-o", out).exits(0);
    Path audio = out.resolve("Phone/program.wav");
    byte[] before = Files.readAllBytes(audio);
    assertThat(
            CommandRun.of(
                    "emulate",
                    "Model32",
                    "--program",
                    audio.getParent(),
                    "--dial",
                    "542",
                    "--wav",
                    audio)
                .exits(2)
                .err())
        .contains("would be overwritten");
    assertThat(audio).hasBinaryContent(before);
  }

  @Test
  void tonesMayBeGivenAsTheEditorShowsThem() {
    assertThat(CommandRun.of("lookup", "410.8, 296.5 Hz").exits(0).out()).contains("MotB 542");
  }
}
