package org.tonebench.signal.fivetone;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.ToneDetail;
import org.tonebench.signal.track.ToneSequence;

/** A burst of short tones, divided into 5/6-tone pages and the status digits that follow them. */
final class BurstReading {
  private static final double SHORTEST_PREAMBLE_GAP = 0.02;
  private static final double LONGEST_PREAMBLE_GAP = 0.16;
  private static final int MOST_STATUS = 3;
  private static final String SYMBOLS = "0123456789ABCDEF";

  /** The tones of one encoder share their offset to within this many percent. */
  private static final double SCATTER = 0.5;

  private final ToneSequence sequence;
  private final List<MeasuredTone> burst;
  private final List<MeasuredTone> all;
  private final List<BurstPage> pages = new ArrayList<>();
  private final List<MeasuredTone> others = new ArrayList<>();

  /** A page that begins at the burst's tone {@code from}, with any preamble and status. */
  private record BurstPage(
      int from, SeriesReading reading, List<MeasuredTone> tones, String status, boolean own) {
    int last() {
      return reading.last() + status.length();
    }
  }

  BurstReading(ToneSequence sequence, List<MeasuredTone> burst) {
    this.sequence = sequence;
    this.burst = burst;
    all = sequence.tones();
    int readTo = -1;
    for (int at = 0; at < burst.size(); at++) {
      Optional<BurstPage> found = pageAt(at).map(this::orOwnAfter);
      if (found.isPresent()) {
        BurstPage page = found.get();
        pages.add(page);
        readTo = page.last();
        boolean shared =
            burst.get(readTo).length() > 1.6 * page.reading().step()
                && !page.reading().code().secondAddress();
        at = shared ? readTo - 1 : readTo;
      } else if (at > readTo) {
        others.add(burst.get(at));
      }
    }
  }

  boolean beginsWithPage() {
    return !pages.isEmpty() && pages.get(0).from() == 0 && !isPartOfMore();
  }

  boolean isOwn() {
    return !pages.isEmpty() && pages.get(0).own();
  }

  /** Reports its pages, unless the burst is something else. */
  void report(boolean unclearStart) {
    if (pages.isEmpty()
        || pages.stream().noneMatch(BurstPage::own) && (isPartOfMore() || isOwnString())) {
      return;
    }
    for (BurstPage page : pages) {
      PageEvidence evidence = weigh(page);
      if (evidence.suffices()) {
        List<PageDoubt> doubts = new ArrayList<>(evidence.doubts());
        if (unclearStart) {
          doubts.add(PageDoubt.UNCLEAR_START);
        }
        sequence.report(ownName(page), new ToneDetail(page.tones(), doubts, "", page.status()));
      }
    }
  }

  private Optional<BurstPage> pageAt(int from) {
    if (from + 5 > burst.size()) {
      return Optional.empty();
    }
    Optional<MeasuredTone> preamble = preamble(burst.get(from));
    return SeriesReading.best(burst, from, preamble)
        .map(
            reading -> {
              String status = status(reading);
              List<MeasuredTone> tones = new ArrayList<>(burst.subList(from, reading.last() + 1));
              if (reading.code().preamble().isPresent()) {
                tones.add(0, preamble.orElseThrow());
              }
              boolean own = sequence.isOwn(reading.code(), tones);
              tones.addAll(burst.subList(reading.last() + 1, reading.last() + 1 + status.length()));
              return new BurstPage(from, reading, tones, status, own);
            });
  }

  /** Where the system's own address begins a little later, the tones before it are strays. */
  private BurstPage orOwnAfter(BurstPage page) {
    for (int later = 1; !page.own() && later <= page.status().length(); later++) {
      Optional<BurstPage> own = pageAt(page.from() + later).filter(BurstPage::own);
      if (own.isPresent()) {
        return own.get();
      }
    }
    return page;
  }

  /** The few symbols between a page and the end of the burst, or the pause before the next. */
  private String status(SeriesReading page) {
    var status = new StringBuilder();
    char before = page.code().digits().charAt(page.code().digits().length() - 1);
    for (int at = page.last() + 1; at < burst.size() && isSymbol(burst.get(at), page); at++) {
      MeasuredTone tone = burst.get(at);
      if (tone.secondsFrom(burst.get(at - 1)) > page.step() / 2
          && SeriesReading.best(burst, at, Optional.empty()).isPresent()) {
        break;
      }
      char symbol =
          SeriesReading.symbol(page.code().series(), tone, SYMBOLS, SeriesReading.PERCENT);
      before = symbol == FiveToneSeries.REPEAT ? before : symbol;
      if (status.append(before).length() > MOST_STATUS) {
        return "";
      }
    }
    boolean nextPage = SeriesReading.best(burst, page.last() + 1, Optional.empty()).isPresent();
    return nextPage ? "" : status.toString();
  }

  /** With more symbols of the same kind around them, five tones are part of something longer. */
  private boolean isPartOfMore() {
    return !others.isEmpty()
        && pages.stream()
            .anyMatch(page -> others.stream().anyMatch(tone -> isSymbol(tone, page.reading())));
  }

  /** Whether the system holds these tones as a code of another format. */
  private boolean isOwnString() {
    return sequence.expected(pages.get(0).reading().code(), burst).stream()
        .anyMatch(own -> own.tones().size() == burst.size());
  }

  private boolean isSymbol(MeasuredTone tone, SeriesReading page) {
    MeasuredTone digit = burst.get(page.last());
    return tone.level() > digit.level() / 3
        && (tone.lasts(page.step(), 0.25) || tone.lasts(2 * page.step(), 0.12))
        && SeriesReading.symbol(page.code().series(), tone, SYMBOLS, 1.5) != 0;
  }

  private PageEvidence weigh(BurstPage page) {
    PageEvidence evidence = sequence.weigh(page.tones()).own(page.own());
    if (page.own()) {
      return evidence;
    }
    FiveToneCode code = page.reading().code();
    double spread = spread(code.tones(), page.tones());
    boolean unusual =
        code.series().isRare() || !code.toneLength().equals(code.series().toneLength());
    List<MeasuredTone> tones = page.tones();
    int notes = 0;
    // An address may alternate between two tones, but a sixth makes it a warble.
    boolean alternates = true;
    for (int at = 0; at < tones.size(); at++) {
      notes += tones.get(at).isMusicalNote() ? 1 : 0;
      alternates &= at < 2 || tones.get(at).samePitchAs(tones.get(at - 2));
    }
    int neighbours = neighbours(page);
    return evidence
        .add(PageDoubt.CROWDED, !alternates ? 0 : tones.size() > 5 || neighbours > 0 ? 3 : 1)
        .add(PageDoubt.OFF_PITCH, spread > 4 * SCATTER ? 2 : spread > 2 * SCATTER ? 1 : 0)
        .add(PageDoubt.OFF_PITCH, SeriesReading.hasGroupTonesLast(code.digits()) ? 0 : 1)
        .add(PageDoubt.ODD_LENGTHS, (unusual ? 1 : 0) + (isUneven(page) ? 1 : 0))
        .add(PageDoubt.MUSICAL, notes >= 4 && spread > SCATTER ? 2 : 0)
        .add(PageDoubt.CROWDED, neighbours > 3 ? 2 : neighbours > 1 ? 1 : 0);
  }

  /** The percent between the highest and the lowest of the tones' offsets. */
  private static double spread(List<Frequency> sent, List<MeasuredTone> tones) {
    var offsets = new DoubleSummaryStatistics();
    for (int at = 0; at < Math.min(sent.size(), tones.size()); at++) {
      offsets.accept(100 * (tones.get(at).hertz() / sent.get(at).hertz() - 1));
    }
    return offsets.getMax() - offsets.getMin();
  }

  /** How many of the burst's other tones are like the page's. */
  private int neighbours(BurstPage page) {
    int count = 0;
    for (MeasuredTone tone : others) {
      boolean loud = tone.level() > burst.get(page.last()).level() / 3;
      count += loud && tone.length() > 0.7 * page.reading().step() && !tone.mayBeVoice() ? 1 : 0;
    }
    return count;
  }

  private boolean isUneven(BurstPage page) {
    double step = page.reading().step();
    for (int at = page.from() + 1; at < page.from() + 4; at++) {
      double time = burst.get(at + 1).start() - burst.get(at).start();
      if (Math.abs(time - step) > Math.max(0.3 * step, 0.008)) {
        return true;
      }
    }
    return false;
  }

  /** Several series share tones, and the system says which of them it uses. */
  private PagerCode ownName(BurstPage page) {
    FiveToneCode read = page.reading().code();
    for (PagerCode own :
        page.own() ? sequence.expected(read, page.tones()) : List.<PagerCode>of()) {
      if (own instanceof FiveToneCode code && code.tones().equals(read.tones())) {
        return code.withToneLength(read.toneLength());
      }
    }
    return read;
  }

  /** The tone before {@code first} that has a preamble's length and timing. */
  private Optional<MeasuredTone> preamble(MeasuredTone first) {
    for (MeasuredTone tone : all) {
      double gap = first.start() - tone.end();
      if (gap > SHORTEST_PREAMBLE_GAP
          && gap <= LONGEST_PREAMBLE_GAP
          && tone.lasts(Durations.seconds(FiveToneSeries.PREAMBLE), 0.3)) {
        return Optional.of(tone);
      }
    }
    return Optional.empty();
  }
}
