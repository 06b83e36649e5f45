package org.tonebench.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.radio.RadioLink;

/** A file is scanned on two threads, and a stream on one. */
class ReadAheadTest {
  @TempDir Path folder = Path.of("");

  private Path traffic() throws IOException {
    List<KeyUpPart> parts = new ArrayList<>();
    for (int call = 0; call < 15; call++) {
      var code = new PocsagCode(1000 + call, OptionalInt.of(1), 1200, DisplayKind.NUMERIC);
      parts.addAll(
          List.of(
              new Page(code, "911"),
              Page.to(new DtmfCode("12" + call)),
              Signal.silence(Duration.ofSeconds(1))));
    }
    var audio = RadioLink.render(Transmission.of(parts), 22_050);
    return Files.write(folder.resolve("traffic.wav"), WavWriter.of(audio).bytes());
  }

  @Test
  void bothFindTheSame() throws IOException {
    Path file = traffic();
    RecordingTimeline ahead = RecordingTimeline.of(file);

    assertThat(ahead.pages()).hasSize(30);
    try (Recording stream =
        RecordingFiles.open(Files.newInputStream(file), "stream", OptionalInt.empty())) {
      assertThat(
              RecordingTimeline.of(stream, RecordingScanner.ScanOptions.all(), (block, count) -> {})
                  .pages())
          .isEqualTo(ahead.pages());
    }
  }

  @Test
  void aListenerThatThrowsHearsNoMore() throws IOException {
    List<Duration> starts = new ArrayList<>();
    try (Recording file = RecordingFiles.open(traffic())) {
      assertThatThrownBy(
              () ->
                  RecordingScanner.listen(
                      file,
                      RecordingScanner.ScanOptions.all(),
                      page -> {
                        starts.add(page.heard().start());
                        throw new CancellationException();
                      }))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(starts).hasSize(1);
  }
}
