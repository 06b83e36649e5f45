package org.tonebench.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Refusal;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.twotone.TwoToneCode;

/** Compressed audio as ffmpeg writes it, as a file and as a stream. */
class CompressedAudioTest {
  private static final Duration START = Duration.ofMillis(500);

  @TempDir Path folder = Path.of("");

  private Path encoded(String name, String options) throws IOException {
    var page = Page.to(new TwoToneCode(new Frequency(600.9), new Frequency(788.5)));
    var sent = Transmission.of(List.of(Signal.silence(START), page, Signal.silence(START)));
    Path wav =
        Files.write(
            folder.resolve("source.wav"), WavWriter.of(RadioLink.render(sent, 22_050)).bytes());
    List<String> command =
        new ArrayList<>(List.of("ffmpeg", "-nostdin", "-y", "-i", wav.toString()));
    command.addAll(List.of(options.split(" ")));
    command.add(folder.resolve(name).toString());
    OutsideProgram.run(command.toArray(String[]::new));
    return folder.resolve(name);
  }

  private static RecordingTimeline streamed(byte[] bytes, OptionalInt rate) {
    try (Recording recording = RecordingFiles.open(new ByteArrayInputStream(bytes), "it", rate)) {
      return RecordingTimeline.of(
          recording, RecordingScanner.ScanOptions.all(), (block, count) -> {});
    }
  }

  private static void assertPages(RecordingTimeline timeline, int count) {
    assertThat(timeline.summary().damage()).isEmpty();
    assertThat(timeline.pages())
        .hasSize(count)
        .allSatisfy(
            page ->
                assertThat(
                        page.heard().page().code().tones().stream()
                            .mapToDouble(Frequency::hertz)
                            .toArray())
                    .containsExactly(new double[] {600.9, 788.5}, offset(1.0)));
  }

  private static void withoutFfmpeg(Runnable test) {
    System.setProperty(FfmpegCodec.PROGRAM, "no-such-program");
    try {
      test.run();
    } finally {
      System.clearProperty(FfmpegCodec.PROGRAM);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.m4a, -ar 16000, 10",
    "a.m4a, -ar 44100 -ac 2 -movflags +faststart, 10",
    "a.mov, -c:a aac -ar 48000, 10",
    "a.aac, -ar 44100, 40",
    "a.wav, -c:a adpcm_ima_wav -ar 8000, 10",
    "a.wav, -c:a adpcm_ms -ac 2, 10"
  })
  void readsTheUsualKindsWithNoOutsideProgram(String name, String options, int millisOff)
      throws IOException {
    Path file = encoded(name, options);
    byte[] bytes = Files.readAllBytes(file);
    withoutFfmpeg(
        () -> {
          RecordingTimeline timeline = RecordingTimeline.of(file);
          assertPages(timeline, 1);
          assertThat(timeline.pages().get(0).heard().start())
              .isCloseTo(START, Duration.ofMillis(millisOff));
          assertPages(streamed(bytes, OptionalInt.empty()), 1);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -c:a gsm_ms -ar 8000, WAV audio in GSM",
    "a.mp2, -ar 48000, MP2 audio",
    "a.aiff, -ar 8000, AIFF audio",
    "a.webm, -ar 48000, a Matroska or WebM file",
    "a.wma, -ar 44100, Windows Media audio",
    "a.ts, -ar 48000, an MPEG transport stream",
    "a.ogg, -c:a flac, an Ogg file",
    "a.m4a, -c:a alac, an MP4 file",
    "a.m4a, -movflags frag_keyframe+empty_moov, an MP4 file"
  })
  void otherKindsGoThroughFfmpegOrAreNamed(String name, String options, String title)
      throws IOException {
    Path file = encoded(name, options);
    byte[] bytes = Files.readAllBytes(file);
    assertThat(RecordingFiles.startsAsAudio(file)).isTrue();
    assertPages(RecordingTimeline.of(file), 1);
    assertPages(streamed(bytes, OptionalInt.of(8000)), 1);
    withoutFfmpeg(
        () ->
            assertThatThrownBy(() -> streamed(bytes, OptionalInt.empty()))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("it is " + title, "install ffmpeg"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp3", "a.aac", "a.mp2"})
  void joinsAStreamInTheMiddleOfAFrame(String name) throws IOException {
    byte[] whole = Files.readAllBytes(encoded(name, "-ar 22050"));
    assertPages(streamed(Arrays.copyOfRange(whole, 101, whole.length), OptionalInt.empty()), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp3", "a.aac", "a.ogg", "a.opus"})
  void readsJoinedFilesThatDifferInRateAndChannels(String name) throws IOException {
    var joined = new ByteArrayOutputStream();
    for (String options : List.of("-ar 24000", "-ar 48000 -ac 2", "-ar 16000")) {
      joined.write(Files.readAllBytes(encoded(name, options)));
    }
    assertPages(streamed(joined.toByteArray(), OptionalInt.empty()), 3);
  }

  /** At a low bit rate, ffmpeg codes the quiet bands of a square wave as noise. */
  @Test
  void aacWithBandsOfNoiseKeepsItsLevel() throws IOException {
    Path file = encoded("a.m4a", "-af volume=4,asoftclip -ar 16000 -b:a 16k -aac_pns 1");
    var expected =
        ByteBuffer.wrap(OutsideProgram.run("ffmpeg", "-i", file.toString(), "-f", "f32be", "-"))
            .asFloatBuffer();
    float[] samples = RecordingFiles.sound(file).samples();
    double error =
        IntStream.range(0, samples.length)
            .mapToDouble(i -> Math.pow(samples[i] - Math.max(-1, Math.min(1, expected.get(i))), 2))
            .average()
            .orElseThrow();
    assertThat(error).isLessThan(0.005);
  }

  @Test
  void aTagAfterFlacIsNoDamage() throws IOException {
    Path file = encoded("a.flac", "-ar 8000");
    Files.write(
        file,
        Arrays.copyOf("TAG".getBytes(StandardCharsets.US_ASCII), 128),
        StandardOpenOption.APPEND);
    assertPages(RecordingTimeline.of(file), 1);
  }

  @Test
  void compressedDataWithNoHeaderIsNotTakenForSamples() throws IOException {
    byte[] gsm = Files.readAllBytes(encoded("a.gsm", "-ar 8000"));
    assertThatThrownBy(() -> streamed(gsm, OptionalInt.empty()))
        .hasMessageContaining("compressed data");
    assertThat(streamed(gsm, OptionalInt.of(8000)).summary().damage().orElseThrow())
        .contains("compressed data");
    byte[] ogg = Files.readAllBytes(encoded("a.ogg", "-ar 22050"));
    assertThatThrownBy(
            () -> streamed(Arrays.copyOfRange(ogg, 200, ogg.length), OptionalInt.empty()))
        .hasMessageContaining("lacks its beginning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.m4a", "a.aac"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void garbledAacIsReadOrRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(encoded(name, "-ar 8000"));
    var random = new Random(1);
    withoutFfmpeg(
        () -> {
          int read = 0;
          for (int trial = 0; trial < Integer.getInteger("tonebench.fuzz", 40); trial++) {
            byte[] bytes = whole.clone();
            random
                .ints(12, 0, bytes.length)
                .boxed()
                .toList()
                .forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
              streamed(bytes, OptionalInt.empty());
              read++;
            } catch (Refusal refusal) {
              assertThat(refusal.reason()).startsWith("it ");
            }
          }
          assertThat(read).isPositive();
        });
  }
}
