package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class BadFilesTest {
  private static final int ROUNDS = 60;
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "{",
          "}",
          "\\",
          "[",
          "=",
          "-",
          "#",
          "“",
          "1e9",
          "999999999999",
          "0",
          ".",
          " ",
          "\u00A0",
          "NaN",
          "//",
          "/*",
          "%",
          "auto",
          "nobody");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                              | is empty
      Dear Sir                        | is not a kind of file that can be imported
      Name,RIC                        | has no rows below its header
      Name,RIC~Al,8~"Bo,16~           | has a quote in row 3 that is never closed
      Name,Tone A,Tone B~Al,1e99,-5   | has nothing that can be used; row 2
      pager A { reach 134 }           | is already in Tonebench's language
      <a xmlns="urn:tonebench:x"/>    | is not a model that can be opened
      <!DOCTYPE a []><a b="urn:tonebench:"/> | DOCTYPE
      """)
  void aFileOfNoUseGetsOneLineAndWritesNothing(String text, String message) throws IOException {
    Path out = folder.resolve("out.paging");
    assertThat(
            ImportRun.refusal(
                Files.writeString(folder.resolve("file"), text.replace('~', '\n')), "-o", out))
        .contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void binaryFilesAreNamedForWhatTheyAre() throws IOException {
    var noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertThat(ImportRun.refusal(Files.write(folder.resolve("a.csv"), noise)))
        .contains("is not text");
    byte[] workbook = exported("xlsx");
    assertThat(
            ImportRun.refusal(
                Files.write(
                    folder.resolve("a.xlsx"), Arrays.copyOf(workbook, workbook.length / 2))))
        .contains("damaged workbook");
    assertThat(
            ImportRun.refusal(
                Files.write(
                    folder.resolve("a.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae10000"))))
        .contains("save it as plain .xlsx");
  }

  @Test
  void noSystemIsOverwrittenUnasked() throws IOException {
    Path list = Files.writeString(folder.resolve("list.csv"), "Name,RIC\nAl,8\n");
    Path system = Files.writeString(folder.resolve("ours.paging"), "// ours");
    assertThat(ImportRun.refusal(list, "-o", system)).contains("--force");
    ImportRun.refusal(list, "-o", list, "--force");
    CommandRun.of("export", TestSystems.example("county"), "--as", "csv", "-o", system).exits(2);
    assertThat(system).hasContent("// ours");
    assertThat(list).hasContent("Name,RIC\nAl,8\n");
    ImportRun.run(list, "-o", system, "--force").exits(0);
    assertThat(system).content().contains("pocsag 0000008");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "tones-cfg", "chirp", "pagermon", "boswatch", "xmi"})
  void aGarbledFileIsRefusedOrGivesTextThatParses(String kind) throws IOException {
    var random = new Random(kind.hashCode());
    String whole = new String(exported(kind), StandardCharsets.ISO_8859_1);
    for (int round = 0; round < ROUNDS; round++) {
      var text = new StringBuilder(whole);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String splinter =
            new String(
                SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
        // An archive whose length changes is refused before any of its parts is read.
        text.replace(
            at, at + (kind.equals("xlsx") ? splinter.length() : random.nextInt(6)), splinter);
      }
      CommandRun run =
          ImportRun.run(
              Files.writeString(folder.resolve("garbled"), text, StandardCharsets.ISO_8859_1));
      assertThat(
              run.exit() == 0
                  ? TestSystems.parse(run.out()).parses()
                  : run.exit() == 2 && run.err().lines().count() == 1)
          .as("round %d: %s%s", round, run.err(), run.out())
          .isTrue();
    }
  }

  private byte[] exported(String kind) throws IOException {
    Path file = folder.resolve("exported");
    CommandRun.of("export", TestSystems.example("derived"), "--as", kind, "-o", file).exits(0);
    return Files.readAllBytes(file);
  }
}
