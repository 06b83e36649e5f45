package org.tonebench.recording.timeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.fivetone.DoubleTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.ToneDetail;

/**
 * A page found in a recording, with all that pagers need to decide on it.
 *
 * @param channel from 0, where it was not on every channel
 * @param tones the steady tones of the page
 * @param toneBefore the last tone of the page before, with which it may form another pager's code
 */
public record RecordedPage(
    HeardPage heard,
    OptionalInt channel,
    List<HeardTone> tones,
    Optional<HeardTone> toneBefore,
    Optional<Guard> guard) {
  private static final Duration SAME_TIME = Duration.ofMillis(150);

  public RecordedPage {
    tones = List.copyOf(tones);
  }

  /** Why a tone page may not be what it seems; empty where it is beyond doubt. */
  public List<PageDoubt> doubts() {
    return ToneDetail.of(heard).map(ToneDetail::doubts).orElse(List.of());
  }

  public String doubtsText() {
    return ToneDetail.of(heard).map(ToneDetail::doubtsText).orElse("");
  }

  /** The page on its own. */
  public Reception reception() {
    return new Reception(tones, List.of(heard), guard);
  }

  /**
   * The pagers that alert on the page, or on the last tone of the previous page together with this
   * one.
   */
  public <T> List<T> alerted(Function<Reception, List<T>> alertedBy) {
    List<T> alerted = new ArrayList<>(alertedBy.apply(reception()));
    if (heard.detail().isPresent() && heard.detail().get() instanceof DoubleTone siren) {
      // Those who alert on an earlier call's five tones have done so on that call's own page.
      List<T> sirens =
          new ArrayList<>(
              alertedBy.apply(new Reception(siren.tonesBefore(), List.of(heard), guard)));
      sirens.removeAll(alertedBy.apply(new Reception(siren.tonesBefore(), List.of(), guard)));
      sirens.removeAll(alerted);
      alerted.addAll(sirens);
    } else if (toneBefore.isPresent()) {
      List<HeardTone> joined = Stream.concat(toneBefore.stream(), tones.stream()).toList();
      List<T> acrossPages =
          new ArrayList<>(alertedBy.apply(new Reception(joined, List.of(heard), guard)));
      acrossPages.removeAll(
          alertedBy.apply(new Reception(List.of(toneBefore.get()), List.of(), guard)));
      acrossPages.removeAll(alerted);
      alerted.addAll(acrossPages);
    }
    return alerted;
  }

  /**
   * Whether it takes the place of the page that was reported with the same start. Five tones are
   * reported at once, and again if a siren's double tone follows them.
   */
  public boolean isRevised() {
    return DoubleTone.of(heard).isPresent();
  }

  /** Adds it to the pages that were reported before it, in the place of one that it revises. */
  public void addTo(List<RecordedPage> earlier) {
    if (isRevised()) {
      earlier.removeIf(
          page ->
              page.heard.start().equals(heard.start())
                  && page.channel.equals(channel)
                  && !page.isRevised());
    }
    earlier.add(this);
  }

  /** The same page, had this guard been heard under it. */
  public RecordedPage under(Guard assumed) {
    return new RecordedPage(heard, channel, tones, toneBefore, Optional.of(assumed));
  }

  RecordedPage onAllChannels() {
    return new RecordedPage(heard, OptionalInt.empty(), tones, toneBefore, guard);
  }

  /** Whether both are one page, measured on two channels. */
  boolean sameAs(RecordedPage other) {
    PagerCode code = heard.page().code();
    PagerCode otherCode = other.heard.page().code();
    List<Frequency> mine = code.tones();
    List<Frequency> theirs = otherCode.tones();
    return heard.start().minus(other.heard.start()).abs().compareTo(SAME_TIME) <= 0
        && code.format().equals(otherCode.format())
        && code.digits().equals(otherCode.digits())
        && code.function().equals(otherCode.function())
        && heard.page().message().equals(other.heard.page().message())
        && mine.size() == theirs.size()
        && IntStream.range(0, mine.size())
            .allMatch(i -> Tolerance.DEFAULT.accepts(mine.get(i), theirs.get(i)));
  }
}
