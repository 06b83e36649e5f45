package org.tonebench.recording.timeline;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.DecoderListener;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.guard.GuardDetector;
import org.tonebench.signal.radio.PageScanner;
import org.tonebench.signal.track.ToneDetail;

/** Scans one channel, and gives each page the tones and the guard that came with it. */
final class ChannelScanner implements DecoderListener {
  private static final int TONES_KEPT = 2048;
  private static final int PAGES_KEPT = 8;

  /** No pager waits longer than this between its tones. */
  private static final Duration LONGEST_TONE_GAP = Duration.ofSeconds(2);

  /** Tells a page's own tones from fragments of speech or data during it. */
  private static final Tolerance OWN = new Tolerance(4);

  private final OptionalInt channel;
  private final Consumer<RecordedPage> recordedPages;
  private final Consumer<HeardId> ids;
  private final Consumer<HeardTone> steadyTones;
  private final Consumer<HeardSound> sounds;
  private final Deque<HeardPage> latestPages = new ArrayDeque<>();
  private final GuardDetector guards = new GuardDetector(DecoderContext.VOICE_RATE);
  private final Deque<HeardTone> tones = new ArrayDeque<>();
  private final List<HeardPage> found = new ArrayList<>();
  private final PageScanner scanner;

  ChannelScanner(
      OptionalInt channel,
      int rate,
      RecordingScanner.ScanOptions scanOptions,
      Consumer<RecordedPage> recordedPages,
      Consumer<HeardId> ids,
      Consumer<HeardTone> steadyTones,
      Consumer<HeardSound> sounds) {
    this.sounds = sounds;
    this.channel = channel;
    this.recordedPages = recordedPages;
    this.ids = ids;
    this.steadyTones = steadyTones;
    List<PagingFormat> formats = new ArrayList<>(scanOptions.formats());
    if (scanOptions.guards()) {
      formats.add(new HeardGuards(guards));
    }
    scanner = new PageScanner(rate, formats, scanOptions.known(), this);
  }

  Optional<Guard> guard() {
    return guards.guard();
  }

  /** As {@link PageScanner#scanAhead}. */
  Runnable scanAhead(float[] samples, int count) {
    Runnable rest = scanner.scanAhead(samples, count);
    return () -> {
      rest.run();
      report();
    };
  }

  void finish() {
    scanner.finish();
    report();
  }

  @Override
  public void page(HeardPage page) {
    found.add(page);
  }

  @Override
  public void tone(HeardTone tone) {
    steadyTones.accept(tone);
    tones.add(tone);
    if (tones.size() > TONES_KEPT) {
      tones.remove();
    }
  }

  @Override
  public void stationId(HeardId id) {
    ids.accept(id);
  }

  @Override
  public void sound(HeardSound sound) {
    sounds.accept(sound);
  }

  /** Waits until every decoder has had the block, so that the guard is known. */
  private void report() {
    for (HeardPage page : found) {
      recordedPages.accept(recordedPage(page));
      latestPages.add(page);
      if (latestPages.size() > PAGES_KEPT) {
        latestPages.remove();
      }
    }
    found.clear();
  }

  private RecordedPage recordedPage(HeardPage page) {
    List<Frequency> sent = new ArrayList<>(page.page().code().tones());
    ToneDetail.of(page)
        .filter(detail -> !detail.status().isEmpty())
        .ifPresent(detail -> detail.tones().forEach(tone -> sent.add(tone.frequency())));
    Deque<HeardTone> own = new ArrayDeque<>();
    Optional<HeardTone> before = Optional.empty();
    for (Iterator<HeardTone> latest = tones.descendingIterator();
        latest.hasNext() && !sent.isEmpty(); ) {
      HeardTone tone = latest.next();
      Duration middle = tone.start().plusNanos(tone.length().toNanos() / 2);
      if (middle.compareTo(page.start()) < 0) {
        before =
            !own.isEmpty()
                    && tone.end().plus(LONGEST_TONE_GAP).compareTo(page.start()) >= 0
                    && isInPage(middle)
                ? Optional.of(tone)
                : Optional.empty();
        break;
      }
      if (middle.compareTo(page.end()) <= 0 && isAmong(tone, sent)) {
        own.push(tone);
      }
    }
    return new RecordedPage(page, channel, List.copyOf(own), before, guards.under(page));
  }

  /** A beep or a whine before a page alerts nobody. */
  private boolean isInPage(Duration time) {
    return latestPages.stream()
        .anyMatch(page -> ToneRules.isWithin(time, page.start(), page.end()));
  }

  private static boolean isAmong(HeardTone tone, List<Frequency> sent) {
    for (Frequency one : sent) {
      if (OWN.accepts(one, tone.frequency())) {
        return true;
      }
    }
    return false;
  }

  /** Lets the guard detector share the scanner's voice band. */
  private record HeardGuards(GuardDetector detector) implements PagingFormat {
    @Override
    public String keyword() {
      return RecordingScanner.ScanOptions.GUARD;
    }

    @Override
    public List<Page> samples() {
      return List.of();
    }

    @Override
    public void listen(DecoderContext context) {
      context.connectVoice(detector);
    }
  }
}
