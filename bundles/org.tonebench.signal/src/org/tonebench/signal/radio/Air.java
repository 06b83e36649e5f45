package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Segment;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.Samples;
import org.tonebench.signal.format.Decoder;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.guard.GuardDetector;
import org.tonebench.signal.render.Rendering;

/** From a transmission to its signal, its audio, and what pagers hear of it. */
public final class Air {

  private static final int DATA_RATE = 24_000;
  private static final int BLOCK = 4096;
  private static final Duration GUARD_SEARCH = Duration.ofMillis(2500);

  private Air() {}

  /** What modulates the carrier, without the guard; refuses a page with no public waveform. */
  public static Signal signal(Transmission transmission) {
    for (Page page : transmission.pages()) {
      page.code()
          .whyNoAudio()
          .ifPresent(
              reason -> {
                throw new Refusal(reason);
              });
    }
    return Layout.of(transmission).signal();
  }

  /** The audio, guard included; refuses a page with no public waveform. */
  public static Rendering render(Transmission transmission, int rate) {
    return new Rendering(signal(transmission), transmission.guard(), rate);
  }

  /** What a perfect receiver would hear, worked out with no audio. */
  public static Reception ideal(Transmission transmission) {
    Layout layout = Layout.of(transmission);
    List<HeardPage> pages = new ArrayList<>();
    layout.pages().forEach(page -> append(pages, page));
    Duration start = Duration.ZERO;
    for (Segment segment : layout.signal().segments()) {
      if (segment instanceof Segment.Levels levels) {
        for (Format format : Formats.all()) {
          pages.addAll(format.read(levels, start));
        }
      }
      start = start.plus(segment.length());
    }
    pages.sort(Comparator.comparing(HeardPage::start));
    return new Reception(layout.signal().steadyTones(), pages, transmission.guard());
  }

  /** What is decoded from the rendered audio. Pages with no public waveform arrive by address. */
  public static Reception listen(Transmission transmission) {
    Layout layout = Layout.of(transmission);
    var audio = new Rendering(layout.signal(), transmission.guard(), rateFor(layout.signal()));
    var log = new Logbook();
    var scanner = new PageScanner(audio.sampleRate(), Formats.all(), log);
    var squelch = GuardDetector.forCleanAudio(audio.sampleRate());
    play(audio, transmission.guard().isPresent() ? List.of(scanner, squelch) : List.of(scanner));
    layout.pages().stream()
        .filter(heard -> heard.page().code().whyNoAudio().isPresent())
        .forEach(log::page);
    return log.reception(squelch.guard().or(() -> transmission.guard().flatMap(Air::heardAlone)));
  }

  /**
   * A radio listens for its own guard, and needs less time than it takes to name an unknown one. So
   * where a page is too short for that, the guard is named from a bare carrier.
   */
  private static Optional<Guard> heardAlone(Guard guard) {
    var squelch = GuardDetector.forCleanAudio(Tuner.VOICE_RATE);
    play(
        new Rendering(Signal.silence(GUARD_SEARCH), Optional.of(guard), Tuner.VOICE_RATE),
        List.of(squelch));
    return squelch.guard();
  }

  private static void play(Rendering audio, List<Decoder> decoders) {
    Samples samples = audio.open();
    float[] block = new float[BLOCK];
    for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
      for (Decoder decoder : decoders) {
        decoder.accept(block, count);
      }
    }
    decoders.forEach(Decoder::finish);
  }

  /** Adds a page, or joins it to the last of its format where a receiver hears the two as one. */
  private static void append(List<HeardPage> pages, HeardPage next) {
    Code code = next.page().code();
    int at = pages.size() - 1;
    while (at >= 0 && !pages.get(at).page().code().format().equals(code.format())) {
      at--;
    }
    if (at >= 0) {
      HeardPage last = pages.get(at);
      Optional<Code> both = last.page().code().runsInto(code, next.start().minus(last.end()));
      if (both.isPresent()) {
        pages.set(
            at,
            new HeardPage(
                Page.to(both.get()), last.start(), next.end().minus(last.start()), false));
        return;
      }
    }
    pages.add(next);
  }

  /** The lowest rate that carries the signal, since that is the quickest to render and decode. */
  private static int rateFor(Signal signal) {
    if (signal.highestHertz() * 2 >= Tuner.VOICE_RATE) {
      return Rendering.HIGHEST_RATE;
    }
    return signal.hasData() ? DATA_RATE : Tuner.VOICE_RATE;
  }
}
