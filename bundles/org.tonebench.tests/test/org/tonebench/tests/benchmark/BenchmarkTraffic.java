package org.tonebench.tests.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.radio.RadioLink;

/** Seeded pages and noise, as raw samples at the one rate that multimon-ng takes. */
final class BenchmarkTraffic {
  static final int RATE = 22_050;

  /** Of signal and noise together; low enough that neither clips. */
  private static final double LOUDNESS = 0.2;

  private final SplittableRandom random;

  BenchmarkTraffic(long seed) {
    random = new SplittableRandom(seed);
  }

  Page pocsag(int baud) {
    return new Page(
        new PocsagCode(8 + random.nextInt(2_000_000), OptionalInt.of(4), baud, DisplayKind.ALPHA),
        "CALL UNIT " + (10_000 + random.nextInt(90_000)));
  }

  Page dtmf() {
    return Page.to(new DtmfCode(digits(6)));
  }

  Page fiveTone(FiveToneSeries series) {
    return Page.to(new FiveToneCode(series, digits(5)));
  }

  /** No digit twice running, which multimon-ng would print as a repeat tone. */
  private String digits(int count) {
    var digits = new StringBuilder();
    for (int digit = random.nextInt(10);
        digits.length() < count;
        digit = (digit + 1 + random.nextInt(9)) % 10) {
      digits.append(digit);
    }
    return digits.toString();
  }

  /** Every format that both programs decode, in turn, until the time is full; gives the pages. */
  List<Page> writeMixed(Path file, int seconds, double decibels) throws IOException {
    List<Supplier<Page>> kinds =
        List.of(
            () -> pocsag(512),
            this::dtmf,
            () -> fiveTone(FiveToneSeries.ZVEI1),
            () -> pocsag(1200),
            () -> fiveTone(FiveToneSeries.EIA),
            () -> pocsag(2400),
            () -> fiveTone(FiveToneSeries.CCIR));
    List<Page> pages = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long left = (long) seconds * RATE; left > 0; ) {
        Page page = kinds.get(pages.size() % kinds.size()).get();
        float[] samples = noisy(page, decibels, 3);
        if (samples.length > left) {
          samples = noise((int) left, 0);
        } else {
          pages.add(page);
        }
        write(samples, out);
        left -= samples.length;
      }
    }
    return pages;
  }

  /**
   * The page with pauses around it, in white noise so many decibels weaker than the page itself.
   */
  float[] noisy(Page page, double decibels, double pauseSeconds) {
    float[] clean = RadioLink.render(Transmission.of(List.of(page)), RATE).toArray();
    double power =
        IntStream.range(0, clean.length)
            .filter(i -> clean[i] != 0)
            .mapToDouble(i -> clean[i] * clean[i])
            .average()
            .orElseThrow();
    double ratio = Math.pow(10, decibels / 10);
    double noise = LOUDNESS / Math.sqrt(1 + ratio);
    double gain = noise * Math.sqrt(ratio / power);
    int lead = (int) (RATE * pauseSeconds * (0.4 + 0.2 * random.nextDouble()));
    var samples = new float[clean.length + (int) (RATE * pauseSeconds)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          (float)
              (noise * random.nextGaussian()
                  + (i >= lead && i - lead < clean.length ? gain * clean[i - lead] : 0));
    }
    return samples;
  }

  /** White with no smoothing, and towards brown as that nears 1. */
  float[] noise(int count, double smoothing) {
    var samples = new float[count];
    double last = 0;
    for (int i = 0; i < count; i++) {
      last =
          smoothing * last
              + LOUDNESS * Math.sqrt(1 - smoothing * smoothing) * random.nextGaussian();
      samples[i] = (float) last;
    }
    return samples;
  }

  static void write(float[] samples, OutputStream out) throws IOException {
    var bytes = ByteBuffer.allocate(Short.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      bytes.putShort((short) (Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    out.write(bytes.array());
  }

  /** How many of the pages are in the JSON of {@code decode}, with their whole message. */
  static int found(List<Page> sent, JsonObject decoded) {
    Set<String> heard = new HashSet<>();
    for (JsonElement element : decoded.getAsJsonArray("pages")) {
      JsonObject page = element.getAsJsonObject();
      heard.add(
          Stream.of("format", "address", "message")
              .map(page::get)
              .map(value -> value.isJsonNull() ? "" : value.getAsString())
              .collect(Collectors.joining(" ")));
    }
    return (int)
        sent.stream()
            .filter(
                page ->
                    heard.contains(
                        String.join(
                            " ", page.code().format(), page.code().digits(), page.message())))
            .count();
  }
}
