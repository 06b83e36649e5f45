package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.audit.journal.JournalFiles;
import org.tonebench.audit.journal.JournalledRequest;
import org.tonebench.runtime.queue.NextKeyUp;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageState;
import org.tonebench.runtime.queue.StationRequest;
import org.tonebench.runtime.server.StationProtocol;
import org.tonebench.signal.air.Page;

/** The queue and its journal, through restarts and a failing disk. */
class StationQueueTest {
  private static final String WARD = StationFixture.WARD;

  @Test
  void pagesGoByPriorityAndNoTonePageWaitsForALaterOne(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      station.page("Nurse", "routine", 5);
      station.page("Porter", "first", 1);
      station.page("Door", "", 1);
      station.page("Porter", "later", 1);
      station.page("Doctor", "urgent", 0);
      assertThat(station.sendNext()).extracting(Page::message).containsExactly("urgent", "first");
      assertThat(station.sendNext())
          .extracting(page -> page.code().format())
          .containsExactly("dtmf");
      assertThat(station.sendNext()).extracting(Page::message).containsExactly("later", "routine");
    }
  }

  @Test
  void theJournalHasALineAnEventAndAMessageStaysText(@TempDir Path folder) throws IOException {
    String message = "a\"}\n{\"event\":\"sent\"}\u001b[2J\u2028\\ é 🔥";
    try (var station = new StationFixture(WARD, folder)) {
      station.page("542", message, 1);
      station.restart(WARD);
      station.sendNext();
      assertThat(station.journal())
          .extracting(line -> line.get("event").getAsString())
          .containsExactly("accepted", "sent");
      assertThat(station.journal())
          .allSatisfy(
              line -> {
                assertThat(line.get("message").getAsString()).isEqualTo(message);
                assertThat(line.get("targets").toString()).isEqualTo("[\"Nurse\"]");
                assertThat(line.get("time").getAsString()).isEqualTo("2026-03-01T12:00:00Z");
                assertThat(line.get("source").getAsString()).isEqualTo("test");
                assertThat(line.get("notes").toString()).contains("characters replaced for Nurse");
              });
      assertThat(JournalFiles.read(folder).requests())
          .singleElement()
          .matches(JournalledRequest::isSent);
    }
  }

  @Test
  void aRestartResumesMarksOrExpiresEachPage(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      PageEvent old = station.page("Porter", "old", 9);
      station.now = station.now.plusSeconds(600);
      PageEvent onAir = station.page("Door", "", 0);
      PageEvent waiting = station.page("Door", "", 0);
      PageEvent gone = station.page("Night desk", "", 1);
      station.queue.take();
      station.now = station.now.plusSeconds(301);
      station.restart(WARD);
      station.restart(WARD.replace("Night desk", "Day desk"));
      station.sendNext();
      station.sendNext();
      station.restart(WARD);
      assertThat(
              Stream.of(old, onAir, waiting, gone)
                  .map(page -> station.stateOf(page).state().word()))
          .containsExactly("expired", "sent", "sent", "failed");
      assertThat(station.stateOf(onAir).json()).containsEntry("repeat", true);
      assertThat(station.stateOf(waiting).json()).doesNotContainKey("repeat");
      assertThat(station.queue.size()).isZero();
    }
  }

  @Test
  void anAuditLooksForALongKeyUpsPagesAroundItsMiddle(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      Instant keyed = station.now;
      station.page("Nurse", "", 1);
      NextKeyUp next = station.queue.take().orElseThrow();
      station.now = keyed.plusSeconds(70);
      station.queue.sent(next, keyed, List.of());
      assertThat(JournalFiles.read(folder).requests())
          .extracting(JournalledRequest::time)
          .containsExactly(keyed.plusSeconds(35));
    }
  }

  @Test
  void aHeldPageWaitsAndAgesFromTheEndOfItsHold(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      station.queue.accept(
          new StationRequest(
              List.of("Nurse"), "later", 1, "test", Optional.of(station.now.plusSeconds(3600))));
      station.now = station.now.plusSeconds(3599);
      station.restart(WARD);
      assertThat(station.queue.take()).isEmpty();
      station.now = station.now.plusSeconds(1);
      assertThat(station.sendNext()).hasSize(1);
    }
  }

  @Test
  void theJournalSurvivesBeingTornAnywhereInItsLastLine(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      Path file = folder.resolve("journal.jsonl");
      station.page("Nurse", "whole", 1);
      int first = (int) Files.size(file);
      station.page("Nurse", "törn", 1);
      byte[] both = Files.readAllBytes(file);
      for (int end = both.length - 1; end >= first; end -= end > both.length - 4 ? 1 : 7) {
        Files.write(file, Arrays.copyOf(both, end));
        station.restart(WARD);
        station.page("Nurse", "next", 1);
        assertThat(station.journal())
            .extracting(line -> line.get("message").getAsString())
            .isEqualTo(
                end == both.length - 1
                    ? List.of("whole", "törn", "next")
                    : List.of("whole", "next"));
        assertThat(station.queue.size()).isEqualTo(station.journal().size());
      }
    }
  }

  @Test
  void rotationCarriesTheWaitingPagesOver(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      station.page("Nurse", "still waiting", 11);
      PageEvent first = station.page("Door", "", 0);
      station.sendNext();
      // Blank lines stand for 4 MB of earlier events.
      Files.writeString(
          folder.resolve("journal.jsonl"),
          (" ".repeat(1023) + "\n").repeat(4096),
          StandardOpenOption.APPEND);
      station.page("Door", "", 0);
      station.queue.tidy();
      station.sendNext();
      assertThat(folder.resolve("journal-000001.jsonl")).exists();
      assertThat(Files.size(folder.resolve("journal.jsonl"))).isLessThan(1 << 20);
      // As if it had been killed between the rotation's two renames.
      Files.move(folder.resolve("journal.jsonl"), folder.resolve("next-journal"));
      station.restart(WARD);
      assertThat(station.waiting()).containsExactly("Nurse: still waiting");
      assertThat(station.stateOf(first).state()).isEqualTo(PageState.SENT);
      assertThat(JournalFiles.read(folder).requests()).hasSize(3);
    }
  }

  /** A folder in the journal's place makes every write fail, as a full disk does. */
  @Test
  void withADiskThatTakesNothingThePageGoesOutAndIsRecordedLater(@TempDir Path folder)
      throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      Path obstacle = Files.createDirectory(folder.resolve("journal.jsonl"));
      station.page("Nurse", "help", 1);
      assertThat(station.sendNext()).hasSize(1);
      assertThat(station.health.warnings())
          .singleElement()
          .asString()
          .contains("cannot write", "Pages still go out");
      assertThat(station.health.faults()).isEmpty();
      assertThat(station.log)
          .anyMatch(line -> line.startsWith("NOT IN THE JOURNAL") && line.contains("help"));
      Files.delete(obstacle);
      station.queue.tidy();
      assertThat(station.journal()).hasSize(2);
      assertThat(station.health.warnings()).isEmpty();
    }
  }

  @Test
  void aFullQueueRefusesInEachProtocolButTakesAnUrgentPage(@TempDir Path folder)
      throws IOException {
    Files.write(
        folder.resolve("journal.jsonl"),
        IntStream.range(0, 2000)
            .mapToObj(
                id ->
                    "{\"time\":\"2026-03-01T12:00:00Z\",\"id\":\""
                        + id
                        + "\",\"event\":\"accepted\",\"targets\":[\"Door\"]}")
            .toList());
    try (var station = new StationFixture(WARD, folder)) {
      assertThat(station.talk(StationProtocol.SNPP, "PAGE 542\r\nSEND\r\n"))
          .contains("554 the queue is full");
      assertThat(station.talk(StationProtocol.TAP, "\u001bPG1\r\u0002542\r\r\u00030;:\r"))
          .containsPattern("512 .*\r\u001e\r$");
      assertThat(
              station.talk(
                  StationProtocol.HTTP, StationProtocolTest.post("", "{\"targets\":[542]}")))
          .startsWith("HTTP/1.1 503");
      station.page("Nurse", "urgent", 0);
      assertThat(station.waiting()).hasSize(2001).startsWith("Nurse: urgent");
    }
  }

  @Test
  void aPageWhoseKeyUpsKeepBreakingFails(@TempDir Path folder) throws IOException {
    try (var station = new StationFixture(WARD, folder)) {
      PageEvent page = station.page("Nurse", "", 1);
      for (int tries = 0; tries < 15; tries++) {
        station.queue.broken(station.queue.take().orElseThrow(), "no cable", tries >= 10);
      }
      assertThat(station.stateOf(page).state()).isEqualTo(PageState.FAILED);
    }
  }
}
