package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.queue.JournalFolder;
import org.tonebench.runtime.queue.PageEvent;
import org.tonebench.runtime.queue.PageQueue;
import org.tonebench.runtime.queue.PageState;
import org.tonebench.runtime.queue.StationHealth;
import org.tonebench.runtime.transmit.AudioSettings;
import org.tonebench.runtime.transmit.AudioSink;
import org.tonebench.runtime.transmit.BusySignal;
import org.tonebench.runtime.transmit.Cm108Line;
import org.tonebench.runtime.transmit.GuardedTransmitter;
import org.tonebench.runtime.transmit.HostProgram;
import org.tonebench.runtime.transmit.PttLine;
import org.tonebench.runtime.transmit.SoundDevice;
import org.tonebench.runtime.transmit.TransmitLoop;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.tests.benchmark.StationProcess;

/** Keying, the busy signal and the audio, on files, scripts and a sound card of the test's own. */
class StationWiresTest {
  private static final AudioSettings AUDIO = new AudioSettings(22_050, new Decibels(-20), false);

  private final List<Boolean> keyings = new CopyOnWriteArrayList<>();
  private final List<AudioClip> played = new CopyOnWriteArrayList<>();
  private final AudioSink instantSink =
      new AudioSink() {
        @Override
        public void probe() {}

        @Override
        public void play(AudioClip audio) {
          played.add(audio);
        }
      };

  private @TempDir Path folder = Path.of("");

  /** The transmit loop on a thread of its own. */
  private record RunningLoop(GuardedTransmitter transmitter, Thread thread) {
    static RunningLoop of(
        StationFixture station, PttLine ptt, AudioSink sink, BusySignal busy, Duration busyLimit) {
      var transmitter = new GuardedTransmitter(ptt, sink, station.health);
      var thread = new Thread(new TransmitLoop(station.queue, transmitter, AUDIO, busy, busyLimit));
      transmitter.probe();
      thread.start();
      return new RunningLoop(transmitter, thread);
    }

    void stop() throws InterruptedException {
      transmitter.close();
      thread.interrupt();
      thread.join();
    }
  }

  private static void awaitSent(StationFixture station, PageEvent page) {
    StationProcess.await("the page", () -> station.stateOf(page).state() == PageState.SENT);
  }

  private String script(String name, String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve(name), "#!/bin/sh\ncd \"${0%/*}\"\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  @Test
  void aCm108CardGetsItsFiveBytes() throws IOException {
    Path device = Files.createFile(folder.resolve("hidraw"));
    var line = new Cm108Line(device, 3);
    line.set(true);
    line.set(false);
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(device)))
        .isEqualTo("0000040400" + "0000000400");
    Files.delete(device);
    assertThatThrownBy(() -> line.set(true)).hasMessageContaining("no such file");
    assertThatThrownBy(line::probe).hasMessageContaining("is gone");
  }

  @Test
  void programsKeyAndHoldBackAndSeeNoMessage() throws Exception {
    var ptt = new HostProgram(script("ptt", "echo \"$@\" >> keyed"));
    var busy = new HostProgram(script("busy", "echo asked >> asked; test -e carrier"));
    Path carrier = Files.createFile(folder.resolve("carrier"));
    try (var station = new StationFixture(StationFixture.WARD, folder)) {
      RunningLoop loop = RunningLoop.of(station, ptt, instantSink, busy, Duration.ofHours(1));
      PageEvent routine = station.page("Nurse", "$(touch x); y", 5);
      StationProcess.await(
          "three looks at the channel",
          () -> StationProcess.textOf(folder.resolve("asked")).lines().count() >= 3);
      assertThat(folder.resolve("keyed")).hasContent("off");
      station.page("Door", "", 0);
      Files.delete(carrier);
      awaitSent(station, routine);
      loop.stop();
      assertThat(folder.resolve("keyed")).hasContent("off\non\noff\non\noff");
      assertThat(station.queue.lastEnded(2))
          .extracting(page -> page.request().targets().get(0))
          .containsExactly("Nurse", "Door");
    }
  }

  @Test
  void aChannelThatStaysBusyIsPagedAtTheLimitAndAtTheLevel() throws Exception {
    try (var station = new StationFixture(StationFixture.WARD, folder)) {
      RunningLoop loop =
          RunningLoop.of(station, keyings::add, instantSink, () -> true, Duration.ofMillis(200));
      PageEvent page = station.page("Nurse", "", 1);
      awaitSent(station, page);
      loop.stop();
      assertThat(station.stateOf(page).notes())
          .containsExactly("sent on a busy channel, after a wait of 0.2 s");
      float[] samples = new float[(int) played.get(0).length()];
      played.get(0).open().read(samples);
      assertThat(
              IntStream.range(0, samples.length).mapToDouble(at -> samples[at]).max().orElseThrow())
          .isCloseTo(0.1, within(0.002));
    }
  }

  @Test
  void theStationIdGoesFirstAndThenAloneAtItsInterval() throws Exception {
    String system =
        StationFixture.WARD.replace(
            "key-up-delay 0.05 s",
            "key-up-delay 0.5 s  station-id \"KAB1234\"  id-interval 15 min");
    StationProfile written = StationFixture.profile(system);
    PanelSettings own = written.settings();
    var brief =
        new PanelSettings(
            own.keyUpDelay(),
            own.stackGap(),
            OptionalInt.of(1),
            own.talkTime(),
            own.alert(),
            own.stationId(),
            Duration.ofSeconds(1));
    try (var station = new StationFixture(system, folder);
        var files = new JournalFolder(folder.resolve("brief"))) {
      station.queue =
          new PageQueue(
              new KeyUpPlanner(
                  new StationProfile(
                      "Base",
                      "",
                      "",
                      written.frequency(),
                      written.guard(),
                      brief,
                      written.buttons(),
                      written.stacking(),
                      written.testTone())),
              files,
              station.health,
              Duration.ofHours(1),
              Instant::now);
      station.page("Nurse", "", 1);
      PageEvent second = station.page("Nurse", "", 1);
      RunningLoop loop =
          RunningLoop.of(station, PttLine.NONE, instantSink, BusySignal.NONE, Duration.ZERO);
      awaitSent(station, second);
      // The call sign takes over four seconds, and all else here under one.
      Predicate<AudioClip> identifies = audio -> audio.length() > 4 * audio.sampleRate();
      StationProcess.await("a second ID", () -> played.stream().filter(identifies).count() == 2);
      loop.stop();
      assertThat(played.get(0)).matches(identifies);
      assertThat(played.get(played.size() - 1)).matches(identifies);
    }
  }

  @Test
  void stuckAudioIsUnkeyedAtTheTimeLimitAndSentAgain() throws Exception {
    var freed = new CompletableFuture<Boolean>();
    var sink =
        new AudioSink() {
          @Override
          public void probe() {}

          @Override
          public void play(AudioClip audio) {
            freed.join();
          }
        };
    try (var station = new StationFixture(StationFixture.WARD, folder)) {
      RunningLoop loop =
          RunningLoop.of(station, keyings::add, sink, BusySignal.NONE, Duration.ZERO);
      PageEvent page = station.page("Nurse", "", 1);
      StationProcess.await("the time limit", () -> !station.health.faults().isEmpty());
      assertThat(keyings).containsExactly(false, true, false);
      assertThat(station.stateOf(page).state()).isEqualTo(PageState.QUEUED);
      freed.complete(true);
      awaitSent(station, page);
      loop.stop();
      assertThat(keyings).containsExactly(false, true, false, true, false);
      assertThat(station.stateOf(page).json()).containsEntry("repeat", true);
    }
  }

  @Test
  void aCardThatIsLostOnTheAirFailsHealthAndIsOpenedAgain() throws Exception {
    var plugged = new AtomicBoolean(true);
    var card =
        (SourceDataLine)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, args) ->
                    method.getName().equals("write") ? (plugged.get() ? args[2] : 0) : null);
    PttLine pullsThePlugOnce =
        keyed -> {
          keyings.add(keyed);
          if (keyings.size() == 2) {
            plugged.set(false);
          }
        };
    try (var station = new StationFixture(StationFixture.WARD, folder)) {
      RunningLoop loop =
          RunningLoop.of(
              station,
              pullsThePlugOnce,
              new SoundDevice(() -> card),
              BusySignal.NONE,
              Duration.ZERO);
      PageEvent page = station.page("Nurse", "", 1);
      StationProcess.await(
          "the fault",
          () -> station.health.faults().contains("the sound card takes no more audio"));
      assertThat(keyings).containsExactly(false, true, false);
      assertThat(station.stateOf(page).state()).isEqualTo(PageState.QUEUED);
      plugged.set(true);
      awaitSent(station, page);
      loop.stop();
      assertThat(station.health.faults()).isEmpty();
    }
  }

  @Test
  void anUnkeyThatFailsIsOwedAndAClosedTransmitterNeverKeys() throws IOException {
    PttLine failsOnce =
        keyed -> {
          keyings.add(keyed);
          if (keyings.size() == 2) {
            throw new IOException("no cable");
          }
        };
    var health = new StationHealth(line -> {});
    var transmitter = new GuardedTransmitter(failsOnce, instantSink, health);
    StationProfile profile = StationFixture.profile(StationFixture.WARD);
    TransmitLoop.sendTestTone(profile, new Frequency(1000), transmitter, AUDIO);
    assertThat(health.faults()).containsExactly("no cable");
    assertThat(transmitter.probe()).isTrue();
    transmitter.close();
    assertThatThrownBy(() -> transmitter.send(played.get(0))).hasMessageContaining("stopping");
    assertThat(keyings).containsExactly(true, false, false);
  }
}
