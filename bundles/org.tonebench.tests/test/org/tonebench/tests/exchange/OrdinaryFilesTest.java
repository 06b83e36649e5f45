package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One list and one tones.cfg, as people and their programs save them. */
class OrdinaryFilesTest {
  private static final String LIST =
      "Name,Tone A,Tone B\nZoë’s crew,1111.1,333.3\nSüd,444.4,2222\n";
  private static final String CFG =
      "[Tone1]\natone = 1111.1\nbtone = 333.3\ndescription = Zoë’s crew\n[Tone2]\natone = 444.4\nbtone = 2222\ndescription = Süd\n";
  private static final List<String> ROWS =
      List.of("Zoë’s crew = two-tone 1111.1 Hz 333.3 Hz", "Süd = two-tone 444.4 Hz 2222.0 Hz");

  @TempDir Path folder;

  private List<String> rows(byte[] bytes) throws IOException {
    return ImportRun.of(Files.write(folder.resolve("file"), bytes)).rows();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyUsualEncodingAndLineEnd(String charset, boolean marked) throws IOException {
    for (String text : List.of(LIST, CFG)) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        assertThat(rows(((marked ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(charset)))
            .isEqualTo(ROWS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name;Tone A;Tone B\nZoë’s crew;1111,1;333,3\nSüd;444,4;2222\n",
        "sep=;\nName;Tone A;Tone B\nZoë’s crew;1.111,1;333,3\nSüd;444,4;2.222\n",
        "Name,Tone A,Tone B\nZoë’s crew,１１１１．１,333.3\nSüd,444.4,2222",
        "Name\tTone A\tTone B\nZoë’s crew\t1\u00A0111.1\t333.3\nSüd\t444.4\t2222.00",
        "Tone list, March,,\n,,\nNAME,TONE_A,TONE_B,\n\nZoë’s crew,1111.1,333.3,\n,,,\nSüd,444.4,2222,\n",
        "Tone B (Hz), Tone\u00A0A (Hz), Name\n333.3 HZ, 1.1111 kHz, Zoë’s crew\u00A0\n2222hz, 444.4, Süd\n",
        "“Name”,“Tone A”,“Tone B”\n“Zoë’s crew”,“1111,1”,333.3\nName,Tone A,Tone B\n“Süd”,444.4,2222\n",
        "; ours\n[ Tone1 ]\n\tATONE:\t1111,1\n\nBtone=333.3 ; Hz\nDescription\u00A0= Zoë’s crew\n[DEFAULT]\nbtone=2222\n[Süd]\natone=444.4\nlongtone=\n"
      })
  void everyUsualLayout(String text) throws IOException {
    assertThat(rows(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(ROWS);
  }

  @Test
  void aWorkbookWithNumbersATitleAndASheetOfNotes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "Test", null)) {
      workbook.newWorksheet("Read me").value(0, 0, "Kept by dispatch");
      Worksheet sheet = workbook.newWorksheet("Tones");
      sheet.value(0, 0, "County tones");
      List<List<Object>> rows =
          List.of(
              List.of("Name", "Tone A", "Tone B"),
              List.of("Zoë’s crew", 1111.1000000000001, 333.3),
              List.of("Süd", "444,4", 2222));
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < 3; column++) {
          Object cell = rows.get(row).get(column);
          if (cell instanceof Number number) {
            sheet.value(2 + 2 * row, 1 + column, number);
          } else {
            sheet.value(2 + 2 * row, 1 + column, cell.toString());
          }
        }
      }
    }
    assertThat(rows(bytes.toByteArray())).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyLocale(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(rows(LIST.replace("Name", "DESCRIPTION").getBytes(StandardCharsets.UTF_8)))
          .isEqualTo(ROWS);
      assertThat(rows(CFG.replace("description", "DESCRIPTION").getBytes(StandardCharsets.UTF_8)))
          .isEqualTo(ROWS);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aCodePageIsNeverGuessedSilently() throws IOException {
    Path file = Files.write(folder.resolve("file"), "Name,RIC\nЖук,8\n".getBytes("windows-1251"));
    assertThat(ImportRun.of(file).notes())
        .singleElement()
        .asString()
        .contains("windows-1252", "--encoding");
    assertThat(ImportRun.of(file, "--encoding", "windows-1251").names()).containsExactly("Жук");
  }
}
