package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.JoinedAudio;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.KnownCodes;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.format.StreamDecoder;
import org.tonebench.signal.guard.GuardDetector;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.render.RenderedSignal;

/** From a transmission to its signal, its audio, and what pagers hear of it. */
public final class RadioLink {

  /** So that no pager takes the end of one key-up and the start of the next for its code. */
  public static final Duration BETWEEN_KEY_UPS = Duration.ofSeconds(1);

  private static final int DATA_RATE = 24_000;
  private static final int BLOCK = 4096;
  private static final Duration GUARD_SEARCH = Duration.ofMillis(2500);

  private RadioLink() {}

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
    return TransmissionLayout.of(transmission).signal();
  }

  /** The audio that leaves the encoder, guard included; refuses a page with no public waveform. */
  public static RenderedSignal render(Transmission transmission, int rate) {
    return new RenderedSignal(signal(transmission), transmission.guard(), rate);
  }

  /** The same for key-ups that follow each other, with a pause between them. */
  public static AudioClip render(List<Transmission> keyUps, int rate) {
    return joined(keyUps.stream().<AudioClip>map(keyUp -> render(keyUp, rate)).toList(), rate);
  }

  /** Key-ups that follow each other, at the far end of their paths. */
  public static AudioClip received(List<Transmission> keyUps, int rate) {
    return joined(keyUps.stream().map(keyUp -> received(keyUp, rate)).toList(), rate);
  }

  private static AudioClip joined(List<AudioClip> keyUps, int rate) {
    List<AudioClip> pieces = new ArrayList<>();
    for (AudioClip keyUp : keyUps) {
      if (!pieces.isEmpty()) {
        pieces.add(new RenderedSignal(Signal.silence(BETWEEN_KEY_UPS), Optional.empty(), rate));
      }
      pieces.add(keyUp);
    }
    return pieces.size() == 1 ? pieces.get(0) : new JoinedAudio(pieces);
  }

  /** The audio at the far end of the path; refuses a page with no public waveform. */
  public static AudioClip received(Transmission transmission, int rate) {
    RadioPath path = transmission.path();
    return new PathAudio(
        PathSignal.afterOpening(signal(transmission), path), transmission.guard(), path, rate);
  }

  /** The audio on which pagers decide: {@link #received}, less the tones too weak for them. */
  public static AudioClip audible(Transmission transmission, int rate) {
    return audible(signal(transmission), transmission, rate);
  }

  /** What a perfect receiver would hear at the far end of the path, as a rule with no audio. */
  public static Reception predict(Transmission transmission) {
    RadioPath path = transmission.path();
    if (transmission.parts().size() == 1
        && transmission.parts().get(0) instanceof Page only
        && only.message().isEmpty()
        && !path.hasVocoder()
        && path.opensAfter().isZero()) {
      Optional<HeardPage> known = only.code().heardAlone();
      if (known.isPresent()) {
        return new Reception(List.of(), List.of(known.get()), transmission.guard());
      }
    }
    TransmissionLayout layout = TransmissionLayout.of(transmission);
    Signal signal = path.isWire() ? layout.signal() : PathSignal.arriving(layout.signal(), path);
    List<HeardPage> pages = new ArrayList<>();
    for (HeardPage page : layout.pages()) {
      if (isUnharmed(page, path)) {
        append(pages, page);
      } else if (isReadAsSymbols(page.page().code())) {
        // Only the format's decoder can tell which digits are left of a damaged page.
        return new Reception(
            signal.steadyTones(), decode(transmission).pages(), transmission.guard());
      }
    }
    Duration start = Duration.ZERO;
    for (SignalSegment segment : signal.segments()) {
      if (segment instanceof SignalSegment.Levels levels) {
        for (PagingFormat format : PagingFormats.all()) {
          pages.addAll(format.read(levels, start));
        }
      }
      start = start.plus(segment.length());
    }
    pages.sort(Comparator.comparing(HeardPage::start));
    return new Reception(signal.steadyTones(), pages, transmission.guard());
  }

  /**
   * What is decoded from the audio at the far end of the path. Pages with no public waveform arrive
   * by address.
   */
  public static Reception decode(Transmission transmission) {
    return decode(transmission, UnaryOperator.identity());
  }

  /** The same, with something done to the audio at the far end, such as adding noise. */
  public static Reception decode(Transmission transmission, UnaryOperator<AudioClip> disturbance) {
    TransmissionLayout layout = TransmissionLayout.of(transmission);
    AudioClip audio =
        disturbance.apply(audible(layout.signal(), transmission, rateFor(layout.signal())));
    var log = new ReceptionCollector();
    var scanner =
        new PageScanner(audio.sampleRate(), PagingFormats.all(), KnownCodes.ANY_SYMBOLS, log);
    var squelch = GuardDetector.forCleanAudio(audio.sampleRate());
    play(audio, transmission.guard().isPresent() ? List.of(scanner, squelch) : List.of(scanner));
    layout.pages().stream()
        .filter(heard -> heard.page().code().whyNoAudio().isPresent())
        .filter(heard -> isUnharmed(heard, transmission.path()))
        .forEach(log::page);
    Optional<Guard> sent = transmission.guard();
    // The detector rounds a tone, and a pager's squelch does not, so it gets the exact one.
    return log.reception(
        squelch
            .guard()
            // A low paging tone can pass for a guard, but a pager listens only for its own.
            .filter(heard -> sent.filter(heard::opensFor).isPresent())
            .or(() -> sent.flatMap(RadioLink::heardAlone))
            .map(heard -> sent.filter(heard::opensFor).orElse(heard)));
  }

  private static AudioClip audible(Signal signal, Transmission transmission, int rate) {
    RadioPath path = transmission.path();
    return path.isWire()
        ? new RenderedSignal(signal, transmission.guard(), rate)
        : new PathAudio(
            PathSignal.audible(PathSignal.afterOpening(signal, path), path),
            transmission.guard(),
            path,
            rate);
  }

  /** Whether a page arrives as it was sent. */
  private static boolean isUnharmed(HeardPage heard, RadioPath path) {
    if (path.isWire()) {
      return true;
    }
    return heard.start().compareTo(path.opensAfter()) >= 0 && passesUnchanged(heard.page(), path);
  }

  /** Whether a path that is open leaves a page as it is. One with no tones is data. */
  public static boolean passesUnchanged(Page page, RadioPath path) {
    if (page.code().tones().isEmpty()) {
      return !path.hasVocoder();
    }
    Signal signal = page.code().signal(page.message());
    return PathSignal.arriving(signal, path.opened()).equals(signal);
  }

  private static boolean isReadAsSymbols(PagerCode code) {
    return code.whyNoAudio().isEmpty()
        && code.signatures().get(0) instanceof CodeSignature.SymbolSignature;
  }

  /**
   * A radio detects its own guard faster than a detector can identify an unknown one. So where a
   * page is too short for that, the guard is identified on a bare carrier.
   */
  private static Optional<Guard> heardAlone(Guard guard) {
    var squelch = GuardDetector.forCleanAudio(DecoderContext.VOICE_RATE);
    play(
        new RenderedSignal(
            Signal.silence(GUARD_SEARCH), Optional.of(guard), DecoderContext.VOICE_RATE),
        List.of(squelch));
    return squelch.guard();
  }

  private static void play(AudioClip audio, List<StreamDecoder> decoders) {
    SampleStream samples = audio.open();
    float[] block = new float[BLOCK];
    for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
      for (StreamDecoder decoder : decoders) {
        decoder.accept(block, count);
      }
    }
    decoders.forEach(StreamDecoder::finish);
  }

  /** Adds a page, or joins it to the last of its format where a receiver hears the two as one. */
  private static void append(List<HeardPage> pages, HeardPage next) {
    PagerCode code = next.page().code();
    int at = pages.size() - 1;
    while (at >= 0 && !pages.get(at).page().code().format().equals(code.format())) {
      at--;
    }
    if (at >= 0) {
      HeardPage last = pages.get(at);
      Optional<PagerCode> both = last.page().code().runsInto(code, next.start().minus(last.end()));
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
    if (signal.highestHertz() * 2 >= DecoderContext.VOICE_RATE) {
      return RenderedSignal.HIGHEST_RATE;
    }
    return signal.hasData() ? DATA_RATE : DecoderContext.VOICE_RATE;
  }
}
