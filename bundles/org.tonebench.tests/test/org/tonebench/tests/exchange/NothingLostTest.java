package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.CommandRun;

/** All that a file holds is either carried over, or named in a note. A ~ is a line break. */
class NothingLostTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("input"), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DTMF,Name~#123,Door                                  | Door = dtmf "#123"
          Unit,Name,Tone A,Tone B~#1,Al,333.3,444.4            | Al = two-tone 333.3 Hz 444.4 Hz
          Tone A,Tone B,Name~# checked~333.3,444.4,Al          | Al = two-tone 333.3 Hz 444.4 Hz
          Name,RIC~Al,8~Name,RIC,Baud~Bo,16,1200               | Al = pocsag 0000008 baud 512~Bo = pocsag 0000016 baud 1200
          POCSAG~as of May~Name,RIC~Al,8                       | Al = pocsag 0000008 baud 512
          Name,RIC,Type~Al,8,Swissphone DE920~Bo,16,POCSAG2400 | Al = pocsag 0000008 baud 512~Bo = pocsag 0000016 baud 2400
          Name,RIC,Function,Baud~Al,8,-,n/a                    | Al = pocsag 0000008 baud 512
          Name,Tones,Long Tone~Al,333.3/444.4,555.5            | Al = two-tone 333.3 Hz 444.4 Hz; long-tone 555.5 Hz
          Name,Format,Plan,Capcode,Timing~Al,long-tone,MotB,4,NecB | Al = long-tone MotB 04 timing NecB
          """)
  void aListIsReadWhole(String list, String rows) throws IOException {
    ImportRun read = ImportRun.of(file(list));
    assertThat(read.rows()).containsExactly(rows.split("~"));
    assertThat(read.notes()).noneMatch(note -> note.matches(".*: (warning|error): .*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Address,Tone A,Tone B~Al,pocsag 1234567,333.3,444.4 | pocsag 1234567 does not have the tones
          Name,Capcode,Tone A,Tone B~Al,1234567,333.3,444.4        | not the code 1234567
          First Name,Last Name,Description,RIC~Al,Berg,Chief,8     | not read: Last Name
          Name,RIC,Old RIC~Al,8,1234567 | not read: Old RIC
          Name,Tone A,Tone B,Tones~Al,333.3,444.4,555.5            | not read: Tones
          Name,RIC,Type~Al,8,POCSAG 9600                           | not 9600
          [Al]~atone=333.3~longtone=555.5                          | atone was not read
          """)
  void whatIsNotReadIsNamed(String text, String note) throws IOException {
    assertThat(ImportRun.of(file(text)).notes()).anyMatch(said -> said.contains(note));
  }

  @ParameterizedTest
  @CsvSource({"0.6", "60", "60 %"})
  void aToneShareMayBeAFraction(String share) throws IOException {
    assertThat(ImportRun.of(file("Name,Long Tone,Tone Share~Al,555.5," + share)).text())
        .contains("tone-share 60 %");
  }

  @Test
  void pagesWithTheSameDigitsAreDifferentPagers() {
    Path audio = folder.resolve("night.wav");
    CommandRun.of(
            "encode",
            "five-tone ZVEI1 12346",
            "five-tone CCIR 12346",
            "five-tone ZVEI1 12346 second-address",
            "five-tone ZVEI1 12346",
            "--wav",
            audio)
        .exits(0);
    assertThat(ImportRun.of(audio).rows())
        .containsExactly(
            " = five-tone ZVEI1 12346",
            " = five-tone CCIR 12346",
            " = five-tone ZVEI1 12346 second-address");
  }

  @ParameterizedTest
  @CsvSource({
    "tones-cfg, holds no stacks: Both",
    "pagermon, holds no stacks: Both",
    "tones-cfg, Crew has none of its members"
  })
  void anExportNamesWhatItLeavesOut(String kind, String note) throws IOException {
    Path system =
        file(
            """
            channel Main { frequency 154.43 MHz } channel Spare { frequency 155.1 MHz }
            pager Al on Main { pocsag 8 } pager Bo on Main { two-tone MotB 542 }
            group Crew on Main { long-tone 832.5 Hz members Al }
            stack Both { Al, Bo }
            """);
    assertThat(
            CommandRun.of("export", system, "--as", kind, "-o", folder.resolve("out"))
                .exits(0)
                .err())
        .contains(note);
  }
}
