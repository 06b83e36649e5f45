package org.tonebench.signal.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;

/** Tones that follow one another closely. Readers take from it in turn, so each is read once. */
public final class Phrase {
  private static final int OPEN_STRANDS = 6;

  private final List<Tone> unread;
  private final List<HeardPage> pages = new ArrayList<>();

  Phrase(List<Tone> tones) {
    unread = new ArrayList<>(tones);
  }

  /** The tones that no reader has taken, in order. */
  public List<Tone> tones() {
    return List.copyOf(unread);
  }

  /** The unread tones, cut wherever two neighbours do not belong together. */
  public List<List<Tone>> runs(BiPredicate<Tone, Tone> together) {
    List<Tone> tones = tones();
    List<List<Tone>> runs = new ArrayList<>();
    int from = 0;
    for (int at = 1; at <= tones.size(); at++) {
      if (at == tones.size() || !together.test(tones.get(at - 1), tones.get(at))) {
        runs.add(tones.subList(from, at));
        from = at;
      }
    }
    return runs;
  }

  /** As {@link #runs}, but a stray tone in a pause does not part the tones around it. */
  public List<List<Tone>> strands(BiPredicate<Tone, Tone> together) {
    List<List<Tone>> strands = new ArrayList<>();
    Deque<List<Tone>> open = new ArrayDeque<>();
    for (Tone tone : unread) {
      List<Tone> own = new ArrayList<>();
      for (Iterator<List<Tone>> latest = open.iterator(); own.isEmpty() && latest.hasNext(); ) {
        List<Tone> strand = latest.next();
        if (together.test(strand.get(strand.size() - 1), tone)) {
          own = strand;
          latest.remove();
        }
      }
      if (own.isEmpty()) {
        strands.add(own);
      }
      own.add(tone);
      open.addFirst(own);
      if (open.size() > OPEN_STRANDS) {
        open.removeLast();
      }
    }
    return strands;
  }

  /** Takes the tones within these, which are no page. */
  public void take(Tone first, Tone last) {
    unread.removeIf(tone -> tone.end() > first.start() && tone.start() < last.end());
  }

  /** Takes the tones from {@code first} to {@code last} as a page to {@code code}. */
  public void report(Code code, Tone first, Tone last) {
    take(first, last);
    pages.add(
        new HeardPage(
            Page.to(code), Tone.time(first.start()), Tone.time(last.end() - first.start()), false));
  }

  List<HeardPage> pages() {
    pages.sort((one, other) -> one.start().compareTo(other.start()));
    return pages;
  }
}
