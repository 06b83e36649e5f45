package org.tonebench.signal.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;

/**
 * All that happens to audio between an encoder and a pager. It meets the late opening first, then
 * the filters, then the vocoder.
 *
 * @param opensAfter how long after the key-up the path begins to pass audio
 * @param lossLimit the most by which a tone may be weakened for a pager still to hear it
 */
public record RadioPath(
    List<AudioFilter> filters, Duration opensAfter, VocoderKind vocoder, Decibels lossLimit) {
  /** An assumption: makers do not publish how weak a tone their pagers accept. */
  public static final Decibels USUAL_LOSS_LIMIT = new Decibels(10);

  /** An assumption: by how much the high tone of a DTMF key may be stronger than its low tone. */
  public static final Decibels MOST_KEY_RISE = new Decibels(6);

  /** The same for a high tone that is weaker. */
  public static final Decibels MOST_KEY_FALL = new Decibels(9);

  /** The path that changes nothing. */
  public static final RadioPath WIRE =
      new RadioPath(List.of(), Duration.ZERO, VocoderKind.NONE, USUAL_LOSS_LIMIT);

  /** A tone is weak once it has lost this share of the limit. */
  private static final double WEAK_SHARE = 0.3;

  public RadioPath {
    filters = List.copyOf(filters);
    if (opensAfter.isNegative() || opensAfter.compareTo(Duration.ofMinutes(1)) > 0) {
      throw new Refusal("a path opens after 0 to 60 s, not " + Durations.text(opensAfter));
    }
    if (lossLimit.value() < 1 || lossLimit.value() > 30) {
      throw new Refusal("a loss limit is from 1 to 30 dB, not " + lossLimit);
    }
  }

  public boolean isWire() {
    return filters.isEmpty() && opensAfter.isZero() && !hasVocoder();
  }

  public boolean hasVocoder() {
    return vocoder != VocoderKind.NONE;
  }

  public RadioPath withVocoder(VocoderKind other) {
    return new RadioPath(filters, opensAfter, other, lossLimit);
  }

  public RadioPath withOpening(Duration other) {
    return new RadioPath(filters, other, vocoder, lossLimit);
  }

  /** The path as a page finds it after a key-up delay that is long enough. */
  public RadioPath opened() {
    return opensAfter.isZero() ? this : withOpening(Duration.ZERO);
  }

  /** Itself, or one path for each phase where the vocoder's is not named. */
  public List<RadioPath> onEachGrid() {
    return vocoder.grids().size() < 2
        ? List.of(this)
        : vocoder.grids().stream().map(grid -> withVocoder(VocoderKind.of(grid))).toList();
  }

  /** The sections of all its filters. */
  public List<FilterSection> sections() {
    List<FilterSection> sections = new ArrayList<>();
    filters.forEach(filter -> sections.addAll(filter.sections()));
    return sections;
  }

  /** By how much the filters weaken a tone; negative where a tilt lifts it. */
  public Decibels lossAt(Frequency tone) {
    double loss = 0;
    for (AudioFilter filter : filters) {
      loss += filter.lossAt(tone).value();
    }
    return new Decibels(loss);
  }

  /** The filter that takes most from a tone. */
  public Optional<AudioFilter> worstFilterAt(Frequency tone) {
    return filters.stream().max(Comparator.comparingDouble(filter -> filter.lossAt(tone).value()));
  }

  /** Whether the filters leave too little of a tone for a pager to hear. */
  public boolean cuts(Frequency tone) {
    return !filters.isEmpty() && lossAt(tone).value() > lossLimit.value();
  }

  /** Whether a tone is cut, or loses so much that little margin is left. */
  public boolean weakens(Frequency tone) {
    return !filters.isEmpty() && lossAt(tone).value() > weakLoss().value();
  }

  /** The loss above which a tone is called weak. */
  public Decibels weakLoss() {
    return new Decibels(lossLimit.value() * WEAK_SHARE);
  }

  /** The tone that a pager hears for one that is sent; empty where it hears none. */
  public Optional<Frequency> arriving(Frequency sent) {
    if (cuts(sent)) {
      return Optional.empty();
    }
    Optional<ToneGrid> grid = vocoder.grid();
    return grid.isPresent() ? grid.get().standardOf(sent) : Optional.of(sent);
  }

  /** What it does, in the words of the language; empty for a wire. */
  public String text() {
    List<String> parts = new ArrayList<>();
    if (!opensAfter.isZero()) {
      parts.add("opens-after " + Durations.text(opensAfter));
    }
    filters.forEach(filter -> parts.add(filter.text() + filter.overrides()));
    if (!filters.isEmpty() && !lossLimit.equals(USUAL_LOSS_LIMIT)) {
      parts.add("loss-limit " + lossLimit);
    }
    if (hasVocoder()) {
      parts.add("vocoder " + vocoder.keyword());
    }
    return String.join(", ", parts);
  }
}
