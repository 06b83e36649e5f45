package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.run.SystemDesign;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.queue.JournalFolder;
import org.tonebench.runtime.queue.NextKeyUp;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageQueue;
import org.tonebench.runtime.queue.StationHealth;
import org.tonebench.runtime.queue.StationRequest;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.runtime.server.ClientLink;
import org.tonebench.runtime.server.ServerSetup;
import org.tonebench.runtime.server.SharedSecret;
import org.tonebench.runtime.server.StationProtocol;
import org.tonebench.signal.air.Page;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** A station's queue in this process, on a clock that the test sets. */
final class StationFixture implements AutoCloseable {
  /** Its pages are short, since the station sends at the pace of real time. */
  static final String WARD =
      """
      channel Ward { frequency 152.0075 MHz }
      pager Nurse "Charge nurse" on Ward { pocsag 1234567 baud 2400 alpha  number 542 }
      pager Porter on Ward { pocsag 1234008 baud 2400 alpha  number 123 }
      pager Doctor "<img src=x onerror=alert(1)>" on Ward { pocsag 1234017 baud 2400 alpha  number 1234567 }
      pager "Night desk" on Ward { pocsag 1234026 baud 2400 alpha  number 1 }
      pager Door on Ward { dtmf "7101"  number 552 }
      stack Code { Nurse, Doctor }
      encoder Base "Ward station" Runtime on Ward { key-up-delay 0.05 s  stack-gap 0.1 s }
      """;

  private static final Map<String, StationProfile> PROFILES = new ConcurrentHashMap<>();

  final List<String> log = new CopyOnWriteArrayList<>();
  final StationHealth health = new StationHealth(log::add);
  final Path folder;
  volatile Instant now = Instant.parse("2026-03-01T12:00:00Z");
  PageQueue queue;
  private JournalFolder journal;

  StationFixture(String system, Path folder) {
    this.folder = folder;
    journal = new JournalFolder(folder);
    queue = queueOf(system, journal);
  }

  static StationProfile profile(String system) {
    return PROFILES.computeIfAbsent(
        system, text -> design(text).adapt(StoredStations.class).orElseThrow().profile(""));
  }

  static Path jar(String system, Path folder) throws IOException {
    CommandRun.of(
            "generate",
            Files.writeString(folder.resolve("system.paging"), system),
            "-o",
            folder.resolve("out"))
        .exits(0);
    return folder.resolve("out/encoder.jar");
  }

  private static SystemDesign design(String system) {
    assertThat(TestSystems.parse(system).hasErrors()).as("%s", TestSystems.check(system)).isFalse();
    return new SystemDesign(TestSystems.resolved(system), PaperSize.values()[0]);
  }

  /** Drops all that is in memory, as a kill does. */
  void restart(String system) throws IOException {
    journal.close();
    journal = new JournalFolder(folder);
    queue = queueOf(system, journal);
  }

  PageEvent page(String target, String message, int priority) {
    return queue.accept(
        new StationRequest(List.of(target), message, priority, "test", Optional.empty()));
  }

  /** Takes the next key-up as sent, and gives its pages. */
  List<Page> sendNext() {
    NextKeyUp next = queue.take().orElseThrow();
    queue.sent(next, now, List.of());
    return next.pages().pages();
  }

  PageEvent stateOf(PageEvent accepted) {
    return queue.find(accepted.id()).orElseThrow();
  }

  /** Read with another JSON parser than the station's own. */
  List<JsonObject> journal() throws IOException {
    return Files.readAllLines(folder.resolve("journal.jsonl")).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  /** One whole session, whose input is these bytes. */
  String talk(StationProtocol protocol, SharedSecret secret, byte[] input) throws IOException {
    var out = new ByteArrayOutputStream();
    protocol.serve(
        new ClientLink(new ByteArrayInputStream(input), out, "127.0.0.1"),
        new ServerSetup(queue, secret, Duration.ofMinutes(5)));
    return out.toString(StandardCharsets.UTF_8);
  }

  String talk(StationProtocol protocol, String input) throws IOException {
    return talk(protocol, SharedSecret.NONE, input.getBytes(StandardCharsets.UTF_8));
  }

  /** Each waiting page as "targets: message". */
  List<String> waiting() {
    return queue.first(Integer.MAX_VALUE).stream()
        .map(page -> String.join("+", page.request().targets()) + ": " + page.request().message())
        .toList();
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private PageQueue queueOf(String system, JournalFolder files) {
    return new PageQueue(
        new KeyUpPlanner(profile(system)), files, health, Duration.ofMinutes(15), () -> now);
  }
}
