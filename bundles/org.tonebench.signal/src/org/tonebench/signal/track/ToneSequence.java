package org.tonebench.signal.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.format.KnownCodes;

/**
 * Tones that follow one another closely. Each format's reader removes those that it recognises, so
 * no tone is read twice.
 */
public final class ToneSequence {
  private static final int OPEN_RUNS = 6;

  /** The seconds beside a tone in which a page has quiet, after the tone's own edge. */
  private static final double BESIDE = 0.3;

  private static final double EDGE = 0.03;

  /** In decibels. A page may be this faint, but then needs to be flawless in other ways. */
  private static final double WELL_UNDER = -12;

  /** A shorter piece may be a scrap of speech. */
  private static final double SHORTEST_PIECE = 0.05;

  private final List<MeasuredTone> all;
  private final List<MeasuredTone> unread;
  private final List<HeardPage> pages = new ArrayList<>();
  private final List<NamedTones> sounds = new ArrayList<>();
  private final LoudnessScale loudness;
  private final PeakHistory history;
  private final List<MeasuredTone> explained = new ArrayList<>();
  private final KnownCodes known;

  ToneSequence(
      List<MeasuredTone> tones, LoudnessScale loudness, PeakHistory history, KnownCodes known) {
    this.history = history;
    this.loudness = loudness;
    this.known = known;
    all = List.copyOf(tones);
    unread = new ArrayList<>(tones);
  }

  /** The tones that no reader has taken, in order. */
  public List<MeasuredTone> tones() {
    return List.copyOf(unread);
  }

  boolean isRead() {
    return unread.isEmpty();
  }

  /** The unread tones, cut wherever two neighbours do not belong together. */
  public List<List<MeasuredTone>> runs(BiPredicate<MeasuredTone, MeasuredTone> together) {
    List<MeasuredTone> tones = tones();
    List<List<MeasuredTone>> runs = new ArrayList<>();
    int from = 0;
    for (int at = 1; at <= tones.size(); at++) {
      if (at == tones.size() || !together.test(tones.get(at - 1), tones.get(at))) {
        runs.add(tones.subList(from, at));
        from = at;
      }
    }
    return runs;
  }

  /** As {@link #runs}, but a stray tone in a pause does not separate the tones around it. */
  public List<List<MeasuredTone>> interleavedRuns(
      BiPredicate<MeasuredTone, MeasuredTone> together) {
    List<List<MeasuredTone>> interleavedRuns = new ArrayList<>();
    Deque<List<MeasuredTone>> open = new ArrayDeque<>();
    for (MeasuredTone tone : unread) {
      List<MeasuredTone> own = new ArrayList<>();
      for (Iterator<List<MeasuredTone>> latest = open.iterator();
          own.isEmpty() && latest.hasNext(); ) {
        List<MeasuredTone> run = latest.next();
        if (together.test(run.get(run.size() - 1), tone)) {
          own = run;
          latest.remove();
        }
      }
      if (own.isEmpty()) {
        interleavedRuns.add(own);
      }
      own.add(tone);
      open.addFirst(own);
      if (open.size() > OPEN_RUNS) {
        open.removeLast();
      }
    }
    return interleavedRuns;
  }

  /** Removes the tones from {@code first} to {@code last} without reporting a page. */
  public void take(MeasuredTone first, MeasuredTone last) {
    unread.removeIf(tone -> tone.end() > first.start() && tone.start() < last.end());
  }

  /** Removes these tones, and reports them as a sound that is no page. */
  public void name(HeardSound.SoundKind kind, List<MeasuredTone> tones) {
    tones.forEach(tone -> take(tone, tone));
    explained.addAll(tones);
    sounds.add(new NamedTones(kind, List.copyOf(tones)));
  }

  public LoudnessScale loudness() {
    return loudness;
  }

  /**
   * Whether a sound about as loud runs into the tone (direction -1) or out of it (1), and is no
   * page or alert that has been read.
   */
  public boolean hasSoundBeside(MeasuredTone tone, int direction, double level) {
    double from = direction < 0 ? tone.start() - EDGE - BESIDE : tone.end() + EDGE;
    MeasuredTone stretch = tone.between(from, from + BESIDE);
    return history.share(from, from + BESIDE, level / 4) > 0.6
        && explained.stream()
            .noneMatch(other -> other.secondsFrom(stretch) < 0 && other.level() > level / 4);
  }

  /** The share of a tone's time in which it is near its full level. */
  public double shareHeld(MeasuredTone tone) {
    return history.share(tone.start() + EDGE, tone.end() - EDGE, 0.6 * tone.level());
  }

  /**
   * The points against a lone tone for being a whine: something louder comes and goes over it, or
   * it is faint and goes on beyond its ends.
   */
  public int whinePoints(MeasuredTone tone) {
    boolean talkedOver = history.swell(tone.start() + EDGE, tone.end() - EDGE, tone.level()) > 2;
    boolean faint = isWellUnderTheRest(tone);
    // An encoder repeats a tone at one length.
    boolean resumes =
        furtherPieces(tone).stream().anyMatch(piece -> !piece.lasts(tone.length(), 0.05));
    return faint && (talkedOver || resumes) ? 3 : talkedOver ? 2 : 0;
  }

  public boolean isWellUnderTheRest(MeasuredTone tone) {
    return loudness.of(tone.level()) < WELL_UNDER;
  }

  /** The other tones of its pitch and level within a second of it, read or not. */
  public List<MeasuredTone> furtherPieces(MeasuredTone tone) {
    return all.stream()
        .filter(other -> other.samePitchAs(tone) && Math.abs(other.decibelsOver(tone)) < 6)
        .filter(other -> other.secondsFrom(tone) >= 0 && other.secondsFrom(tone) < 1)
        .filter(other -> other.length() > SHORTEST_PIECE)
        .toList();
  }

  /** What speaks against these tones in their level, purity and steadiness. */
  public PageEvidence weigh(List<MeasuredTone> tones) {
    return new PageEvidence(tones, loudness);
  }

  /** The expected codes that answer these tones, read as a page to {@code code}. */
  public List<PagerCode> expected(PagerCode code, List<MeasuredTone> tones) {
    return known == KnownCodes.NONE
        ? List.of()
        : known.answering(
            new Reception(
                tones.stream().map(MeasuredTone::heard).toList(),
                List.of(page(code, new ToneDetail(tones, List.of(), "", ""))),
                Optional.empty()));
  }

  /** Whether an expected code of the same format answers these tones. */
  public boolean isOwn(PagerCode code, List<MeasuredTone> tones) {
    return expected(code, tones).stream().anyMatch(own -> own.format().equals(code.format()));
  }

  /** Reports the tones as a page to {@code code} and removes them, if the evidence suffices. */
  public boolean offer(PagerCode code, List<MeasuredTone> tones, PageEvidence evidence) {
    if (evidence.own(isOwn(code, tones)).suffices()) {
      report(code, new ToneDetail(tones, evidence.doubts(), "", ""));
    }
    return evidence.suffices();
  }

  /** Reports a page to {@code code}, and removes all tones from its first to its last. */
  public void report(PagerCode code, ToneDetail detail) {
    take(detail.tones().get(0), detail.tones().get(detail.tones().size() - 1));
    explained.addAll(detail.tones());
    pages.add(page(code, detail));
  }

  private static HeardPage page(PagerCode code, ToneDetail detail) {
    double start = detail.tones().get(0).start();
    return new HeardPage(
        Page.to(code),
        MeasuredTone.time(start),
        MeasuredTone.time(detail.tones().get(detail.tones().size() - 1).end() - start),
        false,
        Optional.of(detail));
  }

  List<HeardPage> pages() {
    pages.sort((one, other) -> one.start().compareTo(other.start()));
    return pages;
  }

  List<NamedTones> sounds() {
    sounds.sort(Comparator.comparingDouble(sound -> sound.tones().get(0).start()));
    return sounds;
  }
}
