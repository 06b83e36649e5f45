package org.tonebench.recording.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tonebench.base.Durations;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.dtmf.DtmfCode;

/** Keeps the latest samples of a recording, and measures the pages that the decoders find there. */
public final class PageMeter {
  /** Filters ring at the ends of a tone, so this share of it is left out at each. */
  private static final double EDGE_SHARE = 0.1;

  private static final double LONGEST_EDGE_SECONDS = 0.05;
  private static final int FEWEST_SAMPLES = 64;

  /** About the noise of 16-bit samples; it keeps every level finite. */
  private static final double LEAST_POWER = 1e-10;

  /** Later pages of a transmission have no preamble, and take the noise of the one before. */
  private static final Duration SAME_TRANSMISSION = Duration.ofSeconds(3);

  private final List<SampleHistory> channels = new ArrayList<>();
  private Optional<PreambleFit> preamble = Optional.empty();
  private Duration dataEnd = Duration.ZERO;

  public PageMeter(int sampleRate, int channelCount) {
    for (int channel = 0; channel < channelCount; channel++) {
      channels.add(new SampleHistory(sampleRate));
    }
  }

  /** Takes the next samples of each channel. */
  public void accept(float[][] block, int count) {
    for (int channel = 0; channel < channels.size(); channel++) {
      channels.get(channel).accept(block[channel], count);
    }
  }

  /** Measures a page that has just been found. */
  public MeasuredPage measure(RecordedPage page) {
    List<HeardTone> tones = MeasuredPage.wholeTones(page);
    HeardPage heard = page.heard();
    SampleHistory history = historyOf(page.channel(), heard.start(), heard.end());
    List<List<HeardTone>> together =
        heard.page().code() instanceof DtmfCode
            ? keys(tones)
            : tones.stream().map(List::of).toList();
    List<ToneReading> readings = new ArrayList<>();
    Optional<AudioQuality> quality =
        together.isEmpty() ? data(heard, history) : read(together, history, readings);
    return new MeasuredPage(
        Optional.of(heard),
        readings,
        measureTogether(page.channel(), MeasuredPage.doubleToneOf(page)),
        MeasuredPage.dropoutsOf(page),
        page.toneBefore(),
        Optional.empty(),
        page.guard(),
        quality);
  }

  /** Measures one tone or more, in order, that no decoder has made a page of. */
  public MeasuredPage measure(OptionalInt channel, List<HeardTone> tones) {
    SampleHistory history =
        historyOf(channel, tones.get(0).start(), tones.get(tones.size() - 1).end());
    List<ToneReading> readings = new ArrayList<>();
    Optional<AudioQuality> quality = read(tones.stream().map(List::of).toList(), history, readings);
    return new MeasuredPage(
        Optional.empty(),
        readings,
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        quality);
  }

  /** Measures tones that sound at the same time, if there are any. */
  public List<ToneReading> measureTogether(OptionalInt channel, List<HeardTone> tones) {
    List<ToneReading> readings = new ArrayList<>();
    if (!tones.isEmpty()) {
      read(List.of(tones), historyOf(channel, tones.get(0).start(), tones.get(0).end()), readings);
    }
    return readings;
  }

  /** Where a page is on every channel, the loudest is measured. */
  private SampleHistory historyOf(OptionalInt channel, Duration start, Duration end) {
    return channel.isPresent() || channels.size() == 1
        ? channels.get(channel.orElse(0))
        : Collections.max(channels, Comparator.comparingDouble(one -> power(one, start, end)));
  }

  /** Each key's two tones. */
  private static List<List<HeardTone>> keys(List<HeardTone> tones) {
    return IntStream.range(0, tones.size() / 2)
        .mapToObj(key -> tones.subList(2 * key, 2 * key + 2))
        .toList();
  }

  /** Adds a reading for each tone. The quality is weighted by the tones' lengths. */
  private static Optional<AudioQuality> read(
      List<List<HeardTone>> together, SampleHistory history, List<ToneReading> readings) {
    double loudest = 0;
    double signal = 0;
    double noise = 0;
    double harmonics = 0;
    double clipping = 0;
    double time = 0;
    for (List<HeardTone> tones : together) {
      double length = Durations.seconds(tones.get(0).length());
      double edge = Math.min(LONGEST_EDGE_SECONDS, EDGE_SHARE * length);
      double from = Durations.seconds(tones.get(0).start()) + edge;
      double to = from + length - 2 * edge;
      float[] samples = history.between(from, to);
      if (samples.length < FEWEST_SAMPLES) {
        tones.forEach(tone -> readings.add(ToneReading.unmeasured(tone)));
        continue;
      }
      double[] rough = tones.stream().mapToDouble(tone -> tone.frequency().hertz()).toArray();
      ToneFit fit = ToneFit.of(samples, history.rate(), rough);
      for (int at = 0; at < rough.length; at++) {
        HeardTone tone = tones.get(at);
        var exact = new HeardTone(new Frequency(fit.hertz()[at]), tone.start(), tone.length());
        readings.add(new ToneReading(exact, Optional.of(decibels(2 * fit.powers()[at], 1))));
        loudest = Math.max(loudest, 2 * fit.powers()[at]);
        signal += length * fit.powers()[at];
      }
      noise += length * fit.noise();
      harmonics += length * fit.harmonics();
      clipping += length * history.clipping(from, to);
      time += length;
    }
    return signal <= 0
        ? Optional.empty()
        : Optional.of(
            new AudioQuality(
                decibels(loudest, 1),
                Optional.of(decibels(signal / time, noise / time)),
                100 * clipping / time,
                OptionalDouble.of(100 * Math.sqrt(harmonics / signal)),
                OptionalDouble.empty()));
  }

  private Optional<AudioQuality> data(HeardPage heard, SampleHistory history) {
    Optional<PreambleFit> own = PreambleFit.of(heard, history);
    if (own.isPresent() || heard.start().minus(dataEnd).compareTo(SAME_TRANSMISSION) > 0) {
      preamble = own;
    }
    dataEnd = heard.end();
    double power = power(history, heard.start(), heard.end());
    return power <= 0
        ? Optional.empty()
        : Optional.of(
            new AudioQuality(
                decibels(power, 1),
                preamble.map(fit -> decibels(fit.power(), fit.noise())),
                100
                    * history.clipping(
                        Durations.seconds(heard.start()), Durations.seconds(heard.end())),
                OptionalDouble.empty(),
                preamble.stream().mapToDouble(PreambleFit::percentFast).findFirst()));
  }

  private static double power(SampleHistory history, Duration start, Duration end) {
    float[] samples = history.between(Durations.seconds(start), Durations.seconds(end));
    double sum = 0;
    for (float sample : samples) {
      sum += sample * sample;
    }
    return sum / Math.max(1, samples.length);
  }

  private static Decibels decibels(double power, double reference) {
    return new Decibels(
        10 * Math.log10(Math.max(LEAST_POWER, power) / Math.max(LEAST_POWER, reference)));
  }
}
