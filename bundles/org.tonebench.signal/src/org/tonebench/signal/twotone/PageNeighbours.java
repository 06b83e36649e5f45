package org.tonebench.signal.twotone;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.ToneSequence;

/**
 * Weighs a page by what is around it. A page has quiet, speech, a beep or a like page beside it,
 * where a note has other notes.
 *
 * @param pages all that the key-up was divided into
 * @param left the tones that are in none of them
 */
record PageNeighbours(ToneSequence sequence, List<PageCandidate> pages, List<MeasuredTone> left) {
  static final double TOUCHING = 0.15;
  static final double LONGEST_BEEP = 0.6;

  /** A tone this many decibels under its neighbour may be a whine that the neighbour covers. */
  static final double COVERED = 14;

  private static final double NEAR = 2;
  private static final double SAME_TUNE = 5;
  private static final double LONGEST_BREAK = 0.4;
  private static final double BRIEF_PAGE = 1.9;

  void weigh(PageCandidate page, PageEvidence evidence) {
    MeasuredTone span = page.first().between(page.first().start(), page.last().end());
    double level = Math.max(page.first().decibels().value(), page.last().decibels().value());
    List<MeasuredTone> others = new ArrayList<>(left);
    others.removeIf(
        tone -> tone.isAlertPitch() || tone.mayBeVoice() && tone.length() < LONGEST_BEEP);
    pages.stream()
        .filter(other -> other != page && !isStackedWith(page, other))
        .forEach(other -> others.addAll(other.tones()));
    others.removeIf(
        tone -> tone.secondsFrom(span) > NEAR || tone.decibels().value() < level - COVERED);
    boolean before =
        touches(others, span.start() - TOUCHING, span) || hasSoundBeside(page, span, -1);
    // Speech often follows a page at once, so sound on that side alone does not count.
    boolean after =
        touches(others, span.end() + TOUCHING, span) || before && hasSoundBeside(page, span, 1);
    int crowding =
        (before ? 1 : 0)
            + (after ? 1 : 0)
            + (others.size() > 1 ? 1 : 0)
            + (others.size() > 4 ? 1 : 0);
    evidence
        .add(PageDoubt.CROWDED, crowding + (before && span.length() < BRIEF_PAGE ? 1 : 0))
        .add(PageDoubt.CROWDED, goesOn(page) || isAmongBeeps(page) || isPartOfMore(page) ? 3 : 0)
        .add(PageDoubt.MUSICAL, isInTune(page, span) ? 3 : hasNoteBeside(page, span) ? 2 : 0);
  }

  private static boolean touches(List<MeasuredTone> tones, double time, MeasuredTone span) {
    MeasuredTone stretch = span.between(time - TOUCHING / 2, time + TOUCHING / 2);
    return tones.stream().anyMatch(tone -> tone.secondsFrom(stretch) < 0);
  }

  private boolean hasSoundBeside(PageCandidate page, MeasuredTone span, int direction) {
    List<MeasuredTone> stacked =
        pages.stream()
            .filter(other -> other != page && isStackedWith(page, other))
            .flatMap(other -> other.tones().stream())
            .toList();
    return !touches(
            stacked, (direction < 0 ? span.start() : span.end()) + direction * TOUCHING, span)
        && sequence.hasSoundBeside(
            span, direction, Math.min(page.first().level(), page.last().level()));
  }

  /** A whine breaks off and goes on, where a long tone is sent once or after a pause. */
  private boolean goesOn(PageCandidate page) {
    MeasuredTone own = page.first();
    return page.tones().size() == 1
        && Stream.concat(
                left.stream(),
                pages.stream()
                    .filter(other -> other != page && other.tones().size() == 1)
                    .map(PageCandidate::first))
            .anyMatch(
                tone ->
                    tone.samePitchAs(own)
                        && tone.secondsFrom(own) < LONGEST_BREAK
                        && tone.length() > LONGEST_BEEP);
  }

  /** Beeps with brief pauses can run together, and pass for a long tone among the others. */
  private boolean isAmongBeeps(PageCandidate page) {
    MeasuredTone own = page.first();
    List<MeasuredTone> beeps =
        sequence.furtherPieces(own).stream().filter(piece -> piece.start() < own.start()).toList();
    return page.tones().size() == 1
        && beeps.size() > 1
        && beeps.get(beeps.size() - 1).secondsFrom(own) < TOUCHING;
  }

  /**
   * Whether a tone of a pair goes on outside every pair: a faint one is then a whine that a beep
   * covered, and one that follows tones of equal length is a warble.
   */
  private boolean isPartOfMore(PageCandidate page) {
    boolean even = page.first().lasts(page.last().length(), 0.1);
    for (MeasuredTone tone : page.tones().size() == 2 ? page.tones() : List.<MeasuredTone>of()) {
      for (MeasuredTone piece : sequence.furtherPieces(tone)) {
        boolean warbles = even && tone == page.first() && piece.secondsFrom(page.last()) < 0.02;
        if ((warbles || sequence.isWellUnderTheRest(tone)) && !isInPair(piece)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isInPair(MeasuredTone piece) {
    return pages.stream()
        .filter(page -> page.tones().size() == 2)
        .flatMap(page -> page.tones().stream())
        .anyMatch(tone -> tone.samePitchAs(piece) && tone.secondsFrom(piece) < 0);
  }

  /** Whether it is one musical note, and another follows it or leads to it. */
  private boolean hasNoteBeside(PageCandidate page, MeasuredTone span) {
    return page.tones().size() == 1
        && span.isMusicalNote()
        && Stream.concat(left.stream(), pages.stream().flatMap(other -> other.tones().stream()))
            .filter(tone -> tone.secondsFrom(span) < 1 && tone.level() > span.level() / 4)
            .anyMatch(tone -> tone.isMusicalNote() && !tone.samePitchAs(span));
  }

  /** Whether its tones and most of those near it are three or more notes of one scale. */
  private boolean isInTune(PageCandidate page, MeasuredTone span) {
    List<MeasuredTone> pitches = new ArrayList<>();
    Stream.concat(left.stream(), pages.stream().flatMap(other -> other.tones().stream()))
        .filter(tone -> tone.secondsFrom(span) < SAME_TUNE && tone.level() > span.level() / 8)
        .filter(tone -> pitches.stream().noneMatch(tone::samePitchAs))
        .forEachOrdered(pitches::add);
    long notes = pitches.stream().filter(page.first()::isInTuneWith).count();
    return page.first().isInTuneWith(page.last()) && notes > 2 && notes > 0.6 * pitches.size();
  }

  private static boolean isStackedWith(PageCandidate page, PageCandidate other) {
    return other.own()
        || other.misfit() < 0.06 && other.last().end() - other.first().start() > BRIEF_PAGE
        || other.first().lasts(page.first().length(), 0.04)
            && other.last().lasts(page.last().length(), 0.04)
            && !(page.first().isInTuneWith(other.first())
                && page.first().isInTuneWith(page.last()));
  }
}
