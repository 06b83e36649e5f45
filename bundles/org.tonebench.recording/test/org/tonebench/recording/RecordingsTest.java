package org.tonebench.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Refusal;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.radio.RadioLink;

/** Audio files as SoX writes them, whole and spoilt. */
class RecordingsTest {
  private static final Page PAGE =
      new Page(new PocsagCode(1_234_567, OptionalInt.of(4), 1200, DisplayKind.ALPHA), "Any file");
  private static final int RATE = 22_050;

  @TempDir Path folder = Path.of("");

  private static AudioClip audio() {
    return RadioLink.render(
        Transmission.of(
            List.of(
                Signal.silence(Duration.ofMillis(200)),
                PAGE,
                Signal.silence(Duration.ofMillis(300)))),
        RATE);
  }

  private Path converted(String name, String options) throws IOException {
    Path wav = Files.write(folder.resolve("source.wav"), WavWriter.of(audio()).bytes());
    Path file = folder.resolve(name);
    OutsideProgram.run(
        Stream.of(
                Stream.of("sox", "-R", "-v", "0.7", wav.toString()),
                Stream.of(options.split(" ")),
                Stream.of(file.toString()))
            .flatMap(words -> words)
            .toArray(String[]::new));
    assumeTrue(Files.exists(file), "this SoX cannot write " + name);
    return file;
  }

  private static List<Page> pages(RecordingTimeline timeline) {
    return timeline.pages().stream().map(page -> page.heard().page()).toList();
  }

  private static RecordingTimeline read(InputStream in, OptionalInt rate) {
    try (Recording recording = RecordingFiles.open(in, "it", rate)) {
      return RecordingTimeline.of(
          recording, RecordingScanner.ScanOptions.named(List.of("pocsag")), (block, count) -> {});
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -b 8 -r 8000",
    "a.wav, -b 16 -r 11025 -c 2",
    "a.wav, -b 24 -r 96000",
    "a.wav, -b 32 -r 48000 -c 4",
    "a.wav, -e float -b 32",
    "a.wav, -e float -b 64 -r 44100",
    "a.wav, -e mu-law -r 8000",
    "a.wav, -e a-law -r 16000",
    "a.wav, -e ima-adpcm",
    "a.wav, -e ima-adpcm -c 2 -r 16000",
    "a.wav, -e ms-adpcm",
    "a.wav, -e ms-adpcm -c 2 -r 44100",
    "a.flac, -b 8",
    "a.flac, -b 16 -c 2 -r 44100",
    "a.flac, -b 24 -r 96000",
    "a.flac, -b 24 -c 2 -C 8",
    "a.ogg, -r 44100 -c 2",
    "a.ogg, -r 16000"
  })
  void givesTheSamplesThatSoxDoes(String name, String options) throws IOException {
    Path file = converted(name, options);
    var expected =
        ByteBuffer.wrap(
                OutsideProgram.run("sox", file.toString(), "-L", "-t", "f32", "-", "remix", "-"))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[] samples = RecordingFiles.sound(file).samples();
    assertThat(samples).hasSize(expected.remaining());
    assertThat(
            IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - expected.get(i)))
                .max()
                .orElseThrow())
        .isLessThan(1e-3);
    assertThat(pages(RecordingTimeline.of(file))).containsExactly(PAGE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-r 44100 -c 2 -C 128",
        "-r 22050 -C 64",
        "-r 48000 -C -4",
        "-r 11025 -C 48",
        "-r 8000 -C 48"
      })
  void readsMp3WithNoTagByItsFrames(String options) throws IOException {
    assertThat(pages(read(Files.newInputStream(converted("a.mp3", options)), OptionalInt.empty())))
        .containsExactly(PAGE);
  }

  @Test
  void readsOpus() throws Exception {
    byte[] file =
        OpusFile.of(
            RadioLink.render(
                    Transmission.of(
                        List.of(
                            Signal.silence(Duration.ofMillis(200)),
                            PAGE,
                            Signal.silence(Duration.ofMillis(300)))),
                    48_000)
                .toArray());
    RecordingTimeline timeline = read(new ByteArrayInputStream(file), OptionalInt.empty());
    assertThat(pages(timeline)).containsExactly(PAGE);
    assertThat(timeline.pages().get(0).heard().start())
        .isBetween(Duration.ofMillis(195), Duration.ofMillis(205));
  }

  @Test
  void readsChainedOggStreams() throws IOException {
    byte[] one = Files.readAllBytes(converted("a.ogg", "-r 22050"));
    assertThat(
            pages(
                read(
                    new ByteArrayInputStream(
                        ByteBuffer.allocate(2 * one.length).put(one).put(one).array()),
                    OptionalInt.empty())))
        .containsExactly(PAGE, PAGE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7FFF_F000})
  void readsAWavWhoseLengthWasNeverFilledIn(int length) {
    byte[] wav =
        ByteBuffer.wrap(WavWriter.of(audio()).bytes())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(40, length)
            .array();
    RecordingTimeline timeline = read(new ByteArrayInputStream(wav), OptionalInt.empty());
    assertThat(pages(timeline)).containsExactly(PAGE);
    assertThat(timeline.summary().damage()).isEmpty();
  }

  @Test
  void aPipeMayCutSamplesInTwoAndRawSamplesMayLookLikeMp3() {
    byte[] raw = ByteBuffer.wrap(WavWriter.raw(audio()).bytes()).putInt(0, 0xFFFB_9000).array();
    var dribble =
        new ByteArrayInputStream(raw) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 333));
          }
        };
    assertThat(pages(read(dribble, OptionalInt.empty()))).containsExactly(PAGE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.wav", "a.flac", "a.ogg"})
  void aFileThatIsCutShortSaysSo(String name) throws IOException {
    Path file = converted(name, "-r 44100");
    byte[] whole = Files.readAllBytes(file);
    assertThat(RecordingTimeline.of(file).summary().damage()).isEmpty();
    Files.write(file, Arrays.copyOf(whole, whole.length * 3 / 4));
    assertThat(RecordingTimeline.of(file).summary().damage().orElseThrow())
        .contains(name, "what is there was used");
    Files.write(file, Arrays.copyOf(whole, 30));
    assertThatThrownBy(() -> RecordingTimeline.of(file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("ends inside its header");
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -b 16",
    "a.wav, -e ima-adpcm",
    "a.wav, -e ms-adpcm",
    "a.wav, -e float",
    "a.flac, -c 2",
    "a.ogg, -c 2",
    "a.mp3, -c 2"
  })
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void garbledFilesAreReadOrRefused(String name, String options) throws IOException {
    byte[] whole = Files.readAllBytes(converted(name, options));
    var random = new Random(1);
    int refused = 0;
    int trials = Integer.getInteger("tonebench.fuzz", 60);
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      random
          .ints(
              1 + random.nextInt(trial % 2 == 0 ? 3 : 40),
              0,
              Math.min(bytes.length, trial % 2 == 0 ? 64 : bytes.length))
          .boxed()
          .toList()
          .forEach(at -> bytes[at] = (byte) random.nextInt());
      try {
        read(new ByteArrayInputStream(bytes), OptionalInt.empty());
      } catch (Refusal e) {
        refused++;
        assertThat(e.reason()).startsWith("it ").hasSizeLessThan(140);
      }
    }
    assertThat(refused).isLessThan(trials);
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    assertThatThrownBy(
            () ->
                RecordingTimeline.of(
                    Files.writeString(folder.resolve("text.wav"), "system \"No audio\"")))
        .hasMessageContaining("--rate");
    assertThatThrownBy(() -> RecordingTimeline.of(Files.createFile(folder.resolve("none.wav"))))
        .hasMessageContaining("is empty");
    assertThatThrownBy(() -> RecordingTimeline.of(folder)).hasMessageContaining("folder");
    Path slow = converted("b.wav", "-r 4000");
    assertThatThrownBy(() -> RecordingTimeline.of(slow)).hasMessageContaining("8000 to 96000");
  }
}
