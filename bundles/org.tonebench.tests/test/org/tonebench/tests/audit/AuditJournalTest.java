package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

/** A station's journal against a recording of two pages, at 1 s and 25 s. */
class AuditJournalTest {
  private static final String SYSTEM =
      """
      pager Chief { two-tone 669.9 Hz 832.5 Hz }
      pager Medic { two-tone 1092.4 Hz 553.9 Hz number 12 }
      """;

  @TempDir Path folder = Path.of("");

  private Path audio() {
    return new SoxAudio(folder, 8000)
        .of(
            pause(1),
            tone(669.9, 1),
            tone(832.5, 3),
            pause(20),
            tone(1092.4, 1),
            tone(553.9, 3),
            pause(1));
  }

  private void write(String file, String... events) throws IOException {
    Files.write(
        folder.resolve(file),
        Stream.of(events)
            .map(event -> event.split(" "))
            .map(
                words ->
                    "{\"time\":\"2026-03-01T%sZ\",\"id\":\"%s\",\"event\":\"%s\",\"targets\":[\"%s\"],\"message\":\"\",\"source\":\"http\"}"
                        .formatted(words[0], words[1], words[2], words[3]))
            .toList());
  }

  private static List<String> heard(AuditRun audit) {
    return audit.json().getAsJsonArray("journal").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(request -> request.get("id").getAsString() + " " + request.get("heard"))
        .toList();
  }

  @Test
  void oneRecordedPageStandsForTheOneRequestAtItsTime() throws IOException {
    write("journal-1.jsonl", "14:20:00 a sent Chief", "14:30:00 b accepted Chief");
    write(
        "journal.jsonl", "14:30:05 b sent Chief", "14:30:10 c expired Chief", "14:30:29 d sent 12");

    AuditRun whole = AuditRun.of(audio(), SYSTEM, "--journal", folder);
    AuditRun placed =
        AuditRun.of(audio(), SYSTEM, "--journal", folder, "--start", "2026-03-01T15:30:00+0100");

    assertThat(heard(whole)).containsExactly("a false", "b true", "c false", "d true");
    assertThat(whole.exit()).isEqualTo(1);
    assertThat(heard(placed)).containsExactly("b true", "c false", "d true");
    assertThat(placed.exit()).isZero();
  }

  @Test
  void eachButtonOfAPagerStandsForItsOwnAddress() throws IOException {
    String system =
        """
        pager Engine { two-tone 669.9 Hz 832.5 Hz  two-tone 1092.4 Hz 553.9 Hz }
        encoder Station Runtime { }
        """;
    write("journal.jsonl", "14:30:05 a sent Engine", "14:30:29 b sent Engine-2");
    var sox = new SoxAudio(folder, 8000);
    String[] second = {tone(1092.4, 1), tone(553.9, 3), pause(1)};

    assertThat(heard(AuditRun.of(audio(), system, "--journal", folder)))
        .containsExactly("a true", "b true");
    assertThat(heard(AuditRun.of(sox.of(second), system, "--journal", folder)))
        .containsExactly("a false", "b true");
    Path together = sox.of(tone(669.9, 1), tone(832.5, 3), pause(0.5), String.join(" : ", second));
    assertThat(heard(AuditRun.of(together, system, "--journal", folder)))
        .containsExactly("a true", "b true");
  }

  @Test
  void aTornLineIsNamedAndOtherFilesAreRefused() throws IOException {
    Path audio = audio();
    Object[] words = {
      "audit", audio, "--system", AuditRun.system(audio, SYSTEM), "--journal", folder
    };
    assertThat(CommandRun.of(words).exits(2).err()).contains("holds no journal.jsonl");

    Path journal = Files.writeString(folder.resolve("journal.jsonl"), "hello there\n");
    assertThat(CommandRun.of(words).exits(2).err())
        .contains("journal.jsonl:1", "no station's journal");

    write("journal.jsonl", "14:30:05 b Sent Chief");
    assertThat(CommandRun.of(words).exits(2).err())
        .contains("journal.jsonl:1: there is no event 'Sent'");

    write("journal.jsonl", "14:30:05 b sent Chief");
    Files.writeString(journal, Files.readString(journal) + "{\"time\":\"2026-");
    CommandRun run = CommandRun.of(words).exits(0);
    assertThat(run.err()).contains("journal.jsonl:2: the line is not whole JSON");
    assertThat(run.out()).contains("Chief: heard at 0:01.00", "not in the journal: Medic");
  }
}
