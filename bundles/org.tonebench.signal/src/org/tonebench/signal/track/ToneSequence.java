package org.tonebench.signal.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/**
 * Tones that follow one another closely. Each format's reader removes those that it recognises, so
 * no tone is read twice.
 */
public final class ToneSequence {
  private static final int OPEN_RUNS = 6;

  private final List<MeasuredTone> unread;
  private final List<HeardPage> pages = new ArrayList<>();

  ToneSequence(List<MeasuredTone> tones) {
    unread = new ArrayList<>(tones);
  }

  /** The tones that no reader has taken, in order. */
  public List<MeasuredTone> tones() {
    return List.copyOf(unread);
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

  /**
   * Removes the tones from {@code first} to {@code last}, and reports them as a page to {@code
   * code}.
   */
  public void report(PagerCode code, MeasuredTone first, MeasuredTone last) {
    take(first, last);
    pages.add(
        new HeardPage(
            Page.to(code),
            MeasuredTone.time(first.start()),
            MeasuredTone.time(last.end() - first.start()),
            false));
  }

  List<HeardPage> pages() {
    pages.sort((one, other) -> one.start().compareTo(other.start()));
    return pages;
  }
}
